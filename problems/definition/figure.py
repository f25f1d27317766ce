"""The `figure` section of a problem file: the author's wishes for a drawing that is otherwise automatic."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Literal

from pydantic import Field

from problems.definition.fields import (
    ZERO,
    Entry,
    FormulaField,
    NameField,
    NamesField,
    NumberField,
    SymbolField,
    TextField,
)
from problems.definition.picture import PictureField
from problems.formulas.tree import Formula
from problems.i18n.language import Text

MAX_ADDITIONS = 50

Millimetres = Annotated[NumberField, Field(ge=-50, le=50)]
NameKind = Literal["point", "link", "parameter"]


class LabelHint(Entry):
    """The author's wishes for one label.

    `shift` moves the label from where it would have stood, in millimetres of paper, x right and y up.
    """

    symbol: SymbolField = ""
    shift: tuple[Millimetres, Millimetres] = (0.0, 0.0)
    hide: bool = False


class PointHint(LabelHint):
    """The wishes for a point.

    `pivot` draws a fixed pivot where no link is pinned, as when the student has to find that link.
    """

    pivot: bool = False


class LinkHint(LabelHint):
    shape: Literal["bar", "plate", "slot"] | None = None


class AngleHint(Entry):
    at: NameField
    start: FormulaField = Field(ZERO, alias="from")
    end: FormulaField = Field(alias="to")
    symbol: SymbolField = ""


class DimensionHint(Entry):
    """A dimension line between two points.

    The dimension line stands `offset` millimetres to the left of the way from one point to the other.
    """

    between: tuple[NameField, NameField]
    symbol: SymbolField
    offset: Millimetres = 7.0
    along: Literal["x", "y"] | None = None


class CircleHint(Entry):
    """An added circle. With `link` it is that link's body; without, a construction line."""

    centre: NameField
    radius: FormulaField
    link: NameField | None = None


class PlateHint(Entry):
    corners: NamesField = Field(min_length=3, max_length=MAX_ADDITIONS)
    link: NameField | None = None


class ArrowHint(Entry):
    at: NameField
    angle: FormulaField
    symbol: SymbolField = ""


class TurnHint(Entry):
    """A curved arrow on the link: counter-clockwise if `sense` is positive, clockwise if negative."""

    link: NameField
    sense: FormulaField
    symbol: SymbolField = ""


class FigureHints(Entry):
    hide: bool = False
    picture: PictureField | None = None
    description: TextField = Text()
    link_numbers: bool | None = None
    points: dict[NameField, PointHint] = {}
    links: dict[NameField, LinkHint] = {}
    parameters: dict[NameField, LabelHint] = {}
    angles: tuple[AngleHint, ...] = Field((), max_length=MAX_ADDITIONS)
    dimensions: tuple[DimensionHint, ...] = Field((), max_length=MAX_ADDITIONS)
    circles: tuple[CircleHint, ...] = Field((), max_length=MAX_ADDITIONS)
    plates: tuple[PlateHint, ...] = Field((), max_length=MAX_ADDITIONS)
    lines: tuple[tuple[NameField, NameField], ...] = Field((), max_length=MAX_ADDITIONS)
    arrows: tuple[ArrowHint, ...] = Field((), max_length=MAX_ADDITIONS)
    turns: tuple[TurnHint, ...] = Field((), max_length=MAX_ADDITIONS)
    axes: NameField | None = None

    def names_used(self) -> Iterator[tuple[NameKind, str, tuple[str | int, ...]]]:
        """Each name that must exist: its kind, the name, and the keys that lead to it within `figure`."""
        yield from (("point", name, ("points", name)) for name in self.points)
        yield from (("link", name, ("links", name)) for name in self.links)
        yield from (("parameter", name, ("parameters", name)) for name in self.parameters)
        for section, entries in self._points_by_section().items():
            for index, names in enumerate(entries):
                yield from (("point", name, (section, index)) for name in names)
        on_links: dict[str, Sequence[CircleHint | PlateHint | TurnHint]]
        on_links = {"circles": self.circles, "plates": self.plates, "turns": self.turns}
        for section, bodies in on_links.items():
            yield from (("link", body.link, (section, i)) for i, body in enumerate(bodies) if body.link)
        if self.axes:
            yield "point", self.axes, ("axes",)

    def formulas(self) -> list[Formula]:
        return [
            *(side for angle in self.angles for side in (angle.start, angle.end)),
            *(circle.radius for circle in self.circles),
            *(arrow.angle for arrow in self.arrows),
            *(turn.sense for turn in self.turns),
        ]

    def _points_by_section(self) -> dict[str, list[tuple[str, ...]]]:
        return {
            "angles": [(angle.at,) for angle in self.angles],
            "dimensions": [dimension.between for dimension in self.dimensions],
            "circles": [(circle.centre,) for circle in self.circles],
            "plates": [plate.corners for plate in self.plates],
            "lines": list(self.lines),
            "arrows": [(arrow.at,) for arrow in self.arrows],
        }
