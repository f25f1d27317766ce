import math
import random
from decimal import Decimal

import pytest

from grader.coursework.models import Variant
from grader.coursework.reports.match_chance import Guess, Keys
from grader.coursework.reports.similar_answers import find_similar_answers
from grader.jobs.sweeping import run_waiting
from tests.support.coursework import CRANK, issue_now, make_assignment, send
from tests.support.people import make_course, make_staff, make_student


@pytest.fixture
def neighbour(group, variant, assignment):
    """Scheme 1, row 3: v = 7 · 0.4 = 2.8 m/s and a = 19.6 m/s². The student has 2.37 and 7.11."""
    other = make_student(group, "Сидорова", "Анна", record_book="002613")
    issue_now(assignment)
    return other.variants.get()


def found():
    run_waiting()
    return find_similar_answers(Variant.objects.all(), "en")


@pytest.mark.parametrize(
    "attempts", [[{"vA": "2,37", "aA": "7,11"}], [{"vA": "237 cm/s"}, {"aA": "7.11"}], [{"aA": "7.11"}]]
)
def test_staff_learn_whose_variant_the_answers_fit(variant, neighbour, attempts):
    for typed in attempts:
        send(neighbour, **typed)
    (likeness,) = found()
    assert (likeness.variant, likeness.classmates) == (neighbour, [variant])
    assert [match.typed for match in likeness.matches] == [t for typed in attempts for t in typed.values()]


def test_a_diagnosed_mistake_is_no_evidence(group):
    """Row 1 is row 0 with the other sign, so a lost sign gives the classmate's answer."""
    signed = CRANK.replace("formula: v(A)", "formula: 1.234*w*b*(r - b)/abs(r - b)")
    signed = signed.replace("  r: {unit: m}", "  r: {unit: m}\n  b: {unit: m, value: 0.15}")
    first, _second = (make_student(group, record_book=number) for number in ("002600", "002601"))
    issue_now(make_assignment(group, signed))
    sent = send(first.variants.get(), vA="0.5553")
    assert found() == []
    assert sent.results.get().marks["vA"]["diagnosis"] == "sign"
    sent.results.update(marks={"vA": {"verdict": "wrong", "diagnosis": None}})
    assert len(found()) == 1


def test_the_same_right_answers_on_the_same_variant_are_not_reported(group, assignment, variant):
    twin = make_student(group, record_book="992607")
    issue_now(assignment)
    for own in (variant, twin.variants.get()):
        send(own, vA="2.37", aA="7.11")
    assert found() == []


def test_only_the_courses_staff_are_told(client, course, assistant, variant, neighbour):
    address = f"/admin/coursework/gradebook/{course.pk}/likenesses/"
    client.force_login(assistant)
    assert "No wrong answers" in client.get(f"{address}notice/").text
    send(neighbour, vA="2.37", aA="7.11")
    run_waiting()
    assert "Иванов Пётр" in client.get(address).text
    assert "variant: 1." in client.get(f"{address}notice/").text
    assert "variant: 1." not in client.get(f"{address}notice/?student={variant.student_id}").text
    for outsider, status in [(make_staff(make_course()), 404), (neighbour.student.user, 302)]:
        client.force_login(outsider)
        assert {client.get(address + end).status_code for end in ("", "notice/")} == {status}
    own_page = client.get(f"/variants/{neighbour.pk}/").text
    assert "Иванов" not in own_page
    assert "likeness" not in own_page


@pytest.mark.parametrize(
    ("own", "other", "typed"),
    [(1.234, 0.0, "0"), (1.234, 7.0, "7.000"), (1.234, 4200.0, "4200"), (9.812, 9.813, "9.813")],
)
def test_zeros_whole_numbers_and_constants_are_no_evidence(own, other, typed):
    assert Keys([{"x": own}, {"x": other}]).best_fit({"x": own}, [Guess("x", Decimal(typed))]) is None


def random_keys(count, chance):
    return [{name: chance.lognormvariate(0, 0.7) for name in "xyz"} for _ in range(count)]


def guesses(values, figures):
    return [Guess(name, Decimal(f"{value:.{figures}g}")) for name, value in values.items()]


def test_one_match_among_hundreds_of_keys_is_no_evidence_nor_is_one_slip_that_scales_two_answers():
    keys = [{"x": math.sqrt(n + 0.5), "y": 3 * math.sqrt(n + 0.5)} for n in range(300)]
    assert Keys(keys).best_fit(keys[0], guesses({"x": keys[77]["x"]}, 6)) is None
    assert Keys(keys).best_fit(keys[0], guesses(keys[77], 6)) is None


@pytest.mark.parametrize("size", [25, 300, 3000])
def test_a_copied_set_is_nearly_always_found_and_an_honest_one_nearly_never(size):
    chance = random.Random(size)
    keys = random_keys(size, chance)
    index = Keys(keys)
    honest = [index.best_fit(keys[0], guesses(wrong, 3)) for wrong in random_keys(1000, chance)]
    assert sum(fit is not None for fit in honest) <= 10
    copied = {n: index.best_fit(keys[0], guesses(keys[n], 3)) for n in range(1, size)}
    assert sum(fit is not None and fit.key == n for n, fit in copied.items()) >= 0.85 * len(copied)
