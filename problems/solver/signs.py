"""What the sign of an answer means, told from its formula alone and never from its value."""

from problems.formulas.functions import CONSTANTS, FUNCTIONS
from problems.formulas.tree import Call, Name, Number, Operation, Tree, walk
from problems.i18n.language import Message

_MAGNITUDES = {
    *("v", "a", "a_normal", "v_relative", "v_transport", "a_relative", "a_transport", "a_coriolis"),
    *("reaction", "abs", "hypot"),
}
_NEVER_SIGNED = {
    *("moving_links", "lower_pairs", "higher_pairs", "mobility", "assur_groups", "mechanism_class"),
    *("group_class", "group_order", "group_kind", "distance", "instant_radius"),
    *("kinetic_energy", "reduced_mass", "reduced_inertia", "frequency"),
    *("sqrt", "exp", "cosh", "acos", "acot"),
}
_TURNING = {"omega", "epsilon", "driving_moment", "reduced_moment", "reaction_moment"}
_PROJECTIONS = {
    *("x", "y", "vx", "vy", "ax", "ay"),
    *("reaction_x", "reaction_y", "instant_centre_x", "instant_centre_y"),
}


def sign_hint(tree: Tree) -> Message | None:
    """The sentence that a student reads, or None where a sign does not arise."""
    function = _function(tree)
    if function in _MAGNITUDES:
        return Message("The magnitude, with no sign.")
    if _is_never_negative(tree):
        return None
    if function in _TURNING:
        return Message("With its sign: counter-clockwise is positive.")
    if function in _PROJECTIONS:
        return Message("With its sign: x points right, y up.")
    if function == "a_tangential":
        return Message("With its sign: positive if the point gathers speed.")
    if function == "direction":
        return Message("From the x axis, up to half a turn either way: counter-clockwise is positive.")
    if function == "tension":
        return Message("A pull is positive.")
    return Message("With a minus if it is negative.")


def _function(tree: Tree) -> str:
    if not isinstance(tree, Call):
        return ""
    return FUNCTIONS[tree.function].name if tree.function in FUNCTIONS else tree.function


def _is_never_negative(tree: Tree) -> bool:
    """Whether that is so whatever the parameters are. Numbers alone do not count: they would be the key."""
    return _holds_no_minus(tree) and any(isinstance(part, Call) for part in walk(tree))


def _holds_no_minus(tree: Tree) -> bool:
    match tree:
        case Number(value):
            return value >= 0
        case Name(name):
            return name in CONSTANTS
        case Call("inertia_coefficient", (first, second)):
            return first == second
        case Call("min" | "max", parts):
            return all(map(_holds_no_minus, parts))
        case Call():
            return _function(tree) in _MAGNITUDES | _NEVER_SIGNED
        case Operation("^", base, power):
            return _holds_no_minus(base) or (isinstance(power, Number) and power.value % 2 == 0)
        case Operation("+" | "*" | "/", left, right):
            return _holds_no_minus(left) and _holds_no_minus(right)
    return False
