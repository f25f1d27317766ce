"""Takes the instructor's manual's pictures of a fresh demo course: `.venv/bin/python -m docs.screenshots`."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from itertools import takewhile
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image
from playwright.sync_api import Page, sync_playwright

DOCS = Path(__file__).parent
LOCALES = {"en": "en-GB", "ru": "ru-RU"}
ROSTER = """Список студентов группы ТМ-23
№\tФ.И.О.\t№ зачётной книжки
1\tАлексеева Вера Игоревна\t026301
2\tБорисов Глеб Олегович\t026302
3\tКим Юлия Андреевна\t026303
"""


def main() -> None:
    executable = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    with demo() as (address, username, password), sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable)
        for language, locale in LOCALES.items():
            page = browser.new_page(locale=locale, viewport={"width": 1200, "height": 900})
            page.goto(address)
            page.fill("[name=username]", username)
            page.fill("[name=password]", password)
            click(page, ".button.primary")
            click(page, ".brand")
            for name, picture in pictures(page).items():
                small = Image.open(BytesIO(picture)).convert("RGB").quantize(64, Image.Quantize.FASTOCTREE)
                small.save(DOCS / f"images/instructor-{name}.{language}.png", optimize=True)


@contextmanager
def demo() -> Iterator[tuple[str, ...]]:
    """The address, and the instructor's user name and password."""
    with TemporaryDirectory() as folder:
        environment = {"PATH": os.environ["PATH"], "PYTHONUTF8": "1", "ZADACHNIK_DATA": folder}
        command = [sys.executable, DOCS.parent / "manage.py", "demo", "--port", "0"]
        with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, encoding="utf-8") as server:
            try:
                greeting = "".join(takewhile(lambda line: "Assistant:" not in line, server.stdout))
                yield re.search(r"(http://\S+).*Instructor: +(\S+) +password: (\S+)", greeting, re.S).groups()
            finally:
                server.terminate()


def pictures(page: Page) -> dict[str, bytes]:
    home, taken = page.url, {"home": top_of(page, 560)}
    for take in (roster, slips, assignment, gradebook, charts):
        page.goto(home)
        taken[take.__name__] = take(page)
    return taken


def roster(page: Page) -> bytes:
    click(page, ".course-card a[href$='/roster/']")
    page.fill("[name=text]", ROSTER)
    click(page, "#content .default")
    return top_of(page, 560)


def slips(page: Page) -> bytes:
    click(page, ".course-card a[href$='/slips/']")
    click(page, "[name=give][value=missing]")
    pdf = page.request.get(page.locator("#printout a").evaluate("link => link.href")).body()
    command = ["pdftoppm", "-png", "-singlefile", "-r", "110", "-H", "276", "-"]
    return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout


def assignment(page: Page) -> bytes:
    click(page, ".course-card a[href*='/assignment/?']")
    click(page, "#result_list tbody a")
    return top_of(page, 620)


def gradebook(page: Page) -> bytes:
    click(page, ".course-card a[href*='/gradebook/']")
    return top_of(page, 760)


def charts(page: Page) -> bytes:
    click(page, ".course-card a[href*='/gradebook/']")
    click(page, ".gradebook thead a >> nth=4")
    return top_of(page, 760)


def click(page: Page, selector: str) -> None:
    with page.expect_navigation():
        page.locator(selector).first.click()


def top_of(page: Page, height: int) -> bytes:
    page.wait_for_load_state("networkidle")
    return page.screenshot(clip={"x": 0, "y": 0, "width": 1200, "height": height})


if __name__ == "__main__":
    main()
