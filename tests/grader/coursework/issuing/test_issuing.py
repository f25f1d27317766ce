import pytest
from django.core.exceptions import ValidationError

from grader.answers.pools import pool_of
from grader.coursework.issuing.orders import Progress, issue, progress_of
from grader.coursework.issuing.variant_rules import pick
from grader.coursework.models import Variant
from problems.editor.revisions import save_problem
from problems.models import Problem
from problems.variants.key import key_from_json
from tests.support.coursework import CRANK, issue_now, make_assignment
from tests.support.people import make_student

DRAWN = """
format: 1
slug: drawn
title: Drawn
parameters:
  s: {unit: m, range: [1, 100000], step: 1}
answers:
  twice: {formula: 2*s, unit: m}
"""


@pytest.mark.parametrize(
    ("labels", "digit", "label"),
    [("3 1 0 2", 0, "0"), ("1 2 3 4 5 6 7 8 9 10", 0, "10"), ("1 2 3", 4, "1"), ("а б в", 4, "б")],
)
def test_a_digit_picks_its_own_label_or_counts_round(labels, digit, label):
    assert labels.split()[pick(labels.split(), digit)] == label


def test_a_variant_stores_its_scheme_row_parameters_and_key(assignment, group):
    student = make_student(group, record_book="21-ТМ/014")
    issue_now(assignment)
    variant = student.variants.get()
    assert (variant.scheme, variant.row, variant.parameters) == ("1", "4", {"r": 0.5, "w": 7})
    key = key_from_json(variant.key)
    assert (key["vA"].value, key["aA"].value) == pytest.approx((3.5, 24.5))


def test_issuing_again_serves_newcomers_and_leaves_issued_variants_alone(variant, assignment, group):
    before = Variant.objects.values().get()
    save_problem(CRANK.replace("[0.79]", "[2]"), variant.revision.problem)
    newcomer = make_student(group, record_book="107")
    assert progress_of(assignment) == Progress(ready=1, pending=0, failed=0, missing=1)
    assert [issue_now(assignment), issue_now(assignment)] == [1, 0]
    assert Variant.objects.values().get(pk=variant.pk) == before
    assert newcomer.variants.get().parameters["r"] == 2


def test_a_bad_variant_spoils_no_other_and_is_mended_by_issuing_again(client, instructor, group, student):
    assignment = make_assignment(group, CRANK + "require: [r < 0.95]\n")
    unlucky = make_student(group, "Неудачин", record_book="09")
    issue_now(assignment)
    assert progress_of(assignment) == Progress(ready=1, pending=0, failed=1, missing=0)
    client.force_login(instructor)
    page = client.get(f"/admin/coursework/assignment/{assignment.pk}/change/").text
    assert "Неудачин" in page
    assert "0.95" in page
    client.force_login(unlucky.user)
    assert "could not be prepared" in client.get(f"/variants/{unlucky.variants.get().pk}/").text

    save_problem(CRANK, Problem.objects.get())
    assert issue_now(assignment) == 1
    assert progress_of(assignment) == Progress(ready=2, pending=0, failed=0, missing=0)


def test_students_with_the_same_digits_get_their_own_random_data(group):
    students = [make_student(group, record_book=f"{number}07") for number in range(4)]
    issue_now(make_assignment(group, DRAWN))
    assert len({student.variants.get().parameters["s"] for student in students}) == 4


def test_a_task_draws_on_all_its_problems_and_only_the_named_schemes(assignment, group):
    task = assignment.tasks.get()
    task.problems.add(save_problem(DRAWN, Problem()).problem)
    task.schemes = "1"
    task.save()
    for digit in range(4):
        make_student(group, record_book=f"{digit}0")
    issue_now(assignment)
    assert set(Variant.objects.values_list("revision__problem__slug", "scheme")) == {
        ("crank", "1"),
        ("drawn", ""),
    }


def test_each_problem_may_have_its_own_schemes(assignment):
    save_problem(CRANK.replace("slug: crank", "slug: other"), Problem())
    pool = pool_of(Problem.objects.all(), "crank: 1; other: 0, 1")
    assert [(s.revision.problem.slug, s.scheme) for s in pool] == [
        ("crank", "1"),
        ("other", "0"),
        ("other", "1"),
    ]
    with pytest.raises(ValidationError, match=r"crnk.*crank, other"):
        pool_of(Problem.objects.all(), "crnk: 1")


def test_a_scheme_that_is_gone_is_named_and_nothing_is_issued(assignment, student):
    assignment.tasks.create(number=2, schemes="0, 5").problems.add(Problem.objects.get())
    with pytest.raises(ValidationError, match=r"5.*0, 1"):
        issue(assignment)
    assert not Variant.objects.exists()
