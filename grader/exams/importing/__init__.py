"""Imports exam questions from a text, Markdown, LaTeX or Word list, or from a spreadsheet.

`sources` makes grids of a file, `guessing` and `columns` give each row and column a role unless the user has,
and `lists` puts the questions together from those roles alone.
"""
