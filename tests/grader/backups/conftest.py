import pytest

from tests.support.coursework import issue_now, make_assignment
from tests.support.people import make_course, make_group, make_staff, make_student


@pytest.fixture
def variant(transactional_db, settings, tmp_path):
    """Of a committed course, with a data folder of its own. Its key: vA = 2.37 m/s, aA = 7.11 m/s²."""
    settings.DATA_FOLDER = tmp_path / "folder"
    settings.DATA_FOLDER.mkdir()
    group = make_group(make_course())
    student = make_student(group, record_book="990007")
    issue_now(make_assignment(group, owner=make_staff(group.course), attempt_limit=None))
    return student.variants.get()
