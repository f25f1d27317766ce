"""Finds keys that leave out the teeth's radial force."""

from problems.definition.mechanism import Mesh
from problems.definition.quantities import functions_of
from problems.i18n.language import Message
from problems.solver.plan import Plan
from problems.solver.tooth_forces import ModelWithPressureAngle
from problems.variants.batch import Batch
from problems.vetting.changes import changes_between
from problems.vetting.findings import NO_PRESSURE_ANGLE, Flaw

# A contact may miss its line of centres by so much, and its radial force then seems to do work.
_MISALIGNMENT = 1e-4


def missing_pressure_angles(batch: Batch) -> Flaw | None:
    """The `no-pressure-angle` flaw; None if no force is asked of a mechanism with gears."""
    plan, mechanism = batch.plan, batch.plan.scheme.mechanism
    if not mechanism or not any(isinstance(joint, Mesh) for joint in mechanism.joints):
        return None
    if plan.model.asked.isdisjoint(functions_of("reactions")):
        return None
    full = plan.kept("pressure angle", lambda: Plan(ModelWithPressureAngle(plan.scheme, plan.model.given)))
    changes = changes_between(plan, full, batch.few_samples, _MISALIGNMENT)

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
