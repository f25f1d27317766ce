"""The wrong key takes a = ω·r², which is 1.8723 m/s² where 7.11 is right. It is worth 7.5 of 10 points."""

from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone, translation
from playwright.sync_api import expect

from grader.coursework.attempts import grading
from grader.coursework.attempts.state import attempt_state_of
from grader.coursework.models import Assignment, Regrade, Result, Submission, Variant
from grader.coursework.regrading import corrections
from grader.coursework.regrading.manual_scores import give_score, withdraw_score
from grader.coursework.regrading.regrades import confirm, order_preview, work_on
from grader.coursework.scoring.points import points_by_variant
from grader.jobs.sweeping import run_waiting
from problems.editor.revisions import save_problem
from problems.models import Problem
from tests.support.browser import sign_in
from tests.support.coursework import CRANK, ENERGY_WITHOUT_SPIN, issue_now, lagrange, make_assignment, send
from tests.support.people import make_course, make_staff, make_student

WRONG = CRANK.replace("formula: a(A)", "formula: 'w^2*r*0.79/3'")


@pytest.fixture
def assignment(group):
    return make_assignment(group, WRONG, attempt_limit=3)


@pytest.fixture
def classmate(variant, group, assignment):
    student = make_student(group, "Петрова", "Анна", record_book="003607")
    issue_now(assignment)
    return student.variants.get()


def fresh(row):
    return type(row).objects.get(pk=row.pk)


def answer(variant, **typed):
    send(fresh(variant), **typed)
    run_waiting()


def score(variant):
    """Pages and the gradebook must agree."""
    points = attempt_state_of(fresh(variant)).points
    assert points == points_by_variant(Variant.objects.all()).get(variant.pk)
    return points


def preview(variant, definition=CRANK):
    problem = variant.revision.problem
    revisions = {problem: save_problem(definition, problem)} if definition else {}
    regrade = order_preview(fresh(variant.task), revisions, "Опечатка в формуле")
    work_on(regrade.pk)
    return fresh(regrade)


def apply(regrade, user):
    confirm(regrade, user)
    work_on(regrade.pk)


def page_of(client, variant):
    client.force_login(variant.student.user)
    return client.get(f"/variants/{variant.pk}/").text


def test_a_regrade_changes_nothing_until_confirmed_and_keeps_what_it_replaces(
    client, variant, classmate, instructor, course
):
    answer(variant, vA="2.37", aA="7.11")
    answer(classmate, vA="2.37", aA="1.87")
    regrade = preview(variant, CRANK.replace("7: [0.79]", "7: [0.5]"))
    shown = {c.variant: (c.before, c.after) for c in regrade.corrections.all()}
    assert shown == {variant: (2.5, 10), classmate: (10, 2.5)}
    assert (score(variant), score(classmate), fresh(variant).key) == (2.5, 10, variant.key)

    apply(regrade, instructor)
    apply(regrade, instructor)
    assert (score(variant), score(classmate)) == (10, 2.5)
    assert fresh(variant).parameters == variant.parameters
    assert fresh(variant).key["aA"]["value"] == pytest.approx(7.11)
    assert sorted(Result.objects.values_list("is_current", flat=True)) == [False, False, True, True]
    assert [entry.author for entry in course.log.all()] == [instructor] * 3
    assert "The score went from 10 to 2.50" in page_of(client, classmate)
    answer(classmate, aA="7.11")
    assert score(classmate) == 10

    client.force_login(instructor)
    staff_page = client.get(f"/admin/coursework/variant/{variant.pk}/change/").text
    assert all(text in staff_page for text in ("1.8723", "Replaced result", "from 2.5 to 10"))


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (("  0: {param", "  2: {param"), "no scheme “0”"),
        (("r: {unit: m}", "r: {unit: cm}"), "Parameter r has changed its unit"),
        (("{w: ", "{u: "), "no parameter w"),
        (("  vA:", "  vB:"), "no answer vA"),
        (("unit: m/s}", "unit: cm/s}"), "Answer vA has changed its unit"),
        (("unit: m/s}", "unit: m/s, kind: expression}"), "Answer vA has changed its kind"),
        (("answers:", "answers:\n  x: {formula: r, unit: m}"), "new answer x"),
        (("parameters:\n", "parameters:\n  k: {choices: [1, 2]}\n"), "new parameter k"),
        (("mechanism:", "require: [r < 0.75]\nmechanism:"), "r < 0.75"),
    ],
)
def test_a_revision_that_asks_another_question_is_refused_with_its_cause(variant, instructor, edit, cause):
    answer(variant, aA="7.11")
    definition = CRANK.replace(*edit)
    regrade = preview(variant, definition if "{w: " in definition else definition.replace("ga: w", "ga: u"))
    apply(regrade, instructor)
    assert cause in regrade.corrections.get().obstacle["en"]
    assert (score(variant), fresh(variant).revision) == (0, variant.revision)


@pytest.mark.parametrize("percent", [Decimal(10), Decimal("7.1234")])
def test_a_wider_tolerance_counts_only_after_a_regrade(variant, instructor, percent):
    answer(variant, vA="2.5")
    Assignment.objects.update(tolerance_percent=percent)
    regrade = preview(variant, None)
    assert score(variant) == 0
    apply(regrade, instructor)
    assert score(variant) == 2.5


def test_a_changed_follow_through_share_is_regraded_and_explained(client, group, student, instructor):
    issue_now(make_assignment(group, CRANK.replace("weight: 3", "weight: 3, follows: [vA^2/r]")))
    variant = student.variants.get()
    answer(variant, vA="1", aA="1.266")
    assert score(variant) == 3.75
    Assignment.objects.update(follow_through_percent=80)
    apply(preview(variant, None), instructor)
    assert score(variant) == 6
    assert "80 per cent counted" in page_of(client, variant)


@pytest.mark.parametrize("change", ["tolerance", "edited", "overtaken"])
def test_an_outdated_preview_is_not_applied(variant, instructor, change):
    regrade = preview(variant)
    if change == "tolerance":
        Assignment.objects.update(tolerance_percent=5)
    elif change == "edited":
        save_problem(WRONG, variant.revision.problem)
    else:
        apply(preview(variant, None), instructor)
    with translation.override("en"), pytest.raises(ValidationError, match=change):
        confirm(regrade, instructor)
    assert fresh(variant).key == variant.key


def test_an_answer_sent_after_the_preview_is_regraded_and_reported(client, variant, instructor):
    regrade = preview(variant)
    answer(variant, aA="7.11")
    apply(regrade, instructor)
    assert score(variant) == 7.5
    client.force_login(instructor)
    assert "Scores that differ from the preview: 1" in client.get(regrade.get_absolute_url()).text


def test_an_attempt_being_graded_during_a_regrade_gets_the_new_key(variant, instructor, monkeypatch):
    regrade, assess = preview(variant), grading.assess

    def overtaken(submission):
        result = assess(submission)
        apply(regrade, instructor)
        return result

    monkeypatch.setattr(grading, "assess", overtaken)
    grading.grade(send(variant, aA="7.11").pk)
    assert score(variant) == 7.5


def test_regrading_while_students_submit_leaves_one_right_result_each(transactional_db, variant, instructor):
    Assignment.objects.update(attempt_limit=None)
    regrade = preview(variant)

    def act(number):
        try:
            if number in (3, 4):
                apply(regrade, instructor)
            else:
                grading.grade(send(fresh(variant), vA=str(number + 5), aA=f"7.1{number}").pk)
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(act, range(8)))
    current = Result.objects.filter(is_current=True)
    assert current.count() == Submission.objects.count() == 6
    assert {result.marks["aA"]["verdict"] for result in current if "aA" in result.marks} == {"correct"}


def test_a_regrade_that_stops_halfway_says_so_and_goes_on(
    client, variant, classmate, instructor, monkeypatch
):
    regrade, reckon = preview(variant), corrections._reckon
    last = regrade.corrections.latest("pk")
    with monkeypatch.context() as patch:
        patch.setattr(corrections, "_reckon", lambda c, *rest: 1 / 0 if c == last else reckon(c, *rest))
        for _ in range(5):
            apply(regrade, instructor)
    client.force_login(instructor)
    assert "stopped after 1 of 2 variants" in client.get(regrade.get_absolute_url()).text
    apply(regrade, instructor)
    assert {each.revision.number for each in Variant.objects.all()} == {2}


def test_a_copy_added_to_the_task_can_correct_the_key(client, variant, instructor):
    answer(variant, aA="7.11")
    copy = save_problem(CRANK, Problem(owner=instructor))
    variant.task.problems.add(copy.problem)
    client.force_login(instructor)
    chosen = {f"problem-{variant.revision.problem_id}": copy.pk}
    address = client.post(f"/admin/coursework/regrade/task/{variant.task_id}/", chosen).url
    run_waiting()
    client.post(address)
    run_waiting()
    assert score(variant) == 7.5


def test_a_manual_score_needs_no_attempt_survives_a_regrade_and_is_withdrawn(
    client, variant, instructor, course
):
    address = f"/admin/coursework/variant/{variant.pk}/score/"
    client.force_login(instructor)
    for _ in range(2):
        client.post(address, {"points": "6,5", "comment": "Сдано <устно>"})
    assert score(variant) == 6.5
    assert "Сдано &lt;устно&gt;" in page_of(client, variant)
    answer(variant, aA="7.11")
    apply(preview(variant), instructor)
    assert score(variant) == 6.5
    withdraw_score(variant, instructor)
    assert score(variant) == 7.5
    assert [entry.details.get("after") for entry in course.log.all()] == ["7.50", None, "6.5"]


@pytest.mark.parametrize(
    ("points", "comment", "cause"),
    [
        ("11", "x", "from 0 to 10"),
        ("-1", "x", "from 0 to 10"),
        ("NaN", "x", "a number"),
        ("5", " ", "required"),
    ],
)
def test_a_bad_manual_score_is_refused(client, variant, instructor, points, comment, cause):
    client.force_login(instructor)
    page = client.post(
        f"/admin/coursework/variant/{variant.pk}/score/", {"points": points, "comment": comment}
    )
    assert cause in page.text
    assert score(variant) is None


def test_only_the_courses_instructor_corrects(client, variant, assistant):
    regrade = preview(variant)
    addresses = [
        regrade.get_absolute_url(),
        f"/admin/coursework/regrade/task/{variant.task_id}/",
        f"/admin/coursework/variant/{variant.pk}/score/",
    ]
    for user, status in ((assistant, 403), (make_staff(make_course()), 404)):
        client.force_login(user)
        assert {client.post(a, {"points": 1, "comment": "x"}).status_code for a in addresses} == {status}
    assert (Regrade.objects.get().confirmed_at, score(variant)) == (None, None)


def test_penalties_fall_only_on_what_the_penalised_attempt_earned(client, variant):
    Assignment.objects.update(attempt_penalty_percent=20)
    answer(variant, vA="2.37", aA="100")
    Assignment.objects.update(deadline=timezone.now(), late_days=2, late_penalty_percent=10)
    answer(variant, aA="1.87")
    assert score(variant) == Decimal("7.75")
    page = page_of(client, variant)
    assert all(text in page for text in ("2.50 of 2.50", "5.25 of 7.50", "attempt 2: −20%", "deadline: −10%"))


def test_corrections_leak_nothing_while_feedback_is_withheld(client, variant, instructor):
    Assignment.objects.update(feedback="none", deadline=timezone.now() + timedelta(days=1))
    answer(variant, aA="7.11")
    apply(preview(variant), instructor)
    give_score(variant, instructor, Decimal("8.25"), "Ускорение верно")
    secrets = ("Опечатка", "Ускорение верно", "8.25", "badge correct")
    seen = page_of(client, variant) + client.get("/").text
    assert not any(secret in seen for secret in secrets)
    Assignment.objects.update(deadline=timezone.now())
    seen = page_of(client, variant)
    assert all(secret in seen for secret in secrets)


def test_the_previews_queries_do_not_grow_with_the_class(client, variant, group, assignment, instructor):
    client.force_login(instructor)
    counts = []
    for book in ("11107", "22207"):
        student = make_student(group, record_book=book)
        issue_now(assignment)
        answer(student.variants.get(), vA="2.5")
        Assignment.objects.update(tolerance_percent=10)
        address = preview(variant, None).get_absolute_url()
        Assignment.objects.update(tolerance_percent=None)
        with CaptureQueriesContext(connection) as queries:
            client.get(address)
            points_by_variant(Variant.objects.all())
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_an_instructor_regrades_in_a_browser(live_server, variant, embedded_worker, open_page, instructor):
    grading.grade(send(variant, aA="7.11").pk)
    save_problem(CRANK, variant.revision.problem)
    page = open_page()
    sign_in(page, live_server.url, instructor.username)
    page.goto(f"{live_server.url}/admin/coursework/variant/{variant.pk}/change/")
    page.get_by_role("link", name="Перепроверить").click()
    page.get_by_role("button", name="Показать").click()
    expect(page.get_by_role("row", name="Иванов")).to_contain_text("7,50", timeout=30_000)
    page.get_by_role("button", name="Применить").click()
    expect(page.locator("#regrade")).to_contain_text("Перепроверено вариантов: 1 из 1", timeout=30_000)
    assert score(variant) == 7.5


def test_formulas_are_regraded_too(group, student, instructor):
    issue_now(make_assignment(group, lagrange()))
    variant = student.variants.get()
    answer(variant, T=ENERGY_WITHOUT_SPIN.replace("2m1", "3m1"))
    before = score(variant)
    regrade = preview(variant, lagrange() + "\n# Proofread.\n")
    apply(regrade, instructor)
    assert before > 0
    assert (score(variant), fresh(variant).revision.number, Result.objects.count()) == (before, 2, 1)


def test_an_assignments_page_offers_only_its_own_tasks_for_regrading(client, instructor, variant, assignment):
    later = make_course(title="Next term")
    later.staff.create(user=instructor)
    other = later.assignments.create(title="Gears", issued_at=timezone.now())
    other.tasks.create(number=1)
    client.force_login(instructor)
    link = f"/admin/coursework/regrade/add/?assignment={assignment.pk}"
    assert link in client.get(f"/admin/coursework/assignment/{assignment.pk}/change/").text
    assert client.get(link).url == f"/admin/coursework/regrade/task/{variant.task_id}/"

    assignment.tasks.create(number=2)
    page = client.get(link).text
    assert all(words in page for words in ["Task 1", "Crank", "Task 2"])
    assert "Gears" not in page

    page = client.get("/admin/coursework/regrade/add/").text
    headings = ["<h2>Next term", "<h3>Gears", "<h2>Механика", "<h3>РГР 1"]
    assert sorted(headings, key=page.index) == headings


@pytest.mark.parametrize("named", ["x", "9" * 40, "²", "{pk}"])
def test_naming_an_assignment_shows_no_strangers_tasks(client, variant, assignment, named):
    client.force_login(make_staff(make_course()))
    page = client.get("/admin/coursework/regrade/add/", {"assignment": named.format(pk=assignment.pk)})
    assert "No assignment has been issued yet" in page.text
