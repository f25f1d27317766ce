"""Middleware that refuses text that a database cannot hold: a null character, or half a surrogate pair.

A form that checks its own fields says so beside the field. Whatever gets past the forms is stopped here,
on its way into a query, so that no page has to remember to.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any

from django.db import connection
from django.http import HttpRequest, HttpResponse, RawPostDataException

from grader.web.errors import UnstorableText
from grader.web.middleware import Handler

_SURROGATE = re.compile("[\ud800-\udfff]")
_NULL_IN_JSON = re.compile(r"(?<!\\)(\\\\)*\\u0000")


def refuse_unstorable_text(get_response: Handler) -> Handler:
    def guard(request: HttpRequest) -> HttpResponse:
        # Only a request that names its own encoding can give surrogates, and no page could repeat them.
        if request.encoding and _has_surrogate([dict(request.GET.lists()), dict(request.POST.lists())]):
            raise UnstorableText
        with connection.execute_wrapper(partial(_check_query, request)):
            return get_response(request)

    return guard


def _check_query(request: HttpRequest, execute: Callable[..., Any], sql: str, values: Any, *rest: Any) -> Any:
    for text in _texts_in(values):
        if not text.isascii() and _SURROGATE.search(text):
            raise UnstorableText
        if connection.vendor == "postgresql":
            is_refused = "\0" in text
        else:
            # SQLite would take it, but the backup could not move to PostgreSQL. Old rows may hold one.
            is_refused = _has_null(text) and any(map(_has_null, _texts_in(_sent_in(request))))
        if is_refused:
            raise UnstorableText
    return execute(sql, values, *rest)


def _texts_in(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list | tuple):
        for part in value:
            yield from _texts_in(part)
    elif isinstance(value, Mapping):
        yield from _texts_in([*value, *value.values()])
    elif hasattr(value, "obj"):
        yield from _texts_in(value.obj)  # psycopg's wrapper of a JSON value


def _has_surrogate(value: object) -> bool:
    return any(map(_SURROGATE.search, _texts_in(value)))


def _has_null(text: str) -> bool:
    return "\0" in text or ("\\u0000" in text and bool(_NULL_IN_JSON.search(text)))


def _sent_in(request: HttpRequest) -> list[object]:
    sent: list[object] = [
        request.path,
        request.headers,
        dict(request.GET.lists()),
        dict(request.POST.lists()),
    ]
    try:
        return [*sent, request.body.decode(errors="replace")]
    except RawPostDataException:
        return sent
