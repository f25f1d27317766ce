"""The `mechanism` section of a problem file."""

from typing import TYPE_CHECKING, Annotated, Any, Union

from pydantic import BeforeValidator, Discriminator, Field, Tag

from problems.definition.fields import ZERO, Entry, FormulaField, Mistake, NameField, NamesField
from problems.definition.reader import Scalar, line_of
from problems.i18n.language import Message

GROUND = "ground"

MAX_POINTS = 200
MAX_LINKS = 50
MAX_ENTRIES = 100


class Slider(Entry):
    """The block slides, without turning, along a guide through the block's first point.

    With `centre` in place of `angle` the guide is a circular groove about that point.
    """

    slider: NameField
    guide: NameField
    angle: FormulaField | None = None
    centre: NameField | None = None


class Contact(Entry):
    """A wheel touches a straight edge of `over`, or its circle about `over_centre`."""

    centre: NameField
    contact: NameField
    over: NameField
    over_centre: NameField | None = None


class Roll(Contact):
    wheel: NameField = Field(alias="roll")


class Mesh(Contact):
    wheel: NameField = Field(alias="mesh")


class Rope(Entry):
    """One straight, taut run of a rope or belt, from point `ends[0]` of link `links[0]` to the other pair.

    An end is tied at its point, or leaves a pulley there if `centres` names a centre for that link.
    The run of a `closed` belt stands for both, so its tension is their difference and may be negative.
    """

    links: tuple[NameField, NameField] = Field(alias="rope")
    ends: tuple[NameField, NameField]
    centres: dict[NameField, NameField] = {}
    closed: bool = False


class Clamp(Entry):
    """A fixed support: the link is built into the ground at its point `at`."""

    clamp: NameField
    at: NameField


class LinkDrive(Entry):
    link: NameField
    omega: FormulaField | None = None
    epsilon: FormulaField = ZERO
    coordinate: NameField | None = None
    relative_to: NameField = GROUND


class SliderDrive(Entry):
    slider: NameField
    v: FormulaField | None = None
    a: FormulaField = ZERO
    coordinate: NameField | None = None


class Mass(Entry):
    point: NameField
    mass: FormulaField
    link: NameField | None = None
    inertia: FormulaField | None = None


class Force(Entry):
    force: tuple[FormulaField, FormulaField]
    point: NameField
    link: NameField | None = None


class Moment(Entry):
    moment: FormulaField
    link: NameField


class Friction(Entry):
    friction: FormulaField
    slider: NameField


class FrictionMoment(Entry):
    friction_moment: FormulaField
    link: NameField
    against: NameField = GROUND


class Spring(Entry):
    """Without `free_length` the spring is unstretched in the given position."""

    spring: FormulaField
    between: tuple[NameField, NameField]
    free_length: FormulaField | None = None


class TorsionSpring(Entry):
    """`twist` is how far the link is turned from where the spring is relaxed, counter-clockwise."""

    torsion_spring: FormulaField
    link: NameField
    against: NameField = GROUND
    twist: FormulaField = ZERO


Joint = Slider | Roll | Mesh | Rope | Clamp
Drive = LinkDrive | SliderDrive
Load = Force | Moment | Friction | FrictionMoment | Spring | TorsionSpring


def _told_by_key(**kinds: type[Entry]) -> Any:
    """A union whose member is named by the key that the entry has."""

    def kind_of(entry: Any) -> str | None:
        return next((f"<{key}>" for key in kinds if key in entry), None)

    def check(entry: Any) -> Any:
        if not isinstance(entry, dict) or kind_of(entry) is None:
            found = list(entry) if isinstance(entry, dict) else str(entry)[:60]
            raise Mistake(
                Message(
                    "this entry needs one of the keys {keys}, but has {found}.", keys=list(kinds), found=found
                )
            )
        return entry

    members = tuple(Annotated[kind, Tag(f"<{key}>")] for key, kind in kinds.items())
    return Annotated[Union[members], Discriminator(kind_of), BeforeValidator(check)]  # noqa: UP007


def _construction(value: Any) -> Any:
    if not isinstance(value, list):
        return value
    if len(value) != 2 or not all(isinstance(part, str) for part in value):
        raise Mistake(
            Message(
                "a point is [x, y]. Decimal numbers take a point, and a formula with commas needs quotes."
            )
        )
    return Scalar(f"point({value[0]}, {value[1]})", line_of(value))


if TYPE_CHECKING:
    JointField = Joint
    DriveField = Drive
    LoadField = Load
else:
    JointField = _told_by_key(slider=Slider, roll=Roll, mesh=Mesh, rope=Rope, clamp=Clamp)
    DriveField = _told_by_key(link=LinkDrive, slider=SliderDrive)
    LoadField = _told_by_key(
        force=Force,
        moment=Moment,
        friction=Friction,
        friction_moment=FrictionMoment,
        spring=Spring,
        torsion_spring=TorsionSpring,
    )


class Mechanism(Entry):
    """`points` holds each point's construction; `[x, y]` is kept as the call `point(x, y)`."""

    points: dict[NameField, Annotated[FormulaField, BeforeValidator(_construction)]] = Field(
        min_length=1, max_length=MAX_POINTS
    )
    links: dict[NameField, NamesField] = Field(max_length=MAX_LINKS)
    joints: tuple[JointField, ...] = Field((), max_length=MAX_ENTRIES)
    drive: tuple[DriveField, ...] = Field((), max_length=MAX_ENTRIES)
    gravity: FormulaField | None = None
    masses: tuple[Mass, ...] = Field((), max_length=MAX_ENTRIES)
    loads: tuple[LoadField, ...] = Field((), max_length=MAX_ENTRIES)

    @property
    def moving_links(self) -> list[str]:
        return [link for link in self.links if link != GROUND]

    @property
    def sliders(self) -> list[Slider]:
        return [joint for joint in self.joints if isinstance(joint, Slider)]

    @property
    def coordinates(self) -> list[str]:
        return [drive.coordinate for drive in self.drive if drive.coordinate]

    @property
    def has_friction(self) -> bool:
        return any(isinstance(load, Friction | FrictionMoment) for load in self.loads)

    def links_at(self, point: str) -> list[str]:
        return [link for link, points in self.links.items() if point in points]

    @property
    def pins(self) -> dict[str, list[str]]:
        """Each point that several links share, with those links."""
        return {point: links for point in self.points if len(links := self.links_at(point)) > 1}
