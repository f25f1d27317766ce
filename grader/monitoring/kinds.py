"""Every kind of job as staff meet it: whose it is, where it is shown, and how it is tried again."""

from collections.abc import Callable
from dataclasses import dataclass
from operator import methodcaller
from typing import TYPE_CHECKING, Any

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from grader.authoring.models import Derivation, StoredSolution, StoredVetting
from grader.courses.models import Course, User
from grader.coursework.models import Drawing, Issuing, Regrade, Renewing, Submission, Variant
from grader.coursework.regrading import regrades
from grader.exams.models import Composing
from grader.jobs.models import Job, State
from grader.jobs.publishing import retry
from grader.printouts.models import Printout
from problems.models import Problem

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise


def _retry_plainly(job: Job, user: User) -> None:
    retry(type(job)._base_manager.filter(pk=job.pk))


def _retry_regrade(regrade: Regrade, user: User) -> None:
    """Retries a regrade, unless it would change scores and is out of date."""
    if regrade.confirmed_at:
        regrades.confirm(regrade, user)
    else:
        _retry_plainly(regrade, user)


@dataclass(frozen=True)
class Kind:
    name: str
    title: "StrOrPromise"
    model: type[Job]
    # The way from a job to its course. A subclass with its own `within` does not use it.
    course_path: str = "course"
    page: Callable[[Any], str] = methodcaller("get_absolute_url")
    describe: Callable[[Any], str] = str
    # Raises ValidationError.
    retry: Callable[[Any, User], None] = _retry_plainly
    # A later order for the same thing makes a failure history, and doing it now would undo that order.
    overtaken: Q | None = None
    private_field: str = ""

    def jobs(self) -> QuerySet[Any]:
        jobs = self.model._base_manager.order_by("pk")
        return jobs.exclude(self.overtaken) if self.overtaken else jobs

    def failed(self) -> QuerySet[Any]:
        return self.jobs().filter(state=State.FAILED)

    def within(self, jobs: QuerySet[Any], courses: QuerySet[Course], user: User) -> QuerySet[Any]:
        if self.private_field:
            jobs = jobs.filter(Q((self.private_field, None)) | Q((self.private_field, user.pk)))
        return jobs.filter(**{f"{self.course_path}__in": courses.values("pk")})


class ProblemKind(Kind):
    """A kind of job on a problem. It concerns the owner, and the staff of any course who can open it."""

    def within(self, jobs: QuerySet[Any], courses: QuerySet[Course], user: User) -> QuerySet[Any]:
        problems = Problem.objects.available_to(user)
        if not (user.is_superuser or courses.exists()):
            problems = problems.filter(owner=user.pk)
        return jobs.filter(revision__problem__in=problems.values("pk"))


class AuthorsKind(Kind):
    """A kind of job on a text that may be unsaved. It concerns whoever sent it, and administrators."""

    def within(self, jobs: QuerySet[Any], courses: QuerySet[Course], user: User) -> QuerySet[Any]:
        return jobs if user.is_superuser else jobs.filter(author=user.pk)


def _page(name: str, field: str) -> Callable[[Job], str]:
    return lambda job: reverse(f"admin:{name}_change", args=[getattr(job, field)])


def _assignment_kind(name: str, title: "StrOrPromise", model: type[Job]) -> Kind:
    """A kind of job that belongs to an assignment, and is shown on its page."""
    return Kind(name, title, model, "assignment__course", _page("coursework_assignment", "assignment_id"))


_later_regrades = Regrade.objects.filter(task=OuterRef("task"), pk__gt=OuterRef("pk"))

SUBMISSIONS = Kind(
    "submissions",
    _("Grading attempts"),
    Submission,
    "variant__task__assignment__course",
    _page("coursework_variant", "variant_id"),
    describe=lambda submission: f"{submission.variant}. {submission}",
)
KINDS = (
    SUBMISSIONS,
    Kind(
        "variants",
        _("Solving variants"),
        Variant,
        "task__assignment__course",
        _page("coursework_variant", "pk"),
    ),
    _assignment_kind("issuings", _("Issuing assignments"), Issuing),
    _assignment_kind("renewings", _("Giving fresh variants"), Renewing),
    _assignment_kind("drawings", _("Preparing figures"), Drawing),
    Kind(
        "regrades",
        _("Regrading tasks"),
        Regrade,
        "task__assignment__course",
        retry=_retry_regrade,
        overtaken=Q(Exists(_later_regrades), confirmed_at=None)
        | Q(Exists(_later_regrades.exclude(confirmed_at=None))),
    ),
    Kind(
        "composings",
        _("Composing tickets"),
        Composing,
        "exam__course",
        _page("exams_exam", "exam_id"),
    ),
    Kind("printouts", _("Making printouts"), Printout, private_field="private_to"),
    AuthorsKind("vettings", _("Vetting large problems"), StoredVetting),
    ProblemKind("derivations", _("Deriving closed forms"), Derivation),
    ProblemKind("solutions", _("Writing worked solutions"), StoredSolution),
)
