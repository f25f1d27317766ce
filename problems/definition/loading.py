"""Turns the text of a problem file into its sections, or says on which line it cannot."""

from typing import Any, get_args

from pydantic import BaseModel, Tag, ValidationError
from pydantic_core import ErrorDetails

from problems.definition.fields import Mistake
from problems.definition.reader import Entries, line_of, read_yaml
from problems.definition.schema import FORMAT, ProblemFile
from problems.errors import ProblemError
from problems.formulas.suggestions import advice
from problems.i18n.language import Message

_SOURCES = {"value", "formula", "range", "step", "choices", "symbolic"}

Path = tuple[int | str, ...]


def read_problem_file(text: str) -> ProblemFile:
    document = read_yaml(text)
    if not isinstance(document, Entries):
        raise ProblemError(Message("a problem file starts with “format: 1”."), line=line_of(document))
    if (version := document.get("format")) not in (None, str(FORMAT)):
        raise ProblemError(
            Message(
                "this version reads format {known}, not “{found}”.", known=FORMAT, found=str(version)[:20]
            ),
            line=line_of(version),
        )
    _drop_empty_sections(document)
    _inherit(document)
    try:
        return ProblemFile.model_validate(document)
    except ValidationError as error:
        faults = [_explain(fault, document) for fault in _most_telling(error.errors())]
        raise min(faults, key=lambda fault: fault.line or 0) from None


def _mapping(value: Any) -> dict[Any, Any]:
    return value if isinstance(value, dict) else {}


def _drop_empty_sections(document: Entries) -> None:
    """Removes each section with nothing under it, such as `loads:` with its entries commented out."""
    sections = [document, *map(_mapping, _mapping(document.get("schemes")).values())]
    for section in sections + [_mapping(each.get("mechanism")) for each in sections]:
        for key in [key for key, value in section.items() if value is None]:
            del section[key]


def _inherit(document: Entries) -> None:
    """Gives a scheme's parameter or answer the shared unit, symbol and all else that it does not change."""
    for scheme in map(_mapping, _mapping(document.get("schemes")).values()):
        columns = _mapping(scheme.get("table")).get("columns") or []
        for section in ("parameters", "answers"):
            shared, changed = _mapping(document.get(section)), Entries()
            for name, own in _mapping(scheme.get(section)).items():
                changed[name] = own
                if isinstance(own, Entries) and isinstance(shared.get(name), Entries):
                    new_source = section == "parameters" and (_SOURCES & own.keys() or name in columns)
                    kept = {key: v for key, v in shared[name].items() if not (new_source and key in _SOURCES)}
                    changed[name] = Entries(kept | own)
                    changed[name].line = own.line
            if changed:
                scheme[section] = changed


def _most_telling(faults: list[ErrorDetails]) -> list[ErrorDetails]:
    """The faults that are no mere consequence of another.

    A misspelt key is also a missing one, and a bad item also makes its list too short.
    """
    for weak in ("too_short", "missing"):
        faults = [fault for fault in faults if fault["type"] != weak] or faults
    return faults


def _explain(fault: ErrorDetails, document: Entries) -> ProblemError:
    path = tuple(step for step in fault["loc"] if step != "[key]")
    keys = [step for step in path if isinstance(step, str) and not step.startswith("<")]
    cause = _cause(fault, path)
    place = (
        keys[:-1] if fault["type"] in ("extra_forbidden", "missing") and isinstance(path[-1], str) else keys
    )
    if place:
        cause = Message("{place}: {cause}", place=".".join(key[:40] for key in place[-3:]), cause=cause)
    return ProblemError(cause, line=_line_at(document, path))


def _cause(fault: ErrorDetails, path: Path) -> Message:
    context = fault.get("ctx", {})
    if isinstance(mistake := context.get("error"), Mistake):
        return mistake.message
    match fault["type"]:
        case "extra_forbidden":
            return _unknown_key(str(path[-1]), fault["input"], _keys_at(path[:-1]))
        case "missing" if isinstance(path[-1], str):
            return Message("the key “{key}” is missing.", key=path[-1])
        case "missing":
            return Message("the list is too short.")
        case "too_long" | "string_too_long":
            return Message("this is longer than the limit of {limit}.", limit=context["max_length"])
        case "too_short":
            return Message("this needs at least {limit} of its entries.", limit=context["min_length"])
        case "literal_error":
            return Message("choose from: {names}.", names=context["expected"].replace(" or", ","))
        case "dict_type" | "model_type":
            return Message("keys with values are expected here, as in {{key: value}}.")
        case "tuple_type" | "list_type":
            return Message("a list is expected here, as in [first, second].")
        case "bool_parsing" | "bool_type":
            return Message("write true or false.")
        case "int_parsing" | "int_type" | "int_from_float":
            return Message("a whole number is expected here.")
    for bound, sign in (("gt", ">"), ("ge", "≥"), ("lt", "<"), ("le", "≤")):
        if bound in context:
            return Message("the number must be {sign} {limit}.", sign=sign, limit=float(context[bound]))
    return Message("this value does not fit ({cause}).", cause=fault["msg"])


def _unknown_key(key: str, value: Any, known: list[str]) -> Message:
    if value is None and (key[:1].isdigit() or ")" in key):
        return Message("a comma cut off “{key}”. Put the whole value in quotes.", key=key[:60])
    return Message("unknown key “{key}”. {advice}", key=key[:60], advice=advice(key, known))


def _keys_at(path: Path) -> list[str]:
    model: type[BaseModel] = ProblemFile
    choices: dict[str, type[BaseModel]] = {}
    steps = iter(path)
    for step in steps:
        if step in choices:
            model = choices[str(step)]
            continue
        fields = {field.alias or name: field.annotation for name, field in model.model_fields.items()}
        if step in fields:
            choices = _models_in(fields[str(step)])
            model = choices.get("", model)
            if getattr(fields[str(step)], "__origin__", None) is dict:
                next(steps, None)
    return [field.alias or name for name, field in model.model_fields.items()]


def _models_in(annotation: Any) -> dict[str, type[BaseModel]]:
    """The models that a type holds, by their tags in a union."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return {"": annotation}
    parts = get_args(annotation)
    tags = [part.tag for part in parts if isinstance(part, Tag)]
    return {tags[0] if tags else tag: model for part in parts for tag, model in _models_in(part).items()}


def _line_at(document: Entries, path: Path) -> int | None:
    value: Any = document
    line: int | None = document.line
    for step in path:
        if isinstance(value, dict) and step in value:
            line = next(line_of(key) for key in value if key == step) or line
            value = value[step]
        elif isinstance(value, list) and isinstance(step, int) and step < len(value):
            value = value[step]
            line = line_of(value) or line
    return line
