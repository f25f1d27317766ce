"""The value in which homework, practice and exams pass a variant to this package."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from problems.models import Revision

if TYPE_CHECKING:
    from problems.definition.scheme import Scheme
    from problems.variants.variant import Variant


class KeyedVariant(NamedTuple):
    """A variant's numbers and its key as JSON, whoever holds it. `label` names its scheme."""

    revision: Revision
    label: str
    row: str
    parameters: Mapping[str, float]
    key: Mapping[str, Any]

    @property
    def scheme(self) -> "Scheme":
        return self.revision.load().schemes[self.label]

    def restore(self) -> "Variant":
        """The solver's variant with these numbers."""
        return self.revision.load().restore(self.label, self.row, self.parameters)
