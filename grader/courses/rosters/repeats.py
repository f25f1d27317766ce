"""Finds and joins the students and groups that a file names more than once."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from grader.courses.rosters.entries import Entry, at, group_key, record_book_key
from grader.courses.search import fold
from problems.i18n.language import Message

# With more people of one surname and initial than this, names alone tell nobody apart.
_MOST_NAMESAKES = 20


@dataclass
class Joined:
    """A file's students, each taken once.

    `doubts` are the lists that repeat another's students under a different group.
    """

    entries: list[Entry] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    doubts: list[Message] = field(default_factory=list)


def with_one_spelling(runs: Sequence[list[Entry]]) -> tuple[list[list[Entry]], list[Message]]:
    """Gives «ТМ-21», «TM-21» in Latin letters and «тм 21» the best of these spellings, and says so."""
    entries = [entry for run in runs for entry in run]
    is_russian = any(re.match("[А-Я]", entry.name.last) for entry in entries)
    uses = Counter(entry.group for entry in entries)
    spellings = defaultdict(list)
    for group in uses:
        spellings[group_key(group)].append(group)

    def flaws(group: str) -> tuple[bool, bool, bool, int]:
        is_foreign = bool(re.search("[a-z]" if is_russian else "[а-я]", group, re.I))
        return is_foreign, bool(re.search("[‐‑–—−]| -|- ", group)), group.islower(), -uses[group]

    best = {group: min(same, key=flaws) for same in spellings.values() for group in same}
    notes = [
        Message("the group “{spelling}” was taken for “{group}”.", spelling=spelling, group=group)
        for spelling, group in best.items()
        if spelling != group
    ]
    return [[replace(entry, group=best[entry.group]) for entry in run] for run in runs], notes


def join_runs(runs: Sequence[list[Entry]], preferred_group: str = "") -> Joined:
    """Joins a file's lists. One that mostly repeats earlier ones, as in a journal, adds only what is new."""
    joined = Joined()
    known: dict[str, list[int]] = defaultdict(list)
    for run in runs:
        matches = [_match(entry, joined.entries, known) for entry in run]
        pairs = [(index, entry) for index, entry in zip(matches, run, strict=True) if index is not None]
        if not _is_a_repeat(pairs, run, joined.entries):
            matches, pairs = [None] * len(run), []
        clashes = [
            (joined.entries[n], entry)
            for n, entry in pairs
            if _groups_differ(joined.entries[n], entry, preferred_group)
        ]
        if clashes:
            joined.doubts.append(_doubt(*clashes[0]))
        elif pairs:
            cause = Message(
                "students who are listed again from here on are read once: {count}.", count=len(pairs)
            )
            joined.notes.append(at(pairs[0][1].place, cause))
        for index, entry in zip(matches, run, strict=True):
            if index is None:
                for key in _keys(entry):
                    known[key].append(len(joined.entries))
                joined.entries.append(entry)
            else:
                joined.entries[index] = _completed(joined.entries[index], entry, preferred_group)
    return joined


def _keys(entry: Entry) -> list[str]:
    by_name = fold(f"{entry.name.last} {entry.name.first[:1]}")
    return [f"№{record_book_key(entry.record_book)}", by_name] if entry.record_book else [by_name]


def _match(entry: Entry, earlier: list[Entry], known: dict[str, list[int]]) -> int | None:
    for key in _keys(entry):
        fitting = [n for n in known[key][:_MOST_NAMESAKES] if _may_be_one_person(earlier[n], entry)]
        fitting = [n for n in fitting if earlier[n].group == entry.group] or fitting
        if len(fitting) == 1:
            return fitting[0]
    return None


def _may_be_one_person(one: Entry, other: Entry) -> bool:
    books = {record_book_key(entry.record_book) for entry in (one, other) if entry.record_book}
    return len(books) < 2 and one.name.fits(other.name)


def _is_a_repeat(pairs: list[tuple[int, Entry]], run: list[Entry], earlier: list[Entry]) -> bool:
    """Whether a list repeats earlier ones.

    One shared name may be a namesake's, unless the later list has no other, and no other group.
    """
    if len({index for index, _entry in pairs}) < len(pairs):
        return False
    if len(pairs) == 1:
        return len(run) == 1 and not _groups_differ(earlier[pairs[0][0]], run[0], "")
    return 2 * len(pairs) > min(len(run), len(earlier)) > 0


def _groups_differ(one: Entry, other: Entry, preferred: str) -> bool:
    groups = {group_key(entry.group) for entry in (one, other) if entry.group}
    return len(groups) > 1 and group_key(preferred) not in groups


def _completed(old: Entry, new: Entry, preferred_group: str) -> Entry:
    takes_group = bool(new.group) and (not old.group or group_key(new.group) == group_key(preferred_group))
    fuller = max(old.name, new.name, key=lambda name: len(str(name)))
    return replace(
        old,
        name=fuller,
        group=new.group if takes_group else old.group,
        record_book=old.record_book or new.record_book,
        list_number=new.list_number if takes_group and new.group != old.group else old.list_number,
    )


def _doubt(old: Entry, new: Entry) -> Message:
    cause = Message(
        "the same students are listed under “{group}” and under “{other}” ({place}). "
        "Name the right group, or leave one list out.",
        group=new.group,
        other=old.group,
        place=old.place,
    )
    return at(new.place, cause)


def repeated_students(entries: Sequence[Entry]) -> list[Message]:
    """A fault for each record book that is there twice, and for namesakes who cannot be told apart."""
    faults = []
    books: dict[str, Entry] = {}
    people: dict[tuple[str, str], Entry] = {}
    for entry in entries:
        holder = books.setdefault(record_book_key(entry.record_book), entry)
        namesake = people.setdefault((group_key(entry.group), entry.name.key), entry)
        if entry.record_book and holder is not entry:
            cause = Message(
                "record book {number} is in the list twice: {name} has it too ({place}).",
                number=entry.record_book,
                name=str(holder.name),
                place=holder.place,
            )
            faults.append(at(entry.record_book_place or entry.place, cause))
        elif namesake is not entry and not (entry.record_book and namesake.record_book):
            cause = Message(
                "{name} is in the group twice (also {place}). Namesakes need record-book numbers.",
                name=str(entry.name),
                place=namesake.place,
            )
            faults.append(at(entry.place, cause))
    return faults
