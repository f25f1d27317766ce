"""The hook through which a service takes over a problem's long work: vetting, closed forms and solutions.

This package knows no workers. A service that has them passes its own `Preparer` to `prepare_with` at start.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from problems.algebra.answers import in_letters
from problems.algebra.closed_forms import ClosedForm
from problems.editor.vetting_reports import vetting_of
from problems.models import Revision
from problems.solutions import solution_of
from problems.solutions.pages import solution_html
from problems.variants.variant import Variant
from problems.vetting import Report


@dataclass(frozen=True)
class ShownSolution:
    """`html` is safe: the solution, or a note of why it is not there. `forms` are the answers' closed forms.

    While it `is_pending`, the note replaces itself, and then sends the page the event `solution-prepared`.
    """

    html: str
    forms: Mapping[str, ClosedForm] = field(default_factory=dict)
    is_pending: bool = False


class Preparer:
    """The default server of the hook: it works when asked, in the caller's thread, and keeps nothing."""

    def vetting(self, definition: str, user: Any) -> Report | None:
        """The problem's vetting report.

        None while it is under way elsewhere. Once there is a report, `vetting_of` remembers it.

        Raises ProblemError if it has broken down.
        """
        return vetting_of(definition)

    def revision_saved(self, revision: Revision) -> None:
        """Hears of a new revision, within the transaction that saves it, so it must be quick."""

    def solution(self, revision: Revision, variant: Variant, language: str) -> ShownSolution:
        """The worked solution of a variant of that revision."""
        forms = {name: variant.answer_form(name) for name in in_letters(variant.scheme)}
        html = solution_html(solution_of(variant, language))
        return ShownSolution(html, {name: form for name, form in forms.items() if form})


_preparer = Preparer()


def preparer() -> Preparer:
    return _preparer


def prepare_with(service: Preparer) -> None:
    global _preparer
    _preparer = service
