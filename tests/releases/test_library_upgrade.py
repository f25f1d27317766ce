"""A corrected library problem is a new revision, and what was issued stays."""

import json
import lzma
from pathlib import Path

from problems.resources import LIBRARY

CORRECTED = (LIBRARY / "k3b.yaml").read_text(encoding="utf-8")
# The cells of the column ε that differ in release 0.1, whose saved database holds no library.
OLD_CELLS = {
    "30, 3]": "30, 18]",
    "45, 18]": "45, 3]",
    "30, 15]": "30, 7]",
    "60, 35]": "60, 9]",
    "30, 10]": "30, 14]",
    "30, 30]": "30, 16]",
}
SCRIPT = """
import json
from django.core.management import call_command
call_command("migrate", verbosity=0)
from grader.coursework.issuing.orders import issue
from grader.coursework.models import Assignment, Variant
from grader.server.serving import prepare_database
from problems.models import Problem
from problems.editor.revisions import save_problem

def variants():
    return list(Variant.objects.order_by("pk").values("revision__number", "row", "parameters", "key"))

problem = save_problem(OLD, Problem()).problem
assignment = Assignment.objects.get()
assignment.tasks.create(number=9).problems.add(problem)
issued, before = issue(assignment), variants()
prepare_database()
texts = [each.definition for each in problem.revisions.order_by("number")]
print(json.dumps({"issued": issued, "before": before, "after": variants(), "texts": texts}))
"""


def test_a_database_of_0_1_gains_the_corrected_problem_and_keeps_its_variants(installation):
    installation.data.mkdir()
    saved = lzma.decompress((Path(__file__).parent / "0.1/zadachnik.sqlite3.xz").read_bytes())
    (installation.data / "zadachnik.sqlite3").write_bytes(saved)
    old = CORRECTED
    for cell, old_cell in OLD_CELLS.items():
        old = old.replace(cell, old_cell)
    found = json.loads(installation.python(f"OLD = {old!r}{SCRIPT}"))
    assert found["texts"] == [old, CORRECTED]
    assert found["issued"]
    assert found["after"] == found["before"]
