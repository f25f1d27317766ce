"""Release 0.1's finite motion takes a sketch, and answers in millimetres of paper."""

import numpy as np
import pytest
from problems.figures.motion.closure import LEVER, Closure
from problems.figures.motion.course import TURN, Course, follow

from problems.figures.scheme.composition import sketch_of
from tests.support.mechanics.sketches import CRANK_SLIDER, sketch


def test_a_crank_and_slider_is_followed_on_paper():
    drawn = sketch_of(sketch(CRANK_SLIDER, ["1"], r=1, b=3, phi=0).variant(), "en")
    closure = Closure(drawn)
    course = follow(closure)
    states, phi = course.states, course.times
    travel = drawn.scale * (np.cos(phi) + np.sqrt(9 - np.sin(phi) ** 2) - 4)
    assert isinstance(course, Course)
    assert course.loops
    assert np.diff(phi).max() == pytest.approx(TURN, abs=0.05)
    assert closure.turn(states, "OA") == pytest.approx(phi, abs=1e-4)
    assert closure.advance(states, drawn.mechanism.drive[0]) == pytest.approx(LEVER * phi, abs=1e-3)
    assert closure.place(states, "block", drawn.at["B"]) == pytest.approx(drawn.at["B"] + travel, abs=1e-3)
    assert closure.travel(states, drawn.tracks[0]) == pytest.approx(travel, abs=1e-3)
    assert abs(closure.gaps(states)).max() < 1e-4
