"""The `tolerance` section of a problem file, which says how near the key a number must be."""

from decimal import Decimal
from typing import Self

from pydantic import Field, model_validator

from problems.definition.fields import Entry, Mistake, NumberField
from problems.i18n.language import Message

DEFAULT_RELATIVE = 0.02
MECHANISM_SHARE = 0.001
MAX_FIGURES = 12

# What each key puts out of force when it is set nearer the answer.
_REPLACES = {
    "relative": ("decimals", "significant"),
    "absolute": ("decimals",),
    "decimals": ("relative", "absolute", "significant"),
    "significant": ("relative", "absolute", "decimals"),
}


class Tolerance(Entry):
    """A tolerance as one level of the file gives it.

    A key left out (None) keeps the value of the level above, and in the end its default.
    """

    relative: NumberField | None = Field(None, ge=0, lt=1)
    absolute: NumberField | None = Field(None, ge=0)
    decimals: int | None = Field(None, ge=0, le=MAX_FIGURES)
    significant: int | None = Field(None, ge=1, le=MAX_FIGURES)

    @model_validator(mode="after")
    def _has_one_rule(self) -> Self:
        given = self._given()
        if len(given) > 1 and set(given) not in ({"relative", "absolute"}, {"significant", "absolute"}):
            raise Mistake(
                Message("these tolerances cannot stand together: {names}. Keep one.", names=list(given))
            )
        return self

    @property
    def share(self) -> float:
        """The relative tolerance, or its default."""
        return DEFAULT_RELATIVE if self.relative is None else self.relative

    def margin(self, key: float, largest: float) -> float:
        """How far from the key an answer may be. `largest` is 0 for a problem with no mechanism."""
        if self.decimals is not None:
            return 0.5 * 10.0**-self.decimals
        if self.significant is not None and key:
            # Rounded first, or a key of 0.99999999999999 would be held ten times tighter than 1.
            place = Decimal(f"{key:.12e}").adjusted() - self.significant + 1
            return max(0.5 * 10.0**place, self.absolute or 0.0)
        absolute = MECHANISM_SHARE * largest if self.absolute is None else self.absolute
        return max(self.share * abs(key), absolute)

    def over(self, general: "Tolerance") -> "Tolerance":
        """This tolerance, with what it leaves out and does not replace taken from a more general one."""
        given = self._given()
        replaced = dict.fromkeys(other for name in given for other in _REPLACES[name])
        return general.model_copy(update=replaced | given)

    def _given(self) -> dict[str, float]:
        return {name: value for name, value in self if value is not None}
