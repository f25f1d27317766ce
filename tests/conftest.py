import pytest

pytest_plugins = [
    "tests.support.browser",
    "tests.support.fonts",
    "tests.support.installation",
    "tests.support.jobs",
    "tests.support.people",
    "tests.support.rates",
    "tests.support.services",
    "tests.support.built_wheel",
]
# The plugins import each other, which would otherwise come before pytest sees their assertions.
pytest.register_assert_rewrite(*pytest_plugins)
