"""Courses and the people in them. Whatever could hold a student's work is protected from cascades."""

from datetime import datetime
from zoneinfo import ZoneInfo, available_timezones

from django.conf import settings
from django.contrib.auth.models import AbstractUser, AnonymousUser
from django.core.exceptions import ValidationError
from django.db import models
from django.utils import formats
from django.utils.translation import gettext_lazy as _

from grader.courses.search import SearchField, fold


class User(AbstractUser):
    """An account. What it may do follows from its places in courses, not from Django's permissions."""

    search = SearchField(editable=False)

    def __str__(self) -> str:
        return self.get_full_name() or self.username

    @property
    def search_text(self) -> str:
        return f"{self.last_name} {self.first_name} {self.username}"


class Role(models.TextChoices):
    INSTRUCTOR = "instructor", _("instructor")
    ASSISTANT = "assistant", _("assistant")


class CourseQuerySet(models.QuerySet["Course"]):
    def staffed_by(self, user: User | AnonymousUser) -> "CourseQuerySet":
        """The courses that the user may look into."""
        return self._open_to(user, *Role)

    def taught_by(self, user: User | AnonymousUser) -> "CourseQuerySet":
        """The courses that the user may change."""
        return self._open_to(user, Role.INSTRUCTOR)

    def _open_to(self, user: User | AnonymousUser, *roles: Role) -> "CourseQuerySet":
        if not (isinstance(user, User) and user.is_active and user.is_staff):
            return self.none()
        return self.all() if user.is_superuser else self.filter(staff__user=user, staff__role__in=roles)


def validate_time_zone(name: str) -> None:
    if name not in available_timezones():
        raise ValidationError(_("Name a time zone such as Europe/Moscow or Asia/Novosibirsk."))


class Course(models.Model):
    title = models.CharField(_("title"), max_length=200)
    slug = models.SlugField(
        _("short name"), unique=True, help_text=_("Latin letters, digits and hyphens, such as tmm-2026.")
    )
    language = models.CharField(
        _("language"),
        max_length=8,
        choices=settings.LANGUAGES,
        default="ru",
        help_text=_("The language of sign-in slips and of the exported gradebook."),
    )
    time_zone = models.CharField(
        _("time zone"), max_length=64, default="Europe/Moscow", validators=[validate_time_zone]
    )
    search = SearchField(editable=False)

    objects = CourseQuerySet.as_manager()

    class Meta:
        verbose_name = _("course")
        verbose_name_plural = _("courses")
        ordering = ["title", "pk"]

    def __str__(self) -> str:
        return self.title

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    def format_time(self, moment: datetime, pattern: str = "j E Y, H:i") -> str:
        """The moment by the course's clock, in the reader's language."""
        return formats.date_format(moment.astimezone(self.zone), pattern)

    @property
    def search_text(self) -> str:
        return f"{self.title} {self.slug}"


class Staff(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="staff", verbose_name=_("course"))
    user = models.ForeignKey(User, models.PROTECT, related_name="appointments", verbose_name=_("account"))
    role = models.CharField(_("role"), max_length=16, choices=Role, default=Role.INSTRUCTOR)

    class Meta:
        verbose_name = _("member of staff")
        verbose_name_plural = _("course staff")
        constraints = [models.UniqueConstraint(fields=["course", "user"], name="one_role_in_a_course")]

    def __str__(self) -> str:
        return str(self.user)


class Group(models.Model):
    course = models.ForeignKey(Course, models.PROTECT, related_name="groups", verbose_name=_("course"))
    name = models.CharField(_("group name"), max_length=50)
    search = SearchField(editable=False)

    class Meta:
        verbose_name = _("group")
        verbose_name_plural = _("groups")
        ordering = ["search", "pk"]
        constraints = [models.UniqueConstraint(fields=["course", "name"], name="one_group_of_a_name")]

    def __str__(self) -> str:
        return self.name

    @property
    def search_text(self) -> str:
        return self.name

    def clean(self) -> None:
        others = Group.objects.filter(course=self.course_id, search=fold(self.name)).exclude(pk=self.pk)
        if self.course_id and others.exists():
            raise ValidationError({"name": _("The course already has a group of this name.")})


class Student(models.Model):
    """A person's place in one course."""

    group = models.ForeignKey(Group, models.PROTECT, related_name="students", verbose_name=_("group"))
    user = models.ForeignKey(
        User, models.PROTECT, related_name="enrolments", editable=False, verbose_name=_("account")
    )
    last_name = models.CharField(_("last name"), max_length=100)
    first_name = models.CharField(_("first name"), max_length=100, blank=True)
    middle_name = models.CharField(_("middle name"), max_length=100, blank=True)
    record_book = models.CharField(
        _("record-book number"),
        max_length=40,
        blank=True,
        help_text=_("Its last digits pick the student's variant."),
    )
    list_number = models.PositiveSmallIntegerField(
        _("number in the list"), blank=True, help_text=_("Leave it empty to take the next one.")
    )
    is_sample = models.BooleanField(_("sample data"), default=False, editable=False)
    search = SearchField(editable=False)

    class Meta:
        verbose_name = _("student")
        verbose_name_plural = _("students")
        ordering = ["search", "pk"]
        constraints = [
            models.UniqueConstraint(fields=["group", "user"], name="one_place_in_a_group"),
            models.UniqueConstraint(
                fields=["group", "record_book"],
                condition=~models.Q(record_book=""),
                name="one_record_book_in_a_group",
            ),
        ]

    def __str__(self) -> str:
        return self.full_name

    @property
    def full_name(self) -> str:
        return " ".join(filter(None, [self.last_name, self.first_name, self.middle_name]))

    @property
    def search_text(self) -> str:
        return f"{self.full_name} {self.record_book}"

    def clean(self) -> None:
        # A new group is saved after its students are checked, so it may have no id yet.
        if not (hasattr(self, "group") and self.group.course_id and self.record_book):
            return
        classmates = Student.objects.filter(group__course=self.group.course_id).exclude(pk=self.pk)
        if holder := classmates.filter(record_book=self.record_book).first():
            message = _("%(student)s of group %(group)s already has this number.")
            raise ValidationError({"record_book": message % {"student": holder, "group": holder.group}})


class Slip(models.Model):
    """A one-time code with which an account's owner sets a password. The code itself is not kept."""

    user = models.OneToOneField(User, models.CASCADE, related_name="slip")
    issued_by = models.ForeignKey(User, models.CASCADE, related_name="issued_slips")
    digest = models.CharField(max_length=64)
    expires_at = models.DateTimeField()

    def __str__(self) -> str:
        return str(self.user)
