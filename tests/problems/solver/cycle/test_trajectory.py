"""Finite motion is checked against closed forms, in SI and to the accuracy of a key."""

import math
from itertools import islice, takewhile

import numpy as np
import pytest

from problems.solver.cycle.closure import Closure
from problems.solver.cycle.trajectory import Accuracy, Follower, Trajectory
from tests.support.mechanics.sketches import CRANK_SLIDER, FOUR_BAR, sketch

WHEEL = """
points: {C: [0, 0.4], P: [0, 0]}
links: {ground: [], wheel: [P, C]}
joints: [{roll: wheel, centre: C, contact: P, over: ground}]
drive: [{link: wheel, omega: 1}]
"""
PLANET = """
points: {O: [0, 0], K: [3, 0], C: [4, 0]}
links: {ground: [O], arm: [O, C], planet: [C, K]}
joints: [{mesh: planet, centre: C, contact: K, over: ground, over_centre: O}]
drive: [{link: arm, omega: 1}]
"""
HOIST = """
points: {O: [0, 0], K: [0.3, 0], B: [0.3, -5]}
links: {ground: [O], drum: [O, K], load: [B]}
joints: [{rope: [drum, load], ends: [K, B], centres: {drum: O}}, {slider: load, guide: ground, angle: 90*deg}]
drive: [{slider: load, v: 1}]
"""


def follower_of(mechanism, rate, gap=1e-12, **parameters):
    """`gap` is a share of the mechanism's size."""
    variant = sketch(mechanism, ["1"], **parameters).variant()
    read = variant.scheme.mechanism
    closure = Closure(read, variant.position(), {each: variant.evaluate(each.angle) for each in read.sliders})
    accuracy = Accuracy(gap * closure.lever, closure.column(0.1 * closure.lever, 0.1))
    return closure, Follower(closure, [rate], accuracy)


def followed(mechanism, rate, seconds, **parameters):
    closure, follower = follower_of(mechanism, rate, **parameters)
    motion = Trajectory.through(list(takewhile(lambda at: at.time < seconds, follower.walk())), loops=False)
    assert motion.times[-1] > 0.9 * seconds
    return closure, motion.times, motion.states


def path(closure, states, link, point):
    return closure.place(states, link, closure.position[point])


def block_error(size, gap):
    closure, t, states = followed(CRANK_SLIDER, -2, 7, gap=gap, r=size, b=3 * size, phi=1)
    x = np.cos(1 - 2 * t) + np.sqrt(9 - np.sin(1 - 2 * t) ** 2)
    return abs(path(closure, states, "block", "B") / size - x).max()


@pytest.mark.parametrize("size", [1e-4, 0.2, 1e3])
def test_a_block_follows_its_crank_for_two_turns_whatever_their_size(size):
    assert block_error(size, 1e-12) < 1e-10


def test_the_caller_chooses_the_accuracy():
    assert block_error(1, 1e-13) < 1e-11 < 1e-6 < block_error(1, 1e-3) < 1e-1


def test_a_four_bar_stays_in_its_assembly_for_a_whole_turn():
    closure, t, states = followed(FOUR_BAR, 1, math.tau, c=4, h=0, r=1, b=4, s=3, phi=1, w=1, e=0)
    a = np.exp(1j * (1 + t))
    span = abs(4 - a)
    b = a + 4 * (4 - a) / span * np.exp(1j * np.arccos((16 + span**2 - 9) / (8 * span)))
    assert abs(path(closure, states, "DB", "B") - b).max() < 1e-10


def test_the_rim_of_a_rolling_wheel_draws_a_cycloid():
    closure, t, states = followed(WHEEL, -1, 10)
    cycloid = 0.4 * (t - np.sin(t)) + 0.4j * (1 - np.cos(t))
    assert abs(path(closure, states, "wheel", "P") - cycloid).max() < 1e-10


def test_a_planet_draws_an_epicycloid():
    closure, t, states = followed(PLANET, 1, math.tau)
    assert abs(path(closure, states, "planet", "K") - (4 * np.exp(1j * t) - np.exp(4j * t))).max() < 1e-10


def test_a_drum_turns_by_the_rope_that_it_winds():
    closure, t, states = followed(HOIST, 0.5, 6)
    assert abs(closure.turn(states, "drum") - 0.5 * t / 0.3).max() < 1e-10


def test_any_instant_is_reached_from_a_step_near_it():
    closure, follower = follower_of(CRANK_SLIDER, 2, r=3, b=5, phi=0)
    near = next(at for at in follower.walk(-1) if at.time < -math.pi / 4)
    state = follower.settle(-math.pi / 4, near.state).state
    assert path(closure, state, "AB", "A") == pytest.approx(-3j, abs=1e-10)
    assert path(closure, state, "AB", "B") == pytest.approx(4, abs=1e-10)


@pytest.mark.parametrize(("sense", "span"), [(-1, 2), (1, 4)])
def test_the_walk_ends_at_a_dead_position(sense, span):
    _, follower = follower_of(FOUR_BAR, 1, c=4, h=0, r=3, b=3, s=1, phi=1, w=1, e=0)
    *_, last = islice(follower.walk(sense), 1000)
    # The coupler and the rocker are in line when AD is 2 or 4.
    assert 1 + last.time == pytest.approx(math.acos((25 - span**2) / 24), abs=1e-3)


def test_the_walk_ends_where_a_parallelogram_could_fold_over():
    closure, follower = follower_of(FOUR_BAR, 1, c=4, h=0, r=2, b=4, s=2, phi=1, w=1, e=0)
    *_, last = islice(follower.walk(), 1000)
    assert 1 + last.time == pytest.approx(math.pi, abs=1e-3)
    assert abs(closure.turn(last.state, "AB")) < 1e-6


def test_a_mechanism_whose_drive_stands_still_goes_nowhere():
    assert list(follower_of(WHEEL, 0)[1].walk()) == []
