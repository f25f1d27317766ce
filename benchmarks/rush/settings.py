"""The product's settings, with the baseline view beside its pages."""

from grader.settings import *  # noqa: F403

ROOT_URLCONF = "benchmarks.rush.baseline"
