"""Finds which typical mistake gives a student's wrong answer."""

from problems.marking.diagnoses.choosing import diagnose
from problems.marking.diagnoses.explanations import FOLLOW_THROUGH, explanation_of, title_of

__all__ = ["FOLLOW_THROUGH", "diagnose", "explanation_of", "title_of"]
