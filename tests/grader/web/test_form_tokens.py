import re

import pytest
from django.test import Client

from tests.support.people import make_student


@pytest.fixture
def browser(group):
    client = Client(enforce_csrf_checks=True)
    client.force_login(make_student(group).user)
    client.get("/")
    return client


def token_of(client):
    return re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', client.get("/").text)[1]


def test_each_page_has_a_token_of_its_own_that_hides_the_cookie_and_is_accepted(browser):
    tokens = {token_of(browser) for _ in range(5)}
    assert len(tokens) == 5
    for token in tokens:
        assert browser.cookies["csrftoken"].value not in token
        response = browser.post("/language/", {"language": "en", "csrfmiddlewaretoken": token})
        assert response.status_code == 302


def test_a_token_is_refused_with_another_cookie(browser):
    token = token_of(browser)
    browser.cookies["csrftoken"] = "a" * 32
    assert browser.post("/language/", {"language": "en", "csrfmiddlewaretoken": token}).status_code == 403
