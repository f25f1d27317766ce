"""The demo course's staff and sample students."""

from grader.courses.membership import appoint, enrol
from grader.courses.models import Course, Group, Role, Student, User

GROUPS = {"ТМ-21": 260101, "ТМ-22": 260226}

_SURNAMES = """
    Абрамов Белов Васильев Голубев Давыдов Егоров Жуков Зайцев Ильин Козлов Лебедев Морозов Никитин
    Орлов Павлов Романов Соколов Тарасов Уваров Фёдоров Харитонов Цветков Чернов Широков Яковлев
"""
_MEN = ("Артём", "Иван", "Максим", "Пётр", "Тимур", "Денис", "Кирилл")
_WOMEN = ("Анна", "Мария", "Дарья", "Елена", "Софья", "Алина", "Ольга")
_PATRONYMIC_STEMS = ("Андреев", "Сергеев", "Олегов", "Павлов", "Игорев")


def add_students(course: Course) -> None:
    for shift, (name, first_record_book) in enumerate(GROUPS.items()):
        group = Group.objects.create(course=course, name=name)
        for place, surname in enumerate(_SURNAMES.split()):
            record_book = str(first_record_book + place)
            enrol(group, *_full_name(surname, place + shift), record_book=record_book, is_sample=True)


def staff_of(course: Course, role: Role) -> User:
    # Generated user names hold no hyphen, so this is never a student's.
    user, _created = User.objects.get_or_create(username=f"demo-{role}")
    appoint(course, user, role)
    return user


def sample_students(course: Course) -> list[Student]:
    """The demo's students. The first is the one to sign in as."""
    return list(Student.objects.filter(group__course=course, is_sample=True).order_by("pk"))


def _full_name(surname: str, place: int) -> tuple[str, str, str]:
    stem = _PATRONYMIC_STEMS[place % len(_PATRONYMIC_STEMS)]
    if place % 2:
        return surname, _MEN[place % len(_MEN)], f"{stem}ич"
    return f"{surname}а", _WOMEN[place % len(_WOMEN)], f"{stem}на"
