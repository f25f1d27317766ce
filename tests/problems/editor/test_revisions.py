import pytest

from problems.editor.revisions import save_problem, sync_library
from problems.errors import ProblemError
from problems.models import Problem, Revision
from problems.resources import LIBRARY
from tests.support.people import make_staff
from tests.support.wheel import WHEEL


def test_an_edit_makes_a_new_revision_and_leaves_the_old_one_alone(instructor):
    first = save_problem(WHEEL, Problem(owner=instructor))
    second = save_problem(WHEEL.replace("0.25", "0.5"), first.problem)
    first.refresh_from_db()
    assert (first.number, second.number, first.problem.current_revision) == (1, 2, second)
    assert first.load().variant().key()["v"].value == pytest.approx(1.75)
    assert second.load().variant().key()["v"].value == pytest.approx(3.5)
    assert first.tables.get().rows == [
        {"label": "1", "cells": [0.25, 7]},
        {"label": "2", "cells": [0.73, 12]},
    ]


def test_saving_the_same_text_from_a_browser_makes_no_revision(instructor):
    first = save_problem(WHEEL, Problem(owner=instructor))
    assert save_problem(WHEEL.replace("\n", "\r\n"), first.problem) == first


def test_a_saved_revision_refuses_to_change(instructor):
    with pytest.raises(TypeError, match="never changes"):
        save_problem(WHEEL, Problem(owner=instructor)).save()


def test_a_slug_is_unique_only_among_ones_own_problems(course, instructor):
    save_problem(WHEEL, Problem(owner=instructor))
    save_problem(WHEEL, Problem(owner=make_staff(course)))
    with pytest.raises(ProblemError, match="already have"):
        save_problem(WHEEL, Problem(owner=instructor))
    assert Problem.objects.available_to(instructor).filter(slug="wheel").count() == 1


def test_loading_the_library_again_changes_nothing(db):
    sync_library()
    sync_library()
    assert Problem.objects.library().count() == Revision.objects.count() == len(list(LIBRARY.glob("*.yaml")))
