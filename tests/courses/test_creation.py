from datetime import UTC, datetime

import pytest
from django.utils import timezone

from courses import joining
from courses.models import Course

NEW = {"title": "Steel", "term": "Autumn", "time_zone": "Europe/Berlin", "decimal_mark": "comma"}


def test_the_founder_becomes_instructor(teacher, instructor):
    page = teacher.post("/courses/new/", NEW, follow=True)
    course = Course.objects.get(title="Steel")
    assert "No assignments yet" in page.text
    assert (course.time_zone, course.decimal_mark) == ("Europe/Berlin", "comma")
    assert [(m.user, m.role) for m in course.memberships.all()] == [(instructor.user, "instructor")]


def test_the_form_does_not_start_on_the_first_zone_of_the_alphabet(teacher):
    assert '<option value="Europe/Zurich" selected>' in teacher.get("/courses/new/").text


def test_only_invited_instructors_create_courses(client_for, tutor):
    assert client_for(tutor).post("/courses/new/", NEW).status_code == 403


def test_settings_refuse_an_unknown_zone(teacher, url, course):
    assert "Select a valid choice" in teacher.post(url("settings"), {**NEW, "time_zone": "Mars/Olympus"}).text
    teacher.post(url("settings"), NEW)
    assert Course.objects.get(pk=course.pk).title == "Steel"


@pytest.mark.parametrize(("with_staff", "roles"), [("", ["instructor"]), ("on", ["instructor", "tutor"])])
def test_a_copy_has_the_setup_but_no_students(teacher, url, course, make_assignment, student, tutor, with_staff, roles):
    course.groups.create(name="Monday")
    joining.open_joining(course)
    due_at = datetime(2027, 1, 13, 17, tzinfo=UTC)
    old = make_assignment(
        "composite-column", opens_at=None, due_at=due_at, max_attempts=7, solutions_released_at=timezone.now()
    )
    old.items.update(parts=["loads"], weight=2)
    old.extensions.create(membership=student, extra_attempts=1)

    teacher.post(url("copy"), {"title": "Again", "weeks": 26, "with_staff": with_staff})

    copy = Course.objects.get(title="Again")
    new = copy.assignments.get()
    assert sorted(copy.memberships.values_list("role", flat=True)) == roles
    assert (copy.join_code, copy.groups.get().name) == ("", "Monday")
    assert new.due_at == datetime(2027, 7, 14, 16, tzinfo=UTC)  # still a Wednesday, 18:00 in Zurich
    assert (new.published, new.solutions_released_at, new.max_attempts) == (False, None, 7)
    assert (new.items.get().parts, new.items.get().weight, new.extensions.count()) == (["loads"], 2, 0)
    assert (course.assignments.get().due_at, old.items.count()) == (due_at, 1)
