"""The command `check_keys`, which lists the issued variants and tickets whose stored key is wrong."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from django.core.management import CommandParser
from django.urls import reverse

from grader.courses.finding import find_course
from grader.courses.models import Course
from grader.coursework.models import Variant
from grader.coursework.regrading.wrong_keys import DAMAGED, KeyFault, with_wrong_keys
from grader.exams.models import TicketItem
from problems.i18n.language import Message
from problems.management.base import JsonCommand


class Command(JsonCommand):
    help = "Lists issued variants and tickets whose stored key is wrong. It changes nothing."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--course", metavar="SLUG", help="one course's short name; by default all")

    def run(self, **options: Any) -> dict[str, Any]:
        courses = [find_course(options["course"])] if options["course"] else list(Course.objects.all())
        return {"variants": list(_variants(courses)), "tickets": list(_tickets(courses))}

    def describe(self, result: dict[str, Any], language: str) -> str:
        lines = []
        by_task = defaultdict(list)
        for entry in result["variants"]:
            by_task[entry["regrade"]].append(entry)
        for entries in by_task.values():
            heading = Message("{course}, {assignment}, task {task}. Regrade it at {regrade}", **entries[0])
            lines += [heading.text(language)]
            lines += [f"  {entry['student']}: {_fault(entry).text(language)}" for entry in entries]
        for entry in result["tickets"]:
            line = Message("{course}, {exam}, ticket {ticket}: {fault}", fault=_fault(entry), **entry)
            lines.append(line.text(language))
        counts = {name: len(entries) for name, entries in result.items()}
        total = Message("Wrong keys in issued variants: {variants}; in tickets: {tickets}.", **counts)
        return "\n".join([*lines, total.text(language)])


def _variants(courses: list[Course]) -> Iterator[dict[str, Any]]:
    variants = Variant.with_superseded.filter(task__assignment__course__in=courses)
    for variant, fault in with_wrong_keys(variants):
        task = variant.task
        yield {
            "course": task.assignment.course.slug,
            "assignment": task.assignment.title,
            "task": task.number,
            "student": str(variant.student),
            "variant": variant.pk,
            "regrade": reverse("admin:coursework_regrade_order", args=[task.pk]),
            **_as_json(fault),
        }


def _tickets(courses: list[Course]) -> Iterator[dict[str, Any]]:
    for item, fault in with_wrong_keys(TicketItem.objects.filter(ticket__exam__course__in=courses)):
        exam = item.ticket.exam
        yield {"course": exam.course.slug, "exam": str(exam), "ticket": item.ticket.number, **_as_json(fault)}


def _as_json(fault: KeyFault) -> dict[str, Any]:
    return {"answers": fault.answers, "code": fault.error.code if fault.error else None}


def _fault(entry: dict[str, Any]) -> Message:
    if entry["code"] == DAMAGED:
        return Message("the stored key or parameters cannot be read.")
    if entry["code"]:
        return Message("the variant has no solution ({code}).", code=entry["code"])
    return Message("the key of {answers} is wrong.", answers=entry["answers"])
