"""Prints a group's task sheets and keys as PDF."""

from collections import Counter, defaultdict
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from grader.courses.models import Group
from grader.coursework.models import Assignment, Variant
from grader.coursework.scoring.deadline_rules import DeadlineRules, deadline_rules_by_variant
from grader.jobs.models import State
from grader.jobs.running import PermanentFailure, in_all_languages
from grader.printouts.making import Order, maker, order_printout
from grader.printouts.models import Printout
from problems.printing.key_tables import key_row, print_key_tables
from problems.printing.sheets import bind_sheets, sheet_data
from problems.variants.key import key_from_json

NAMES_SHOWN = 5


def order_sheets(assignment: Assignment, group: Group) -> Printout:
    title = _("%(assignment)s, %(group)s: task sheets") % {"assignment": assignment, "group": group}
    arguments = {"assignment": assignment.pk, "group": group.pk}
    return order_printout(assignment.course, "coursework.sheets", title, arguments)


def order_keys(assignment: Assignment, group: Group, *, solutions: bool) -> Printout:
    title = _("%(assignment)s, %(group)s: keys")
    if solutions:
        title = _("%(assignment)s, %(group)s: keys with solutions")
    title %= {"assignment": assignment, "group": group}
    arguments = {"assignment": assignment.pk, "group": group.pk, "solutions": solutions}
    return order_printout(assignment.course, "coursework.keys", title, arguments)


@maker("coursework.sheets")
def _sheets(order: Order) -> bytes:
    variants = _variants(order)
    rules = deadline_rules_by_variant(variants)
    sheets = [
        sheet_data(variant.restore(), order.language, heading=_heading(variant, rules[variant.pk]))
        for variant in order.track(variants)
    ]
    return bind_sheets(sheets, order.title, order.language)


@maker("coursework.keys")
def _keys(order: Order) -> bytes:
    """The keys as PDF. Students with the same variant share one solution."""
    tables: dict[str, list[dict[str, Any]]] = defaultdict(list)
    sheets: dict[object, dict[str, Any]] = {}
    for variant in order.track(sorted(_variants(order), key=lambda each: each.task.number)):
        given, student, task = variant.restore(), variant.student.full_name, str(variant.task)
        tables[task].append(key_row(student, given, key_from_json(variant.key), order.language))
        same = (task, variant.revision_id, variant.scheme, variant.row, *sorted(variant.parameters.items()))
        if same in sheets:
            sheets[same]["heading"][0] += f", {student}"
        elif order.arguments["solutions"]:
            sheets[same] = sheet_data(given, order.language, solution=True, heading=[student, task])
    return print_key_tables(order.title, tables, list(sheets.values()), order.language)


def _variants(order: Order) -> list[Variant]:
    """The group's variants, by student and then by task. It fails rather than leave a student out."""
    assignment = order.course.assignments.get(pk=order.arguments["assignment"])
    students = list(order.course.groups.get(pk=order.arguments["group"]).students.all())
    ready = Variant.objects.filter(task__assignment=assignment, student__in=students, state=State.DONE)
    related = ready.select_related("student__group", "task__assignment__course").prefetch_related("revision")
    variants = list(related.order_by("student__search", "student_id", "task__number"))
    counts, tasks = Counter(variant.student_id for variant in variants), assignment.tasks.count()
    if waiting := [student.full_name for student in students if counts[student.pk] < tasks]:
        cause = gettext_noop(
            "These students' variants are not ready: %(names)s. Issue the assignment, and print it again."
        )
        names = ", ".join(waiting[:NAMES_SHOWN]) + ("…" if len(waiting) > NAMES_SHOWN else "")
        raise PermanentFailure(in_all_languages(cause, names=names))
    if not variants:
        raise PermanentFailure(in_all_languages(gettext_noop("The group has no students to print for.")))
    return variants


def _heading(variant: Variant, rules: DeadlineRules) -> list[str]:
    student, assignment = variant.student, variant.task.assignment
    who = f"{student.full_name}\n{student.group}, {student.record_book}".removesuffix(", ")
    what = f"{assignment}\n{variant.task}"
    if deadline := rules.deadline:
        what += f", {_('deadline')}: {assignment.course.format_time(deadline)}"
    return [who, what]
