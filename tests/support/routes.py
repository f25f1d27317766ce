"""Finds every route of the service, and reads the forms of a page as a browser would send them."""

import re
from dataclasses import dataclass
from html.parser import HTMLParser

from django.contrib import admin
from django.urls import URLResolver, get_resolver

_ARGUMENT = re.compile(r"\(\?P<(\w+)>[^)]*\)|<(?:\w+:)?(\w+)>")


@dataclass(frozen=True)
class Route:
    name: str
    pattern: str

    @property
    def model(self):
        """That of the admin pages among which the route lies."""
        for model in admin.site._registry:
            if self.pattern.startswith(f"/admin/{model._meta.app_label}/{model._meta.model_name}/"):
                return model
        return None

    def filled(self, value_of):
        return _ARGUMENT.sub(lambda found: str(value_of(found[1] or found[2])), self.pattern)


def all_routes(resolver=None, prefix="/"):
    for entry in (resolver or get_resolver()).url_patterns:
        pattern = prefix + str(entry.pattern).strip("^$")
        if isinstance(entry, URLResolver):
            yield from all_routes(entry, pattern)
        else:
            yield Route(entry.name or "", pattern)


class Page(HTMLParser):
    """`forms` holds the fields of each form that is posted, with every box ticked and every blank filled."""

    def __init__(self, html):
        super().__init__()
        self.forms, self.queries, self._fields, self._open = [], [], {}, None
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        name, value = attrs.get("name"), attrs.get("value")
        if tag == "form":
            self._fields = {}
            if attrs.get("method", "").lower() == "post" and attrs.get("action", "?")[:1] in ("", "?", "#"):
                self.forms.append(self._fields)
        elif tag == "a" and attrs.get("href", "").startswith("?"):
            self.queries.append(attrs["href"])
        elif tag in ("select", "textarea"):
            self._open = name
        elif tag == "option" and value and self._open:
            if "selected" in attrs or self._open not in self._fields:
                self._fields[self._open] = [value]
        elif tag in ("input", "button") and name and not name.endswith("DELETE"):
            filler = "on" if attrs.get("type") == "checkbox" else "1" * ("required" in attrs)
            self._fields.setdefault(name, []).append(value or filler)

    def handle_data(self, data):
        if self.lasttag == "textarea" and self._open:
            self._fields[self._open] = [data.strip() or "1"]

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self._open = None
