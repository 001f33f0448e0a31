"""Adds a course of signed-in students to the site that the environment names, and prints it as JSON.

Each student has a sheet's answers, rounded and with one slip, and knows the points that the slip must cost.
"""

import json
import os
import secrets
from argparse import ArgumentParser
from datetime import timedelta
from random import Random
from typing import Any

import django

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "nachweis.settings")
django.setup()

from django.conf import settings  # noqa: E402
from django.contrib import auth  # noqa: E402
from django.contrib.sessions.backends.db import SessionStore  # noqa: E402
from django.db import transaction  # noqa: E402
from django.utils import timezone  # noqa: E402

from benchmarks.stage.slips import sheet_with_one_slip  # noqa: E402
from courses.models import Assignment, AssignmentItem, Course, Membership, Role, User  # noqa: E402
from exercises.versions import library_version  # noqa: E402
from grading.services.sheets import open_sheet  # noqa: E402
from grading.student.form import PREFIX, to_fields  # noqa: E402


def new_item(exercise: str, max_attempts: int | None = None) -> AssignmentItem:
    course = Course.objects.create(title="Structural Design")
    due_at = timezone.now() + timedelta(hours=1)
    assignment = Assignment.objects.create(
        course=course, title="Sheet 1", published=True, due_at=due_at, max_attempts=max_attempts
    )
    return assignment.items.create(version=library_version(exercise))


def new_member(item: AssignmentItem, role: Role = Role.STUDENT) -> Membership:
    user = User.objects.create_user(f"example-{secrets.token_hex(6)}", first_name="Example", last_name=role.title())
    return item.assignment.course.memberships.create(user=user, role=role)


def sign_in(user: User) -> str:
    session = SessionStore()
    session[auth.SESSION_KEY] = str(user.pk)
    session[auth.BACKEND_SESSION_KEY] = settings.AUTHENTICATION_BACKENDS[0]
    session[auth.HASH_SESSION_KEY] = user.get_session_auth_hash()
    session.create()
    return str(session.session_key)


def new_student(item: AssignmentItem, random: Random) -> dict[str, Any]:
    member = new_member(item)
    # The numbers follow from the site's secret, so the student's first visit draws these again.
    with transaction.atomic():
        variant = open_sheet(member, item).variant()
        transaction.set_rollback(True)
    answers, points = sheet_with_one_slip(variant, random)
    fields = {PREFIX + key: text for key, text in to_fields(variant, answers).items()}
    return {"session": sign_in(member.user), "fields": fields, "points": points}


@transaction.atomic
def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("exercise")
    parser.add_argument("students", type=int)
    parser.add_argument("--attempts", type=int, default=3)
    options = parser.parse_args()
    item, random = new_item(options.exercise, options.attempts), Random(1)
    course = {
        "sheet": f"/courses/{item.assignment.course_id}/assignments/{item.assignment_id}/sheet/",
        "instructor": sign_in(new_member(item, Role.INSTRUCTOR).user),
        "students": [new_student(item, random) for _ in range(options.students)],
    }
    print(json.dumps(course))


if __name__ == "__main__":
    main()
