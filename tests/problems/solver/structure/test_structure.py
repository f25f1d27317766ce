import pytest

from problems.solver.structure.groups import structural_formula
from tests.support.mechanics.newton import filmed
from tests.support.mechanics.sketches import CRANK_SLIDER, assert_gives, refusal, sketch

COUNTS = ("moving_links()", "lower_pairs()", "higher_pairs()", "mobility()", "assur_groups()")
SIX_LINKS = """
points: {O: [0, 0], A: [0, 1], B: [2, 2], C: [3, 1], D: [2, 0.5], E: [5, 2], F: [2, -1], G: [4, 4], H: [6, 0]}
links: {ground: [O, F, H], OA: [O, A], AB: [A, B], base: [B, C, D], DF: [D, F], CH: [C, H]}
"""
SIZES = {"r": 1, "b": 3, "phi": 1}
TWO_WHEELS = """
points: {O: [0, 0], P: [1, 0], K: [2, 0], A: [0, 1], B: [2, 1], C: [0, -1], D: [2, -1]}
links: {ground: [O, K], one: [O], two: [K]}
drive: [{link: one, omega: 1}]
"""
BELT = "{rope: [one, two], ends: [%s], centres: {one: O, two: K}}"


@pytest.mark.parametrize(
    ("kind", "counts", "groups"),
    [
        ("RRR", (3, 4, 0, 1), [(2, 2, 1)]),
        ("RRP", (3, 4, 0, 1), [(2, 2, 2)]),
        ("RPR", (3, 4, 0, 1), [(2, 2, 3)]),
        ("PRP", (3, 4, 0, 1), [(2, 2, 4)]),
        ("RPP", (3, 4, 0, 1), [(2, 2, 5)]),
        ("chain", (11, 16, 0, 1), [(2, 2, kind) for kind in (3, 4, 2, 5, 1)]),
        ("compound_pin", (5, 7, 0, 1), [(2, 2, 1), (2, 2, 2)]),
        ("third_class", (5, 7, 0, 1), [(3, 3, 0)]),
        ("fourth_class", (5, 7, 0, 1), [(4, 2, 0)]),
        ("arm", (3, 3, 0, 3), []),
        ("frame_at_rest", (4, 6, 0, 0), [(2, 2, 1), (2, 2, 2)]),
    ],
)
def test_a_mechanism_splits_into_the_groups_it_was_built_from(kind, counts, groups):
    expected = dict(zip(COUNTS, (*counts, len(groups)), strict=True))
    expected["mechanism_class()"] = max((group[0] for group in groups), default=1)
    for number, group in enumerate(groups, 1):
        expected |= {
            f"group_{n}({number})": v for n, v in zip(("class", "order", "kind"), group, strict=True)
        }
    assert filmed(kind, 0)[0].solve(expected, folded=True) == expected


@pytest.mark.parametrize(
    ("drive", "formula"),
    [
        ("", "I(0, 1) → III(2, 3, 4, 5)"),
        ("drive: [{link: OA, omega: 1}]", "I(0, 1) → III(2, 3, 4, 5)"),
        ("drive: [{link: CH, omega: 1}]", "I(0, 5) → II(3, 4) → II(1, 2)"),
    ],
)
def test_the_structural_formula_depends_on_the_input_link(drive, formula):
    model = sketch(SIX_LINKS + drive, ["mechanism_class()"]).plan().model
    assert structural_formula(model.mechanism, model.groups) == formula


def test_a_mesh_stands_for_a_link_with_two_pins():
    gears = TWO_WHEELS + "joints: [{mesh: two, centre: K, contact: P, over: one, over_centre: O}]"
    assert_gives(gears, {"assur_groups()": 1, "group_class(1)": 2, "group_order(1)": 2, "group_kind(1)": 1})


def test_a_slider_that_is_listed_first_is_the_input_link():
    mechanism = CRANK_SLIDER.replace("drive: [{link: OA, omega: 2}]", "").replace(", block: [B]", "")
    assert_gives(mechanism.replace("OA: [", "block: [B], OA: ["), {"group_kind(1)": 1}, **SIZES)


def test_a_question_of_structure_needs_no_drive():
    mechanism = CRANK_SLIDER.replace("drive: [{link: OA, omega: 2}]", "")
    assert_gives(mechanism, {"mobility()": 1, "assur_groups()": 1, "group_kind(1)": 2}, **SIZES)
    rod_first = mechanism.replace("OA: [O, A], AB: [A, B]", "AB: [A, B], OA: [O, A]")
    assert "depend on the input link" in str(refusal(rod_first, "assur_groups()", **SIZES))


@pytest.mark.parametrize(
    ("mechanism", "words"),
    [
        (CRANK_SLIDER.replace("block: [B]", "block: [B], bob: [A]"), "settles the motion of bob:"),
        (CRANK_SLIDER.replace("omega: 2}", "omega: 2}, {slider: block, v: 1}"), "Take out a drive"),
        (CRANK_SLIDER.replace("ground: [O]", "ground: [O, B]"), "pins the block to its guide"),
        (
            TWO_WHEELS + "joints: [{roll: two, centre: K, contact: P, over: one, over_centre: O}]",
            "use “mesh”",
        ),
        (TWO_WHEELS + f"joints: [{BELT % 'A, B'}, {BELT % 'C, D'}]", "second run of a belt"),
        ("points: {A: [0, 0], B: [1, 0]}\nlinks: {ground: [A, B], beam: [A, B]}", "statically indeterminate"),
        (TWO_WHEELS.replace("omega: 1}", "omega: 1}, {link: one, omega: 2}"), "more than once over"),
    ],
    ids=lambda value: value[:20].strip(),
)
def test_drives_that_do_not_match_the_mobility_are_explained(mechanism, words):
    assert words in str(refusal(mechanism, "omega(ground)", **SIZES))
