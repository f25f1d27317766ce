"""Works out the key that another revision gives to the numbers that a student already has."""

import math
from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext_noop

from grader.coursework.models import Variant
from grader.jobs.running import PermanentFailure, in_all_languages
from problems.definition.schema import Answer, Parameter
from problems.definition.scheme import Scheme
from problems.i18n.language import Text
from problems.models import Revision
from problems.variants.key import key_to_json


def key_under(revision: Revision, variant: Variant) -> dict[str, Any]:
    """Raises PermanentFailure if the revision asks another question, or ProblemError if it has no answer."""
    problem = revision.load()
    if variant.scheme not in problem.schemes:
        template = (
            gettext_noop("The corrected problem has no scheme “%(name)s”.")
            if variant.scheme
            else gettext_noop("The corrected problem has schemes, and the issued one had none.")
        )
        raise PermanentFailure(in_all_languages(template, name=variant.scheme))
    old, new = variant.revision.load().schemes[variant.scheme], problem.schemes[variant.scheme]
    for cause in (*_parameter_misfits(old, new, variant), *_answer_misfits(old, new)):
        raise PermanentFailure(cause)
    return key_to_json(problem.restore(variant.scheme, variant.row, variant.parameters).key())


def _parameter_misfits(old: Scheme, new: Scheme, variant: Variant) -> Iterator[Text]:
    for name, before in old.parameters.items():
        after = new.parameters.get(name)
        if after is None:
            yield in_all_languages(
                gettext_noop("The corrected problem has no parameter %(name)s."), name=name
            )
        elif not _share_a_unit(before, after):
            yield in_all_languages(gettext_noop("Parameter %(name)s has changed its unit."), name=name)
        elif before.symbolic != after.symbolic:
            template = gettext_noop("Parameter %(name)s has turned from a number to a letter, or back.")
            yield in_all_languages(template, name=name)
    for name, after in new.parameters.items():
        is_known = name in variant.parameters or (name in old.parameters and after.symbolic)
        if not (is_known or after.formula or after.value is not None):
            template = gettext_noop("The student was given no value of the new parameter %(name)s.")
            yield in_all_languages(template, name=name)


def _answer_misfits(old: Scheme, new: Scheme) -> Iterator[Text]:
    for name, before in old.answers.items():
        after = new.answers.get(name)
        if after is None:
            yield in_all_languages(gettext_noop("The corrected problem has no answer %(name)s."), name=name)
        elif not _share_a_unit(before, after):
            yield in_all_languages(gettext_noop("Answer %(name)s has changed its unit."), name=name)
        elif before.kind != after.kind and (before.is_formula or after.is_formula):
            yield in_all_languages(gettext_noop("Answer %(name)s has changed its kind."), name=name)
    for name in new.answers:
        if name not in old.answers:
            template = gettext_noop("The student was never asked for the new answer %(name)s.")
            yield in_all_languages(template, name=name)


def _share_a_unit(one: Answer | Parameter, other: Answer | Parameter) -> bool:
    """Whether the two have the same unit, in any spelling."""
    return one.unit.dimension == other.unit.dimension and math.isclose(one.unit.factor, other.unit.factor)
