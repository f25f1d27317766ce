"""The `figure` section of a problem file: the author's wishes for a drawing that is otherwise automatic."""

from problems.definition.fields import Entry


class FigureHints(Entry):
    pass
