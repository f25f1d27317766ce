import pytest

from grader.answers import rate_limits


@pytest.fixture(autouse=True)
def fresh_rates():
    """Students of different tests have the same ids."""
    for rate in (rate_limits.SUBMISSIONS, rate_limits.READINGS, rate_limits.PRACTICE):
        rate.forget()
