import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from grader.answers import rate_limits
from grader.answers.refusals import TooOften
from tests.support.coursework import send
from tests.support.people import make_student

HTMX = {"HX-Request": "true"}


@pytest.fixture
def page(client, variant):
    client.force_login(variant.student.user)
    return f"/variants/{variant.pk}/"


def use_up(rate, student):
    assert all(rate.admits(student.user_id) for _ in range(rate.per_minute))


def test_whoever_is_refused_is_admitted_again_within_a_minute():
    now = [0]
    rate = rate_limits.Rate(2, clock=lambda: now[0])
    assert [rate.admits(1), rate.admits(1), rate.admits(1), rate.admits(2)] == [True, True, False, True]
    now[0] = 59
    assert not rate.admits(1)
    now[0] = 60
    assert rate.admits(1)


@pytest.mark.parametrize(("headers", "status"), [({}, 429), (HTMX, 200)])
def test_answers_sent_too_often_stay_in_the_form_and_cost_no_attempt(client, page, variant, headers, status):
    use_up(rate_limits.SUBMISSIONS, variant.student)
    response = client.post(page, {"answer-vA": "2.375"}, headers=headers)
    assert response.status_code == status
    assert "Wait a minute" in response.text
    assert 'value="2.375"' in response.text
    assert not variant.submissions.exists()


def test_one_students_haste_does_not_stop_another(group, request):
    other = make_student(group, record_book="002608")
    variant = request.getfixturevalue("variant")
    use_up(rate_limits.SUBMISSIONS, variant.student)
    with pytest.raises(TooOften):
        send(variant, vA="1")
    assert send(other.variants.get(), vA="1").number == 1


def test_too_many_readings_say_so_and_leave_sending_open(client, page, variant):
    use_up(rate_limits.READINGS, variant.student)
    response = client.get(page + "reading/", {"field": "answer-vA", "text": "1"})
    assert response.status_code == 429
    assert "you can still send" in response.text
    client.post(page, {"answer-vA": "1"})
    assert variant.submissions.count() == 1


def test_practice_checked_too_often_hands_back_what_was_typed(client, page, variant):
    use_up(rate_limits.PRACTICE, variant.student)
    response = client.post(page + "practice/1/", {"answer-vA": "2.375"})
    assert response.status_code == 429
    assert "Wait a minute" in response.text
    assert 'value="2.375"' in response.text


def test_an_oversized_post_is_refused_with_the_limit(client, page, variant):
    response = client.post(page, {"answer-vA": "1", "file": SimpleUploadedFile("a", bytes(3 * 2**20))})
    assert response.status_code == 413
    assert "The limit is 3 MB" in response.text
    assert not variant.submissions.exists()


@pytest.mark.parametrize(("megabytes", "is_refused"), [(11, False), (32, True)])
def test_staff_uploads_have_a_larger_limit(admin_client, megabytes, is_refused):
    response = admin_client.post("/admin/", {"file": SimpleUploadedFile("a", bytes(megabytes * 2**20))})
    assert (response.status_code == 413) == is_refused
