"""The roles that a row, a column or a sheet of a question list can have."""

from problems.i18n.language import Message

TOPIC = "topic"
QUESTION = "question"
SEVERAL = "several-questions"
CONTINUATION = "continuation"
SUB_ITEM = "sub-item"
ANSWER = "answer"
NUMBER = "number"
HEADER = "header"
DIFFICULTY = "difficulty"
QUESTIONS = "questions"
NAMED_QUESTIONS = "questions-of-a-topic"

LINE_ROLES = {
    TOPIC: Message("topic"),
    QUESTION: Message("question"),
    CONTINUATION: Message("continuation"),
    SUB_ITEM: Message("sub-item"),
    ANSWER: Message("outline of the answer"),
    SEVERAL: Message("several questions"),
    NUMBER: Message("number alone"),
}
ROW_ROLES = {HEADER: Message("names of columns"), **LINE_ROLES}
COLUMN_ROLES = {
    NUMBER: Message("numbering"),
    TOPIC: LINE_ROLES[TOPIC],
    QUESTION: LINE_ROLES[QUESTION],
    f"{QUESTION}-ru": Message("question in Russian"),
    f"{QUESTION}-en": Message("question in English"),
    DIFFICULTY: Message("difficulty"),
    ANSWER: LINE_ROLES[ANSWER],
    f"{ANSWER}-ru": Message("outline in Russian"),
    f"{ANSWER}-en": Message("outline in English"),
}
SHEET_ROLES = {
    QUESTIONS: Message("questions"),
    NAMED_QUESTIONS: Message("questions, with the sheet's name as their topic"),
}
