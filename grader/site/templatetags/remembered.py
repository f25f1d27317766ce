"""`{% remembered a b=c.d %}…{% endremembered %}`: a part of a page that many requests share.

The part sees only the values named, so it cannot go stale or show one student another's text. They must be
immutable, and are compared by `==`: never pass a model. Each process remembers its own.
"""

from functools import lru_cache
from typing import Any

from django import template
from django.template.base import FilterExpression, NodeList, Parser, Token
from django.urls import get_script_prefix
from django.utils.translation import get_language

register = template.Library()

_KEPT_OF_A_PART = 1024


class Remembered(template.Node):
    def __init__(self, nodelist: NodeList, values: dict[str, FilterExpression]) -> None:
        self.nodelist, self.values = nodelist, values
        self._rendered = lru_cache(maxsize=_KEPT_OF_A_PART, typed=True)(self._render)

    def render(self, context: template.Context) -> str:
        values = (value.resolve(context) for value in self.values.values())
        return self._rendered(context.template, get_language(), get_script_prefix(), *values)

    def _render(self, page: template.Template, _language: str, _prefix: str, *values: Any) -> str:
        context = template.Context(dict(zip(self.values, values, strict=True)))
        with context.render_context.push_state(page), context.bind_template(page):
            return self.nodelist.render(context)


@register.tag
def remembered(parser: Parser, token: Token) -> Remembered:
    pairs = (word.partition("=") for word in token.split_contents()[1:])
    values = {name: parser.compile_filter(value or name) for name, _equals, value in pairs}
    nodelist = parser.parse(["endremembered"])
    parser.delete_first_token()
    return Remembered(nodelist, values)
