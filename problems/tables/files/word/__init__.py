"""The one reader of Word files (.docx).

`document` walks a file into paragraphs and tables, with `numbering` for automatic numbers and `runs` for what
a paragraph holds. `text` writes a paragraph as plain text, or with its formulas as LaTeX. `grids` makes the
grids from which rosters and variant tables are read.
"""
