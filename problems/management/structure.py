"""A mechanism's structure, as `solve --structure` gives it."""

from typing import Any

from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.solver.plan import RECORDING
from problems.solver.structure.groups import structural_formula
from problems.variants.variant import Variant


def structure_of(variant: Variant) -> dict[str, Any]:
    model = variant.plan.model
    if variant.scheme.mechanism is None:
        raise variant.placed(ProblemError(Message("this problem has no mechanism, so it has no structure.")))
    with RECORDING:
        counts, groups = model.counts, model.groups
    return {
        "n": counts.moving_links,
        "p5": counts.lower_pairs,
        "p4": counts.higher_pairs,
        "W": counts.mobility,
        "groups": [
            {"links": list(g.links), "class": g.assur_class, "order": g.order, "kind": g.kind or None}
            for g in groups
        ],
        "formula": structural_formula(model.mechanism, groups),
    }


def describe_structure(structure: dict[str, Any], language: str) -> list[str]:
    lines = [
        ", ".join(f"{name} = {structure[name]}" for name in ("n", "p5", "p4")),
        f"W = 3n − 2p5 − p4 = {structure['W']}",
        *(f"{', '.join(group['links'])}: {_group(group).text(language)}" for group in structure["groups"]),
        structure["formula"],
    ]
    return [Message("Structure of the mechanism").text(language), *(f"  {line}" for line in lines)]


def _group(group: dict[str, Any]) -> Message:
    if group["class"] == 1:
        return Message("a driving link, class 1")
    words = Message(
        "an Assur group of class {rank}, order {order}", rank=group["class"], order=group["order"]
    )
    return Message("{group}, kind {kind}", group=words, kind=group["kind"]) if group["kind"] else words
