"""The frames are checked as the page gets them, against geometry and against the solver's velocities."""

import json
import random
import re
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest

import problems
from problems.figures import draw
from problems.figures.motion import can_move, frames
from problems.figures.motion.extent import shown_motion
from problems.figures.motion.paper import MovingSketch
from problems.figures.scheme.composition import sketch_of
from tests.support.browser import chromium, open_page  # noqa: F401
from tests.support.mechanics import rigs
from tests.support.mechanics.sketches import CRANK_SLIDER, FOUR_BAR, sketch
from tests.support.samples import sample

SCRIPT = Path(problems.__file__).parent / "static/problems/motion.js"
SCHEMES = problems.load(Path(__file__).parent / "schemes.yaml")

GEARS = """
points: {O: [0, 0], K: [1, 0], C: [3.3, 0]}
links: {ground: [O, C], small: [O, K], large: [C]}
joints: [{mesh: small, centre: O, contact: K, over: large, over_centre: C}]
drive: [{link: small, omega: w}]
"""
WHEEL = """
points: {C: [0, 1], P: [0, 0]}
links: {ground: [], wheel: [C, P]}
joints: [{roll: wheel, centre: C, contact: P, over: ground}]
drive: [{link: wheel, omega: 1}]
"""


def variant_of(mechanism, **parameters):
    return sketch(mechanism, ["1"], **parameters).variant()


def four_bar(w=1, **sizes):
    return variant_of(FOUR_BAR, **{"c": 4, "h": 0, "r": 1, "b": 4, "s": 3, "phi": 1, "w": w, "e": 0} | sizes)


def turns(film, link):
    """Counter-clockwise, in degrees."""
    return -np.array(film["links"][link][2])


def rig_variant(name, seed):
    rig = rigs.Rig(random.Random(seed))
    rigs.BUILDERS[name](rig)
    mechanism = {
        "points": {point: [at.real, at.imag] for point, at in rig.points.items()},
        "links": {link: points for link, points in rig.links.items() if points},
        "joints": rig.joints,
        "drive": rig.drive,
    }
    return rig, variant_of(json.dumps(mechanism))


@pytest.mark.parametrize("name", [name for name in rigs.BUILDERS if name != "frame_at_rest"])
def test_every_kind_of_joint_holds_and_nothing_slips(name):
    rig, variant = rig_variant(name, 1)
    moving = MovingSketch(sketch_of(variant, "en"))
    closure, motion, at, mm = moving.closure, shown_motion(moving), moving.closure.position, 1 / moving.scale

    def path(link, point):
        return closure.place(motion.states, link, at[point])

    def slip(link, places):
        """How far the link's material at each step's middle place moves in that step."""
        pole, turn = (
            closure.place(motion.states, link, closure.poles.get(link, 0j)),
            closure.turn(motion.states, link),
        )
        return np.diff(pole) + 1j * np.diff(turn) * middle(places - pole)

    def middle(row):
        return (row[1:] + row[:-1]) / 2

    assert (np.ptp(motion.states, axis=1) > closure.column(0.1 * mm, 0.1)).any()
    for point, links in closure.mechanism.pins.items():
        for one, other in combinations(links, 2):
            assert abs(path(one, point) - path(other, point)).max() < 0.01 * mm
    for joint, read in zip(rig.joints, closure.mechanism.joints, strict=True):
        if wheel := joint.get("roll") or joint.get("mesh"):
            centre, over = path(wheel, joint["centre"]), joint["over"]
            radius = at[joint["contact"]] - at[joint["centre"]]
            if other := joint.get("over_centre"):
                swing = (centre - path(over, other)) / (at[joint["centre"]] - at[other])
            else:
                swing = np.exp(1j * closure.turn(motion.states, over))
            contact = centre + radius * swing
            assert abs(slip(wheel, contact) - slip(over, contact)).max() < 0.04 * mm
        elif "rope" in joint:
            ends = closure.rope_ends(motion.states, read)
            stretch = slip(joint["rope"][0], ends[0]) - slip(joint["rope"][1], ends[1])
            assert abs((stretch / np.exp(1j * np.angle(middle(ends[1] - ends[0])))).real).max() < 0.04 * mm


@pytest.mark.parametrize("name", ["shaper", "stepped-wheel", "planet", "crank-slider", "slotted-link"])
def test_links_set_off_in_the_senses_and_ratios_that_the_key_has(name):
    problem = sample(name)
    variant = problem.variant()
    moving = MovingSketch(sketch_of(variant, "en"))
    closure, motion = moving.closure, shown_motion(moving)
    step = motion.states[:, list(motion.times).index(0) + 1]
    moved = np.array([closure.turn(step, link) for link in closure.links])
    omegas = np.array([variant.evaluate(f"omega({link})") for link in closure.links])
    assert moved / abs(moved).max() == pytest.approx(omegas / abs(omegas).max(), abs=0.08)


@pytest.mark.parametrize("w", [3, -3])
def test_a_crank_that_can_turn_fully_loops_in_its_true_sense(w):
    film = frames(four_bar(w))
    assert film["loops"]
    assert [turns(film, link)[-1] for link in range(3)] == [120 * w, 0, 0]


def test_a_rocker_swings_back_just_short_of_its_dead_positions():
    film = frames(four_bar(r=3, b=3, s=1, phi=1))
    # The coupler and the follower are in line when AD is 2 or 4.
    low, high = np.degrees(np.arccos([(25 - 4) / 24, (25 - 16) / 24]))
    angles = np.degrees(1) + turns(film, 0)
    assert not film["loops"]
    assert low < angles.min() < low + 4
    assert high - 4 < angles.max() < high


def test_a_parallelogram_never_folds_over():
    film = frames(four_bar(r=2, b=4, s=2))
    assert abs(turns(film, 1)).max() <= 0.1
    assert (np.degrees(1) + turns(film, 0)).min() > 0


def test_gears_keep_the_ratio_of_their_radii():
    film = frames(variant_of(GEARS, w=2))
    assert film["loops"]
    assert turns(film, 1) == pytest.approx(-turns(film, 0) / 2.3, abs=0.1)


def test_the_frames_tell_nothing_of_the_speed():
    slow, fast = (frames(variant_of(GEARS, w=w)) for w in (1, 7.3))
    assert slow == fast
    assert not re.search(r"\.\d\d", json.dumps(fast["links"]))


def test_a_structure_has_no_motion():
    variant = sample("three-hinged-frame").variant()
    assert not can_move(variant)
    assert frames(variant) is None


@pytest.mark.parametrize("scheme", SCHEMES.schemes)
def test_the_frames_are_light(scheme):
    assert len(json.dumps(frames(SCHEMES.variant(scheme=scheme)), allow_nan=False)) < 40_000


def page_with(open_page, variant, failures=0):  # noqa: F811
    page, refusals = open_page(), iter(range(failures, 0, -1))
    html = (
        '<html lang="en"><meta charset="utf-8"><script src="/motion.js" defer></script>'
        f'<figure data-motion-url="/film">{draw(variant, "en").svg}</figure>'
    )
    policy = {"Content-Security-Policy": "default-src 'self'"}
    page.route("**/*", lambda route: route.fulfill(body=html, content_type="text/html", headers=policy))
    page.route("**/motion.js", lambda route: route.fulfill(path=SCRIPT))
    page.route("**/film", lambda r: r.fulfill(status=500 if next(refusals, 0) else 200, json=frames(variant)))
    page.goto("http://localhost/")
    return page


def test_the_keyboard_plays_pauses_and_restores_the_figure(open_page):  # noqa: F811
    page = page_with(open_page, variant_of(CRANK_SLIDER, r=1, b=3, phi=1), failures=1)
    still = page.inner_html("svg")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.get_by_text("The motion did not load").wait_for()
    assert page.inner_html("svg") == still
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Pause").wait_for()
    page.wait_for_timeout(400)
    page.keyboard.press("Space")
    paused = page.inner_html("svg")
    page.wait_for_timeout(100)
    assert page.inner_html("svg") == paused != still
    sine = page.evaluate("document.querySelector('[data-link^=\"0 \"]').transform.baseVal[0].matrix.b")
    assert sine < 0, "counter-clockwise, with y down"
    page.keyboard.press("Escape")
    assert page.inner_html("svg") == still


def test_a_wheel_rolls_by_its_radius_for_each_radian():
    variant = variant_of(WHEEL)
    film, radius = frames(variant), sketch_of(variant, "en").scale
    xs, ys, _ = map(np.array, film["links"][0])
    assert np.ptp(xs) > 20
    assert np.ptp(ys) == 0
    assert xs - xs[film["times"].index(0)] == pytest.approx(-radius * np.radians(turns(film, 0)), abs=0.15)


def test_a_driven_point_stays_in_the_groove_of_its_plate():
    plate = """
    points: {O: [0, 0], A: [0, 2], B: [2, 2], D: [2, 0], C: [1, 2], M: [1, 1]}
    links: {ground: [O], plate: [O, A, B, D], bead: [M]}
    joints: [{slider: bead, guide: plate, centre: C}]
    drive: [{link: plate, omega: 1}, {slider: bead, v: -1}]
    """
    film = frames(variant_of(plate))
    along = turns(film, 1) - turns(film, 0)
    assert not film["loops"]
    assert -90 < along[-1] < 0 < along[0] < 90
