"""Saves this release's data for every later release to open:

    .venv/bin/python -m tests.releases.make 0.2

First put a problem.yaml in tests/releases/0.2. Never run it for a release that is already published.
"""

import argparse
import json
import lzma
import os
import tempfile
from pathlib import Path

import django
from django.core.management import call_command
from django.db import connection

ENVIRONMENT = {
    "DJANGO_SETTINGS_MODULE": "grader.settings",
    "DATABASE_URL": "",
    "REDIS_URL": "",
    # The backup holds the installation's key, and this one guards nothing.
    "ZADACHNIK_SECRET_KEY": "not-a-secret-but-the-key-of-the-sample-data-that-the-tests-open",
}


def make(folder, scratch):
    os.environ.update(ENVIRONMENT, ZADACHNIK_DATA=str(scratch))
    django.setup()
    from tests.releases import course, facts

    call_command("migrate", verbosity=0)
    course.make_sample_course((folder / "problem.yaml").read_text(encoding="utf-8"))
    call_command("backup", output=folder / "backup.zip")
    with connection.cursor() as cursor:
        cursor.execute("VACUUM INTO %s", [str(scratch / "compact")])
    (folder / "zadachnik.sqlite3.xz").write_bytes(lzma.compress((scratch / "compact").read_bytes()))
    found = {
        "problem": facts.problem_facts(folder / "problem.yaml"),
        "installation": facts.installation_facts(),
    }
    text = json.dumps(found, ensure_ascii=False, indent=1, sort_keys=True)
    (folder / "facts.json").write_text(text + "\n", encoding="utf-8")
    connection.close()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("release", help="such as 0.2")
    folder = Path(__file__).resolve().parent / parser.parse_args().release
    if not (folder / "problem.yaml").is_file():
        parser.error(f"first write {folder / 'problem.yaml'}, starting from the last release's")
    with tempfile.TemporaryDirectory() as scratch:
        make(folder, Path(scratch))
