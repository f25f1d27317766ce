import json
import subprocess
import sys
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

from tests.support.samples import SAMPLES

FOUR_BAR = str(SAMPLES / "four-bar-table.yaml")


def test_json_holds_the_parameters_and_the_answers(capsys):
    call_command("solve", FOUR_BAR, "--row", "2", "--set", "w1=100,0", "--json")
    result = json.loads(capsys.readouterr().out)
    assert result["parameters"]["AB"] == 0.72
    assert result["answers"]["vC"] == pytest.approx(2 * 4.85548552796)


def test_people_get_units_in_their_language(capsys):
    call_command("solve", FOUR_BAR, "--lang", "ru")
    printed = capsys.readouterr().out
    assert "aC = 378,913 м/с²" in printed
    assert "phi1 = 30°" in printed


@pytest.mark.parametrize(
    ("words", "code"),
    [
        ([FOUR_BAR, "--set", "phi1=180"], "cannot-assemble"),
        ([FOUR_BAR, "--set", "phi1"], "invalid-variant"),
        (["absent.yaml"], "invalid-problem"),
    ],
)
def test_a_failure_is_json_too(capsys, words, code):
    with pytest.raises(SystemExit, match="1"):
        call_command("solve", *words, "--json")
    assert json.loads(capsys.readouterr().out)["error"]["code"] == code
    with pytest.raises(CommandError):
        call_command("solve", *words)


def test_python_solves_without_django():
    links = f"problems.load({FOUR_BAR!r}).solve(row='0')['n']"
    script = f"import problems, sys; print({links}, 'django' in sys.modules)"
    printed = subprocess.check_output(
        [sys.executable, "-c", script], cwd=Path(__file__).parents[3], text=True
    )
    assert printed.split() == ["3.0", "False"]


def test_the_structure_lists_the_counts_and_the_groups(capsys):
    call_command("solve", FOUR_BAR, "--structure", "--json")
    structure = json.loads(capsys.readouterr().out)["structure"]
    assert [structure[name] for name in ("n", "p5", "p4", "W")] == [3, 4, 0, 1]
    assert [(g["class"], g["order"], g["kind"]) for g in structure["groups"]] == [(1, 1, None), (2, 2, 1)]
    call_command("solve", FOUR_BAR, "--structure", "--lang", "ru")
    assert "2-го класса, 2-го порядка, 1-го вида\n  I(0, 1) → II(2, 3)" in capsys.readouterr().out
