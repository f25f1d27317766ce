"""Works out Word's automatic numbering, whose numbers a file does not store."""

import re
from typing import Any

from problems.tables.files.word.elements import W, setting

_ALPHABETS = {"russian": "абвгдежзиклмнопрстуфхцчшщыэюя", "Letter": "abcdefghijklmnopqrstuvwxyz"}
_ROMAN_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


class Numbering:
    """Counts the items of a document's lists. A list is known by its `key`, and `depth` counts from 0."""

    def __init__(self, definitions: Any) -> None:
        self._lists = {each.get(f"{W}numId"): each for each in definitions.iterfind(f"{W}num")}
        self._shared = {e.get(f"{W}abstractNumId"): e for e in definitions.iterfind(f"{W}abstractNum")}
        self._counts: dict[str | None, dict[int, int]] = {}
        self._begun: set[tuple[str, int]] = set()

    def next_label(self, key: str, depth: int) -> str:
        """Counts one more item, and returns its label: `2.`, `1.3.`, `б)`, `•`, or nothing."""
        if key not in self._lists or (level := self._level(key, depth)) is None:
            return ""
        # Lists with one definition share their count, unless one of them restarts it.
        counts = self._counts.setdefault(setting(self._lists[key], "abstractNumId"), {})
        restart = self._lists[key].find(f"{W}lvlOverride[@{W}ilvl='{depth}']/{W}startOverride")
        if restart is not None and (key, depth) not in self._begun:
            counts[depth] = int(restart.get(f"{W}val"))
        else:
            # Word writes no start for a list that begins at 0.
            counts[depth] = counts[depth] + 1 if depth in counts else int(setting(level, "start") or 0)
        self._begun.add((key, depth))
        for deeper in [each for each in counts if each > depth]:
            del counts[deeper]
        form = setting(level, "numFmt") or "decimal"
        if form in ("bullet", "none"):
            return "•" if form == "bullet" else ""
        pattern = (setting(level, "lvlText") or f"%{depth + 1}.").strip()
        if alphabet := next((letters for name, letters in _ALPHABETS.items() if name in form), ""):
            return f"{alphabet[(counts[depth] - 1) % len(alphabet)]})"
        if "Roman" in form:
            roman = "X" * min(counts[depth] // 10, 9) + _ROMAN_UNITS[counts[depth] % 10]
            return f"{roman}." if form == "upperRoman" else f"– ({roman.lower()})"
        label = re.sub(r"%(\d)", lambda match: str(counts.get(int(match[1]) - 1, 1)), pattern)
        return f"{label}." if label[-1:].isdigit() else label

    def count(self, key: str, depth: int) -> int:
        """The number of the item that has just got its label, whatever the label's form."""
        return self._counts[setting(self._lists[key], "abstractNumId")][depth]

    def _level(self, key: str, depth: int) -> Any:
        own = self._lists[key]
        homes = [*own.iterfind(f"{W}lvlOverride"), self._shared.get(setting(own, "abstractNumId"), own)]
        if link := setting(homes[-1], "numStyleLink"):
            homes += [shared for shared in self._shared.values() if setting(shared, "styleLink") == link]
        return next((level for home in homes for level in home.iterfind(f"{W}lvl[@{W}ilvl='{depth}']")), None)
