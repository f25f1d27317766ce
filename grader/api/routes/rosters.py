"""The routes that list a course's students and import a roster."""

from typing import Any

from django.db.models import QuerySet
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from ninja import Field, File, Form, Query, Router, Schema, UploadedFile

from grader.api.access import Call, require_instructor, staffed_course
from grader.api.errors import ApiError, invalid_request
from grader.api.shapes import LARGEST_NUMBER, Enrolment, Listing, Page, Paging, enrolment_of, replies
from grader.courses.models import Course, Student
from grader.courses.rosters import importing
from grader.courses.rosters.entries import Roster
from grader.courses.rosters.planning import Details, Plan, plan_import
from grader.courses.rosters.reading import warnings_of
from grader.coursework.reports.gradebook import matching, students_of
from grader.portal.admin.rosters import RosterForm, log_import

router = Router(tags=["Rosters"])


class StudentFilter(Paging):
    group_id: int = Field(0, ge=0, le=LARGEST_NUMBER, description="0 for every group.")
    search: str = Field("", max_length=200, description="Words of a name, a group or a record-book number.")

    def students(self, course: Course) -> QuerySet[Student]:
        found = matching(students_of(course), self.search)
        return found.filter(group=self.group_id) if self.group_id else found


class RosterUpload(Schema):
    dry_run: bool = Field(description="If true, nothing is saved. It has no default.")
    text: str = Field("", description="The list as text, in place of a file.")
    group: str = Field("", max_length=50, description="For students whose group the list does not name.")
    fingerprint: str = Field("", description="A dry run's. The import is refused if it would now differ.")


class RosterChange(Schema):
    student_id: int
    old: Listing
    new: Listing


class UnusedCell(Schema):
    place: str
    text: str


class RosterWarning(Schema):
    code: str = Field(description="`unused-cells`, or `repeated` for a student or group that was taken once.")
    message: str
    cells: list[UnusedCell] = Field([], description="Every cell, or part of one, that was not used.")


class RosterImport(Schema):
    dry_run: bool
    fingerprint: str
    new_groups: list[str]
    added: list[Listing]
    changed: list[RosterChange]
    unchanged_count: int
    absent: list[Enrolment] = Field(description="In the list's groups but not in the list. They stay.")
    left_out: list[str] = Field(description="Lines that were not taken for students.")
    warnings: list[RosterWarning] = []


@router.get("/courses/{int:course_id}/students", response=replies(Page[Enrolment]))
def list_students(request: Call, course_id: int, chosen: Query[StudentFilter]) -> Any:
    return chosen.page(chosen.students(staffed_course(request, course_id)), enrolment_of)


@router.post("/courses/{int:course_id}/roster", response=replies(RosterImport, 403, 409, 413))
def import_roster(
    request: Call, course_id: int, upload: Form[RosterUpload], file: File[UploadedFile | None] = None
) -> Any:
    """Reads the files that the admin reads. It saves all or nothing, and removes nobody."""
    course = staffed_course(request, course_id)
    require_instructor(request, course.pk)
    form = RosterForm(request.POST, request.FILES)
    if not form.is_valid():
        causes = {name: " ".join(map(str, errors)) for name, errors in form.errors.items()}
        raise invalid_request({name.replace("__all__", "file"): cause for name, cause in causes.items()})
    roster = form.read()
    if upload.dry_run:
        return _outcome(plan_import(course, roster.entries), roster, dry_run=True)
    try:
        plan = importing.import_roster(course, roster.entries, upload.fingerprint or None)
    except importing.CourseChanged:
        message = _("The course's students have changed meanwhile. Check the list again.")
        raise ApiError(409, "course-changed", message) from None
    log_import(request.auth, course, plan)
    return _outcome(plan, roster, dry_run=False)


def _outcome(plan: Plan, roster: Roster, *, dry_run: bool) -> RosterImport:
    return RosterImport(
        dry_run=dry_run,
        fingerprint=importing.fingerprint(plan),
        new_groups=list(plan.new_groups),
        added=[_listing(details) for details in plan.added],
        changed=[
            RosterChange(student_id=change.student.pk, old=_listing(change.old), new=_listing(change.new))
            for change in plan.changed
        ],
        unchanged_count=plan.unchanged,
        absent=[enrolment_of(student) for student in plan.absent],
        left_out=[line.text(get_language()) for line in roster.left_out],
        warnings=[RosterWarning(**warning) for warning in warnings_of(roster, get_language())],
    )


def _listing(details: Details) -> Listing:
    return Listing(
        group=details.group,
        list_number=details.list_number,
        last_name=details.name.last,
        first_name=details.name.first,
        middle_name=details.name.middle,
        record_book=details.record_book,
    )
