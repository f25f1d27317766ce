"""Splits the constraints into the smallest sets that can be solved one after another: the Assur groups.

Each body is matched with one constraint for each of its freedoms. A block is a set of bodies whose
constraints need each other, so the matrix of the equations becomes block-triangular. A crank-slider falls
into its crank, and the dyad of its rod and block:

>>> import problems
>>> slider = problems.loads('''
... format: 1
... slug: slider
... title: Slider
... mechanism:
...   points: {O: [0, 0], A: [0, 3], B: [4, 0]}
...   links: {ground: [O], OA: [O, A], AB: [A, B], block: [B]}
...   joints: [{slider: block, guide: ground, angle: 0}]
...   drive: [{link: OA, omega: 2}]
... answers: {n: {formula: "1"}}
... ''')
>>> linkage = slider.plan().model.linkage
>>> [block.links for block in split(linkage.bodies, linkage.constraints + linkage.drives) if block.links]
[['OA'], ['AB', 'block']]
"""

from collections.abc import Sequence
from dataclasses import dataclass

from problems.solver.structure.bodies import Body
from problems.solver.structure.constraints import Constraint


@dataclass(frozen=True, eq=False)
class Block:
    bodies: list[Body]
    constraints: list[Constraint]

    @property
    def links(self) -> list[str]:
        return [body.name for body in self.bodies if body.kind == "link"]


class Unbalanced(Exception):
    """Raised when some links are held more than they need be, so that others are loose."""

    def __init__(self, bodies: list[Body]) -> None:
        self.links = [body.name for body in bodies if body.kind == "link"]


def split(bodies: Sequence[Body], constraints: Sequence[Constraint]) -> list[Block]:
    """The blocks in the order of attachment. There must be as many constraints as freedoms."""
    held = _share_out(bodies, constraints)
    needs = {body: _reached(body, held) for body in bodies}
    blocks: list[Block] = []
    placed: set[Body] = set()
    while len(placed) < len(bodies):
        first = next(
            body
            for body in bodies
            if body not in placed and all(other in placed or body in needs[other] for other in needs[body])
        )
        members = [body for body in bodies if body in needs[first] and body not in placed]
        own = {constraint for body in members for constraint in held[body]}
        blocks.append(Block(members, [constraint for constraint in constraints if constraint in own]))
        placed.update(members)
    return blocks


def loose(bodies: Sequence[Body], constraints: Sequence[Constraint]) -> list[str]:
    """The links whose motion is left open when there are too few constraints."""
    held = _share_out(bodies, constraints)
    short = {body for body in bodies if len(held[body]) < len(body.unknowns)}
    return [body.name for body in bodies if body.kind == "link" and short & _reached(body, held)]


def _sides(constraint: Constraint) -> list[Body]:
    return [body for body, _, _ in constraint.arms]


def _share_out(bodies: Sequence[Body], constraints: Sequence[Constraint]) -> dict[Body, list[Constraint]]:
    """Gives each body one constraint for each of its freedoms, by augmenting paths."""
    held: dict[Body, list[Constraint]] = {body: [] for body in bodies}

    def place(constraint: Constraint, tried: set[Body]) -> bool:
        for body in _sides(constraint):
            if body in tried:
                continue
            tried.add(body)
            if len(held[body]) == len(body.unknowns):
                moved = next((other for other in held[body] if place(other, tried)), None)
                if moved is None:
                    continue
                held[body].remove(moved)
            held[body].append(constraint)
            return True
        return False

    for constraint in constraints:
        tried: set[Body] = set()
        if not place(constraint, tried):
            raise Unbalanced([body for body in bodies if body in tried])
    return held


def _reached(start: Body, held: dict[Body, list[Constraint]]) -> set[Body]:
    reached, waiting = {start}, [start]
    while waiting:
        for constraint in held[waiting.pop()]:
            waiting += [body for body in _sides(constraint) if body not in reached]
            reached.update(_sides(constraint))
    return reached
