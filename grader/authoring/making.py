"""The work of the authoring jobs: vetting a problem, deriving its general forms and writing a solution."""

import sys
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings

from grader.authoring.models import Derivation, StoredSolution, StoredVetting
from grader.authoring.ordering import order_forms, schemes_without_forms
from grader.jobs.running import run
from problems.algebra.answers import GeneralForms
from problems.editor.preparing import Preparer, ShownSolution
from problems.editor.vetting_reports import report_to_json, vetting_of
from problems.models import Revision

# A job takes no further scheme after this, so that issuing and printing never wait long behind it.
BATCH_SECONDS = 1
_SWITCH_SECONDS = 0.0002


def vet_problem(vetting_id: int) -> None:
    run(StoredVetting.objects.all(), vetting_id, work=_report, save=_store_report)


def derive_forms(derivation_id: int) -> None:
    run(Derivation.objects.select_related("revision"), derivation_id, work=_next_forms, save=_store_forms)


def write_solution(solution_id: int) -> None:
    run(StoredSolution.objects.select_related("revision"), solution_id, work=_solution, save=_store_solution)


@contextmanager
def _giving_way() -> Iterator[None]:
    """In the embedded server, makes this thread release the interpreter as soon as another wants it.

    A request gives the interpreter up at each query. With Python's usual 5 ms it would wait that long to get
    it back from the algebra, hundreds of times, and some of them with SQLite's write lock held.
    """
    usual = sys.getswitchinterval()
    if not settings.REDIS_URL:
        sys.setswitchinterval(_SWITCH_SECONDS)
    try:
        yield
    finally:
        sys.setswitchinterval(usual)


@_giving_way()
def _report(job: StoredVetting) -> str:
    return report_to_json(vetting_of(job.definition))


def _store_report(job: StoredVetting, report: str) -> None:
    StoredVetting.objects.filter(pk=job.pk).update(report=report)


@_giving_way()
def _next_forms(job: Derivation) -> GeneralForms:
    problem, end = job.revision.load(), time.monotonic() + BATCH_SECONDS
    forms: GeneralForms = {}
    for label in schemes_without_forms(job.revision):
        forms[label] = problem.scheme_forms(label).general()
        if time.monotonic() > end:
            break
    return forms


def _store_forms(job: Derivation, forms: GeneralForms) -> None:
    revision = job.revision
    revision.closed_forms |= forms
    Revision.objects.filter(pk=revision.pk).update(closed_forms=revision.closed_forms)
    order_forms(revision)


@_giving_way()
def _solution(job: StoredSolution) -> ShownSolution:
    variant = job.revision.load().restore(job.scheme, job.row, dict(job.given))
    return Preparer().solution(job.revision, variant, job.language)


def _store_solution(job: StoredSolution, solution: ShownSolution) -> None:
    forms = {name: [form.text, form.latex] for name, form in solution.forms.items()}
    content = zlib.compress(solution.html.encode())
    StoredSolution.objects.filter(pk=job.pk).update(content=content, forms=forms)
