"""Writes a variant table into a problem file, and leaves the rest of its text as it is."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import yaml
from yaml import MappingNode, Node, ScalarNode

from problems.definition.fields import read_decimal
from problems.definition.reader import read_yaml
from problems.definition.schema import Table
from problems.errors import ProblemError
from problems.i18n.language import Message

_SOURCES = ("value", "formula", "range", "step", "choices", "symbolic")

Edit = tuple[int, int, str]


@dataclass(frozen=True)
class WrittenTable:
    """A table with its numbers spelt as in the file. `scheme` is empty for the one that all may share."""

    scheme: str
    columns: list[str]
    rows: dict[str, list[str]]


def written_tables(definition: str) -> list[WrittenTable]:
    """The file's variant tables. One that several schemes name by an alias is listed once."""
    found: dict[int, WrittenTable] = {}
    for label, section in _sections(read_yaml(definition)).items():
        if table := section.get("table"):
            found.setdefault(id(table), _written(label, table))
    return list(found.values())


def with_table(definition: str, table: Table, scheme: str = "") -> str:
    """The file's text with this table in it.

    Parameters that become columns lose their other source. Raises ProblemError.
    """
    document = read_yaml(definition)
    old = _sections(document)[scheme].get("table")
    was = _written(scheme, old) if old else WrittenTable(scheme, [], {})
    new = spelt(table, was)
    if (new.columns, list(new.rows.items())) == (was.columns, list(was.rows.items())):
        return definition
    text = definition if definition.endswith("\n") else definition + "\n"
    changed = text
    try:
        for start, end, replacement in sorted(_edits(text, was, new), reverse=True):
            changed = changed[:start] + replacement + changed[end:]
        is_faithful = read_yaml(changed) == _with_values(document, new)
    except (KeyError, ProblemError, yaml.YAMLError):
        is_faithful = False
    if not is_faithful:
        raise ProblemError(
            Message(
                "this table shares its parts with other entries by & and *. Change it in the problem file."
            )
        )
    return changed


def spelt(table: Table, was: WrittenTable) -> WrittenTable:
    """The table as it is to be written. Columns keep their order, and unchanged numbers their spelling."""
    columns = [name for name in was.columns if name in table.columns]
    columns += [name for name in table.columns if name not in columns]
    rows = {}
    for label, cells in table.rows.items():
        values = dict(zip(table.columns, cells, strict=True))
        old = dict(zip(was.columns, was.rows.get(label, []), strict=False))
        rows[label] = [_number(values[name], old.get(name)) for name in columns]
    return WrittenTable(was.scheme, columns, rows)


def _number(value: float, old: str | None) -> str:
    return old if old and read_decimal(old) == value else repr(float(value) + 0.0).removesuffix(".0")


def _sections(document: Any) -> dict[str, Any]:
    return {"": document} | {
        label.strip(): own or {} for label, own in (document.get("schemes") or {}).items()
    }


def _written(scheme: str, table: Any) -> WrittenTable:
    columns = [table["columns"]] if isinstance(table["columns"], str) else table["columns"]
    rows = {label.strip(): list(cells) for label, cells in table["rows"].items()}
    return WrittenTable(scheme, [name.strip() for name in columns], rows)


def _with_values(document: Any, new: WrittenTable) -> Any:
    """The document with the new table's values, which is what the rewritten text must mean."""
    section = _sections(document)[new.scheme]
    table = section["table"] = section.get("table") or {}
    if not table or _written("", table).columns != new.columns:
        table["columns"] = new.columns
    table["rows"] = new.rows
    parameters = section.get("parameters") or {}
    for name in parameters.keys() & new.columns:
        parameters[name] = {key: v for key, v in parameters[name].items() if key not in _SOURCES}
    return document


def _edits(text: str, was: WrittenTable, new: WrittenTable) -> Iterator[Edit]:
    section: Any = yaml.compose(text, yaml.BaseLoader)
    if new.scheme:
        section = _entries(_entries(section)["schemes"][1])[new.scheme][1]
    entries = _entries(section)
    if "parameters" in entries:
        for name, (_, parameter) in _entries(entries["parameters"][1]).items():
            if name in new.columns and _entries(parameter).keys() & _SOURCES:
                yield _without_sources(text, parameter)
    if not was.columns:
        yield _new_table(text, section, new)
        return
    parts = _entries(entries["table"][1])
    if new.columns != was.columns:
        yield _replaced(text, *parts["columns"], f"columns: {_listed(new.columns)}")
    key, rows = parts["rows"]
    if rows.flow_style:
        yield _replaced(text, key, rows, f"rows: {_in_one_line(new)}")
    else:
        yield _row_lines(text, key, rows, was, new)


def _new_table(text: str, section: MappingNode, new: WrittenTable) -> Edit:
    entries = _entries(section)
    key, value = entries.get("table") or entries["parameters"]
    indent = "\n" + " " * key.start_mark.column
    lines = ["table:", f"  columns: {_listed(new.columns)}", "  rows:"]
    block = indent.join(lines + [f"    {_row(label, new)}" for label in new.rows])
    if section.flow_style:
        block = f"table: {{columns: {_listed(new.columns)}, rows: {_in_one_line(new)}}}"
    if "table" in entries:
        return _replaced(text, key, value, block)
    at = _end(value) if section.flow_style else text.index("\n", _end(value))
    return at, at, (", " if section.flow_style else indent) + block


def _row_lines(text: str, heading: Node, rows: Node, was: WrittenTable, new: WrittenTable) -> Edit:
    """The edit that rewrites a table's rows. A comment moves with its row, and stays if the row goes."""
    start = position = text.index("\n", heading.end_mark.index) + 1
    indent = " " * rows.value[0][0].start_mark.column
    kept, orphans = {}, ""
    for label, (key, cells) in _entries(rows).items():
        end = text.index("\n", max(_end(cells), key.end_mark.index)) + 1
        if label not in new.rows:
            orphans += "".join(f"{indent}{comment}\n" for comment in _comments(text[position:end]))
        elif new.rows[label] == was.rows[label]:
            kept[label], orphans = orphans + text[position:end], ""
        else:
            begin, finish, row = _replaced(text, key, cells, _row(label, new))
            kept[label], orphans = orphans + text[position:begin] + row + text[finish:end], ""
        position = end
    lines = [kept.get(label) or f"{indent}{_row(label, new)}\n" for label in new.rows]
    return start, position, "".join(lines) + orphans


def _without_sources(text: str, parameter: MappingNode) -> Edit:
    entries = _entries(parameter)
    kept = [text[k.start_mark.index : _end(v)] for name, (k, v) in entries.items() if name not in _SOURCES]
    if parameter.flow_style:
        return _replaced(text, parameter, parameter, "{" + ", ".join(kept) + "}")
    first = parameter.value[0][0]
    return _replaced(text, first, parameter, ("\n" + " " * first.start_mark.column).join(kept) or "{}")


def _replaced(text: str, first: Node, last: Node, replacement: str) -> Edit:
    """The edit that replaces an entry. Comments from within the old entry go before the new one."""
    start, end = first.start_mark.index, max(_end(last), first.end_mark.index)
    indent = "\n" + " " * first.start_mark.column
    return start, end, "".join(comment + indent for comment in _comments(text[start:end])) + replacement


def _comments(text: str) -> list[str]:
    return [found for found in re.findall(r""""[^"\n]*"|'[^'\n]*'|(?<!\S)(#.*)""", text) if found]


def _entries(node: Node) -> dict[str, tuple[Any, Any]]:
    pairs = node.value if isinstance(node, MappingNode) else []
    return {key.value.strip(): (key, value) for key, value in pairs}


def _end(node: Any) -> int:
    """Where a node's own text ends.

    The parser ends a block only at the next entry, past the comments that belong to that.
    """
    if isinstance(node, ScalarNode) or node.flow_style:
        return int(node.end_mark.index)
    return _end(node.value[-1][1] if isinstance(node, MappingNode) else node.value[-1])


def _in_one_line(table: WrittenTable) -> str:
    return "{" + ", ".join(_row(label, table) for label in table.rows) + "}"


def _row(label: str, table: WrittenTable) -> str:
    return f"{_scalar(label)}: {_listed(table.rows[label])}"


def _listed(texts: list[str]) -> str:
    return "[" + ", ".join(map(_scalar, texts)) + "]"


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"-?\w[\w.+-]*", text) else json.dumps(text, ensure_ascii=False)
