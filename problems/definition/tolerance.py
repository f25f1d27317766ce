"""How near the key a number must be."""

from pydantic import Field

from problems.definition.fields import Entry, NumberField


class Tolerance(Entry):
    """A key left out (None) keeps the value of the level above, and in the end its default."""

    relative: NumberField | None = Field(None, ge=0, lt=1)
    absolute: NumberField | None = Field(None, ge=0)

    def over(self, general: "Tolerance") -> "Tolerance":
        """This tolerance, with what it leaves out taken from a more general one."""
        return general.model_copy(update={name: value for name, value in self if value is not None})
