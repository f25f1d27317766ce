"""Assignment → Task → Variant → Submission → Result. No cascade reaches a submission."""

from grader.coursework.models.assignments import Assignment, Feedback, Gradebook, Solutions, Task
from grader.coursework.models.practice import Practice
from grader.coursework.models.submissions import Result, Submission
from grader.coursework.models.variants import Variant

__all__ = [
    "Assignment",
    "Feedback",
    "Gradebook",
    "Practice",
    "Result",
    "Solutions",
    "Submission",
    "Task",
    "Variant",
]
