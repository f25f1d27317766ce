from grader.exams.models.address import PrintedAddress
from grader.exams.models.bank import Difficulty, Question, Topic
from grader.exams.models.exam import Approval, Composing, Exam, Slot
from grader.exams.models.ticket import Ticket, TicketItem

__all__ = [
    "Approval",
    "Composing",
    "Difficulty",
    "Exam",
    "PrintedAddress",
    "Question",
    "Slot",
    "Ticket",
    "TicketItem",
    "Topic",
]
