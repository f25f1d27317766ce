"""The solver's parts as release 0.1 offered them, when each found the others through its model."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from problems.definition import quantities
from problems.definition.mechanism import Mechanism
from problems.formulas.graph import Node
from problems.solver.model import SOLVERS, Model
from problems.solver.motion import coordinates
from problems.solver.structure import linkage


@dataclass(frozen=True)
class Quantity:
    kind: str
    arguments: tuple[str, ...]
    find: Callable[..., Node | int]


def _find(function: str, model: Model, *arguments: Any) -> Node | int:
    return SOLVERS[function](model, list(arguments))


_OLD_KINDS = {"a_ij": "coefficient", "c_ij": "coefficient"}

QUANTITIES = {
    name: Quantity(_OLD_KINDS.get(row.kind, row.kind), tuple(row.signature.split()), partial(_find, name))
    for name, row in quantities.QUANTITIES.items()
}


class Linkage(linkage.Linkage):
    def __init__(self, model: Model, mechanism: Mechanism) -> None:
        super().__init__(model, mechanism, model.position)


def check_coordinates(linkage: linkage.Linkage) -> None:
    assert isinstance(linkage.model, Model)
    if linkage.mechanism.coordinates:
        coordinates.check_coordinates(linkage.model.equations)


def check_loads_follow(linkage: linkage.Linkage) -> None:
    assert isinstance(linkage.model, Model)
    if linkage.mechanism.coordinates:
        coordinates.check_loads_follow(linkage.model.equations)
