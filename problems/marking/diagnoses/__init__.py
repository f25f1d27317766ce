"""Which typical mistake gives a wrong answer."""

from problems.marking.diagnoses.choosing import diagnose
from problems.marking.diagnoses.lessons import FOLLOW_THROUGH, lesson_of, title_of

__all__ = ["FOLLOW_THROUGH", "diagnose", "lesson_of", "title_of"]
