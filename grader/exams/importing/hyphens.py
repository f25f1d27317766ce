"""Joins a wrapped line to the one before it, where a hyphen may break a word or belong to it."""

import re
from collections.abc import Container

_BROKEN = re.compile(r"(\w{1,40})-$")
_CONJUNCTION = re.compile(r"(?:и|или|and|or) ")
_HYPHENATED = re.compile(
    r"(?:как\w{1,3}|что|чем\w?|кто|где|когда)-(?:то|либо|нибудь)|из-(?:за|под)"
    r"|(?:радиус|вектор|мотор|альфа|бета|гамма|дельта|сен)-(?:вектор|функци|редуктор|венан|излуч|распад)\w*"
    # An adjective of two whole stems, such as «кривошипно-ползунный».
    r"|(?!плоско-|прямо-|противо-)\w{3,}(?:[нк]о|[аи]то|ово|уго)"
    r"-\w{3,}[нквт](?:[ыи][йехм]|[ыи]ми|ая|о[ейм]|ого|ому|ую)"
    r"|(?:self|non|cross|half|quasi|well|one|two|three|four|five|six|slider|crank|work|free"
    r"|rigid|single|multi"
    r"|quick|stress|mass|spring|impulse|steady|first|second|time)"
    r"-(?!(?:ing|ings|ed|er|ers|ly|ity|dom|teen|ary|ive|less|ple|shaft|pin|pl\w+)$)\w{3,}"
    r"|\w+-(?:of|to)-.*|\w*\d-\w+|[a-zα-ω]-\w+"
)


def words_of(text: str) -> set[str]:
    return set(re.findall(r"\w+(?:-\w+)*", text.lower()))


def ends_in_hyphen(text: str) -> bool:
    return bool(_BROKEN.search(text[-41:]))


def joined(before: str, after: str, known_words: Container[str]) -> str:
    """The two lines as one, with or without the hyphen between them.

    The way that the same list spells the word elsewhere decides; failing that, the usual compounds do.
    """
    broken, rest = _BROKEN.search(before[-41:]), re.match(r"\w+(?:-\w+)*", after)
    if not broken or not rest or _CONJUNCTION.match(after):
        return f"{before} {after}".strip()
    head, tail = broken[1].lower(), rest[0].lower()
    if f"{head}-{tail}" in known_words or head + tail in known_words:
        keeps = f"{head}-{tail}" in known_words
    else:
        begins_name = not after[0].islower() and not (broken[1] + rest[0]).isupper()
        keeps = begins_name or bool(_HYPHENATED.fullmatch(f"{head}-{tail}"))
    return (before if keeps else before[:-1]) + after
