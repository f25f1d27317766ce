"""Template tags that cache the markup that many requests share, round the places that are each one's own.

    {% remembered a b=c.d %}… {{ a }} … {% fresh %}{{ user }}{% endfresh %} …{% endremembered %}

A remembered part sees only the values named, so it cannot go stale or show one student another's text. They
must be immutable, and are compared by `==`: never pass a model. Each process remembers its own.

A fresh place is rendered for every request, with the values that stand outside the remembered part: no `for`,
`with` or `timezone` between the two tags reaches it. Outside a remembered part the tag changes nothing.
"""

import secrets
from functools import lru_cache
from typing import Any

from django import template
from django.template.base import FilterExpression, NodeList, Parser, Token
from django.urls import get_script_prefix
from django.utils.translation import get_language

register = template.Library()

_KEPT_OF_A_PART = 1024
# Stands where a fresh place will go. It is random, so that nobody's text can hold it.
_GAP = f"<{secrets.token_hex(16)}>"
_PLACES, _SETTING = "fresh places", "language and prefix"


class Fresh(template.Node):
    def __init__(self, nodelist: NodeList) -> None:
        self.nodelist = nodelist

    def render(self, context: template.Context) -> str:
        places: list[Fresh] | None = getattr(context, _PLACES, None)
        if places is None:
            return self.nodelist.render(context)
        places.append(self)
        return _GAP


class Remembered(template.Node):
    def __init__(self, nodelist: NodeList, values: dict[str, FilterExpression]) -> None:
        self.nodelist, self.values = nodelist, values
        self._pieces = lru_cache(maxsize=_KEPT_OF_A_PART, typed=True)(self._render)

    def render(self, context: template.Context) -> str:
        values = [value.resolve(context) for value in self.values.values()]
        first, rest = self._pieces(context.template, _setting(context), *values)
        return first + "".join([f"{place.render(context)}{text}" for place, text in rest])

    def _render(
        self, page: template.Template, _setting: object, *values: Any
    ) -> tuple[str, list[tuple[Fresh, str]]]:
        """The text up to the first fresh place, and each place with the text that follows it."""
        context = template.Context(dict(zip(self.values, values, strict=True)))
        places: list[Fresh] = []
        setattr(context, _PLACES, places)
        with context.render_context.push_state(page), context.bind_template(page):
            first, *rest = self.nodelist.render(context).split(_GAP)
        return first, list(zip(places, rest, strict=True))


def _setting(context: template.Context) -> object:
    """What else the markup depends on. It is looked up once for a page, which has one language."""
    of_page: dict[Any, Any] = context.render_context.dicts[0]
    if _SETTING not in of_page:
        of_page[_SETTING] = (get_language(), get_script_prefix())
    return of_page[_SETTING]


@register.tag
def remembered(parser: Parser, token: Token) -> Remembered:
    pairs = (word.partition("=") for word in token.split_contents()[1:])
    values = {name: parser.compile_filter(value or name) for name, _equals, value in pairs}
    return Remembered(_enclosed(parser, "endremembered"), values)


@register.tag
def fresh(parser: Parser, _token: Token) -> Fresh:
    return Fresh(_enclosed(parser, "endfresh"))


def _enclosed(parser: Parser, end: str) -> NodeList:
    nodelist = parser.parse([end])
    parser.delete_first_token()
    return nodelist
