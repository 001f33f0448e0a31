from datetime import timedelta

import pytest
from django.utils import timezone

from courses.models import SolutionView
from grading.models import Grading
from grading.services.jobs import retry_failed_gradings
from grading.services.permissions import Refused, permissions_for
from grading.services.results import (
    grading_status,
    is_shown_as_counted,
    record_solution_view,
    unchanged_outcomes,
    visible_result,
)
from grading.services.sheets import fresh_sheet
from grading.services.submitting import submit
from tests.support.sheets import STRIP, change, sheet_of, submit_work

HOUR = timedelta(hours=1)


def result_of(submission, at=None, **options):
    permissions = permissions_for(submission.sheet, at or timezone.now())
    return visible_result(submission, submission.current_grading(), permissions, **options)


def test_guessable_marks_are_withheld_while_the_student_can_submit_but_not_from_staff(make_assignment, student):
    assignment = make_assignment(STRIP)
    submission = submit_work(student, assignment)
    early = result_of(submission)
    assert (early.withheld, early.withheld_points, early.total.points) == ({"ok_shear", "face"}, 2, 11)
    assert early.withheld.isdisjoint(early.steps) and not is_shown_as_counted(submission, early)
    for whole in (result_of(submission, inspecting=True), result_of(submission, assignment.due_at + HOUR)):
        assert (whole.withheld, whole.total.points, is_shown_as_counted(submission, whole)) == (set(), 13, True)


@pytest.mark.parametrize(
    ("terms", "score", "outcomes"),
    [({}, True, True), ({"show_outcomes": "closed"}, True, False), ({"show_score": "closed"}, False, False)],
)
def test_a_result_holds_no_more_than_the_assignment_shows(make_assignment, student, terms, score, outcomes):
    result = result_of(submit_work(student, make_assignment(STRIP, **terms)))
    assert (result.total is not None, bool(result.steps), result.shows_solution) == (score, outcomes, False)


def test_late_work_shows_its_penalty(make_assignment, student):
    now = timezone.now()
    assignment = make_assignment(STRIP, due_at=now - HOUR, late_until=now + HOUR, late_penalty=20, max_attempts=1)
    result = result_of(submit_work(student, assignment))
    assert (result.late, result.penalty, float(result.points_after_penalty)) == (True, 20, 10.4)


def test_only_the_students_own_recorded_view_of_the_solution_ends_their_work(make_assignment, student, tutor):
    now = timezone.now()
    sheet = sheet_of(student, make_assignment(STRIP, solutions_released_at=now - HOUR))
    assert permissions_for(sheet, now).can_see_solution
    record_solution_view(tutor, sheet, at=now)
    assert not SolutionView.objects.exists()
    record_solution_view(student, sheet, at=now)
    change(sheet.assignment, solutions_released_at=None)
    with pytest.raises(Refused, match="closed"):
        submit(sheet, {"g_k": "8"})


def test_the_sheet_repeats_only_shown_outcomes_of_unchanged_answers(make_assignment, student):
    last = submit_work(student, make_assignment(STRIP), sketch="Bars")
    outcomes = unchanged_outcomes(last, {**last.answers, "g_k": "1"}, permissions_for(last.sheet, timezone.now()))
    assert last.answers.keys() - outcomes.keys() == {"g_k", "ok_shear", "face", "sketch"}


def test_failed_gradings_are_shown_to_staff_and_those_of_graded_work_are_retried_once(make_assignment, student, tutor):
    assignment, other = make_assignment(STRIP), make_assignment(STRIP)
    sheets = [sheet_of(student, assignment), sheet_of(student, other), fresh_sheet(tutor, assignment.items.get())]
    submissions = [submit(sheet, {"g_k": "8"})[0] for sheet in sheets]
    Grading.objects.update(state="failed")
    assert [bool(grading_status(submissions[0], reader).failure) for reader in (student, tutor)] == [False, True]
    for _ in range(2):
        retry_failed_gradings(assignment, tutor.user)
    assert [each.gradings.count() for each in submissions] == [2, 1, 1]
    assert [grading_status(each, student).waiting for each in submissions] == [True, False, False]
