"""The lines of a list that name no student: titles, groups' names and signatures."""

import re

_SIGNS = (
    r"(зам|зав|и\.? ?о)\.|декан(а|ат|ата)?|заместитель|заведующ\w+|директора?|(про)?ректор|начальник|куратор"
    r"|староста|секретарь|методист|специалист|диспетчер|инспектор|преподаватель|экзаменатор|исполнитель"
    r"|руководитель|составила?|проверила?|подпись|итого|всего|дата|утверждаю|согласовано"
    r"|примечани[ея]|м\. ?п\."
    r"|dean(?= of|:|'s|$)|signature|signed|total|date|approved|registrar|head of|instructor|notes?"
)
_TITLES = (
    r"списо?ки?|ведомость|факультет\w*|институт\w*|университет\w*|кафедр[аы]|министерство|курса?|семестр\w*"
    r"|направлени\w+|специальност\w+|дисциплин\w+|обучени\w+|форма|основа|бюджет\w*|контракт\w*|(под)?групп[аы]"
    r"|студент(ы|ов)?|механика|list|roster|faculty|department|university|course|semester|group|students"
)
_SIGNATURE = re.compile(rf"\W*({_SIGNS})(?:(?<=\.)|(?!\w))", re.I)
_TITLE = re.compile(rf"\b({_TITLES})\b", re.I)
_GROUP_WORD = r"\b(?i:групп[аы]\b|гр\b\.?|group\b)"
_CODE = r"(?:[A-ZА-ЯЁ]{1,6}[а-я]? (?=\d))?[\w\-–/.]*\d[\w\-–/.]*(?:\(\w{1,3}\)[\w\-]*)?"
_NAMED = [
    re.compile(rf"{_GROUP_WORD}[\s:№#«\"“_—–-]*({_CODE})"),
    re.compile(rf"{_GROUP_WORD}\s*(?::|№)?\s*[«\"“]([^»\"”]+)"),
    re.compile(rf"{_GROUP_WORD}[\s:]+([A-ZА-ЯЁ]{{1,4}})$"),
    re.compile(rf"^{_GROUP_WORD}\s*:\s*(\w[\w -]*)$"),
    re.compile(rf"({_CODE}) {_GROUP_WORD}$"),
]
_GROUP = re.compile(r"\d{0,2}[^\W\d_]{1,6}\d{0,2}[-–/ ]?\d{1,4}[^\W\d_]{0,3}([-–/.]\w{1,4}){0,3}")
_DEFAULT_TITLE = re.compile(
    r"(лист|sheet|table|таблица|страница|стр|page|аркуш|список|list|book|книга|курс|поток|data)[\s_-]*\d",
    re.I,
)


def is_signature(line: str) -> bool:
    return bool(_SIGNATURE.match(line)) or "___" in line


def is_title(line: str) -> bool:
    return bool(_TITLE.search(re.sub(r"\(.*?\)", "", line)))


def looks_like_a_group(text: str) -> bool:
    return bool(_GROUP.fullmatch(text)) and not _DEFAULT_TITLE.match(text)


def group_named_in(line: str) -> str:
    if _SIGNATURE.match(line) and not re.search(r"\bгруппа\b", line, re.I):
        return ""
    line = re.sub(r"(?<=\w) ?[-–] ?(?=\d)", "-", line)
    for pattern in _NAMED:
        if found := pattern.search(line):
            return found[1].strip("._ ")
    if looks_like_a_group(line):
        return line
    codes = [word for word in re.split(r"[\s,;:]+", line) if "-" in word and looks_like_a_group(word)]
    return codes[0] if len(codes) == 1 and re.search("список|студент|list|roster", line, re.I) else ""


def group_of_sheet(title: str) -> str:
    is_number = re.fullmatch(r"(?!20\d\d\b)\d{3,}[\w\-/.]*", title)
    return title if is_number else group_named_in(title)
