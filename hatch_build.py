"""Compiles the translations into the wheel."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileTranslations(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        # Loaded by path: importing the package would need its dependencies at build time.
        compile_catalogues = runpy.run_path(str(root / "problems/i18n/catalogues.py"))["compile_catalogues"]
        compile_catalogues(root / "problems" / "locale", "problems")
        compile_catalogues(root / "grader" / "locale", "django")
