"""This release opens what each earlier one saved. Mend the product or `facts.py`, never the saved files."""

import json
import lzma
from pathlib import Path

import pytest

from grader.backups.restoring import restore
from tests.releases.facts import installation_facts, problem_facts

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/facts.json"))
pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def recorded(release):
    return json.loads((release / "facts.json").read_text(encoding="utf-8"))


def test_an_earlier_problem_file_gives_the_same_variants_and_keys(release):
    assert problem_facts(release / "problem.yaml") == recorded(release)["problem"]


def test_an_earlier_database_opens_with_the_same_keys_verdicts_and_scores(release, installation):
    installation.data.mkdir()
    saved = lzma.decompress((release / "zadachnik.sqlite3.xz").read_bytes())
    (installation.data / "zadachnik.sqlite3").write_bytes(saved)
    found = installation.python(
        "import json; from grader.server.serving import prepare_database; prepare_database();"
        "from tests.releases.facts import installation_facts; print(json.dumps(installation_facts()))"
    )
    assert json.loads(found) == recorded(release)["installation"]


def test_an_earlier_backup_restores_with_the_same_keys_verdicts_and_scores(release, transactional_db):
    restore(release / "backup.zip")
    assert installation_facts() == recorded(release)["installation"]
