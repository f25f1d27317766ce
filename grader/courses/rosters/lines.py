"""Recognises the lines of a roster that name no student: titles, groups' names and signatures."""

import re

_STAFF = (
    r"декан(а|ат|ата)?|заведующ\w+|директора?|(про)?ректор|начальник|куратор|секретарь|методист|специалист"
    r"|диспетчер|инспектор|преподаватель|экзаменатор|исполнитель|руководитель"
    r"|лектор|доцент|профессор|ассистент|registrar|instructor|lecturer|professor|teacher|tutor"
)
_SIGNATURE_WORDS = (
    rf"(зам|зав|доц|проф|prof|и\.? ?о(?=\. ?(?-i:[а-я])))\.|{_STAFF}|заместитель|староста"
    r"|составила?|проверила?|подпись|итого|всего|дата|утверждаю|согласовано|примечани[ея]|м\. ?п\.(?! ?\w)"
    r"|dean(?= of|:|'s|$)|signature|signed|total|date|approved|head of|notes?|(prepared|printed) (by|on)"
)
_TITLES = (
    r"списо?ки?|ведомость|факультет\w*|институт\w*|университет\w*|кафедр[аы]|министерство|курса?|семестр\w*"
    r"|направлени\w+|специальност\w+|дисциплин\w+|обучени\w+|форма|основа|бюджет\w*|контракт\w*|(под)?групп[аы]"
    r"|студент(ы|ов)?|механика|журнал|федерации|фио|ф\. ?и\. ?о|сведения|наименование|контингент"
    r"|list|roster|faculty|department|university|course|semester|group"
    r"|students|section|mechanics|engineering|college|institute|attendance|gradebook|details"
)
_SIGNATURE = re.compile(rf"\W*({_SIGNATURE_WORDS})(?:(?<=\.)|(?!\w))", re.I)
_TITLE = re.compile(rf"\b({_TITLES})\b", re.I)
_POST = re.compile(
    rf"\W*((зам|ст)\. ?|старший |non-editing |course )?({_STAFF}|dean|ta|teaching assistant)\W*", re.I
)
# Rows that gradebooks of Canvas, Moodle, Blackboard and Google Classroom put among the students.
_PLACEHOLDER = re.compile(
    r"points possible|manual posting|student,? test|test,? student"
    r"|(class |overall |group )?average|(max\w*|due) (points|score|date)"
    r"|(общее )?средн(ее|ий|яя)( по \w+| балл| оценка| значение)?"
    r"|максим\w+ балл\w*|(студент,? )?тестовый(,? студент)?",
    re.I,
)
_GROUP_WORD = r"\b(?i:групп[аы]\b|гр\b\.?|group\b|section\b|^class\b)"
# The «(б)» of «ПГС(б)-22». A longer word in brackets at the end of a name is a remark.
_KIND = r"(?:\(\w{1,4}\)| ?\([\w/.]{1,8}\)(?=[-–]\d))"
_PART = rf"(?:[\w\-–/.]|{_KIND})"
_CODE = rf"(?:[A-ZА-ЯЁ]{{1,6}}[а-я]{{0,2}}{_KIND}? (?=\d))?(?={_PART}{{,40}}\d)\w{_PART}*+(?: [A-ZА-Я]$)?"
_NAMED = [
    re.compile(rf"{_GROUP_WORD}(?:[\s:№#«\"“\[_—–-]|No\.)*({_CODE})"),
    re.compile(rf"{_GROUP_WORD}\s*(?::|№)?\s*[«\"“]([^»\"”]+)"),
    re.compile(rf"{_GROUP_WORD}[\s:]+([A-ZА-ЯЁ]{{1,4}})(?:$|[,:] | \()"),
    re.compile(rf"^{_GROUP_WORD}\s*:\s*(\w[\w -]*)$"),
    re.compile(rf"(?<!\S)({_CODE}) (?:(?:учебн|академическ)\w+ )?{_GROUP_WORD}"),
    re.compile(rf"^{_GROUP_WORD} ([A-ZА-ЯЁ]\w+(?: [A-ZА-ЯЁ\d]\w*)?|\S*\d\S*)$"),
]
_STAGE = r"(?:курс|семестр|поток|подгрупп|year|semester|term)"
# What a title counts, other than groups. They are taken out in this order.
_COUNTS = [
    re.compile(rf"(?<!\d )\b{_STAGE}а?:? \d\b(?![-/.]\w)", re.I),
    re.compile(rf"\b{_STAGE}а?:? \d\b(?![-/.]\w| {_STAGE}| гр| group)", re.I),
    re.compile(rf"(?<!\S)\d\d?(-?[а-я]{{1,2}}|st|nd|rd|th)? ({_STAGE}\w*|факультета$)", re.I),
    re.compile(r"(?<!\S)\d\d? (чел\w*|студент(а|ов)|students)\b", re.I),
    re.compile(r"(?<!\S)(20\d\d[-/](20)?\d\d(?!\S)|20\d\d (года?|уч\w*)\b|\d\d\.\d\d\.\d{4})", re.I),
]
_ORDINAL = re.compile(r"(?<=\d)-?(?:[ая]?я|о?й)(?= (?:\w+ )?гр)|(?<=\d)(?:st|nd|rd|th)(?= group)")
_GROUP = re.compile(
    rf"(\d\d-(?!.*/)|\d{{0,2}})[^\W\d_]{{1,6}}\d{{0,2}}{_KIND}?([-.]?[^\W\d_]{{1,3}}(?=-)){{0,2}}"
    rf"[-–/ ]?\d{{1,4}}[^\W\d_]{{0,3}}([-–/.]\w{{1,4}}){{0,3}}{_KIND}?( [A-Z])?"
)
_ABOUT_A_LIST = re.compile(
    r"список|студент|фио|ф\.и\.о|курс|журнал|ведомость|состав|list|roster|students", re.I
)
_DEFAULT_TITLE = re.compile(
    r"(лист|sheet|table|таблица|страница|стр|page|аркуш|список|list|book|книга|курс|поток|data|year|term"
    r"|week|неделя|модуль|module|тема|topic|тест|test|quiz|exam|lab|лаб|лаба|hw|task|задача|работа|раздел|часть"
    r"|зач[её]т|лекция|осень|весна|fall|autumn|spring|summer|winter|копия|итоги?|баллы|оценки|журнал|grades)"
    r"[\s_-]*\d",
    re.I,
)
# With a small number these name a piece of coursework. «КР-1» and «ПР-1» may as well be groups.
_COURSEWORK = re.compile(r"(лр|дз|идз|ргр|ргз|срс|сем|атт)[\s_-]*(\d|10)", re.I)


def is_signature(line: str) -> bool:
    return bool(_SIGNATURE.match(line)) or "___" in line


def is_title(line: str) -> bool:
    return bool(_TITLE.search(re.sub(r"\(.*?\)", "", line)))


def is_post(text: str) -> bool:
    """Whether a text is the post of someone on the staff, such as «доцент» or “Teacher”."""
    return bool(_POST.fullmatch(text))


def is_placeholder(name: str) -> bool:
    return bool(_PLACEHOLDER.fullmatch(name))


def looks_like_a_group(text: str) -> bool:
    is_other = _DEFAULT_TITLE.match(text) or _COURSEWORK.fullmatch(text) or re.search(r"\d{5}", text)
    return bool(_GROUP.fullmatch(text)) and not is_other


def group_named_in(line: str) -> str:
    """The group that a line names. Empty if it names none, or several."""
    if _SIGNATURE.match(line) and not re.search(r"\bгруппа\b|\b(group|section):", line, re.I):
        return ""
    is_about_a_list = _ABOUT_A_LIST.search(line)
    if not looks_like_a_group(line):
        for count in _COUNTS:
            line = count.sub("", line)
    line = _ORDINAL.sub("", re.sub(r"(?<=[\w)]) ?[-–‑] ?(?=\d)", "-", " ".join(line.split())))
    line = line.strip("#*=_:.,•-–— ")
    words = re.split(r"[\s,;:«»\"]+", re.sub(r" \((\S+)\)", r" \1", line))
    codes = [word for word in dict.fromkeys(words) if "-" in word and looks_like_a_group(word)]
    if len(codes) > 1 and re.search(rf"{re.escape(codes[0])}(,| и| and) {re.escape(codes[1])}", line):
        return ""
    for pattern in _NAMED:
        if found := pattern.search(line):
            return found[1].strip("._-/ ")
    if looks_like_a_group(line):
        return line
    is_bare = codes[:1] == [re.sub(r"^\d\d?\. |(,| \(| [-–—] ).*", "", line)]
    return codes[0] if len(codes) == 1 and (is_bare or is_about_a_list) else ""


def group_of_sheet(title: str) -> str:
    is_number = re.fullmatch(r"(?!20\d\d\b)\d{3,}[\w\-/.]*", title)
    return title if is_number else group_named_in(title)
