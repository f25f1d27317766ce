"""The patterns that mark the lines of a question list: numbers, bullets, topics, answers and signatures."""

import re
from dataclasses import dataclass

_NUMBER = re.compile(
    r"(?:(?P<word>(?:вопрос|question|билет|ticket)\s*(?:№|no\.?|#)?|№|no\.|#"
    r"|(?:задани[ея]|задача|task|problem|exercise|q\.?)\s*№?(?=\s*\d+(?:[.:)]|$)))\s*|(?P<open>\())?"
    r"(?P<number>\d{1,4}(?:\.\d{1,2}(?!\d))*)(?!\d)(?P<end>\s?\.\)|\s?[.)]|:| [-–—](?= ))?\s*(?P<text>.*)",
    re.I,
)
# A date, or the code of a degree programme.
_DOTTED_CODE = re.compile(r"\d\d?\.\d\d\.(?:\d{4}|0\d)|\d\d\.0\d\.\d\d")
_BULLETS = r"[-–—−•·*+▪◦●○■□➢►✓\uf0b7\uf0a7\uf02d]"
NAMED_TOPIC = re.compile(
    r"(?:(?i:тема|раздел|глава|часть|модуль|блок|лекция|topic|section|chapter|part|unit|module|lecture|week)"
    r"(?:\s*№?\s*(?:\d+(?:\.\d+)*|[IVX]+|[A-HА-Д](?=[.:)]|$))(?:[.:)]|\s[-–—]|$|(?=\s+[«A-ZА-ЯЁ]))|:)"
    r"|[IVX]{1,5}[.)](?=\s)|§\s*\d+\.?(?=\s+[«A-ZА-ЯЁ]))\s*"
)
SUB_ITEM = re.compile(rf"\(?(?:[a-zа-яё]|[ivx]{{2,4}})\)|[a-zа-е]\.\s(?!\w\.)|[A-DА-Г]\)\s|{_BULLETS}\s")
BULLET = re.compile(rf"^(?:{_BULLETS}\s+|[•●▪](?=\w))")
ANSWER = re.compile(
    r"[*_]{0,2}(?:план ответа|(?:краткий )?ответ|model answer|answer"
    r"|outline)[*_]{0,2}\s*:(?:[*_]{1,2}(?=\s|$))?\s*",
    re.I,
)
TITLE = re.compile(
    r"вопросы (?:к|для|по|на)\b|вопросов|экзамен|зач[её]т|коллоквиум|\bquestions\b|\bexam(?:ination)?\b"
    r"|^(?:контрольные )?вопросы?\W*$|^question\W*$|^программа (?:курса|дисциплины)|\bsyllabus\b",
    re.I,
)
SIGNATURE = re.compile(
    r"(?:(?:и\. ?о\. )?зав\.|заведующ|составител|составил|разработ(?:ал|чик)"
    r"|подготовил|лекторы?\b|экзаменатор"
    r"|(?:ст\. ?|старший |ведущий )?преп(?:\.|одавател[ьи]\b)|доц(?:\.|ент\b)|проф(?:\.|ессор\b)|ассистент\b"
    r"|декан\b|[кд]\. ?(?:т|ф\.?-м)\. ?н\b|утверждаю|утвержд[её]н[оыа]?\b|согласовано"
    r"|рассмотрен[оы] (?:на|и)\b|одобрен"
    r"|протокол (?:№|заседания|от\b)|подпись\b|дата ?[:_«\d]|с уважением|head of (?:the )?dep"
    r"|examiners?\b|lecturers?\b"
    r"|(?:course )?(?:instructor|coordinator)\b|prof(?:\.|essor\b)|dr\.? |approved|(?:compiled|prepared) by"
    r"|signed\b[:,]|signature\b|date:|(?:last )?(?:updated|revised)\b:? (?:on|\d|\w+ \d)"
    r"|(?:best |kind )?regards)",
    re.I,
)
_OF_BOOKS = (
    r"(?:(?:рекоменд|основн|дополнительн|обязательн|учебн|методическ|использ|полезн|электронн|справочн|базов"
    r"|информационн|вспомогательн)\w*|список|перечень|интернет|и|recommended|suggested|further"
    r"|required|main|basic"
    r"|additional|supplementary|essential|useful|background|course|core|online|reference|list|of|and)"
)
_BOOKS = (
    r"(?:литератур[аы]|учебник(?:и|ов)?|пособи[яй]|задачники|источник(?:и|ов)|книги?"
    r"|библиографи\w+(?: список)?"
    r"|ресурс(?:ы|ов)|ссылки|references?|bibliography|readings?|(?:text ?)?books?|texts|literature|sources"
    r"|resources|links)"
)
LITERATURE = re.compile(
    rf"(?:(?:{_OF_BOOKS}[ ,-]+){{0,5}}{_BOOKS}(?:[ ,]+(?:{_OF_BOOKS}|{_BOOKS})){{0,4}}"
    r"(?: (?:для|к|по) (?:подготовк|самост|экзамен|зач|курс|дисциплин|тем|раздел|чтени|изучени).{0,60}"
    r"| for (?:the )?(?:exam|course|revision|prepar|this|further).{0,40})?(?: \(.{1,40}\))?"
    r"|что (?:по|про)?читать|what to read)[.:]?",
    re.I,
)


@dataclass(frozen=True)
class Marker:
    """The number before a line's text: `2.1) Text` has the number (2, 1) and the style `)`."""

    number: tuple[int, ...]
    style: str
    text: str


def marker_of(line: str) -> Marker | None:
    if _DOTTED_CODE.match(line) or not (match := _NUMBER.fullmatch(line)):
        return None
    text, end = match["text"], (match["end"] or "").strip()
    is_plain = match["word"] or end[:1] in (".", ")")
    if not is_plain and not (text[:1].isupper() and line[match.start("text") - 1] == " "):
        return None
    style = "№" if match["word"] else (match["open"] or "") + end
    return Marker(tuple(map(int, match["number"].split("."))), style, text)


def topic_title(heading: str) -> str:
    named, marker = NAMED_TOPIC.match(heading), marker_of(heading)
    title = heading[named.end() :] if named else marker.text if marker else heading
    return (title or heading).rstrip(".: ")


def without_marker(line: str) -> str:
    marker = marker_of(line)
    return (
        marker.text
        if marker
        else re.sub(r"^(?:[a-zа-я]\)|[IVX]{1,5}[.)](?= .{15})) ", "", BULLET.sub("", line))
    )


def numbered_parts(line: str) -> list[str]:
    """`1. A. 2. B.` as `A.` and `B.`: the line is cut at each next number that begins a sentence."""
    if not (marker := marker_of(line)):
        return [without_marker(line)]
    parts, start, number = [], 0, marker.number[-1] + 1
    for found in re.finditer(r" (\d{1,4})[.)] ?(?=[«A-ZА-ЯЁ])", marker.text):
        if int(found[1]) == number:
            parts.append(marker.text[start : found.start()])
            start, number = found.end(), number + 1
    return [*parts, marker.text[start:]]
