"""Real Chromium, found on PATH or named in CHROMIUM."""

import os
import shutil

import pytest

from tests.support.people import PASSWORD
from tests.support.services import absent

NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"]
FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="module")
def chromium():
    executable = next(filter(None, map(shutil.which, [os.environ.get("CHROMIUM", ""), *NAMES])), None)
    if not executable:
        absent("Chromium is not on PATH (or name it in CHROMIUM)")
    from playwright.sync_api import sync_playwright

    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright keeps an event loop in this thread, which Django takes for asynchronous code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "true")
        browser = playwright.chromium.launch(executable_path=executable, args=FLAGS)
        yield browser
        browser.close()


@pytest.fixture
def open_page(chromium):
    """Opens a page in a new profile: `open_page(locale="en-GB", java_script_enabled=False, viewport=…)`.

    The test fails if a page's script fails, or if a page breaks the content security policy.
    """
    contexts, faults = [], []

    def note_refusal(message):
        if "Content Security Policy" in message.text:
            faults.append(message.text)

    def open_one(**options):
        contexts.append(chromium.new_context(**{"locale": "ru-RU", **options}))
        page = contexts[-1].new_page()
        page.on("pageerror", faults.append)
        page.on("console", note_refusal)
        return page

    yield open_one
    for context in contexts:
        context.close()
    assert not faults


def sign_in(page, address, username, password=PASSWORD):
    page.goto(f"{address.rstrip('/')}/sign-in/")
    page.fill("[name=username]", username)
    page.fill("[name=password]", password)
    with page.expect_navigation():
        page.press("[name=password]", "Enter")
