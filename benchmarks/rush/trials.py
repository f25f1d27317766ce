"""What is measured on a running set-up: the rush before a deadline, and rates against the baseline."""

import asyncio
import statistics
import time
from collections import Counter
from collections.abc import Sequence

from django.db import connection as database

from benchmarks.rush.baseline import Visit
from benchmarks.rush.browsers import Browser, Connection, at_full_speed
from benchmarks.rush.cohort import Visitor, assignment_for, visitors_of
from benchmarks.rush.servers import Servers, wait_until
from grader.answers.fields import FIELD_PREFIX
from grader.coursework.issuing.orders import order_issuing
from grader.coursework.models import Result, StoredStatement, Submission
from grader.jobs.models import UNFINISHED
from problems.i18n.language import LANGUAGES

RUSH, RUSH_SECONDS = 400, 10
WARM_UP, ROUNDS, ROUND = 80, 12, 80
LANES = 8
GOALS = {"opening a variant": 0.45, "submissions graded to the end": 0.2}


def prepare() -> list[Visitor]:
    """The set-up's own worker issues the assignment, as after an instructor's click."""
    with database.schema_editor() as editor:
        editor.create_model(Visit)
    size = WARM_UP + RUSH + ROUNDS * ROUND
    assignment = assignment_for(size, "rush")
    order_issuing(assignment)
    wait_until(lambda: StoredStatement.objects.count() == size * len(LANGUAGES), "issuing", seconds=480)
    return visitors_of(assignment)


def measure(servers: Servers, visitors: list[Visitor], spread: float) -> bool:
    """Says whether every goal holds. No student comes twice, so each opens a variant for the first time."""
    browsers = [Browser(visitor) for visitor in visitors]
    _round(servers.port, browsers[:WARM_UP])
    holds = [
        _rush(servers.port, browsers[WARM_UP : WARM_UP + RUSH], spread),
        _rates(servers.port, browsers[WARM_UP + RUSH :]),
    ]
    lost, errors, memory = _lost(visitors), servers.logged_errors(), servers.megabytes()
    print(f"  lost or misgraded: {lost} of {len(visitors)}; errors in the logs: {len(errors)}", *errors[:5])
    print(f"  memory: {sum(memory.values()):.0f} MB;", ", ".join(f"{n} {mb:.0f}" for n, mb in memory.items()))
    return all(holds) and not lost and not errors


def _rush(port: int, browsers: Sequence[Browser], spread: float) -> bool:
    async def visit(browser: Browser, delay: float) -> tuple[float, float]:
        connection = Connection(port)
        await asyncio.sleep(delay)
        await browser.open(connection)
        sent = time.perf_counter()
        is_pending = await browser.submit(connection)
        taken = time.perf_counter()
        if is_pending:
            await browser.await_verdict(connection)
        return taken, time.perf_counter() - sent

    async def everyone() -> list[tuple[float, float] | BaseException]:
        visits = (visit(browser, spread * n / len(browsers)) for n, browser in enumerate(browsers))
        return await asyncio.gather(*(asyncio.wait_for(each, 40) for each in visits), return_exceptions=True)

    start = time.perf_counter()
    outcomes = asyncio.run(everyone())
    if failures := Counter(repr(each) for each in outcomes if isinstance(each, BaseException)):
        print(f"  rush: {failures.total()} errors, such as {failures.most_common(3)}")
        return False
    taken, waits = zip(*(each for each in outcomes if isinstance(each, tuple)), strict=True)
    seconds, cuts = max(taken) - start, statistics.quantiles(waits, n=100)
    holds = bool(seconds <= RUSH_SECONDS)
    print(
        f"  {len(browsers)} students, arriving over {spread:g} s, opened and submitted in {seconds:.1f} s",
        end="",
    )
    print(f" with no error (at most {RUSH_SECONDS}: {_word(holds)})")
    print(f"  from submit to the verdict on the page: p50 {cuts[49]:.2f} s, p95 {cuts[94]:.2f} s")
    return holds


def _rates(port: int, browsers: Sequence[Browser]) -> bool:
    """The rivals take turns, and all their rounds count."""
    rounds = [_round(port, browsers[n::ROUNDS]) for n in range(ROUNDS)]
    baseline, *rates = (len(browsers) / sum(seconds) for seconds in zip(*rounds, strict=True))
    print(f"  {'baseline':32}{baseline:6.0f} a second")
    holds = []
    for (name, goal), rate in zip(GOALS.items(), rates, strict=True):
        holds.append(rate >= goal * baseline)
        print(f"  {name:32}{rate:6.0f} a second{rate / baseline:6.2f} (at least {goal}: {_word(holds[-1])})")
    return all(holds)


def _round(port: int, browsers: Sequence[Browser]) -> tuple[float, float, float]:
    """Seconds for the baseline, for opening, and from the first post to the last result."""

    async def in_turn() -> tuple[float, float, float]:
        # The rivals share the connections, since gunicorn deals them to its processes unevenly.
        lanes = [Connection(port) for _ in range(LANES)]
        try:
            baseline = await at_full_speed(lanes, [*browsers] * 3, Browser.baseline) / 3
            opening = await at_full_speed(lanes, browsers, Browser.open)
            start = time.perf_counter()
            await at_full_speed(lanes, browsers, Browser.submit)
            return baseline, opening, start
        finally:
            for lane in lanes:
                lane.close()

    baseline, opening, start = asyncio.run(in_turn())
    pending = Submission.objects.filter(state__in=UNFINISHED)
    wait_until(lambda: not pending.exists(), "grading", seconds=30, pause=0.005)
    return baseline, opening, time.perf_counter() - start


def _lost(visitors: Sequence[Visitor]) -> int:
    """Each student must have one attempt, as typed, and one result with the verdicts that were meant."""
    attempts = Counter(Submission.objects.values_list("variant", flat=True))
    rows = Result.objects.filter(is_current=True).values_list(
        "submission__variant", "submission__answers", "marks"
    )
    found = {
        variant: (
            {FIELD_PREFIX + name: text for name, text in answers.items()},
            sum(mark["verdict"] != "correct" for mark in marks.values()),
        )
        for variant, answers, marks in rows
    }
    return sum(attempts[v.variant] != 1 or found.get(v.variant) != (v.answers, v.mistakes) for v in visitors)


def _word(holds: bool) -> str:
    return "holds" if holds else "MISSED"
