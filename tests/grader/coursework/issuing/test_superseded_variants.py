"""Work at a superseded variant stays in sight. In CRANK, v = ω·r is worth 2.5 points and a = ω²·r 7.5."""

from datetime import timedelta
from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError
from django.db.models import ProtectedError
from django.utils import timezone

from grader.audit.log import entries_about
from grader.coursework.attempts.state import attempt_state_of
from grader.coursework.issuing.fresh_variants import fresh_for, supersede
from grader.coursework.issuing.shared_variants import change_variant
from grader.coursework.models import Assignment, Submission, Variant
from grader.coursework.regrading.manual_scores import give_score, withdraw_score
from grader.coursework.regrading.regrades import confirm, order_preview
from grader.coursework.reports.gradebook import export, lines_of, students_of, tasks_of
from grader.coursework.reports.similar_answers import find_similar_answers
from grader.jobs.models import State
from grader.jobs.sweeping import run_waiting
from problems.editor.revisions import save_problem
from tests.grader.coursework.issuing.test_seen_solutions import right_for, signed_in
from tests.support.coursework import CRANK, issue_now, send
from tests.support.people import make_student


def renewed(variant):
    ((old, new),) = fresh_for([Variant.objects.get(pk=variant.pk)])
    assert supersede(None, old, new)
    return Variant.objects.get(pk=new.pk)


def score(course):
    return lines_of(students_of(course), tasks_of(course))[0].scores[0]


@pytest.fixture
def old(variant):
    send(variant, vA="2.37", aA="1")
    run_waiting()
    return variant


def test_the_students_first_page_shows_the_points_of_an_earlier_variant(old):
    renewed(renewed(old))
    page = signed_in(old.student.user).get("/").text
    assert "not started" not in page
    assert page.count("2.50 of 10") == 2


@pytest.mark.parametrize(
    ("state", "remark"), [(State.WAITING, "is not graded yet"), (State.FAILED, "could not be graded")]
)
def test_an_ungraded_attempt_at_an_earlier_variant_is_flagged_and_then_counted(
    variant, course, state, remark
):
    course.language = "en"
    send(variant, vA="2.37")
    renewed(variant)
    Submission.objects.update(state=state)
    assert remark in export(course, "csv").decode()
    Submission.objects.update(state=State.WAITING)
    run_waiting()
    assert (score(course).points, score(course).is_pending) == (Decimal("2.50"), False)


def test_the_gradebook_flags_lateness_and_a_manual_score_that_counts(old, course, instructor):
    Assignment.objects.update(deadline=timezone.now() - timedelta(hours=1), late_days=2)
    fresh = renewed(old)
    give_score(old, instructor, Decimal(4), "Checked on paper")
    assert (score(course).points, score(course).is_late, score(course).is_manual) == (4, True, True)
    assert "Checked on paper" in signed_in(old.student.user).get(f"/variants/{fresh.pk}/").text
    send(fresh, **right_for(fresh))
    run_waiting()
    assert (score(course).points, score(course).is_manual) == (10, False)


def test_withdrawing_a_manual_score_logs_the_points_that_come_back(old, instructor):
    fresh = renewed(old)
    give_score(fresh, instructor, Decimal(1), "Why")
    withdraw_score(fresh, instructor)
    assert any("from 1 to 2.5" in entry.text["en"] for entry in entries_about(fresh))


def test_charts_count_a_student_once_with_the_work_at_every_variant(old, course, instructor):
    def counts():
        address = f"/admin/coursework/gradebook/{course.pk}/tasks/{old.task_id}/"
        found = signed_in(instructor).get(address).context["statistics"]
        shares = [(share.answered, share.at_once, share.correct) for share in found.shares]
        return found.issued, found.answered, found.undiagnosed, shares

    fresh = renewed(old)
    assert counts() == (1, 1, 1, [(1, 1, 1), (1, 0, 0)])
    send(fresh, vA="1000", aA=right_for(fresh)["aA"])
    run_waiting()
    assert counts() == (1, 1, 1, [(1, 1, 1), (1, 0, 1)])


def test_copied_answers_stay_reported_when_either_variant_is_superseded(variant, group, course, instructor):
    copier = make_student(group, "Яшин", "Пётр", record_book="100013")
    issue_now(variant.task.assignment)
    send(copier.variants.get(), vA="2.37", aA="7.11")
    run_waiting()
    for each in (variant, copier.variants.get()):
        renewed(each)
        page = signed_in(instructor).get(f"/admin/coursework/gradebook/{course.pk}/likenesses/")
        assert [(one.variant.student, one.classmates) for one in page.context["page"]] == [
            (copier, [variant])
        ]


def test_a_regrade_of_an_earlier_variant_goes_as_previewed_and_is_explained(old, instructor, course):
    fresh, problem = renewed(old), old.revision.problem
    Assignment.objects.update(attempt_limit=1)
    revision = save_problem(CRANK.replace("formula: v(A)", "formula: 2*v(A)"), problem)
    regrade = order_preview(fresh.task, {problem: revision}, "The key was half the speed")
    run_waiting()
    confirm(regrade, instructor)
    run_waiting()
    page = signed_in(instructor).get(regrade.get_absolute_url())
    assert (score(course).points, page.context["surprises"], page.context["falls"]) == (0, 0, 1)
    assert "This variant is superseded" in page.text
    assert "needs an extension" not in page.text
    assert "The key was half the speed" in signed_in(old.student.user).get(f"/variants/{fresh.pk}/").text


def test_pages_left_open_at_the_earlier_variant_lead_to_the_fresh_one(old):
    student, address = signed_in(old.student.user), f"/variants/{renewed(old).pk}/"
    assert student.get(f"/variants/{old.pk}/solution/").headers.get("Location") == address
    polled = student.get(f"/variants/{old.pk}/verdicts/", headers={"HX-Request": "true"})
    assert polled.headers.get("HX-Redirect") == address
    assert "No attempt was used" not in student.get(address).text
    assert student.post(f"/variants/{old.pk}/", {"answer-aA": "7.11"}).headers["Location"] == address
    assert Submission.objects.count() == 1


def test_changing_a_fresh_variant_or_deleting_loses_no_earlier_work(old, instructor, course):
    change_variant(instructor, renewed(old))
    assert score(course).points == Decimal("2.50")
    with pytest.raises(ValidationError):
        change_variant(instructor, old)
    for holder in (old.student, old.task, old.task.assignment):
        with pytest.raises(ProtectedError):
            holder.delete()


def test_answers_from_ones_own_earlier_variant_name_no_classmate(old):
    send(renewed(old), vA="2.37", aA="7.11")
    run_waiting()
    assert find_similar_answers(Variant.with_superseded.all(), "en") == []


def test_the_fresh_variant_waits_for_an_attempt_at_the_earlier_one(variant):
    send(variant, vA="2.37")
    fresh = renewed(variant)
    assert attempt_state_of(fresh).is_pending
    run_waiting()
    assert not attempt_state_of(fresh).is_pending


def test_a_classmate_is_not_led_to_someone_elses_fresh_variant(old, group):
    renewed(old)
    classmate = signed_in(make_student(group, "Яшин", "Пётр", record_book="100013").user)
    for page in ("solution", "verdicts", "practice/1"):
        assert classmate.get(f"/variants/{old.pk}/{page}/").status_code == 404
