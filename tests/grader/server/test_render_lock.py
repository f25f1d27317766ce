import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from grader.server.render_lock import RenderLock

PATIENCE = 10
LONGER_THAN_THE_TEST = 60


class Site:
    """Its /slow page stays in hand until it is let go, and /broken raises."""

    def __init__(self, seconds):
        self.is_busy, self.let_go = threading.Event(), threading.Event()
        self.application = RenderLock(self.answer, seconds)

    def answer(self, environ, start_response):
        if environ["PATH_INFO"] == "/slow":
            self.is_busy.set()
            self.let_go.wait(LONGER_THAN_THE_TEST)
        if environ["PATH_INFO"] == "/broken":
            raise LookupError
        return [environ["PATH_INFO"].encode()]

    def request(self, path, method="GET"):
        return self.application({"REQUEST_METHOD": method, "PATH_INFO": path}, None)


@pytest.fixture
def threads():
    with ThreadPoolExecutor(4) as pool:
        yield pool


@pytest.fixture
def busy_site(threads):
    sites = []

    def start(seconds):
        sites.append(site := Site(seconds))
        threads.submit(site.request, "/slow")
        assert site.is_busy.wait(PATIENCE)
        return site

    yield start
    for site in sites:
        site.let_go.set()


def test_pages_wait_for_the_one_in_hand_and_are_all_served_after_it(busy_site, threads):
    site = busy_site(LONGER_THAN_THE_TEST)
    pages = [threads.submit(site.request, path) for path in ("/a", "/b", "/c")]
    with pytest.raises(TimeoutError):
        pages[0].result(0.2)
    site.let_go.set()
    assert [page.result(PATIENCE) for page in pages] == [[b"/a"], [b"/b"], [b"/c"]]


def test_a_slow_page_holds_others_up_for_its_turn_only(busy_site, threads):
    site = busy_site(0.03)
    assert threads.submit(site.request, "/quick").result(PATIENCE) == [b"/quick"]


def test_a_submission_waits_for_no_page(busy_site, threads):
    site = busy_site(LONGER_THAN_THE_TEST)
    assert threads.submit(site.request, "/submit", "POST").result(PATIENCE) == [b"/submit"]


def test_a_page_that_fails_gives_up_its_turn(threads):
    site = Site(LONGER_THAN_THE_TEST)
    with pytest.raises(LookupError):
        site.request("/broken")
    assert threads.submit(site.request, "/next").result(PATIENCE) == [b"/next"]
