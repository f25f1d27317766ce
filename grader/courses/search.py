"""Search that ignores case and ё. SQLite folds only ASCII, so the folded text is stored beside the row."""

import unicodedata
from typing import Any

from django.db import models


def fold(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().replace("ё", "е").split())


class SearchField(models.TextField):  # type: ignore[type-arg]
    """The model's `search_text`, folded whenever a row is saved or created in bulk."""

    def pre_save(self, model_instance: Any, add: bool) -> str:
        folded = fold(model_instance.search_text)
        setattr(model_instance, self.attname, folded)
        return folded
