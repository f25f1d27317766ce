"""Compiles translation catalogues, so that nobody needs the gettext tools.

Each language has a folder of `.po` files, one for each part of the product. A wheel ships only the
compiled file; in a checkout it is rebuilt whenever a source is newer.
"""

import os
import threading
from pathlib import Path


def compile_catalogues(locale_folder: Path, domain: str) -> None:
    for folder in locale_folder.iterdir():
        sources = sorted(folder.glob("*.po"))
        target = folder / "LC_MESSAGES" / f"{domain}.mo"
        if sources and _is_stale(target, sources):
            _compile(folder.name, sources, target)


def _is_stale(target: Path, sources: list[Path]) -> bool:
    return not target.exists() or target.stat().st_mtime <= max(path.stat().st_mtime for path in sources)


def _compile(language: str, sources: list[Path], target: Path) -> None:
    from babel.messages import Catalog, mofile, pofile

    merged = Catalog(locale=language, fuzzy=False)
    for source in sources:
        with source.open("rb") as file:
            for message in pofile.read_po(file, locale=language):
                if message.id:
                    merged[message.id] = message
    target.parent.mkdir(exist_ok=True)
    # Several processes or threads may start at once, and none may read half a file.
    draft = target.with_suffix(f".{os.getpid()}-{threading.get_ident()}.mo")
    with draft.open("wb") as file:
        mofile.write_mo(file, merged)
    try:
        draft.replace(target)
    except PermissionError:
        # Windows replaces no file that is open, as when another process has just compiled and is reading it.
        draft.unlink()
        if _is_stale(target, sources):
            raise
