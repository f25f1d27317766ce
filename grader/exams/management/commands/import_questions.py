"""The command `import_questions`, which reads a list of questions into a course's bank."""

from argparse import ArgumentTypeError
from pathlib import Path
from typing import Any

from django.core.management import CommandParser
from django.utils.translation import override

from grader.courses.finding import find_course
from grader.exams.importing.entries import Entry, UnreadableList
from grader.exams.importing.reading import Review, review
from grader.exams.importing.saving import count_steps, general_topic, import_questions
from grader.exams.importing.sources import read_source
from problems.i18n.language import Message
from problems.management.base import JsonCommand
from problems.tables import MAX_BYTES
from problems.tables.grid import refusal, tidy
from problems.tables.roles import unused_cell_warnings

CHECK_READING = "check-reading"
_FAULTS_NAMED = 20
_MAX_TOPIC_LENGTH = 200


class Command(JsonCommand):
    help = "Reads a list of exam questions, and with --course adds them to that course's bank."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "file", type=Path, metavar="FILE", help="a text, Markdown, LaTeX, Word or spreadsheet file"
        )
        parser.add_argument("--course", metavar="SLUG", help="without it, only shows what was read")
        parser.add_argument(
            "--topic", type=_topic, default="", metavar="NAME", help="where the list names none"
        )

    def run(self, **options: Any) -> dict[str, Any]:
        with override(options["lang"]):
            found = _read(options["file"])
        self.warnings += unused_cell_warnings(found.grids, options["lang"])
        self.warnings += [{"code": CHECK_READING, "message": note} for note in found.notes]
        result: dict[str, Any] = {
            "questions": [_question(entry, options["topic"]) for entry in found.entries]
        }
        if options["course"] is not None:
            course = find_course(options["course"])
            steps = import_questions(course, found.entries, options["topic"] or general_topic(course))
            for question, step in zip(result["questions"], steps, strict=True):
                question["topic"] = step.question.topic.title
            added, changed = count_steps(steps)
            result |= {"added": added, "changed": changed, "unchanged": len(steps) - added - changed}
        return result

    def describe(self, result: dict[str, Any], language: str) -> str:
        if "added" in result:
            outcome = Message("Added: {added}. Changed: {changed}. As before: {unchanged}.", **result)
        else:
            outcome = Message(
                "Questions read: {count}. To save them, add --course.", count=len(result["questions"])
            )
        questions = [f"{each['topic']}\t{' '.join(each['text'].split())}" for each in result["questions"]]
        return "\n".join([*questions, outcome.text(language)])


def _topic(text: str) -> str:
    if len(text) > _MAX_TOPIC_LENGTH:
        raise ArgumentTypeError(f"at most {_MAX_TOPIC_LENGTH} characters")
    return tidy(text)


def _read(path: Path) -> Review:
    try:
        with path.open("rb") as file:
            found = review(read_source(file.read(MAX_BYTES + 1), path.name))
    except OSError as error:
        raise refusal(Message("the file cannot be opened: {reason}.", reason=error.strerror)).at(
            file=str(path)
        ) from None
    except UnreadableList as error:
        faults = list(error.faults)
    else:
        if not (faults := found.faults):
            return found
    named: list[str | Message] = ["\n".join(faults[:_FAULTS_NAMED])]
    if len(faults) > _FAULTS_NAMED:
        named.append(Message("and {count} more", count=len(faults) - _FAULTS_NAMED))
    raise refusal(Message("{faults}", faults=named)).at(file=path.name)


def _question(entry: Entry, usual_topic: str) -> dict[str, Any]:
    """`text` and `outline` are in Russian if the list has both languages. What it does not give is absent."""
    more = {
        "text_en": entry.text_ru and entry.text_en,
        "outline": entry.outline_ru or entry.outline_en,
        "outline_en": entry.outline_ru and entry.outline_en,
        "difficulty": entry.difficulty,
    }
    given = {name: value for name, value in more.items() if value}
    return {"topic": entry.topic or usual_topic, "text": entry.text_ru or entry.text_en, **given}
