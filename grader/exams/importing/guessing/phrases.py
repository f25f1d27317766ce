"""Recognises the wording, in Russian and English, by which a line shows that it is no question."""

import re

from grader.exams.importing import markers

_ENDS = (".", "?", "!")
_SUBJECT = re.compile(
    r"(?:(?:аналитическая|теоретическая|analytical|theoretical|particle|rigid[- ]body) )?"
    r"(?:статика|кинематика|динамика|механика|кинетостатика|колебания|введение"
    r"|statics|kinematics|dynamics|kinetics|mechanics|vibrations|oscillations|introduction)"
    r"(?: (?:материальной |механической |(?:абсолютно )?тв[её]рдого )?(?:точки|системы|тела|машин|механизмов)"
    r"| of (?:a )?(?:particles?|rigid bod(?:y|ies)|machines|machinery|mechanisms))?[.:]?",
    re.I,
)
_MAIN_PART = re.compile(r"\W*(?:статика|кинематика|динамика|statics|kinematics|dynamics|kinetics)\b", re.I)
# Words that open a further sentence of a question.
_FOLLOW_UP = re.compile(
    r"(?:е[её]|его|их|пример\w*|вывод|доказательство|свойства|следстви[ея]|формулировка|частные|случа[йи]"
    r"|(?:физический|геометрический|механический) смысл|как\w*|что|чем\w?|почему|когда|где|зачем"
    r"|(?:приве|выве|док[ао]ж|доказ|объясн|поясн|опи[сш]|сформулир|на[зй]|запи[сш]|обосн|изобраз|сравн|получ"
    r"|определ|вычисл|постро|покаж|показ|рассмотр|перечисл|ука[жз]|да[йт])\w*(?<=т[еьи])"
    r"|its|their|examples?|proof|derivation|special cases|what|why|how|when|which|give|state|derive|prove"
    r"|show|explain|define|describe|discuss|find|write|draw|sketch|compare|illustrate|include|assume"
    r"|consider|hint|указание)\b",
    re.I,
)
_NO_HEADING = re.compile(r"(?:без|при|для|в|на|\w{2,}(?:[иеаяь]те|[иая]ть))\b", re.I)
_DANGLING = re.compile(
    r"(?:[,:(=+–—-]|\b(?:и|или|в|во|на|о|об|по|для|при|с|со|к|от|из|теорем\w|уравнени\w"
    r"|принцип|метод|закон\w?"
    r"|формул\w|and|or|of|the|a|an|in|on|for|to|by|with))$",
    re.I,
)
_NOTE = re.compile(
    r"^\W*(?:примечани[ея]|замечание ?:|внимание|важно\b|n\.? ?b\b|p\. ?s\b|notes?\b[:.]|note that|please\b"
    r"|important:|(?:всего|итого|total)\W+(?:\w+\W+)?\d|желаю|желаем|удачи|успех|good luck|конец списка"
    r"|(?:конец|the end)\W*$|end of (?:the )?list|ответы\b|время (?:на )?подготовки|\d\S* семестр\W*$)"
    r"|\b(?:билет|экзамен|зач[её]т|пересдач|консультаци|калькулятор|шпаргал|конспект|студент|обучающ"
    r"|exam(?:s|ination)?\b|tickets?\b|calculators?\b|students?\b|candidates?\b|office hours)"
    r"|кажд\w+ (?:ответ|вопрос)|\b(?:в|при) ответ(?:е|ах)\b|\bвопрос(?:ы|ов|ах),? (?:\d|№|со? |отмеч|помеч)"
    r"|\bвсех? (?:вопрос|теорем|формул|определени)|(?:each|every|all) (?:answer|question)"
    r"|\bquestions (?:\d|marked)",
    re.I,
)
_STATEMENT = re.compile(
    r"\b(?:\w+[еюиая]тся|нуж(?:ен|н[аоы])|необходим[аоы]?|обязател(?:ен|ьн[аоы])|можно|нельзя|надо|следует"
    r"|долж(?:ен|н[аоы])|буд[еу]т|(?:разреш|запрещ)[её]н[аоы]?|состоит|содержит|минут\w*"
    r"|может быть|принес\w+|сдайте|знать"
    r"|must|may|will|should|shall|needs?|allowed|permitted|forbidden|required|bring|minutes)\b",
    re.I,
)
_INSTITUTION = re.compile(
    r"\b(?:университет|институт|академия|колледж|техникум|кафедр|факультет|министерств|семестр|специальност"
    r"|направлени[ея] (?:подготовки|\d)|дисциплин|по курсу|уч(?:\.|ебный|ебного) ?г"
    r"|форм[аы] обучения|\d(?:-?й)? курс"
    r"|групп[аы]? \w*-?\d|university|institute|college|department|faculty|school of|semester|academic year"
    r"|(?:spring|fall|autumn|winter|summer) term)|\b20\d\d\b|©",
    re.I,
)
_INITIALS = r"[A-ZА-ЯЁ]\. ?(?:[A-ZА-ЯЁ]\.)?"
_SURNAME = r"[A-ZА-ЯЁ][a-zа-яё]+(?:-[A-ZА-ЯЁ][a-zа-яё]+)?"
_AUTHOR = re.compile(rf"{_SURNAME},? {_INITIALS}|{_INITIALS} ?{_SURNAME}")
_WORK_OF_SOMEONE = re.compile(rf"\w+ {_INITIALS} ?\w+(?:ого|ова|[её]ва|[^ш]ина)\b")
_SIGNED = re.compile(
    rf"/? ?(?:{_AUTHOR.pattern}) ?/?|.*_{{4}}.*|\S+@\S+\.\w+|(?:г\. )?{_SURNAME}[ ,–—-]+20\d\d(?: ?г\.?)?"
    r"|(?:«?\d\d?»? \w+ |\d\d?[./]\d\d?[./]|\w+ \d\d?, )?20\d\d(?: ?г(?:\.|ода?))?"
)
_IMPRINT = re.compile(
    r"\b(?:М|Л|СПб|Мн|К)\. ?[:,]|\b(?:Москва|Moscow|London|New York|Oxford|Cambridge) ?[:,]"
    r"|ISBN|https?://|www\."
    r"|\d ?(?:с|стр|pp?)\.(?: |$)|\b[Ии]зд(?:\.|-во|ательство)|\b[Уу]чеб(?:\.|ник|ное пособие)"
    r"|\d(?:st|nd|rd|th) ed"
    r"|[Пп]од ред|\b(?:Press|Wiley|Springer|Pearson|McGraw|Addison|Prentice"
    r"|Dover|Физматлит|Лань|Высшая школа)\b"
)
_SOURCE = re.compile(
    r"^(?:конспект|учебник|задачник|методичк|лекци[ия]|видеолекци|слайды|презентаци|сайт|электронный курс"
    r"|(?:the )?(?:lecture (?:notes|slides)|textbook|course (?:notes|page|website)|handouts?)\b)"
    r"|^\w+, (?:глав\w|гл\.|том|chapters?|ch\.|vol\.) ?\d"
    r"|\b(?:курс (?:теоретической|теории|лекций)|сборник (?:задач|заданий))",
    re.I,
)
_YEAR = re.compile(r"[,.] (?:19|20)\d\d(?: ?г)?(?:\.|$)|\. \((?:19|20)\d\d\)\.")


def is_finished(text: str) -> bool:
    return text.rstrip('*_»”")').endswith(_ENDS)


def is_dangling(text: str) -> bool:
    """Whether the text ends in a word or a character after which it must go on."""
    return bool(_DANGLING.search(text[-20:]))


def first_letter(text: str) -> str:
    return text.lstrip('«"“*_[(')[:1]


def is_in_capitals(text: str) -> bool:
    return text.isupper() and bool(re.search(r"[^\W\d]{5}", text)) and "$" not in text


def is_subject(text: str) -> bool:
    """Whether the text names a whole part of mechanics."""
    return bool(_SUBJECT.fullmatch(text.strip("*_")))


def begins_with_subject(text: str) -> bool:
    """Whether the text is one phrase about a main part of mechanics: «Кинематика твёрдого тела»."""
    return bool(_MAIN_PART.match(text)) and ". " not in text


def is_follow_up(text: str) -> bool:
    return text.endswith(("?", ";", ",")) or bool(_FOLLOW_UP.match(text))


def opens_no_heading(text: str) -> bool:
    """Whether the text asks, bids or begins with a preposition."""
    return is_follow_up(text) or bool(_NO_HEADING.match(text))


def is_note(text: str) -> bool:
    """Whether the text speaks of the exam itself."""
    return not text.endswith("?") and bool(_NOTE.search(text[:500]))


def is_statement(text: str) -> bool:
    """Whether the text tells something, where a question names a subject or asks."""
    asks = text.endswith("?") or _FOLLOW_UP.match(text)
    return not asks and (text.endswith("!") or bool(_STATEMENT.search(text[:500])))


def is_signature(text: str) -> bool:
    text = text.strip("*")[:300]
    return not first_letter(text).islower() and bool(markers.SIGNATURE.match(text) or _SIGNED.fullmatch(text))


def is_title(text: str) -> bool:
    """Whether the text belongs to the head of the whole list: its title, university, course or term."""
    if markers.NAMED_TOPIC.match(text):
        return False
    return bool(markers.TITLE.search(text) or _INSTITUTION.search(text))


def begins_with_author(text: str) -> bool:
    """Whether a name with initials comes first, and a title after it."""
    text = markers.without_marker(text).replace("*", "")
    author = _AUTHOR.match(text)
    is_titled = author and re.match(r"[.,:]? [«A-ZА-ЯЁ]", text[author.end() :])
    return bool(is_titled) and not _WORK_OF_SOMEONE.match(text)


def names_a_source(text: str) -> bool:
    """Whether the text names something to study from, even with no imprint: «Тарг, главы 1–5»."""
    return bool(_SOURCE.search(markers.without_marker(text)[:500]))


def citation_score(text: str) -> int:
    """How many of three features of a book's description the text has: author first, imprint, year."""
    text = re.sub(r"^\[\d+\] ?", "", markers.without_marker(text))[:500]
    text = re.sub(r"\]\(http\S+", "", text).replace("*", "")
    has_author = _AUTHOR.match(text) and not _WORK_OF_SOMEONE.match(text)
    return sum(map(bool, (has_author, _IMPRINT.search(text), _YEAR.search(text))))
