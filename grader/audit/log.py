"""Writing to a course's log. Call `record` in the transaction of the act itself."""

import json
from collections.abc import Callable

from django.contrib.auth.models import AnonymousUser
from django.core.serializers.json import DjangoJSONEncoder
from django.db.models import Model, QuerySet
from django.utils import translation

from grader.audit.models import Entry
from grader.courses.models import Course, User
from problems.i18n.language import LANGUAGES, Text


def record(
    user: User | AnonymousUser | None, course: Course, subject: Model, text: Text, /, **details: object
) -> Entry:
    """Logs an act. `text` is from `worded` or `in_all_languages`. `details` may hold dates and decimals."""
    entry = entry_for(user, course, subject, text, **details)
    entry.save()
    return entry


def entry_for(
    user: User | AnonymousUser | None, course: Course, subject: Model, text: Text, /, **details: object
) -> Entry:
    """An unsaved entry, for `bulk_create`."""
    author = user if isinstance(user, User) else None
    return Entry(
        course=course,
        author=author,
        author_name=str(author or ""),
        subject_model=subject._meta.label_lower,
        subject_id=str(subject.pk),
        subject_name=worded(lambda: str(subject)).to_json(),
        text=text.to_json(),
        details=json.loads(json.dumps(details, cls=DjangoJSONEncoder)),
    )


def entries_about(subject: Model) -> QuerySet[Entry]:
    return Entry.objects.filter(subject_model=subject._meta.label_lower, subject_id=str(subject.pk))


def worded(say: Callable[[], str]) -> Text:
    """What `say` returns in each language, so that numbers and dates are written in the reader's way too."""
    texts = {}
    for language in LANGUAGES:
        with translation.override(language):
            texts[language] = str(say())
    return Text.from_json(texts)
