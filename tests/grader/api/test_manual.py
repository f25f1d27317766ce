import json
import os
import re
import subprocess
from pathlib import Path

from pypdf import PdfReader

from grader.api.tokens import make_token
from grader.jobs.sweeping import run_waiting

MANUAL = (Path(__file__).parents[3] / "docs/api.md").read_text(encoding="utf-8")


def shortened(reply, like):
    if isinstance(like, dict):
        return {name: shortened(reply.get(name, reply), part) for name, part in like.items()}
    if isinstance(like, list):
        return [shortened(*pair) for pair in zip(reply, like, strict=True)]
    return reply


def test_the_manuals_commands_give_the_replies_shown(live_server, tmp_path, instructor, group, variant, exam):
    roster = f"Группа;ФИО;Зачётная книжка\n{group.name};Петрова Анна;002611\n"
    (tmp_path / "roster.csv").write_text(roster, encoding="utf-8")
    names = {
        "PATH": os.environ["PATH"],
        "SITE": live_server.url,
        "STAFF": make_token(instructor, "manual"),
        "STUDENT": make_token(variant.student.user, "manual"),
        "COURSE": str(group.course_id),
        "GROUP": str(group.pk),
        "PROBLEM": str(variant.revision.problem_id),
        "ASSIGNMENT": str(variant.task.assignment_id),
        "VARIANT": str(variant.pk),
        "EXAM": str(exam.pk),
    }
    examples = re.findall(r"^(curl .*)\n(?:# (.*))?", MANUAL.replace("\\\n", ""), re.MULTILINE)
    assert len(examples) == MANUAL.count("curl ")
    for command, shown in examples:
        done = subprocess.run(["sh", "-c", command], env=names, cwd=tmp_path, capture_output=True, check=True)
        if shown:
            reply = json.loads(done.stdout)
            assert shortened(reply, json.loads(shown)) == json.loads(shown), command
            names["PRINTOUT"] = str(reply.get("id"))
        run_waiting()
    assert "Что такое пара?" in PdfReader(tmp_path / "tickets.pdf").pages[0].extract_text()
