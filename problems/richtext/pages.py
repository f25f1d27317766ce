"""Renders rich text as HTML with MathML, which the static file problems/maths.css styles."""

import re
from collections.abc import Sequence
from functools import lru_cache
from html import escape
from xml.etree.ElementTree import tostring

from markdown_it.renderer import RendererHTML
from markdown_it.token import Token

from problems.richtext.latex import BadLatex, to_mathml
from problems.richtext.markdown import MATHS, Values, make_parser, parse, printable

# A page has its own first two levels of heading.
_HEADING_SHIFT = 2
# Browsers break a line after a formula even before a no-break space or a comma.
_TIED = re.compile(r"\(?<math>(?:(?!</math>).)*</math>(?:\u00a0=\u00a0|[,.;:)]+)")
_LEADING_NUMBER = re.compile(r"(-?)([0-9]+(?:(?:\.|\{,\})[0-9]+)?)((?:\\,| \\cdot |\{\}\^).*)?")


def to_html(markdown: str, values: Values | None = None) -> str:
    tokens = parse(markdown, values)
    for token in tokens:
        if token.type in ("heading_open", "heading_close"):
            token.tag = f"h{min(int(token.tag[1]) + _HEADING_SHIFT, 6)}"
    return _render(tokens)


def to_inline_html(markdown: str, values: Values | None = None) -> str:
    """The HTML of a title or a label: no paragraphs, lists or tables."""
    return _render(parse(markdown, values, inline=True))


def math_to_html(latex: str, *, display: bool = False) -> str:
    """A formula as MathML. LaTeX that cannot be read is shown as it was typed."""
    # Students' answers differ only in their digits, so one conversion serves them all.
    if len(latex) < 100 and (match := _LEADING_NUMBER.fullmatch(latex)):
        sign, digits, rest = match.groups("")
        before, zero, after = _converted(f"{sign}0{rest}", display).partition("<mn>0</mn>")
        if zero and "<mn" not in before:
            return f"{before}<mn>{digits.replace('{,}', ',')}</mn>{after}"
    return _converted(latex, display)


@lru_cache(maxsize=4096)
def _converted(latex: str, display: bool) -> str:
    try:
        math = to_mathml(latex, display=display)
    except BadLatex:
        return f'<code class="bad-maths">{escape(printable(latex))}</code>'
    return tostring(math, encoding="unicode", short_empty_elements=False)


def _maths(renderer: RendererHTML, tokens: Sequence[Token], index: int, *_: object) -> str:
    return math_to_html(tokens[index].content, display=tokens[index].type != "math_inline")


_RENDERING = make_parser()
for _kind in MATHS:
    _RENDERING.add_render_rule(_kind, _maths)


def _render(tokens: list[Token]) -> str:
    html = str(_RENDERING.renderer.render(tokens, _RENDERING.options, {}))
    return _TIED.sub(r'<span class="tied">\g<0></span>', html)
