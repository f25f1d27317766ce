import io
import json
from decimal import Decimal

import pytest
from django.core.management import CommandError, call_command

import problems
from problems.marking import Mark, mark

# The crank's end moves at 2·1.5 = 3 m/s, straight up.
CRANK = """
format: 1
slug: crank
title: Crank
mechanism:
  points: {O: [0, 0], A: [1.5, 0]}
  links: {ground: [O], OA: [O, A]}
  drive: [{link: OA, omega: 2}]
tolerance: {relative: 0.01}
answers:
  v: {formula: v(A), unit: m/s}
  vx: {formula: vx(A), unit: cm/s}
  x: {formula: x(A), unit: m, tolerance: {decimals: 2}}
  W: {formula: mobility(), kind: integer}
"""


@pytest.fixture
def run_mark(tmp_path):
    (tmp_path / "crank.yaml").write_text(CRANK)

    def run(*arguments):
        output = io.StringIO()
        call_command("mark", str(tmp_path / "crank.yaml"), *arguments, stdout=output)
        return output.getvalue()

    return run


def marks(**typed):
    variant = problems.loads(CRANK).variant()
    return mark(variant, variant.key(), typed)


def test_each_answer_is_held_to_its_own_tolerance():
    within, past = marks(v="3.03", vx="0.3", x="1.505", W="1"), marks(v="3.04", vx="0.31", x="1.51", W="2")
    assert set(within.values()) == {Mark("correct", Decimal(1))}
    assert {(each.verdict, each.score) for each in past.values()} == {("wrong", 0)}


def test_a_stored_mark_explains_itself_in_both_languages():
    unreadable = marks(v="3 kg")["v"]
    assert Mark.from_json(json.loads(json.dumps(unreadable.to_json()))) == unreadable
    assert (unreadable.verdict, unreadable.score) == ("unreadable", 0)
    assert "m/s" in unreadable.message.en
    assert "м/с" in unreadable.message.ru


def test_the_command_gives_a_verdict_for_each_typed_answer(run_mark):
    result = json.loads(run_mark("--answer=v=v = 3,000", "--answer=W=2", "--json"))
    assert result["answers"] == {
        "v": {"verdict": "correct", "score": 1, "message": "", "diagnosis": None},
        "W": {"verdict": "wrong", "score": 0, "message": "", "diagnosis": None},
    }


def test_the_command_reads_and_speaks_as_a_page_in_the_chosen_language(run_mark):
    assert run_mark("--answer=v=3,000", "--lang=ru") == "v: верно.\n"
    assert run_mark("--answer=v=3,000", "--lang=en").startswith("v: unreadable. Is “3,000” 3.000 or 3000?")


@pytest.mark.parametrize(
    ("answers", "cause"),
    [([], "at least one"), (["3"], "NAME=TEXT"), (["u=3"], "v, vx, x, W"), (["v=3", "v=4"], "twice")],
)
def test_the_command_names_a_mistake_in_its_arguments(run_mark, answers, cause):
    with pytest.raises(CommandError, match=cause):
        run_mark("--lang=en", *(f"--answer={answer}" for answer in answers))
