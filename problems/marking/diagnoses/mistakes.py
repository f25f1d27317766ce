"""The typical mistakes that a scheme leaves room for, each as a change in the model's inputs."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import combinations, islice

from problems.definition.mechanism import GROUND, LinkDrive, Mechanism
from problems.definition.schema import Answer
from problems.definition.scheme import Scheme
from problems.formulas.units import Dimension
from problems.marking.diagnoses.switches import switch_name

# The likelier explanation of one and the same value comes first.
PLAIN, WHOLE, PARTIAL, REMOTE = range(4)

_MAX_OF_A_KIND = 15
_ANGLE = Dimension(angle=1)
_ANGULAR_SPEED = Dimension(angle=1, time=-1)
_FREQUENCY = Dimension(time=-1)
_FRICTION_COEFFICIENTS = ("f", "mu", "μ")


@dataclass(frozen=True)
class Mistake:
    """A mistake as a change of inputs: each is multiplied by its factor, and then its shift is added."""

    code: str
    rank: int
    factors: Mapping[str, float]
    shifts: Mapping[str, float] = field(default_factory=dict)


def _switched(code: str, rank: int, switches: Mapping[str, float]) -> Mistake:
    return Mistake(code, rank, {switch_name(name): value for name, value in switches.items()})


_EVERYWHERE = [
    _switched("no-coriolis", WHOLE, {"coriolis": 0}),
    _switched("coriolis-half", PARTIAL, {"coriolis": 0.5}),
    _switched("coriolis-reversed", PARTIAL, {"coriolis": -1}),
    _switched("no-drive-acceleration", WHOLE, {"drive": 0}),
    _switched("drive-acceleration-reversed", PARTIAL, {"drive": -1}),
    _switched("no-gravity", WHOLE, {"gravity": 0}),
    _switched("gravity-reversed", PARTIAL, {"gravity": -1}),
    _switched("no-friction", WHOLE, {"friction": 0}),
    _switched("friction-reversed", PARTIAL, {"friction": -1}),
    _switched("no-inertia", PLAIN, {"inertia": 0}),
    _switched("inertia-reversed", WHOLE, {"inertia": -1}),
    _switched("no-rotation", WHOLE, {"rotation": 0}),
    _switched("no-half", WHOLE, {"half": 2}),
    _switched("hertz", PLAIN, {"frequency": 1 / math.tau}),
    _switched("lagrange-no-slope", PLAIN, {"dT/dq": 0}),
    _switched("lagrange-slope-reversed", PLAIN, {"dT/dq": -1}),
    _switched("lagrange-constant-inertia", PLAIN, {"da/dt": 0}),
    _switched("lagrange-constant-inertia", PLAIN, {"da/dt": 0, "dT/dq": 0}),
    _switched("lagrange-force-reversed", PLAIN, {"Q": -1}),
    _switched("degrees-as-radians", WHOLE, {"angle": 180 / math.pi}),
    _switched("degrees-as-radians", PARTIAL, {"angle": math.pi / 180}),
    _switched("sine-for-cosine", PARTIAL, {"angle": -1, "axis": 0}),
]


def mistakes_in(scheme: Scheme, inputs: set[str], letters: Iterable[str]) -> list[Mistake]:
    """The mistakes that touch any of the `inputs`, which are those of the scheme's `ModelWithSwitches`."""
    found = [*_EVERYWHERE, *_in_data(scheme, inputs, set(letters))]
    if scheme.mechanism:
        found += _in_mechanism(scheme.mechanism, inputs)
    return [mistake for mistake in found if not inputs.isdisjoint(mistake.factors)]


def _in_mechanism(mechanism: Mechanism, inputs: set[str]) -> Iterator[Mistake]:
    sides = [f"side {point}" for point in mechanism.points if switch_name("side", point) in inputs]
    choices = (chosen for count in range(1, len(sides) + 1) for chosen in combinations(sides, count))
    for chosen in islice(choices, max(_MAX_OF_A_KIND, len(sides))):
        yield _switched("other-assembly", WHOLE if len(chosen) == 1 else PARTIAL, dict.fromkeys(chosen, -1))
    links = mechanism.moving_links
    connecting = [
        link for link in links if set(mechanism.links[link]).isdisjoint(mechanism.links.get(GROUND, ()))
    ]
    input_links = [drive.link for drive in mechanism.drive if isinstance(drive, LinkDrive)]
    driven = [link for link in links if link not in input_links]
    groups = [(WHOLE, links), (WHOLE, connecting), (PARTIAL, driven), *((PARTIAL, [link]) for link in links)]
    for rank, group in groups:
        yield _switched("no-normal-acceleration", rank, {f"normal {link}": 0 for link in group})
    yield _switched("normal-acceleration-reversed", REMOTE, {f"normal {link}": -1 for link in connecting})
    for load in [*(f"load {index}" for index in range(min(len(mechanism.loads), _MAX_OF_A_KIND))), "spring"]:
        yield _switched("no-load", PARTIAL, {load: 0})
        yield _switched("load-reversed", PARTIAL, {load: -1})


def _in_data(scheme: Scheme, inputs: set[str], letters: set[str]) -> Iterator[Mistake]:
    units = {name: each.unit for name, each in scheme.parameters.items() if name in inputs}
    angles = [name for name, unit in units.items() if unit.dimension == _ANGLE]
    numbers = {name: unit for name, unit in units.items() if name not in letters and unit.factor != 1}
    degrees = {name: 1 / unit.factor for name, unit in numbers.items() if name in angles}
    scaled = {name: 1 / unit.factor for name, unit in numbers.items() if name not in angles}
    for code, factors in (("degrees-as-radians", degrees), ("unit-scale", scaled)):
        yield Mistake(code, WHOLE, factors)
        for factor in dict.fromkeys(factors.values()):
            yield Mistake(code, WHOLE, {name: factor for name in factors if factors[name] == factor})
        yield from (Mistake(code, PARTIAL, {name: factors[name]}) for name in islice(factors, _MAX_OF_A_KIND))
    turns = [name for name in scaled if units[name].dimension == _ANGULAR_SPEED]
    for factor in (1 / math.tau, 60):
        yield Mistake("unit-scale", PARTIAL, dict.fromkeys(turns, factor))
    for name in angles[:_MAX_OF_A_KIND]:
        yield Mistake("sine-for-cosine", REMOTE, {name: -1}, {name: math.pi / 2 / units[name].factor})
    for name, unit in units.items():
        if "Hz" in unit.spell("en"):
            yield Mistake("hertz", WHOLE, {name: 1 / math.tau})
        if name == "g" and unit.dimension == Dimension(length=1, time=-2):
            yield Mistake("no-gravity", WHOLE, {name: 0})
        if name in _FRICTION_COEFFICIENTS and not unit.text:
            yield Mistake("no-friction", WHOLE, {name: 0})
            yield Mistake("friction-reversed", PARTIAL, {name: -1})


def in_writing_down(answer: Answer) -> Iterator[tuple[str, int, float]]:
    """The code, the rank and the factor of each way to give the right number in a wrong unit."""
    unit = answer.unit
    if unit.dimension == _ANGLE:
        yield "degrees-as-radians", PLAIN, unit.factor
        yield "degrees-as-radians", PLAIN, unit.factor * 180 / math.pi
    elif unit.text:
        yield "unit-scale", PLAIN, unit.factor
        for power in (1, 2, 3, 6):
            rank = REMOTE if power == 1 else PARTIAL
            yield from (("unit-scale", rank, 10.0**power), ("unit-scale", rank, 10.0**-power))
    if unit.dimension == _ANGULAR_SPEED:
        yield "unit-scale", PARTIAL, unit.factor * 60 / math.tau
        yield "hertz", PARTIAL, unit.factor / math.tau
    if unit.dimension == _FREQUENCY:
        yield "hertz", PARTIAL, math.tau if "Hz" in unit.spell("en") else 1 / math.tau
