"""Records the terms of Lagrange's equation, d/dt ∂T/∂q̇ − ∂T/∂q = Q, for a solution to write out."""

from dataclasses import dataclass

from problems.formulas import rounding
from problems.formulas.calculus import derivative
from problems.formulas.graph import Node
from problems.formulas.recording import record
from problems.formulas.tree import Call, Name
from problems.solver.plan import RECORDING, Plan


@dataclass(frozen=True)
class LagrangeTerms:
    """The steps of T, ∂T/∂q̇, d/dt ∂T/∂q̇, ∂T/∂q and Q."""

    energy: Node
    momentum: Node
    momentum_rate: Node
    energy_slope: Node
    force: Node


def lagrange_terms(plan: Plan, coordinate: str) -> LagrangeTerms:
    with RECORDING:
        force = record(Call("generalized_force", (Name(coordinate),)), plan.model)
        energy = plan.model.dynamics.kinetic_energy()
        momentum = derivative(energy, plan.model.name(f"{coordinate}_dot"))
        slope = derivative(energy, plan.model.name(coordinate))
        return LagrangeTerms(energy, momentum, time_derivative(plan, momentum), slope, force)


def time_derivative(plan: Plan, value: Node) -> Node:
    """The derivative in time of a function of the coordinates and their rates."""
    with RECORDING:
        name, total = plan.model.name, value.graph.zero
        for q in plan.scheme.coordinates:
            for variable, rate in ((q, f"{q}_dot"), (f"{q}_dot", f"{q}_ddot")):
                total = rounding.add(total, derivative(value, name(variable)) * name(rate))
        return total
