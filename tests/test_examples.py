"""The examples in docstrings and in docs/python.md run, and the names that the page offers exist."""

import doctest
import re
from importlib import import_module
from pathlib import Path
from pkgutil import resolve_name

import pytest

ROOT = Path(__file__).parents[1]
PAGE = ROOT / "docs/python.md"
WITH_EXAMPLES = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for path in sorted((ROOT / "problems").rglob("*.py"))
    if ">>> " in path.read_text(encoding="utf-8")
]


@pytest.mark.parametrize("module", WITH_EXAMPLES)
def test_the_examples_in_a_module_hold(module):
    outcome = doctest.testmod(
        import_module(module), optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    )
    assert (outcome.failed, bool(outcome.attempted)) == (0, True)


def test_the_examples_of_the_python_interface_hold():
    outcome = doctest.testfile(str(PAGE), module_relative=False, encoding="utf-8")
    assert (outcome.failed, bool(outcome.attempted)) == (0, True)


def test_every_name_on_offer_exists():
    names = re.findall(r"`(problems\.[\w.]+)[(`]", PAGE.read_text(encoding="utf-8"))
    assert len(names) > 20
    assert all(resolve_name(name) for name in names)
