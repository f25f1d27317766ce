"""Release 0.1's calls for closed forms give what they gave."""

from problems.algebra.forms import closed_form, derive
from problems.algebra.probes import Probe
from problems.algebra.steps import literal_tree, plain_steps

from problems.algebra import deriving
from problems.algebra.answers import answer_form, general_forms, recall
from problems.algebra.writing import as_text
from tests.support.samples import sample

FORCE = "M + 2*a*F*cos(phi)"


def test_a_probe_is_made_from_a_plan_and_its_numbers():
    variant = sample("lagrange").variant()
    probe, force = Probe(variant.plan, variant.given), variant.plan.answers["Q"]
    assert probe.agrees(FORCE, force)
    assert not probe.agrees("M", force)
    assert derive(force, probe=probe, letters=variant.symbols) == FORCE
    assert probe.agrees(
        as_text(literal_tree(plain_steps(force, probe=probe, letters=variant.symbols))), force
    )


def test_closed_forms_are_asked_of_a_variant():
    variant = sample("lagrange").variant()
    assert answer_form(variant, "Q").text == answer_form(variant=variant, name="Q").text == FORCE
    assert closed_form(variant=variant, value="vx(B)").text == "-4*a*sin(phi)*phi_dot"


def test_general_forms_are_stored_and_recalled(monkeypatch):
    stored, fresh = general_forms(sample("lagrange")), sample("lagrange", ("slug: lagrange", "slug: fresh"))
    assert stored[""]["Q"] == [FORCE]
    monkeypatch.delattr(deriving, "compact_tree")
    recall(problem=fresh, stored=stored)
    assert fresh.variant().key()["Q"].formula == FORCE
