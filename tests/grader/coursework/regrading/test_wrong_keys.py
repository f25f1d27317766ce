"""Keys that release 0.1 stored with no friction at rest: they are found, and change only by a regrade."""

import json
from math import cos, radians, sin

import pytest
from django.core.management import call_command

from grader.coursework.attempts.state import attempt_state_of
from grader.coursework.issuing.shared_variants import change_variant
from grader.coursework.models import Regrade, Variant
from grader.coursework.regrading.regrades import confirm, order_preview, work_on
from grader.jobs.sweeping import run_waiting
from tests.support.coursework import issue_now, lagrange, make_assignment, send
from tests.support.mechanics.machines import G, crank, pulley, slope
from tests.support.people import make_student

FRICTIONLESS = G * sin(radians(13))
RIGHT = FRICTIONLESS - 0.2 * G * cos(radians(13))


def issued(group, definition, students=1):
    for number in range(students):
        make_student(group, f"Фамилия{'а' * number}", "Анна", record_book=f"1000{number:02}")
    issue_now(make_assignment(group, definition))
    return list(Variant.objects.order_by("pk"))


def checked(capsys, *options):
    call_command("check_keys", "--lang", "en", *options)
    return capsys.readouterr().out


@pytest.fixture
def old(group):
    issued(group, slope())
    Variant.objects.update(key={"a": {"value": FRICTIONLESS}})
    send(Variant.objects.get(), a=f"{RIGHT:.3f}")
    run_waiting()
    return Variant.objects.get()


def test_a_wrong_key_is_listed_and_left_as_it_is(old, capsys):
    (entry,) = json.loads(checked(capsys, "--json"))["variants"]
    assert (entry["variant"], entry["answers"], entry["code"]) == (old.pk, ["a"], None)
    assert f"{old.student}: the key of a is wrong." in checked(capsys, "--course", entry["course"])
    assert Variant.objects.get().key == {"a": {"value": FRICTIONLESS}}


def test_a_wrong_key_on_a_ticket_is_listed(old, course, capsys):
    ticket = course.exams.create().tickets.create(number=7)
    ticket.items.create(position=1, revision=old.revision, parameters=old.parameters, key=old.key)
    ticket.items.create(position=2, text={"ru": "Вопрос"})
    assert "ticket 7: the key of a is wrong." in checked(capsys)


def test_a_variant_whose_rope_would_push_is_listed(group, capsys):
    (variant,) = issued(group, pulley(side=-1))
    Variant.objects.update(parameters=variant.parameters | {"R": 0.3})
    assert "the variant has no solution (slack-rope)" in checked(capsys)


@pytest.mark.parametrize("definition", [slope(), lagrange()], ids=["numbers", "formulas"])
def test_right_keys_are_not_listed(group, capsys, definition):
    issued(group, definition)
    assert checked(capsys) == "Wrong keys in issued variants: 0; in tickets: 0.\n"


def test_a_regrade_works_the_key_out_again_with_no_edit(old, instructor, client, capsys):
    (entry,) = json.loads(checked(capsys, "--json"))["variants"]
    client.force_login(instructor)
    assert "by an earlier release" in client.get(entry["regrade"], headers={"accept-language": "en"}).text
    client.post(entry["regrade"], {f"problem-{old.revision.problem_id}": old.revision_id})
    regrade = Regrade.objects.get()
    work_on(regrade.pk)
    assert attempt_state_of(Variant.objects.get()).points == 0
    confirm(regrade, instructor)
    work_on(regrade.pk)
    mended = Variant.objects.get()
    assert (mended.key["a"]["value"], attempt_state_of(mended).points) == (pytest.approx(RIGHT), 10)
    assert (mended.revision, regrade.corrections.get().old_key) == (old.revision, old.key)
    assert json.loads(checked(capsys, "--json"))["variants"] == []


def test_a_regrade_that_keeps_the_keys_keeps_a_wrong_one_too(old):
    regrade = order_preview(old.task, {})
    work_on(regrade.pk)
    assert regrade.corrections.get().new_key == old.key


@pytest.mark.parametrize(
    ("definition", "name", "fit"),
    [
        (crank(eps="choices: [3, 5, 8, 40]", length="range: [0.2, 2], step: 0.01"), "eps", 40),
        (pulley(side=-1, m1="range: [1, 90], step: 1", big="choices: [0.1, 0.2, 0.3]"), "R", 0.1),
    ],
    ids=["mistake", "rope"],
)
def test_no_student_is_issued_a_marked_draw_or_changed_to_one(group, instructor, definition, name, fit):
    first, *others = issued(group, definition, students=8)
    variants = [change_variant(instructor, first), *others]
    assert [variant.parameters[name] for variant in variants] == [fit] * 8
    assert [variant.draw().parameters for variant in variants] == [variant.parameters for variant in variants]


@pytest.mark.parametrize("definition", [slope(), lagrange()], ids=["numbers", "formulas"])
def test_damaged_rows_are_listed_and_stop_nothing(group, instructor, client, capsys, definition):
    (variant,) = issued(group, definition)
    whole = {"key": variant.key, "parameters": variant.parameters, "scheme": variant.scheme}
    name, answer = next(iter(variant.key.items()))
    parts = [
        None,
        5,
        {},
        {"value": None},
        {"value": "x"},
        answer | {"extra": 1},
        answer | {"samples": [1, 2]},
    ]
    parts += [answer | {"points": {"z": [1, 2], "phi": [1, 2, 3]}, "samples": [1]}]
    damages = [{"key": variant.key | {name: part}} for part in parts]
    damages += [{"key": key} for key in ([1], "text", variant.key | {"unasked": answer})]
    damages += [{"scheme": "gone"}, {"parameters": [1]}]
    damages += [{"parameters": dict.fromkeys(variant.parameters or ["a"], value)} for value in (None, "x")]
    client.force_login(instructor)
    for damage in damages:
        Variant.objects.update(**whole | damage)
        assert "in issued variants: 1;" in checked(capsys), damage
        assert client.get(f"/admin/coursework/regrade/task/{variant.task_id}/").status_code == 200
