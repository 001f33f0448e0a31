from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
from django.forms import model_to_dict
from django.utils import timezone

from courses.forms.assignments import AssignmentForm
from courses.models import Assignment
from courses.windows import note_solution_seen, window_for
from exercises import library
from grading.services.sheets import open_sheet

COLUMN_PARTS = ["buckling", "compression", "interaction", "loads", "stability", "concepts"]
COLUMN = {"composite-column-use": "on", "composite-column-parts": COLUMN_PARTS}


def typed(**changes):
    defaults = {key: value for key, value in model_to_dict(Assignment(), AssignmentForm.Meta.fields).items() if value}
    return {**defaults, "late_penalty": 0, "title": "Sheet 1", "published": "on", **COLUMN, **changes}


@pytest.mark.parametrize(
    ("zone", "expected"),
    [
        ("Europe/Zurich", datetime(2027, 1, 15, 22, 59, tzinfo=UTC)),
        ("America/New_York", datetime(2027, 1, 16, 4, 59, tzinfo=UTC)),
    ],
)
def test_a_deadline_is_entered_and_shown_in_the_courses_zone(teacher, url, course, settings, zone, expected):
    settings.TIME_ZONE = "Asia/Tokyo"
    course.time_zone = zone
    course.save()
    page = teacher.post(url("create_assignment"), typed(due_at="2027-01-15T23:59"), follow=True)
    assignment = Assignment.objects.get()
    assert assignment.due_at == expected
    assert "Fri 15 Jan 2027, 23:59" in page.text
    assert 'value="2027-01-15T23:59"' in teacher.get(url("edit_assignment", assignment)).text


def test_several_exercises_with_parts_weights_and_order(teacher, url):
    form = teacher.get(url("create_assignment")).context["items"]
    [slab] = [item for item in form.forms if item.name == "upstand-slab"]
    chosen = {
        "composite-column-parts": ["compression", "buckling"],
        "composite-column-weight": "0.5",
        "upstand-slab-use": "on",
        "upstand-slab-parts": slab.all_parts,
        "upstand-slab-position": "1",
    }
    teacher.post(url("create_assignment"), typed(**chosen))
    first, second = Assignment.objects.get().items.all()
    assert (first.version.exercise.name, first.parts, first.weight) == ("upstand-slab", [], 1)
    assert (second.parts, second.weight) == (["buckling", "compression"], Decimal("0.5"))
    buckling, compression = second.version.load().parts[:2]
    assert second.max_points == (buckling.points + compression.points) / 2


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"composite-column-use": ""}, "Choose at least one exercise."),
        ({"composite-column-parts": []}, "Choose at least one part."),
        ({"composite-column-weight": "-1"}, "greater than or equal to 0"),
        ({"opens_at": "2027-02-01T08:00", "due_at": "2027-01-01T08:00"}, "must be after the opening date"),
        ({"late_until": "2027-01-01T08:00"}, "needs an earlier due date"),
        ({"due_at": "2027-01-01T08:00", "late_penalty": 20}, "until when late work is accepted"),
        ({"due_at": "2027-03-28T02:30"}, "The clocks change then"),
        ({"due_at": "2027-10-31T02:30"}, "The clocks change then"),
        ({"due_at": "9999-12-31T23:59"}, "from 2000 to 2099"),
        ({"due_at": "0001-01-01T00:00"}, "from 2000 to 2099"),
        ({"release": "closed"}, "never closes"),
        ({"show_score": "closed"}, "cannot show earlier"),
        ({"max_attempts": 0}, "greater than or equal to 1"),
        ({"follow_through_credit": 101}, "less than or equal to 100"),
    ],
)
def test_bad_terms_are_named_and_nothing_is_saved_or_lost(teacher, url, changes, message):
    page = teacher.post(url("create_assignment"), typed(title="My title", **changes))
    assert message in page.text
    assert 'value="My title"' in page.text
    assert not Assignment.objects.exists()


def test_once_a_student_has_started_only_the_weight_changes(teacher, url, assignment, student):
    item = assignment.items.get()
    open_sheet(student, item)
    changes = {"composite-column-use": "", "composite-column-parts": ["loads"], "composite-column-weight": "2"}
    teacher.post(url("edit_assignment", assignment), typed(**changes))
    item.refresh_from_db()
    assert (item.parts, item.weight) == ([], 2)
    assert "You can hide it, but not delete it" in teacher.post(url("delete_assignment", assignment), follow=True).text
    assert Assignment.objects.count() == 1


def test_an_unused_assignment_can_be_changed_and_deleted(teacher, url, assignment):
    teacher.post(url("edit_assignment", assignment), typed(**{"composite-column-parts": ["loads"]}))
    assert assignment.items.get().parts == ["loads"]
    teacher.post(url("delete_assignment", assignment))
    assert not Assignment.objects.exists()


def test_a_changed_library_text_is_taken_only_when_asked(teacher, url, assignment, monkeypatch):
    source = library.source
    monkeypatch.setattr(library, "source", lambda name: source(name) + "\n# changed\n" * (name == "composite-column"))
    teacher.post(url("edit_assignment", assignment), typed())
    assert assignment.items.get().version.number == 1
    teacher.post(url("edit_assignment", assignment), typed(**{"composite-column-newest": "on"}))
    version = assignment.items.get().version
    assert (version.number, version.source.endswith("# changed\n")) == (2, True)
    with pytest.raises(ValueError, match="never changes"):
        version.save()


def test_hiding_and_publishing(teacher, url, make_assignment, student, client_for):
    assignment = make_assignment()
    teacher.post(url("publish", assignment), {"hide": ""})
    assert client_for(student).get(url("assignment", assignment)).status_code == 404
    teacher.post(url("publish", assignment))
    assert client_for(student).get(url("assignment", assignment)).status_code == 302


def test_a_withdrawn_release_reopens_only_for_those_who_did_not_look(teacher, url, make_assignment, student, classmate):
    assignment = make_assignment()
    assert "closes the assignment now" in teacher.get(url("release", assignment)).text
    teacher.post(url("release", assignment))
    assignment.refresh_from_db()
    assert window_for(assignment, student).shows_solution(timezone.now())
    note_solution_seen(assignment, student, timezone.now())
    teacher.post(url("release", assignment), {"withdraw": ""})
    assignment.refresh_from_db()
    assert [window_for(assignment, who).accepts(timezone.now()) for who in (student, classmate)] == [False, True]


def test_seven_extra_days_across_a_clock_change_end_at_the_same_local_time(teacher, url, make_assignment, student):
    assignment = make_assignment(opens_at=None, due_at=datetime(2037, 3, 25, 17, tzinfo=UTC))
    page = teacher.post(url("extension", assignment, student), {"days": 7}, follow=True)
    assert window_for(assignment, student).due_at == datetime(2037, 4, 1, 16, tzinfo=UTC)
    assert "Wed 1 Apr 2037, 18:00 CEST" in page.text


def test_an_extension_opens_a_closed_sheet_for_that_student_alone(teacher, url, make_assignment, student, classmate):
    now = timezone.now()
    assignment = make_assignment(due_at=now - timedelta(hours=1), late_penalty=50)
    teacher.post(url("extension", assignment, student), {"days": 2, "extra_attempts": 1, "reason": "Ill"})
    terms = window_for(assignment, student)
    assert (terms.accepts(now), terms.penalty(now), terms.max_attempts) == (True, 0, 4)
    assert not window_for(assignment, classmate).accepts(now)
    teacher.post(url("extension", assignment, student), {"revoke": ""})
    assert not window_for(assignment, student).accepts(now)


def test_the_instructor_is_told_when_an_extension_cannot_help(teacher, url, make_assignment, student):
    assignment = make_assignment()
    note_solution_seen(assignment, student, timezone.now())
    assert "opened the worked solution on <time" in teacher.get(url("extension", assignment, student)).text
    page = teacher.post(url("extension", assignment, student), {"days": 2}, follow=True).text
    assert "stays closed for Student Example. They have opened the worked solution." in page


@pytest.mark.parametrize(
    ("terms", "message"),
    [
        ({}, "Give more time or more attempts."),
        ({"due_at": "2001-01-01T10:00"}, "must be after the class"),
        ({"days": 1, "due_at": "2090-01-01T10:00"}, "either extra days or a new due date"),
    ],
)
def test_an_extension_must_give_something(teacher, url, make_assignment, student, terms, message):
    assignment = make_assignment()
    assert message in teacher.post(url("extension", assignment, student), terms).text
    assert not assignment.extensions.exists()


@pytest.mark.parametrize(
    ("first", "second", "warned"), [("only", "off", True), ("off", "only", True), ("off", "off", False)]
)
def test_practice_that_gives_away_a_graded_exercise_is_pointed_out(teacher, url, first, second, warned):
    assert (
        "also set for practice" not in teacher.post(url("create_assignment"), typed(practice=first), follow=True).text
    )
    page = teacher.post(url("create_assignment"), typed(practice=second), follow=True)
    assert ("also set for practice" in page.text) == warned


def test_an_extension_does_not_hide_a_solution_that_was_seen(teacher, url, make_assignment, student, classmate):
    now = timezone.now()
    assignment = make_assignment(due_at=now - timedelta(hours=1), release="closed")
    note_solution_seen(assignment, student, now)
    for member, has_seen in ((student, True), (classmate, False)):
        teacher.post(url("extension", assignment, member), {"days": 2})
        window = window_for(assignment, member)
        assert (window.shows_solution(now), window.accepts(now)) == (has_seen, not has_seen)
