"""The namespaces of a Word file's XML, and look-ups in its elements."""

from typing import Any

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
# What tracked changes have taken out.
DELETED = ("del", "moveFrom")


def name_of(element: Any) -> str:
    return str(element.tag).rpartition("}")[2]


def setting(element: Any, path: str, space: str = W) -> str | None:
    """The `val` of the element at `path`: empty if it has none, and None if there is no such element."""
    for step in path.split("/"):
        if (element := next(element.iterchildren(space + step), None)) is None:
            return None
    return str(element.get(f"{space}val", ""))


def is_on(element: Any, path: str, space: str = W) -> bool:
    return setting(element, path, space) not in (None, "0", "false", "off")
