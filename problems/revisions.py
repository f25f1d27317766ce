"""Saving problems: every change of a definition is a new revision."""

from typing import Any

from django.db import transaction

import problems
from problems.errors import ProblemError
from problems.language import Message
from problems.models import Problem, Revision, VariantTable, read_definition
from problems.resources import LIBRARY

# The service chooses the user model, and this package may not import it.
User = Any


def check_definition(definition: str, problem: Problem) -> "problems.Problem":
    """Reads what is about to be saved as `problem`, or raises ProblemError."""
    loaded = read_definition(_with_plain_line_ends(definition))
    namesakes = Problem.objects.filter(owner=problem.owner, slug=loaded.slug).exclude(pk=problem.pk)
    if namesakes.exists():
        raise ProblemError(
            Message("you already have a problem with the slug “{slug}”. Choose another.", slug=loaded.slug)
        )
    return loaded


@transaction.atomic
def save_problem(definition: str, problem: Problem, author: User | None = None) -> Revision:
    """Makes `definition` current. For a new problem pass `Problem(owner=user)`. Raises ProblemError."""
    loaded = check_definition(definition, problem)
    definition = _with_plain_line_ends(definition)
    number = 1
    if problem.pk:
        # The lock makes two editors who save at once take turns for the next number.
        current = Problem.objects.select_for_update().get(pk=problem.pk).current_revision
        if current.definition.rstrip("\n") == definition.rstrip("\n"):
            return current
        number = current.number + 1
    problem.slug = loaded.slug
    problem.title_ru, problem.title_en = loaded.title.text("ru"), loaded.title.text("en")
    problem.save()
    revision = Revision.objects.create(problem=problem, number=number, definition=definition, author=author)
    VariantTable.objects.bulk_create(_tables(revision, loaded))
    return revision


def sync_library() -> None:
    """Brings the library up to the files that ship with the product. Unchanged files are not parsed."""
    revisions = Revision.objects.filter(problem__owner=None).order_by("number")
    current = set(dict(revisions.values_list("problem", "definition")).values())
    for path in sorted(LIBRARY.glob("*.yaml")):
        definition = path.read_text(encoding="utf-8")
        if definition not in current:
            try:
                _save_in_library(definition)
            except ProblemError as error:
                raise error.at(file=path.name) from None


@transaction.atomic
def _save_in_library(definition: str) -> None:
    slug = read_definition(definition).slug
    save_problem(definition, Problem.objects.library().filter(slug=slug).first() or Problem())


def _with_plain_line_ends(definition: str) -> str:
    """Browsers send a text area's lines with CR LF, which would make every save look like an edit."""
    return definition.replace("\r\n", "\n")


def _tables(revision: Revision, loaded: "problems.Problem") -> list[VariantTable]:
    tables: list[VariantTable] = []
    for scheme in loaded.schemes.values():
        if scheme.table is None:
            continue
        columns = [{"name": name, "unit": scheme.parameters[name].unit.text} for name in scheme.table.columns]
        rows = [{"label": label, "cells": list(cells)} for label, cells in scheme.table.rows.items()]
        shared = next((table for table in tables if (table.columns, table.rows) == (columns, rows)), None)
        if shared:
            shared.schemes.append(scheme.label)
        else:
            tables.append(VariantTable(revision=revision, schemes=[scheme.label], columns=columns, rows=rows))
    return tables
