"""The tables of exams: the bank, exams and their tickets, sittings and their marks."""

from grader.exams.models.address import PrintedAddress
from grader.exams.models.bank import Difficulty, Question, Topic
from grader.exams.models.exam import Approval, Composing, Exam, Slot
from grader.exams.models.sittings import Grade, Scale, Seat, SentAnswers, Sitting
from grader.exams.models.ticket import Ticket, TicketItem

__all__ = [
    "Approval",
    "Composing",
    "Difficulty",
    "Exam",
    "Grade",
    "PrintedAddress",
    "Question",
    "Scale",
    "Seat",
    "SentAnswers",
    "Sitting",
    "Slot",
    "Ticket",
    "TicketItem",
    "Topic",
]
