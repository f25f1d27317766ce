"""Writes Lagrange's equations step by step: T, Q, the derivatives, the equation."""

from problems.algebra.answers import sides_of
from problems.algebra.lagrange import lagrange_terms
from problems.algebra.trees import weight
from problems.algebra.writing import for_reader
from problems.formulas.tree import Call, Name
from problems.i18n.language import Message
from problems.solutions.asked import answer_for, names_of
from problems.solutions.dynamics import efforts
from problems.solutions.dynamics import energy as energies
from problems.solutions.dynamics.loads import terms_on
from problems.solutions.dynamics.page import Page
from problems.solutions.dynamics.powers import Field, power_list
from problems.solver.motion.kinematics import ROUNDING

_ENERGY = Call("kinetic_energy", ())


def energy(page: Page, _: list[Call]) -> None:
    field = Field(page, page.dynamics.motion.velocities)
    if not energies.has_letters(field):
        steps, value = energies.in_numbers(field)
        page.conclude(_ENERGY, *steps, value=value)
        return
    introduce_coordinates(page)
    _choose_letters(page)
    page.conclude_in_letters(_ENERGY, energies.in_letters(field))


def introduce_coordinates(page: Page) -> None:
    coordinates = [f"${page.name(name)}$" for name in page.working.scheme.coordinates]
    if not coordinates or not page.is_new("coordinates"):
        return
    if len(coordinates) == 1:
        page.say(Message("We take {name} as the generalised coordinate.", name=coordinates[0]))
    else:
        page.say(Message("We take {names} as the generalised coordinates.", names=coordinates))


def _choose_letters(page: Page) -> None:
    """Decides which data stay letters.

    The data stay letters, unless their numbers, such as two equal lengths, make T far shorter.
    """
    working, node = page.working, page.dynamics.kinetic_energy()
    general = working.tree(node)
    if general is None or weight(general) >= 40:
        special = working.tree(node, working.scheme.coordinates)
        if special and (general is None or weight(general) > 2 * weight(special)):
            working.letters = working.scheme.coordinates
    if not _has_closed_energy(page):
        working.budget.allow_only_light_forms()


def _has_closed_energy(page: Page) -> bool:
    return page.working.tree(page.dynamics.kinetic_energy()) is not None


def forces(page: Page, calls: list[Call]) -> None:
    introduce_coordinates(page)
    page.say(
        Message("A generalised force is the power of the active forces for a unit generalised velocity.")
    )
    if any(action.nature == "friction" for action in page.dynamics.active):
        page.say(Message("Friction is directed as it is while the coordinates grow."))
    for arguments in dict.fromkeys(call.arguments for call in calls):
        efforts.generalized(page, Call("generalized_force", arguments))


def equations(page: Page, calls: list[Call]) -> None:
    for call in calls:
        _equation(page, call)


def _equation(page: Page, call: Call) -> None:
    working, name = page.working, names_of(call)[0]
    q, rate = page.name(name), page.name(f"{name}_dot")
    energy, force = page.sign(_ENERGY), Call("generalized_force", (Name(name),))
    momentum, slope = (rf"\frac{{\partial {energy}}}{{\partial {by}}}" for by in (rate, q))
    written = rf"\frac{{d}}{{dt}} {momentum} - {slope}"
    terms = lagrange_terms(working.variant.plan, name) if _has_closed_energy(page) else None
    # Where the points are not built from the coordinates, T is known in one position and has no derivatives.
    if terms and working.agree(
        left := terms.momentum_rate - terms.energy_slope, working.node(call) + terms.force
    ):
        page.say(Message("The equation for the coordinate {name}:", name=f"${q}$"))
        page.show(f"{written} = {page.sign(force)}")
        page.say(Message("We find the derivatives of the kinetic energy:"))
        page.derive(momentum, node=terms.momentum, in_steps=False)
        page.derive(rf"\frac{{d}}{{dt}} {momentum}", node=terms.momentum_rate, in_steps=False)
        page.derive(slope, node=terms.energy_slope.flushed(terms.energy * ROUNDING), in_steps=False)
    else:
        page.say(_why_by_inertia(f"${q}$", is_too_long=terms is None))
        virtual = page.dynamics.motion.equations.virtual(page.dynamics.drive_with(name))
        inertial = [term for term in terms_on(page, inertia=True) if term.action.nature == "inertia"]
        power_list(Field(page, virtual), inertial)
        written, left = r"-\sum N_k", -page.dynamics.power(page.dynamics.inertial, virtual)
        page.show(f"{written} = {page.sign(force)}")
    if answer_for(call, working.scheme):
        page.conclude_in_letters(call, f"{written} - {page.sign(force)}")
    else:
        _final_form(page, call, [working.form(left), working.form(working.node(force))])


def _why_by_inertia(coordinate: str, *, is_too_long: bool) -> Message:
    if is_too_long:
        return Message(
            "The derivatives of the kinetic energy are too long to write out, so we find the left side "
            "of the equation for {name} from the power of the forces of inertia {force} and their moments "
            "{moment} at a unit generalised velocity.",
            name=coordinate,
            force=r"$\vec\Phi = -m \vec a$",
            moment=r"$M^{\Phi} = -J \varepsilon$",
        )
    return Message(
        "The kinetic energy is known only in the given position, so we find the left side "
        "of the equation for {name} from the power of the forces of inertia "
        "at a unit generalised velocity.",
        name=coordinate,
    )


def _final_form(page: Page, call: Call, sides: list[str]) -> None:
    notation = page.notation
    own = [name for name, answer in page.working.scheme.answers.items() if answer.formula.tree == call]
    closed = notation.variant.answer_form(own[0]) if own else None
    general = " = ".join(sides) if all(sides) else ""
    special = for_reader(closed.latex, notation.language) if closed else ""
    special = special if len(special) < 3000 else ""
    if own and not general and not special:
        written = [page.working.in_steps(side) for side in sides_of(page.working.variant.plan, own[0])]
        page.blocks += [block for definitions, _ in written for block in definitions]
        special = " = ".join(form for _, form in written) if all(form for _, form in written) else ""
    if not general and not special:
        page.say(Message("Putting these in gives the equation of motion, which is too long to write out."))
        return
    has_numbers = general and special and general != special and notation.variant.given
    page.say(Message("Putting these in, we get the equation of motion:"))
    page.show(general if has_numbers else special or general)
    if has_numbers:
        page.say(Message("With the given numbers, in SI units:"))
        page.show(special)
