"""Works out a problem file's answers without the product: its own reader, geometry and finite differences."""

import ast
import cmath
import operator
from functools import cache

import numpy as np
import yaml

from tests.support.mechanics.loads import applied, inertial, power, unit
from tests.support.mechanics.newton import FIRST, SECOND, STEP, Film
from tests.support.mechanics.rigs import Rig, way

OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
MATHEMATICS = {name: getattr(np, name) for name in ("sin", "cos", "tan", "sqrt", "abs", "sign", "pi")}
# The units of the library that are not those of SI.
IN_SI = {"deg": np.pi / 180, "cm": 0.01, "cm/s": 0.01, "cm/s^2": 0.01}


def evaluate(formula, names):
    """The value of a formula. A name that is not in `names`, such as a link's, stands for itself."""

    def value(node):
        match node:
            case ast.Constant(number):
                return number
            case ast.Name(name):
                return (MATHEMATICS | names).get(name, name)
            case ast.UnaryOp(ast.USub(), operand):
                return -value(operand)
            case ast.BinOp(left, sign, right):
                return OPERATORS[type(sign)](value(left), value(right))
            case ast.Call(function, arguments):
                return value(function)(*map(value, arguments))
        raise NotImplementedError(ast.unparse(node))

    return value(ast.parse(str(formula).replace("^", "**"), mode="eval").body)


def circles(first, r, second, s, side):
    span = abs(second - first)
    angle = np.arccos((r**2 + span**2 - s**2) / (2 * r * span))
    return first + r * unit(second - first) * way({"left": angle, "right": -angle}[side])


def circle_line(centre, r, through, angle, side):
    tilt = np.arcsin(((through - centre) / way(angle)).imag / r)
    return centre + r * way(angle + {"ahead": tilt, "behind": np.pi - tilt}[side])


GEOMETRY = {
    "deg": IN_SI["deg"],
    "x": lambda point: point.real,
    "y": lambda point: point.imag,
    "direction": lambda start, end: cmath.phase(end - start),
    "polar": lambda start, length, angle: start + length * way(angle),
    "along": lambda start, end, ahead, aside=0: start + complex(ahead, aside) * unit(end - start),
    "circles": circles,
    "circle_line": circle_line,
}


@cache
def _read(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def scheme_in(path, label):
    """The file's sections, with the scheme's own entries laid over the common ones."""
    common = _read(path)
    own = next((each for name, each in common.get("schemes", {}).items() if str(name) == label), {})
    merged = common | own
    for section in ("parameters", "answers"):
        general, special = common.get(section, {}), own.get(section, {})
        merged[section] = {name: general.get(name, {}) | special.get(name, {}) for name in general | special}
    return merged


def _parameters(entries, given, later=0.0):
    """In SI, `later` seconds after the time `t`. Derived parameters are worked out afresh."""
    values = {}
    for name in sorted(entries, key=lambda name: "formula" in entries[name]):
        if "formula" in entries[name]:
            values[name] = evaluate(entries[name]["formula"], GEOMETRY | values)
        else:
            values[name] = given[name] * IN_SI.get(entries[name].get("unit"), 1)
        if name == "t":
            values[name] += later
    return values


def rig_of(scheme, given):
    """The mechanism with these data, which are in their own units."""
    mechanism, entries = scheme["mechanism"], scheme["parameters"]
    names, points = GEOMETRY | _parameters(entries, given), {}
    for name, place in mechanism["points"].items():
        if isinstance(place, list):
            points[name] = complex(*(evaluate(part, names | points) for part in place))
        else:
            points[name] = evaluate(place, names | points)
    instants = [_parameters(entries, given, step * STEP) for step in range(-3, 4)]
    laws = {name: np.array([instant[name] for instant in instants]) for name in entries}
    laws["diff"] = lambda law, _, order=1: {1: FIRST, 2: SECOND}[order] @ law

    def in_numbers(section, *keys):
        return [
            entry
            | {
                key: evaluate(entry[key], names | (laws if "diff(" in str(entry[key]) else points))
                for key in keys
                if key in entry
            }
            for entry in mechanism.get(section, [])
        ]

    rig = Rig(None, points, mechanism["links"], in_numbers("joints", "angle"))
    rig.drive = [{"epsilon": 0, "a": 0} | each for each in in_numbers("drive", "omega", "epsilon", "v", "a")]
    rig.masses = [
        {"link": carrier(rig, each["point"]), "inertia": 0} | each
        for each in in_numbers("masses", "mass", "inertia")
    ]
    rig.loads = in_numbers("loads", "moment", "friction", "friction_moment")
    rig.gravity = evaluate(mechanism.get("gravity", 0), names)
    return rig


def carrier(rig, point):
    return next(link for link in rig.moving if point in rig.links[link])


class SlowFilm(Film):
    """A film whose step in time shrinks as the drives get faster, so that its differences stay exact."""

    def __init__(self, rig):
        self.speed = max(1, *(abs(drive.get("omega", 0)) for drive in rig.drive))
        super().__init__(rig)

    def _errors(self, numbers, time):
        return super()._errors(numbers, time / self.speed)

    def rates(self, measure):
        first, second = super().rates(measure)
        return first * self.speed, second * self.speed**2


def _quantities(rig):
    film = SlowFilm(rig).shoot()

    def absolute(point):
        return film.of_point(carrier(rig, point), point)

    def relative(point, frame):
        return film.of_point(carrier(rig, point), point, frame)

    def coriolis(point, frame):
        return abs(absolute(point)[1] - relative(point, frame)[1] - film.of_point(frame, point)[1])

    def driving_moment(link):
        return -power([*applied(rig, film), *inertial(rig, film)], film) / film.of_link(link)[0]

    return {
        "v": lambda point: abs(absolute(point)[0]),
        "a": lambda point: abs(absolute(point)[1]),
        "a_normal": lambda point: abs((absolute(point)[1] / unit(absolute(point)[0])).imag),
        "omega": lambda link: film.of_link(link)[0],
        "epsilon": lambda link: film.of_link(link)[1],
        "v_relative": lambda point, frame: abs(relative(point, frame)[0]),
        "a_relative": lambda point, frame: abs(relative(point, frame)[1]),
        "v_transport": lambda point, frame: abs(film.of_point(frame, point)[0]),
        "a_transport": lambda point, frame: abs(film.of_point(frame, point)[1]),
        "a_coriolis": coriolis,
        "driving_moment": driving_moment,
    }


def measured_answers(scheme, given):
    """Every answer but the counts, each in its own unit."""
    rig = rig_of(scheme, given)
    # A rod may share its name with its length, and a length with a function.
    parameters, quantities = _parameters(scheme["parameters"], given), _quantities(rig)
    found = {}
    for name, answer in scheme["answers"].items():
        if answer.get("kind") != "integer":
            is_measured = any(f"{function}(" in answer["formula"] for function in quantities)
            in_si = evaluate(answer["formula"], quantities if is_measured else parameters)
            found[name] = in_si / IN_SI.get(answer.get("unit"), 1)
    return found
