"""Words and numbers for people, in Russian and English, without Django."""

import gettext
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from problems.i18n.catalogues import compile_catalogues
from problems.resources import LOCALE

LANGUAGES = ("ru", "en")


@dataclass(frozen=True)
class Text:
    """What an author wrote. Where one language is missing, the other stands in."""

    ru: str = ""
    en: str = ""

    def text(self, language: str) -> str:
        return (self.ru or self.en) if language.startswith("ru") else (self.en or self.ru)

    def to_json(self) -> dict[str, str]:
        return {"ru": self.ru, "en": self.en}

    @classmethod
    def from_json(cls, stored: Mapping[str, str]) -> "Text":
        return cls(ru=stored.get("ru", ""), en=stored.get("en", ""))

    def __bool__(self) -> bool:
        return bool(self.ru or self.en)


class Message:
    """What the product says, kept untranslated until its reader's language is known.

    >>> Message("row {row}", row="4").text("ru")
    'строка таблицы 4'
    """

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def text(self, language: str) -> str:
        words = {name: _spell(value, language) for name, value in self.values.items()}
        return _catalogue(language[:2]).gettext(self.template).format(**words)

    def in_all_languages(self) -> Text:
        return Text(ru=self.text("ru"), en=self.text("en"))

    def __str__(self) -> str:
        return self.text("en")

    def __repr__(self) -> str:
        return f"Message({self.text('en')!r})"


def format_number(value: float, language: str, digits: int = 6) -> str:
    """Plain text with up to `digits` significant figures, and a decimal comma in Russian."""
    text = f"{value + 0.0:.{digits}g}"
    if "e" in text and 1e-6 <= abs(value) < 1e12:
        text = f"{Decimal(text):f}"
    return text.replace(".", ",") if language.startswith("ru") else text


def _spell(value: object, language: str) -> str:
    if isinstance(value, Message | Text):
        return value.text(language)
    if isinstance(value, float):
        return format_number(value, language)
    if isinstance(value, list | tuple):
        separator = "; " if language.startswith("ru") and any(isinstance(v, Message) for v in value) else ", "
        return separator.join(_spell(item, language) for item in value)
    return str(value)


@cache
def _catalogue(language: str) -> gettext.NullTranslations:
    if language == "en":
        return gettext.NullTranslations()
    compile_catalogues(LOCALE, "problems")
    return gettext.translation("problems", LOCALE, [language], fallback=True)
