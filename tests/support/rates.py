import pytest

from grader.coursework import rates


@pytest.fixture(autouse=True)
def fresh_rates():
    """Students of different tests have the same ids."""
    for rate in (rates.SUBMISSIONS, rates.READINGS, rates.PRACTICE):
        rate.forget()
