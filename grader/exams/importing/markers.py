"""The signs by which a list's lines are told apart."""

import re
from dataclasses import dataclass

_NUMBER = re.compile(
    r"(?:(?P<sign>(?:вопрос|question)\s*(?:№|no\.?|#)?|№|no\.|#)\s*|(?P<open>\())?"
    r"(?P<number>\d{1,4}(?:\.\d{1,2}(?!\d))*)(?!\d)(?P<end>\s?\.\)|\s?[.)]|:| [-–—](?= ))?\s*(?P<text>.*)",
    re.I,
)
NAMED_TOPIC = re.compile(
    r"(?:(?i:тема|раздел|глава|часть|модуль|topic|section|chapter|part|unit)"
    r"(?:\s*№?\s*(?:\d+(?:\.\d+)*|[IVX]+)(?:[.:)]|\s[-–—]|$|(?=\s+[«A-ZА-ЯЁ]))|:)|[IVX]{1,5}[.)](?=\s))\s*"
)
SUB_ITEM = re.compile(r"\(?[a-zа-яё]\)|[a-zа-е]\.\s(?!\w\.)|[-–—•·*▪◦]\s")
BULLET = re.compile(r"^[-–—•·*▪◦]\s+")
ANSWER = re.compile(r"(?:план ответа|ответ|model answer|answer|outline)\s*:\s*", re.I)
TITLE = re.compile(r"вопросы (?:к|для|по|на)\b|вопросов|экзамен|зач[её]т|\bquestions\b|\bexam\b", re.I)
SIGNATURE = re.compile(
    r"(?:зав\.|заведующ|составител|составил|лектор|преподавател|экзаменатор|доцент|профессор|утвержд[ае][юн]"
    r"|head of (?:the )?dep|examiner|lecturer|approved|compiled by)",
    re.I,
)
LITERATURE = re.compile(r"(?:\w+ ){0,2}(?:литератур[аы]|references|bibliography|reading list)[.:]?", re.I)


@dataclass(frozen=True)
class Marker:
    """`2.1) Text` has the number (2, 1) and the style `)`."""

    number: tuple[int, ...]
    style: str
    text: str


def marker_of(line: str) -> Marker | None:
    if not (match := _NUMBER.fullmatch(line)):
        return None
    text, end = match["text"], (match["end"] or "").strip()
    is_plain = match["sign"] or end[:1] in (".", ")")
    if not is_plain and not (text[:1].isupper() and line[match.start("text") - 1] == " "):
        return None
    style = "№" if match["sign"] else (match["open"] or "") + end
    return Marker(tuple(map(int, match["number"].split("."))), style, text)


def topic_title(heading: str) -> str:
    named, marker = NAMED_TOPIC.match(heading), marker_of(heading)
    title = heading[named.end() :] if named else marker.text if marker else heading
    return (title or heading).rstrip(".: ")
