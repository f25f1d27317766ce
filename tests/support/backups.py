"""Looking at data and at backup files without the product's own readers."""

import hashlib
import json
from io import StringIO
from zipfile import ZipFile

from django.apps import apps
from django.core.management import call_command


def every_row():
    """{table: its rows as the models give them}, in a form that two processes can compare."""
    found = {}
    for model in apps.get_models(include_auto_created=True):
        if model._meta.app_label != "sample_job" and not model._meta.proxy:
            rows = list(model._base_manager.order_by("pk").values())
            found[model._meta.db_table] = json.loads(json.dumps(rows, default=repr))
    return found


def answer_of(*arguments):
    """What a command prints with --json. It must fail exactly when that is an error."""
    output, status = StringIO(), 0
    try:
        call_command(*map(str, arguments), "--json", stdout=output)
    except SystemExit as stop:
        status = stop.code
    answer = json.loads(output.getvalue())
    assert bool(status) == ("error" in answer)
    return answer


def saved_rows(path, table):
    with ZipFile(path) as archive:
        columns = json.loads(archive.read("manifest.json"))["tables"][table]["columns"]
        lines = archive.read(f"tables/{table}.jsonl").splitlines()
    return [dict(zip(columns, json.loads(line), strict=True)) for line in lines]


def rewrite(path, member, change, *, sealed=False):
    """`sealed` mends the manifest to match, as if the backup had been made that way."""
    with ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    members[member] = changed = change(members[member])
    if sealed:
        manifest = json.loads(members["manifest.json"])
        table = manifest["tables"][member.removeprefix("tables/").removesuffix(".jsonl")]
        table.update(sha256=hashlib.sha256(changed).hexdigest(), rows=changed.count(b"\n"))
        members["manifest.json"] = json.dumps(manifest)
    with ZipFile(path, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
