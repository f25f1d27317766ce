"""Problem files with answers that were worked out elsewhere."""

from pathlib import Path

import problems

SAMPLES = Path(__file__).parents[1] / "problems/samples"
HEAD = "format: 1\nslug: test\ntitle: Test\n"


def sample_text(name, *changes):
    """`changes` are pairs of an old text, which must be there, and a new one."""
    text = (SAMPLES / f"{name}.yaml").read_text(encoding="utf-8")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1)
    return text


def sample(name, *changes):
    return problems.loads(sample_text(name, *changes), f"{name}.yaml")


def problem(body):
    return problems.loads(HEAD + body)


def answers(variant):
    return {name: key.value for name, key in variant.key().items()}
