"""Renders Markdown with $LaTeX$ for pages and for print. Whatever was typed stays text in both."""

from problems.richtext.markdown import Fault, Substitute, check
from problems.richtext.pages import math_to_html, to_html, to_inline_html
from problems.richtext.print_maths import Node
from problems.richtext.print_tree import math_to_tree, to_tree

__all__ = [
    "Fault",
    "Node",
    "Substitute",
    "check",
    "math_to_html",
    "math_to_tree",
    "to_html",
    "to_inline_html",
    "to_tree",
]
