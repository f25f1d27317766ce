"""Every phrase of the product has a Russian translation, and every translation has a phrase."""

import ast
import re
from collections import Counter
from io import BytesIO
from pathlib import Path

import pytest
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from babel.messages.pofile import read_po
from django.utils.translation.template import templatize

ROOT = Path(__file__).parents[1]
SOURCES = [path for package in ("grader", "problems") for path in (ROOT / package).rglob("*.py")]
KEYWORDS = DEFAULT_KEYWORDS | {
    **dict.fromkeys(("gettext_lazy", "gettext_noop")),
    "ngettext_lazy": (1, 2),
    "pgettext_lazy": ((1, "c"), 2),
}
# Replaces wording in Django's own pages, so its phrases are not in this project's source.
OVERRIDES = "admin.po"


def first_form(phrase):
    return phrase if isinstance(phrase, str) else phrase[0]


def django_phrases():
    texts = [path.read_text() for path in SOURCES if "migrations" not in path.parts]
    for path in (ROOT / "templates").rglob("*.html"):
        texts.append("\n".join(line.strip() for line in templatize(path.read_text()).splitlines()))
    found = (extract("python", BytesIO(text.encode()), KEYWORDS) for text in texts)
    return {(context, first_form(phrase)) for each in found for _, phrase, _, context in each}


def plain_phrases():
    calls = (node for path in SOURCES for node in ast.walk(ast.parse(path.read_text())))
    return {
        (None, call.args[0].value)
        for call in calls
        if isinstance(call, ast.Call) and getattr(call.func, "id", "") == "Message"
        if call.args and isinstance(call.args[0], ast.Constant)
    }


def has_words(phrase):
    return bool(re.search(r"[A-Za-z]", re.sub(r"\{\w*\}", "", phrase)))


def entries(package):
    for path in sorted((ROOT / package / "locale/ru").glob("*.po")):
        with path.open("rb") as file:
            yield from ((path.name, entry) for entry in read_po(file, locale="ru") if entry.id)


@pytest.mark.parametrize(("package", "find"), [("grader", django_phrases), ("problems", plain_phrases)])
def test_catalogues_hold_each_phrase_once(package, find):
    phrases = find()
    translated = [(name, (entry.context, first_form(entry.id))) for name, entry in entries(package)]
    counts = Counter(phrase for _, phrase in translated)
    faults = [f"missing: {phrase}" for phrase in phrases if phrase not in counts and has_words(phrase[1])]
    faults += [f"unused in {name}: {p}" for name, p in translated if p not in phrases and name != OVERRIDES]
    faults += [f"repeated in {name}: {phrase}" for name, phrase in translated if counts[phrase] > 1]
    assert not faults, "\n".join(sorted(faults))


@pytest.mark.parametrize("package", ["grader", "problems"])
def test_translations_are_filled_in_and_name_only_known_values(package):
    def places(text):
        return set(re.findall(r"%\(\w+\)|(?<!\{)\{\w+\}", text))

    for name, entry in entries(package):
        phrases, forms = ((text,) if isinstance(text, str) else text for text in (entry.id, entry.string))
        known = set().union(*map(places, phrases))
        assert all(form and places(form) <= known for form in forms), f"{name}: {entry.id}"
