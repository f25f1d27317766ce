"""Programs written against release 0.1 keep working. The list beside this file is that release's."""

import ast
import inspect
import subprocess
import sys
from pathlib import Path
from pkgutil import resolve_name

import pytest

from problems.old_names import NEW_NAMES

ROOT = Path(__file__).parents[2]
# A line is a name and its arguments: `*` stands before a keyword-only one, and `=` after an optional one.
RELEASED = [
    line.split() for line in Path(__file__).with_name("released_names_0.1.txt").read_text().splitlines()
]


def check_arguments(function, old):
    signature = inspect.signature(function)
    if any(each.kind in (each.VAR_POSITIONAL, each.VAR_KEYWORD) for each in signature.parameters.values()):
        return
    signature.bind(**{name.strip("*"): None for name in old if not name.endswith("=")})
    by_position = [name.strip("=") for name in old if name[0] != "*"]
    by_name = {name.strip("*="): name.strip("*=") for name in old if name[0] == "*"}
    bound = signature.bind(*by_position, **by_name).arguments
    assert list(bound) == list(bound.values())


def test_every_released_name_answers_and_takes_its_old_arguments():
    faults = []
    for name, *arguments in RELEASED:
        try:
            found = resolve_name(name)
            if arguments:
                check_arguments(found, [each for each in arguments[0][1:-1].split(",") if each])
        except (AssertionError, AttributeError, ImportError, TypeError) as error:
            faults.append(f"{name}: {error!r}")
    assert faults == []


def test_an_old_program_runs_with_no_django_set_up():
    program = """
import problems
from problems import language
from problems.language import *
from problems.variants.vetting import vet
import problems.variants.vetting.survey as survey
from problems.resources import LIBRARY
assert problems.language.Text is Text is language.Text and survey.vet is vet is problems.vetting.survey.vet
print(vet(problems.load(LIBRARY / "crank-slider.yaml")).findings, format_number(0.5, "ru"))
"""
    assert subprocess.check_output([sys.executable, "-c", program], cwd=ROOT, text=True).split()[-1] == "0,5"


def test_a_setting_changed_under_its_old_name_takes_effect(monkeypatch):
    monkeypatch.setattr("grader.jobs.embedded.STOP_SECONDS", 3)
    assert resolve_name("grader.server.workers:STOP_SECONDS") == 3
    monkeypatch.undo()
    assert resolve_name("grader.server.workers:STOP_SECONDS") == 10


@pytest.mark.parametrize(
    "name", ["problems.language:unknown", "problems.solver.forces:unknown", "grader.site.no"]
)
def test_a_name_that_never_existed_is_still_an_error(name):
    with pytest.raises((AttributeError, ImportError)):
        resolve_name(name)


def test_the_project_itself_uses_only_todays_names():
    paths = (
        path for top in ("grader", "problems", "benchmarks", "tests") for path in (ROOT / top).rglob("*.py")
    )
    stale = [
        f"{path.relative_to(ROOT)}: {node.module} {alias.name}"
        for path in paths
        if path.parent != Path(__file__).parent
        for node in ast.walk(ast.parse(path.read_text()))
        if isinstance(node, ast.ImportFrom)
        for alias in node.names
        if NEW_NAMES.keys() & {node.module, f"{node.module}.{alias.name}", f"{node.module}:{alias.name}"}
    ]
    assert stale == []
