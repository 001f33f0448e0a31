"""The example course of `serve --demo`. Its people are invented."""

import secrets
from dataclasses import dataclass
from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from courses.models import Assignment, Course, Group, Membership, Role, User
from exercises import library
from exercises.versions import library_version

INSTRUCTOR = "instructor@example.org"
FIRST_NAMES = (
    "Alex Bea Cem Dana Elio Fatima Gian Hanna Ivo Jana Kofi Lena Malik Nora Oskar Priya Quentin Rosa Sami Tilda Urs"
    " Vera Wen Yara"
)
LAST_NAMES = ["Example", "Beispiel", "Sample", "Muster"]
STUDENTS_WITH_PASSWORD = 3


@dataclass(frozen=True)
class Login:
    role: str
    email: str
    password: str


@transaction.atomic
def create() -> list[Login]:
    """Create the course and return its logins. If it was created before, nothing changes and there are none."""
    if User.objects.filter(email=INSTRUCTOR).exists():
        return []
    course = Course.objects.create(title="Structural Design", term="Example course", time_zone="Europe/Zurich")
    logins = _add_people(course)
    _add_assignments(course)
    return logins


def announcement(logins: list[Login]) -> str:
    if not logins:
        return (
            "The example course exists; its passwords were printed on the first run. To set a new one:\n"
            f"  nachweis access_link {INSTRUCTOR}"
        )
    rows = (f"  {login.role:<11} {login.email:<24} {login.password}" for login in logins)
    return "\n".join(["Sign in to the example course. These passwords are shown only once:", *rows])


def _add_people(course: Course) -> list[Login]:
    groups = [Group.objects.create(course=course, name=name) for name in ("Monday", "Thursday")]
    logins = []

    def add(role: Role, name: str, group: Group | None, *, signs_in: bool = True, **details: object) -> None:
        # Hashing takes a third of a second, so only the people whom one would try get a password.
        password = secrets.token_hex(6) if signs_in else None
        email = f"{name}@example.org"
        user = User.objects.create_user(email, password, email=email, verified=True, **details)
        Membership.objects.create(course=course, user=user, role=role, group=group)
        if password:
            logins.append(Login(role.value, email, password))

    add(Role.INSTRUCTOR, "instructor", None, first_name="Ida", last_name="Example", can_teach=True)
    add(Role.TUTOR, "tutor", groups[0], first_name="Theo", last_name="Example")
    for index, first_name in enumerate(FIRST_NAMES.split()):
        add(
            Role.STUDENT,
            f"student{index + 1}",
            groups[index % 2],
            signs_in=index < STUDENTS_WITH_PASSWORD,
            first_name=first_name,
            last_name=LAST_NAMES[index % len(LAST_NAMES)],
            matriculation=f"{1001 + index:08}",
        )
    return logins


def _add_assignments(course: Course) -> None:
    """An open assignment for each exercise of the library, due a week apart."""
    tonight = timezone.now().astimezone(course.zone).replace(hour=23, minute=59, second=0, microsecond=0)
    first = [name for name in ("composite-column", "upstand-slab") if name in library.names()]
    for index, name in enumerate([*first, *(name for name in library.names() if name not in first)]):
        version = library_version(name)
        due_at = tonight + timedelta(weeks=index + 2)
        assignment = course.assignments.create(
            title=f"Sheet {index + 1}: {version.load().title.get('en')}",
            published=True,
            opens_at=tonight.replace(hour=8, minute=0) - timedelta(weeks=2),
            due_at=due_at,
            late_until=due_at + timedelta(days=2),
            late_penalty=20,
            practice=Assignment.Practice.RELEASED,
        )
        assignment.items.create(version=version)
