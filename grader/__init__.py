"""The service: courses, coursework, exams and their pages, built on the package `problems`."""

import problems  # noqa: F401  It installs the hook that serves the old names of both packages.
