"""The tables of homework: Assignment → Task → Variant → Submission → Result.

No cascade reaches a submission.
"""

from grader.coursework.models.assignments import Assignment, Feedback, Gradebook, Solutions, Task, VariantRule
from grader.coursework.models.corrections import Correction, ManualScore, Regrade
from grader.coursework.models.extensions import Extension
from grader.coursework.models.practice import Practice
from grader.coursework.models.statements import Drawing, StoredStatement
from grader.coursework.models.submissions import Result, Submission
from grader.coursework.models.variants import Issuing, Renewal, Replacement, Variant
from grader.coursework.models.viewings import Renewing, Viewing

__all__ = [
    "Assignment",
    "Correction",
    "Drawing",
    "Extension",
    "Feedback",
    "Gradebook",
    "Issuing",
    "ManualScore",
    "Practice",
    "Regrade",
    "Renewal",
    "Renewing",
    "Replacement",
    "Result",
    "Solutions",
    "StoredStatement",
    "Submission",
    "Task",
    "Variant",
    "VariantRule",
    "Viewing",
]
