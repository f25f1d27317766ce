"""Picks and writes the sections of dynamics that the answers call for."""

from collections.abc import Callable

from problems.definition.quantities import Topic, functions_of
from problems.formulas.tree import Call
from problems.i18n.language import Message
from problems.solutions.asked import calls_in
from problems.solutions.document import Section
from problems.solutions.dynamics import efforts, frequencies, lagrange, oscillations, reactions
from problems.solutions.dynamics.page import Page
from problems.solutions.working import Working

# Each section's title, the topics that call for it, and what writes it.
_SECTIONS: list[tuple[Message, list[Topic], Callable[[Page, list[Call]], None]]] = [
    (Message("The general equation of dynamics"), ["driving efforts"], efforts.driving),
    (Message("Reactions by the principle of virtual velocities"), ["reactions"], reactions.write),
    (Message("Kinetic energy"), ["kinetic energy", "lagrange"], lagrange.energy),
    (Message("Reduction of forces"), ["reduced forces"], efforts.reduced_forces),
    (Message("Reduction of masses"), ["reduced masses"], efforts.reduced_masses),
    (Message("Generalised forces"), ["generalized forces", "lagrange"], lagrange.forces),
    (Message("Lagrange's equations"), ["lagrange"], lagrange.equations),
    (
        Message("Kinetic and potential energy of small oscillations"),
        ["inertia", "stiffness", "frequencies"],
        oscillations.coefficients,
    ),
    (Message("Natural frequencies and modes"), ["frequencies"], frequencies.write),
]

FUNCTIONS = functions_of(*(topic for _, topics, _ in _SECTIONS for topic in topics))


def _name_links(page: Page) -> None:
    """Lists the numbered links, since the figure may leave out the numbers that the solution uses."""
    notation, mechanism = page.notation, page.dynamics.linkage.mechanism
    links = [
        f"${notation.link(link)}$ (${', '.join(map(notation.point, mechanism.links[link]))}$)"
        for link in mechanism.moving_links
        if notation.link(link).isdigit() and (mechanism.drive or len(mechanism.links[link]) > 1)
    ]
    if links:
        page.say(Message("The numbered links, with their points: {links}.", links=links))


def write_sections(working: Working) -> tuple[list[Section], dict[str, float]]:
    """The sections, and in their own units the numeric answers that are just one quantity of dynamics."""
    answers = working.scheme.answers
    calls = calls_in((answer.formula.tree for answer in answers.values()), working.scheme)
    if not any(call.function in FUNCTIONS for call in calls):
        return [], {}
    written: list[Section] = []
    page = Page(working)
    for title, topics, write in _SECTIONS:
        if asked := [call for call in calls if call.function in functions_of(*topics)]:
            page.blocks = []
            if not written:
                _name_links(page)
            write(page, asked)
            written.append(Section(working.notation.say(title), page.blocks))
    results = {
        name: page.found[answer.formula.tree] / answer.unit.factor
        for name, answer in answers.items()
        if answer.kind in ("number", "integer") and answer.formula.tree in page.found
    }
    return written, results
