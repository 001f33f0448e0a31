from datetime import timedelta

import pytest
from django.core.exceptions import PermissionDenied
from django.utils import timezone

from grading.models import Sheet
from grading.services.access import own_sheets, students_to_view_as, visible_submissions
from grading.services.drafts import Edit, save_draft
from grading.services.opening import open_graded_sheet, open_practice_sheet, preview_graded_sheet
from grading.services.permissions import Refused, permissions_for
from grading.services.submitting import hand_in_on_opening
from tests.support.sheets import STRIP, change, sheet_of, submit_work

HOUR = timedelta(hours=1)
# Every draw gives the same numbers.
FIXED = """
format: 1
title: Fixed
givens:
  l: {unit: m, example: 5}
parts:
  - key: only
    title: Only
    steps:
      area: {formula: l^2, unit: m^2, points: 1}
"""


@pytest.fixture
def item(make_assignment):
    return make_assignment(STRIP, practice="always").items.get()


def test_no_numbers_are_drawn_before_the_opening_or_for_a_solution_that_is_not_out(item, student):
    opens_at = item.assignment.opens_at
    with pytest.raises(Refused, match="not opened"):
        open_graded_sheet(student, item, at=opens_at - HOUR)
    with pytest.raises(PermissionDenied):
        open_graded_sheet(student, item, at=opens_at, for_solution=True)
    assert not Sheet.objects.exists()
    assert open_graded_sheet(student, item, at=opens_at).is_graded


def test_staff_and_practice_assignments_have_no_graded_sheet(item, student, tutor):
    with pytest.raises(PermissionDenied):
        open_graded_sheet(tutor, item, at=timezone.now())
    change(item.assignment, practice="only")
    with pytest.raises(PermissionDenied):
        open_graded_sheet(student, item, at=timezone.now())


def test_a_preview_shows_the_numbers_to_come_and_keeps_nothing(item, student):
    with preview_graded_sheet(student, item, at=timezone.now()) as previewed:
        assert Sheet.objects.exists()
    assert not Sheet.objects.exists()
    opened = open_graded_sheet(student, item, at=timezone.now())
    assert opened.stored_variant == previewed.stored_variant
    with preview_graded_sheet(student, item, at=timezone.now()) as previewed:
        assert previewed == opened
    assert Sheet.objects.get() == opened


def test_a_drawn_sheet_is_hidden_while_the_opening_is_put_off(item, student, tutor):
    early = item.assignment.opens_at - HOUR
    with pytest.raises(Refused, match="not opened"):
        permissions_for(sheet_of(student, item.assignment), early).check_can_see_sheet()
    assert permissions_for(open_practice_sheet(tutor, item, at=early), early).can_see_sheet


def test_practice_returns_to_the_latest_sheet_until_a_new_one_is_asked_for(item, student):
    now = timezone.now()
    with pytest.raises(Refused, match="not practised"):
        open_practice_sheet(student, item, at=now, read_only=True)
    assert not Sheet.objects.exists()
    first = open_practice_sheet(student, item, at=now)
    assert open_practice_sheet(student, item, at=now, read_only=True) == first
    second = open_practice_sheet(student, item, at=now, new=True)
    assert first != second == open_practice_sheet(student, item, at=now)


def test_staff_can_try_what_students_cannot_practise(item, student, tutor):
    change(item.assignment, practice="off")
    with pytest.raises(Refused, match="Practice is not open"):
        open_practice_sheet(student, item, at=timezone.now())
    assert open_practice_sheet(tutor, item, at=timezone.now()).purpose == "trial"


def test_the_graded_numbers_can_be_practised_only_once_their_solution_is_out(make_assignment, student):
    item = make_assignment(FIXED, practice="always", release="closed").items.get()
    with pytest.raises(Refused, match="no other numbers"):
        open_practice_sheet(student, item, at=timezone.now())
    assert open_practice_sheet(student, item, at=item.assignment.due_at + HOUR).purpose == "practice"


def test_opening_a_closed_sheet_hands_its_draft_in(item, student):
    sheet, now = sheet_of(student, item.assignment), timezone.now()
    save_draft(sheet, {"g_k": Edit("8", [""])}, at=now)
    hand_in_on_opening(sheet, permissions_for(sheet, now))
    assert not sheet.submissions.exists()
    hand_in_on_opening(sheet, permissions_for(sheet, item.assignment.due_at + HOUR))
    assert list(sheet.submissions.values_list("automatic", "submitted_at")) == [(True, now)]


def test_students_reach_their_own_work_and_staff_their_courses(item, student, classmate, tutor, outsider):
    submission = submit_work(student, item.assignment)
    members = (student, classmate, tutor, outsider)
    assert [submission in visible_submissions(each) for each in members] == [True, False, True, False]
    assert [submission.sheet in own_sheets(each) for each in members] == [True, False, False, False]
    assert set(students_to_view_as(tutor)) == {student, classmate}
    with pytest.raises(PermissionDenied):
        students_to_view_as(student)
