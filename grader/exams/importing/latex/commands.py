"""Goes through LaTeX's text and commands, and writes what they would print into a document."""

import re
import unicodedata
from functools import lru_cache

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grader.exams.importing import roles
from grader.exams.importing.entries import Remarks
from grader.exams.importing.latex import words
from grader.exams.importing.latex.document import Document, OpenList
from grader.exams.importing.latex.macros import OPTION, argument
from problems.richtext.markdown import check_latex
from problems.tables.files.word.runs import FOOTNOTE, GAP
from problems.tables.roles import LEFT_OUT

_TOKEN = re.compile(
    r"\$\$(?P<display>[^$]{1,4000})\$\$|\$(?P<inline>(?:\\.|[^$\\]){1,4000})\$"
    r"|\\\((?P<round>(?:[^\\]|\\[^()]){1,4000})\\\)"
    r"|\\\[(?P<square>(?:[^\\]|\\[^][]){1,4000})\\\]|\\(?P<word>[^\W\d_]+)\*?"
    r"|\\(?P<escaped>.)|(?P<gap>\n[ \t]*\n)"
    r"|(?P<other>-{2,3}|``|''|<<|>>|\"(?:---?|[=~<>-])|[^\W_]+|.)",
    re.S,
)
_LISTS = re.compile(
    r"enumerate|itemize|description|questions|(?:sub)?parts|(?:compact|inpara|aspara)\w+|list"
)
_EXERCISES = re.compile(r"question|exercise|problem|task")
_LENGTH = re.compile(r"\s*=?\s*-?[\d.]+\s*(?:pt|mm|cm|em|ex|in)")
_END_OF_HIDDEN = re.compile(r"\\(?:fi|else)\b")
_VERBATIM = re.compile(r"(.)(.*?)\1")
_ROLES = {"solution": roles.ANSWER, "answer": roles.ANSWER, "thebibliography": LEFT_OUT, "abstract": LEFT_OUT}
_MAX_DEPTH = 50


@lru_cache(maxsize=1000)
def _is_symbol(name: str) -> bool:
    """Whether the command is a formula by itself, as a Greek letter is."""
    return not check_latex(f"\\{name}")


class Interpreter:
    def __init__(self, document: Document, remarks: Remarks) -> None:
        self._document, self._remarks = document, remarks
        self._depth = self._exercises = 0

    def write(self, source: str) -> None:
        position = 0
        while token := _TOKEN.match(source, position):
            position = token.end()
            match token.lastgroup:
                case "word":
                    position = self._command(token["word"], source, position)
                case "escaped":
                    position = self._escaped(token["escaped"], source, position)
                case "gap":
                    self._document.end_line()
                case "other":
                    self._put(words.LIGATURES.get(token[0], token[0]))
                case kind:
                    self._formula(token[kind or 0])

    def _put(self, text: str) -> None:
        self._document.pieces.append(text)

    def _formula(self, latex: str) -> None:
        latex = re.sub(r"\\label\{[^{}]*\}|\\(?:nonumber|notag|ensuremath)\b", "", latex).strip()
        self._put(f"${latex}$" if latex else "")

    def _inner(self, source: str) -> None:
        self._depth += 1
        if self._depth < _MAX_DEPTH:
            self.write(source)
        else:
            self._put(source)
        self._depth -= 1

    def _text_of(self, source: str) -> str:
        """The source as one piece of a line."""
        outer, self._document.pieces = self._document.pieces, []
        self._inner(re.sub(r"\\\\(?:\[[^][]*\])?|\n", " ", source))
        text, self._document.pieces = "".join(self._document.pieces), outer
        return text

    def _escaped(self, char: str, source: str, position: int) -> int:
        if char == "\\":
            self._document.end_line()
            return option.end() if (option := OPTION.match(source, position)) else position
        if char in words.ACCENTS:
            letter, position = argument(source, position)
            self._put(unicodedata.normalize("NFC", letter + words.ACCENTS[char]))
        elif char in "$_%&#{}":
            self._put(f"\\{char}" if char in "$_" else char)
        elif char not in "-/!@":
            self._put(" ")
        return position

    def _command(self, name: str, source: str, position: int) -> int:
        """Writes what the command at `position` prints, and returns where its arguments end."""
        option = OPTION.match(source, position)
        if name in words.WORDS:
            self._put(words.WORDS[name])
            return position
        if name in words.LENGTHS and (length := _LENGTH.match(source, position)):
            return length.end()
        if name == "iffalse":
            return end.end() if (end := _END_OF_HIDDEN.search(source, position)) else len(source)
        if name == "verb" and (verbatim := _VERBATIM.match(source, position)):
            self._put(re.sub(r"[\\*_`$]", r"\\\g<0>", verbatim[2]))
            return verbatim.end()
        position = option.end() if option else position
        is_exam_part = name == "part" and self._document.lists
        if name in ("item", "question", "subpart", "bibitem") or is_exam_part:
            label = self._text_of(option[1]).replace("**", "").strip() if option and name == "item" else None
            self._document.begin_item(label)
            return argument(source, position)[1] if name == "bibitem" else position
        if name in words.BREAKS:
            self._document.end_line()
        elif name in words.SILENT:
            for _argument in range(words.SILENT[name]):
                position = argument(source, position)[1]
        elif source[position : position + 20].lstrip()[:1] == "{":
            text, position = argument(source, position)
            return self._with_argument(name, text, source, position)
        elif not _is_symbol(name):
            self._put_gap(name)
        else:
            self._formula(f"\\{name}")
        return position

    def _with_argument(self, name: str, text: str, source: str, position: int) -> int:
        if name == "begin":
            return self._begin(text.rstrip("*"), text, source, position)
        if name == "end":
            self._end(text.rstrip("*"))
        elif name in words.HEADINGS or name in ("title", "author", "date"):
            level = words.HEADINGS.get(name, 0)
            self._document.end_line(is_heading=bool(level), level=level, role="" if level else LEFT_OUT)
            self._put(self._text_of(text))
            self._document.end_line()
        elif name in words.EMPHASIS:
            inner, mark = self._text_of(text), words.EMPHASIS[name]
            self._put(
                inner.replace(inner.strip(), f"{mark}{inner.strip()}{mark}") if inner.strip() else inner
            )
        elif name == "setcounter":
            value, position = argument(source, position)
            if self._document.lists and text.startswith("enum"):
                self._document.lists[-1].count = (
                    int(value) if re.fullmatch(r"\d{1,4}", value) else self._document.last_count
                )
        elif name == "ensuremath":
            self._formula(text)
        elif name in ("footnote", "thanks"):
            self._document.losses.append(FOOTNOTE.text(get_language()))
        elif name in ("input", "include"):
            cause = _("The file takes in another, “%(name)s”, which is not read. Import that one too.")
            self._remarks.notes.append(cause % {"name": text[:100]})
        elif name in ("includegraphics", "ref", "eqref", "cite", "pageref"):
            self._put_gap(name)
        else:
            self._document.losses.append(
                _("the LaTeX command \\%(name)s is unknown; its text is kept.") % {"name": name}
            )
            self._inner(text)
        return position

    def _put_gap(self, name: str) -> None:
        self._put(GAP)
        self._document.losses.append(
            _("the LaTeX command \\%(name)s cannot be read; %(gap)s stands in its place.")
            % {"name": name, "gap": GAP}
        )

    def _begin(self, name: str, written: str, source: str, position: int) -> int:
        option = OPTION.match(source, position)
        if name in words.DISPLAYS or name in words.PICTURES or name == "comment":
            inside, closing, _rest = source[position : position + 100_000].partition(rf"\end{{{written}}}")
            if name in words.DISPLAYS:
                self._formula(inside)
            elif name in words.PICTURES:
                self._put_gap(f"begin{{{name}}}")
            return position + len(inside) + len(closing)
        position = option.end() if option else position
        self._document.end_line()
        if _LISTS.fullmatch(name):
            settings = option[1] if option else ""
            start = re.search(r"start ?= ?(\d{1,4})", settings)
            count = int(start[1]) - 1 if start else self._document.last_count if "resume" in settings else 0
            self._document.lists.append(OpenList(not re.search("item|desc", name), count))
        elif _EXERCISES.fullmatch(name):
            self._exercises += 1
            self._document.lists.append(OpenList(is_numbered=True, count=self._exercises - 1))
            self._document.begin_item()
        elif name in _ROLES:
            self._document.role = _ROLES[name]
        has_argument = name in ("thebibliography", "multicols", "minipage", "tabular", "longtable", "spacing")
        return argument(source, position)[1] if has_argument else position

    def _end(self, name: str) -> None:
        if _LISTS.fullmatch(name) or _EXERCISES.fullmatch(name) or name == "thebibliography":
            self._document.end_list()
        else:
            self._document.end_line()
        if name in _ROLES:
            self._document.role = ""
