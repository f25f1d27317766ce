"""Reads counts and classes as people write them: `3 шт`, `2-й класс`, `II`, `три`."""

import re

_NOUN = (
    r"шт|штук\w*|раза?|ед|единиц\w*|класс\w*|кл|поряд\w+|вид\w*|звен\w+|пар[аы]?|групп\w*|ассура|зуб\w*"
    r"|степен\w+|свободы|подвижн\w+|кинематическ\w+|низш\w+|высш\w+|механизм\w*|стержн\w+|стержень|оборот\w*"
    r"|тел[оа]?|диад\w*|шарнир\w*|уравнени\w+|связ[ьие]й?|неизвестн\w+|реакци\w+|опор[аы]?|кол[её]с[оа]?"
    r"|контур\w*|сателлит\w*|узл\w+|узел|(?:структурн|избыточн|вращательн|поступательн|ведущ)\w+"
    r"|ст\.? ?св|по (?:ассуру|артоболевскому)|bod(?:y|ies)|dyads?|hinges?|pins?|equations?|constraints?"
    r"|unknowns?|reactions?|supports?|gears?|wheels?|loops?|members?|planets?|redundant|revolute|prismatic"
    r"|безразм\w*|pcs|pc|pieces?|times|units?|class|order|links?|pairs?|joints?|groups?|assur|teeth|bars?"
    r"|degrees? of freedom|dofs?|moving|lower|higher|kinematic|mechanism|turns?|revolutions?|dimensionless"
)
_ENDING = r"-?(?:о?го|[ыои]?й|а?я|о?е|[её]?х|[тм]и|st|nd|rd|th)"
_COUNT = re.compile(
    rf"(?:(?:{_NOUN}|в) )*(?P<count>[-+]? ?[0-9][0-9.,]*(?: [0-9]{{3}})*(?={_ENDING}\b| ?\(?(?:{_NOUN})\b|$)"
    rf"|[^\W\d]+\b)(?:{_ENDING}\b)?(?: ?\(?(?:{_NOUN})\b\.?\)?)*",
    re.IGNORECASE,
)
_ADJECTIVE = "(?:ый|ой|ая|ое|ого)"
_WORDS = [
    "zero|none|н[оу]ль",
    f"one|first|од(?:ин|на|но)|перв{_ADJECTIVE}",
    f"two|second|дв[ае]|втор{_ADJECTIVE}",
    "three|third|три|трет(?:ий|ья|ье|ьего)",
    f"four|fourth|четыре|четв[её]рт{_ADJECTIVE}",
    f"five|fifth|пять|пят{_ADJECTIVE}",
    f"six|sixth|шесть|шест{_ADJECTIVE}",
    f"seven|seventh|семь|седьм{_ADJECTIVE}",
    f"eight|eighth|восемь|восьм{_ADJECTIVE}",
    f"nine|ninth|девять|девят{_ADJECTIVE}",
    f"ten|tenth|десять|десят{_ADJECTIVE}",
    "eleven|одиннадцать",
    "twelve|двенадцать",
]
_ROMAN_UNITS = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"]
_ROMAN = {"X" * tens + units: 10 * tens + n for tens in range(4) for n, units in enumerate(_ROMAN_UNITS)}
_TO_ROMAN = str.maketrans("ІΙLХ", "IIIX")


def count_in_digits(text: str, *, is_whole: bool) -> str:
    """The number alone, or the text unchanged. Only a whole number may be a word or a Roman numeral.

    >>> count_in_digits("II класса", is_whole=True)
    '2'
    """
    if not (match := _COUNT.fullmatch(text)):
        return text
    count = match["count"]
    if not count.isalpha():
        return count
    if not is_whole:
        return text
    # A lone x, v, i or l is a letter, and so is every capital L.
    is_letter = "L" in count or (len(count) == 1 and count.islower())
    if not is_letter and (number := _ROMAN.get(count.upper().translate(_TO_ROMAN))):
        return str(number)
    return next((str(n) for n, words in enumerate(_WORDS) if re.fullmatch(words, count.lower())), text)
