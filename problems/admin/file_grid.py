"""The part of an import's preview that shows the file as a grid and takes the user's corrections.

The page carries the file's cells, signed, so that the file need not be kept or sent twice.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Any

from django.core import signing
from django.http import QueryDict
from django.utils.translation import get_language

from problems.admin.file_grid_pages import Block, paginate, show_block
from problems.i18n.language import Message
from problems.tables.grid import Grid, refusal, tidy
from problems.tables.limits import MEGABYTE
from problems.tables.roles import Corrections, GridReading

# Leaves room for the rest of the form in a request.
MAX_CARRIED_BYTES = 2 * MEGABYTE
MAX_DETAIL_LENGTH = 200

_SALT = "file shown as a grid"


@dataclass
class FileGrid:
    """A file's grids with the user's corrections.

    `extra` is any JSON that the importer needs again, such as the rest of its first form.

    `is_changed` tells that the request brought new corrections or asked for the preview again. Such a request
    must save nothing, since nobody has seen what it would save.
    """

    grids: list[Grid]
    extra: Any = None
    chosen: dict[str, str] = field(default_factory=dict)
    page: int = 0
    is_changed: bool = False

    @classmethod
    def from_post(cls, post: QueryDict) -> "FileGrid | None":
        """The grid that a preview sent back.

        None if the request comes from no such preview. Raises ProblemError if it was tampered with.
        """
        if "file-grid" not in post:
            return None
        try:
            state = signing.loads(post.get("file-grid", ""), salt=_SALT)
        except signing.BadSignature:
            raise refusal(Message("the preview is out of date. Send the file again.")) from None
        sent = {
            name: tidy(post.get(name, shown))[:MAX_DETAIL_LENGTH] for name, shown in state["shown"].items()
        }
        changes = {name: text for name, text in sent.items() if text != tidy(state["shown"][name])}
        asked = post.get("show", "")
        return cls(
            grids=[_grid_from_json(each) for each in state["grids"]],
            extra=state["extra"],
            chosen={} if asked == "reset" else _merged(state["chosen"], changes),
            page=int(asked) if asked.isdecimal() and len(asked) < 6 else state["page"],
            is_changed=bool(changes) or "show" in post,
        )

    @property
    def corrections(self) -> list[Corrections]:
        """The user's corrections.

        One for each grid. A role may be one that is not on offer, which a reader takes as left out.
        """
        return [
            Corrections(
                role=self.chosen.get(f"table-{number}", ""),
                rows=self._chosen(f"row-{number}-"),
                columns=self._chosen(f"column-{number}-"),
                row_details=self._chosen(f"rowdetail-{number}-"),
                column_details=self._chosen(f"columndetail-{number}-"),
            )
            for number in range(len(self.grids))
        ]

    def _chosen(self, prefix: str) -> dict[int, str]:
        return {
            int(name.removeprefix(prefix)): value
            for name, value in self.chosen.items()
            if name.startswith(prefix)
        }

    def context(self, readings: Sequence[GridReading]) -> dict[str, Any]:
        """`file_grid` for the template problems/file_grid.html, from one reading for each grid.

        Raises ProblemError if the file is too large for a page to carry.
        """
        pages, unused = paginate([each.grid for each in readings]), [each.unused() for each in readings]
        page = min(self.page, len(pages) - 1)
        blocks = [
            show_block(block, readings[block.number], unused[block.number], get_language())
            for block in pages[page]
        ]
        shown = {each.name: each.value for block in blocks for each in block.fields}
        listed = [cell for block in blocks for cell in block.unused]
        total = sum(map(len, unused))
        return {
            "state": self._signed(shown, page),
            "blocks": blocks,
            "unused": listed,
            "unused_count": total,
            "unused_elsewhere": total - sum(len(texts) for _, texts in listed),
            "pages": [_unused_on(each, unused) for each in pages] if len(pages) > 1 else [],
            "page": page,
            "is_corrected": bool(self.chosen),
        }

    def _signed(self, shown: Mapping[str, str], page: int) -> str:
        grids = [_grid_to_json(grid) for grid in self.grids]
        state = {"grids": grids, "extra": self.extra, "chosen": self.chosen, "shown": shown, "page": page}
        signed = signing.dumps(state, salt=_SALT, compress=True)
        if len(signed) > MAX_CARRIED_BYTES:
            cause = Message(
                "the file's text takes more than {limit} MB even when packed, too much for a preview. "
                "Copy the table alone into a new file.",
                limit=MAX_CARRIED_BYTES // MEGABYTE,
            )
            raise refusal(cause)
        return signed


def _merged(chosen: Mapping[str, str], changes: Mapping[str, str]) -> dict[str, str]:
    """The corrections with the posted changes.

    A detail belongs to the role that it was typed for, so a new role drops it.
    """
    outdated = {name.replace("-", "detail-", 1) for name in changes}
    return {name: value for name, value in chosen.items() if name not in outdated} | dict(changes)


def _unused_on(page: Sequence[Block], unused: Sequence[Mapping[tuple[int, int], str]]) -> int:
    """The number of unused cells on a page."""
    return sum(cell in unused[block.number] for block in page for cell in product(block.rows, block.columns))


def _grid_to_json(grid: Grid) -> dict[str, Any]:
    return vars(grid) | {"merged": [[*cell, *first] for cell, first in grid.merged.items()]}


def _grid_from_json(stored: Mapping[str, Any]) -> Grid:
    tuples = {name: tuple(stored[name]) for name in ("widths", "above", "below", "text_rows")}
    merged = {(row, column): (top, left) for row, column, top, left in stored["merged"]}
    return Grid(**{**stored, **tuples, "merged": merged})
