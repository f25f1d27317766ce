"""The example that opens docs/authoring.md does what the page says."""

import re
import shlex
from pathlib import Path

from django.core.management import call_command

import problems
from problems.vetting import vet
from tests.support.pdf import pdf_text

GUIDE = (Path(__file__).parents[3] / "docs/authoring.md").read_text(encoding="utf-8")
EXAMPLE = re.search(r"```yaml\n(.*?)```", GUIDE, re.DOTALL)[1]


def test_the_guides_example_vets_with_no_finding():
    report = vet(problems.loads(EXAMPLE))
    assert (report.findings, report.variants) == ((), 1000)


def test_the_guides_commands_run_as_printed(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("my-crank.yaml").write_text(EXAMPLE, encoding="utf-8")
    for command in re.findall(r"^\$ \./run (.*my-crank.*)", GUIDE, re.MULTILINE):
        call_command(*shlex.split(command))
    assert re.search(r"vB\b.*\b(correct|верно)", capsys.readouterr().out)
    assert "Кривошипиползун" in pdf_text(Path("my-crank.pdf").read_bytes())


def test_the_guides_short_rod_is_refused():
    report = vet(problems.loads(EXAMPLE.replace("range: [60, 90], step: 5", "range: [5, 9], step: 1")))
    assert {finding.fault.code for finding in report.errors} == {"cannot-assemble"}
