"""Finds keys that suppose a motor which is not there, or that leave out the teeth's radial force."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from problems.definition.mechanism import LinkDrive, Mesh
from problems.formulas.program import Array
from problems.language import Message
from problems.solver.free import FREE_ACCELERATION, FreedModel, FreeMotion, free_answers
from problems.solver.plan import Plan
from problems.solver.teeth import ModelWithPressureAngle
from problems.variants.batch import Batch
from problems.variants.margins import largest
from problems.variants.vetting.findings import HIDDEN_MOTOR, NO_PRESSURE_ANGLE, Flaw

# A drive's acceleration that is typed to three digits stands for the true one.
_THREE_DIGITS = 5e-3
_ROUNDING = 1e-7
# A contact may miss its line of centres by so much, and its radial force then seems to do work.
_MISALIGNMENT = 1e-4


@dataclass(frozen=True)
class _Changes:
    """The answers by one model and by another: by answer, point of the symbols, and variant."""

    names: list[str]
    before: Array
    after: Array
    differs: NDArray[np.bool_]

    @property
    def marked(self) -> NDArray[np.bool_]:
        return np.asarray(self.differs.any(axis=(0, 1)))

    def first_in(self, index: int) -> tuple[str, float, float]:
        """The name and both values of a variant's first answer that differs."""
        answer, point = np.argwhere(self.differs[:, :, index])[0]
        before, after = (float(f"{each[answer, point, index]:.4g}") for each in (self.before, self.after))
        return self.names[answer], before, after


def hidden_motors(batch: Batch) -> list[Flaw]:
    """Variants in which a motor changes an answer, and those whose friction opposes the wrong motion."""
    plan = batch.plan
    if not (free := plan.kept("free answers", lambda: free_answers(plan.scheme))):
        return []
    motion = plan.kept("free motion", lambda: FreeMotion(plan.model.dynamics))
    program = plan.program("free drive", lambda: [motion.given, motion.acceleration, motion.opposes_friction])
    values = batch.few_samples
    given, own, opposes = program.run(values)
    freed = plan.kept("freed", lambda: Plan(FreedModel(plan.scheme, plan.model.given)))
    used = np.where((opposes != 0) | (np.abs(own - given) <= _THREE_DIGITS * np.abs(own)), given, own)
    changes = _changes(plan, freed, values | {FREE_ACCELERATION: used}, _ROUNDING)
    opposed = ((opposes != 0) & np.isfinite(changes.before).all(axis=0)).any(axis=0)
    [drive] = plan.model.mechanism.drive
    link, key = (drive.link, "epsilon") if isinstance(drive, LinkDrive) else (drive.slider, "a")

    wrong_way = Message(
        "{free} is found with friction against the way that {link} is about to move, but the loads do not "
        "start it that way: friction holds it, or it goes the other way. Change the data, or give the drive "
        "“{key}” with the sign of the real motion.",
        free=free[0],
        link=link,
        key=key,
    )

    def explain(index: int) -> Message:
        name, before, after = changes.first_in(index)
        return Message(
            "{free} is that of a system that moves by itself, but {name} is found with a motor that keeps "
            "{link} to the drive's “{key}”: it comes to {before}, and without the motor to {after}. "
            "Set “{key}” to the true acceleration, as a formula of the parameters.",
            free=free[0],
            name=name,
            link=link,
            key=key,
            before=before,
            after=after,
        )

    line = plan.scheme.answers[free[0]].formula.line
    return [
        Flaw(HIDDEN_MOTOR, changes.marked, explain, line, is_in_description=True),
        Flaw(HIDDEN_MOTOR, opposed, lambda _: wrong_way, line),
    ]


def missing_pressure_angles(batch: Batch) -> Flaw | None:
    plan, mechanism = batch.plan, batch.plan.scheme.mechanism
    if not mechanism or not any(isinstance(joint, Mesh) for joint in mechanism.joints):
        return None
    if not any(function.startswith(("reaction", "tension")) for function in plan.model.asked):
        return None
    full = plan.kept("pressure angle", lambda: Plan(ModelWithPressureAngle(plan.scheme, plan.model.given)))
    changes = _changes(plan, full, batch.few_samples, _MISALIGNMENT)

    def explain(index: int) -> Message:
        name, before, after = changes.first_in(index)
        return Message(
            "{name} leaves out the radial force between the teeth: it comes to {before}, and with a pressure "
            "angle of 20° to {after}. Ask for a moment or for the force along the tangent, or write the "
            "answer as a formula of that force, with tan(20*deg) times it as the radial part.",
            name=name,
            before=before,
            after=after,
        )

    changed = [name for name, rows in zip(changes.names, changes.differs, strict=True) if rows.any()]
    line = plan.scheme.answers[changed[0]].formula.line if changed else None
    return Flaw(NO_PRESSURE_ANGLE, changes.marked, explain, line, is_in_description=True)


def _changes(plan: Plan, other: Plan, values: Mapping[str, Array], noise: float) -> _Changes:
    """A change counts if it exceeds the share `noise` of the variant's largest quantity of that kind."""
    names = list(plan.answers)
    before, after = plan.solve(values, names), other.verdicts(values)[len(other.checks) :]
    scale = np.fmax(np.fmax(np.abs(before), np.abs(after)), largest(plan, values, names))
    with np.errstate(invalid="ignore"):
        return _Changes(names, before, after, np.abs(after - before) > noise * scale)
