"""Printing 300 tickets against Typst alone, and 3,000 against 300: `python -m benchmarks.tickets`.

Every timing has a new process, since Typst and the printing code both remember what they have set.
"""

import multiprocessing
import resource
import sys
import time
import unicodedata
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from io import BytesIO
from typing import NamedTuple

import django
from pypdf import PdfReader

from benchmarks.measuring import hardware, scratch_installation

SMALL, LARGE = 300, 3000
ROUNDS = 2
ADDRESS = "https://example.org"


class Run(NamedTuple):
    seconds: float
    megabytes: float
    pdf: bytes


def main() -> None:
    with scratch_installation():
        measure()


def measure() -> None:
    from benchmarks.large_exam import make_exams  # Its models need the data folder first.

    make_exams((SMALL, LARGE))
    rounds = [(apart(typst_alone, SMALL), apart(from_database, SMALL)) for _ in range(ROUNDS)]
    alone, small = (min(runs) for runs in zip(*rounds, strict=True))
    assert last_page(alone.pdf) == last_page(small.pdf)
    print(hardware())
    print(f"Typst alone, {SMALL} tickets: {alone.seconds:.2f} s")
    report(
        f"{SMALL} tickets: {small.seconds:.2f} s, times as long as Typst", small.seconds / alone.seconds, 2
    )
    large = apart(from_database, LARGE)
    pages, text = last_page(large.pdf)
    assert pages == LARGE // 2
    assert str(LARGE) in text
    report(
        f"{LARGE} tickets: {large.seconds:.2f} s, times as long as {SMALL}", large.seconds / small.seconds, 12
    )
    report(f"{LARGE} tickets: peak memory of the process, MB", large.megabytes, 1000)


def last_page(pdf: bytes) -> tuple[int, str]:
    pages = PdfReader(BytesIO(pdf)).pages
    return len(pages), "".join(unicodedata.normalize("NFKC", pages[-1].extract_text()).split())


def report(name: str, value: float, limit: float) -> None:
    print(f"{name}: {value:.2f} (at most {limit}: {'holds' if value <= limit else 'MISSED'})", flush=True)


def apart(work: Callable[[int], Run], size: int) -> Run:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), django.setup) as process:
        return process.submit(work, size).result()


def from_database(size: int) -> Run:
    from django.urls import get_resolver

    from grader.exams.documents.tickets import print_tickets
    from grader.exams.models import Exam

    assert get_resolver().url_patterns  # Importing the site is part of starting, not of printing.
    return timed(lambda: print_tickets(Exam.objects.get(ticket_count=size), ADDRESS))


def typst_alone(size: int) -> Run:
    from django.utils import translation

    from grader.exams.documents.tickets import ticket_parts
    from grader.exams.models import Exam
    from problems.printing.typesetting import compiler_for

    exam = Exam.objects.get(ticket_count=size)
    with translation.override(exam.language):
        parts = list(ticket_parts(exam, ADDRESS))
    data = {**parts[0], "tickets": [ticket for part in parts for ticket in part["tickets"]]}
    compiler = compiler_for("tickets.typ", str(exam), exam.language, data)
    return timed(lambda: compiler.compile(format="pdf"))


def timed(work: Callable[[], object]) -> Run:
    start = time.perf_counter()
    pdf = work()
    seconds = time.perf_counter() - start
    assert isinstance(pdf, bytes)
    unit = 1 if sys.platform == "darwin" else 1024
    return Run(seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6, pdf)


if __name__ == "__main__":
    main()
