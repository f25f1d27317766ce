from grader.courses.models import Role
from tests.support.coursework import make_assignment
from tests.support.people import make_course, make_staff


def steps(response):
    (card,) = response.context["cards"]
    return card.steps


def test_a_new_course_leads_to_its_roster_and_the_guide_is_open(client, instructor):
    client.force_login(instructor)
    make_course(title="Чужой курс")
    response = client.get("/admin/", headers={"accept-language": "en"})
    assert [step.text for step in steps(response) if step.is_next] == ["Import a list of students"]
    assert 'class="card steps" open' in response.text
    assert "Чужой курс" not in response.text


def test_every_step_opens_and_what_waits_is_named(client, student):
    make_assignment(student.group)
    for role, count in [(Role.INSTRUCTOR, 6), (Role.ASSISTANT, 3)]:
        client.force_login(make_staff(student.group.course, role))
        response = client.get("/admin/", headers={"accept-language": "en"})
        assert "“РГР 1” is not issued yet." in response.text
        assert [client.get(step.url).status_code for step in steps(response)] == [200] * count


def test_an_assistant_is_shown_no_link_that_would_be_refused(client, course, instructor, assistant):
    client.force_login(assistant)
    assert "/course/add/" not in client.get("/admin/").text
    page = client.get(f"/admin/courses/course/{course.pk}/change/").text
    assert instructor.username in page
    assert "/admin/courses/user/" not in page
