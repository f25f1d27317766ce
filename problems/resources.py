"""Where the files that ship with the product lie, in a checkout and in an installed wheel."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
LIBRARY = PACKAGE / "library"
LOCALE = PACKAGE / "locale"

_INSTALLED_TEMPLATES = PACKAGE / "installed_templates"
TEMPLATES = _INSTALLED_TEMPLATES if _INSTALLED_TEMPLATES.is_dir() else PACKAGE.parent / "templates"
