"""Ordering a printout, and making it in a worker."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from django.core.exceptions import ObjectDoesNotExist
from django.db.models import F
from django.utils import translation
from django.utils.translation import gettext_noop

from grader.courses.models import Course, User
from grader.jobs.models import UNFINISHED
from grader.jobs.publishing import publish
from grader.jobs.running import PermanentFailure, in_all_languages, run
from grader.printouts.models import Printout
from problems.figures.system_fonts import unprinted_characters

Item = TypeVar("Item")


@dataclass(frozen=True)
class Order:
    """What a maker works from. It finds its objects through `course`, so it can print no other's."""

    course: Course
    title: str
    arguments: Mapping[str, Any]
    language: str
    report: Callable[[int, int], object]

    def track(self, items: Sequence[Item]) -> Iterator[Item]:
        """Shows the progress through the items. The typesetting after them counts as one more step."""
        for done, item in enumerate(items, 1):
            yield item
            self.report(done, len(items) + 1)


Maker = Callable[[Order], bytes]

_MAKERS: dict[str, Maker] = {}


def maker(name: str) -> Callable[[Maker], Maker]:
    """Registers a maker of PDFs. It explains a failure by raising PermanentFailure or ProblemError."""
    return lambda function: _MAKERS.setdefault(name, function)


def order_printout(
    course: Course, maker_name: str, title: str, arguments: Mapping[str, Any], private_to: User | None = None
) -> Printout:
    """Orders a PDF in the current language. A second click joins the one that is still being made."""
    if maker_name not in _MAKERS:
        raise LookupError(f"No maker of printouts is named {maker_name!r}.")
    wanted = {"maker": maker_name, "arguments": dict(arguments), "language": translation.get_language()}
    printout = course.printouts.filter(state__in=UNFINISHED, private_to=private_to, **wanted).first()
    if printout is None:
        printout = course.printouts.create(title=title, private_to=private_to, **wanted)
        publish(printout)
    return printout


def make(printout_id: int) -> None:
    run(Printout.objects.select_related("course"), printout_id, work=_pdf, save=_store)


def _pdf(printout: Printout) -> tuple[bytes, set[str]]:
    """The PDF, and the characters in it that no font had."""

    def report(done: int, steps: int) -> None:
        printout.renew_lease(steps_done=done, steps=steps)

    order = Order(printout.course, printout.title, printout.arguments, printout.language, report)
    try:
        with translation.override(printout.language), unprinted_characters() as unprinted:
            return _MAKERS[printout.maker](order), unprinted
    except ObjectDoesNotExist:
        cause = in_all_languages(gettext_noop("What was to be printed has since been deleted."))
        raise PermanentFailure(cause) from None


def _store(printout: Printout, made: tuple[bytes, set[str]]) -> None:
    pdf, unprinted = made[0], "".join(sorted(made[1]))
    Printout.objects.filter(pk=printout.pk).update(pdf=pdf, unprinted=unprinted, steps_done=F("steps"))
