from datetime import UTC, datetime, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest
from django.utils import timezone

from courses.deadlines import shift
from courses.models import Extension
from grading.models import Grading, Sheet, Submission
from grading.services.drafts import Edit, draft_answers, save_draft
from grading.services.permissions import Refused, permissions_for
from grading.services.scores import score_for
from grading.services.submitting import submit
from grading.tasks import sweep
from tests.support.sheets import STRIP, change, graded, in_parallel, right_answers, sheet_of

pytestmark = pytest.mark.django_db

ZURICH = ZoneInfo("Europe/Zurich")
HOUR = timedelta(hours=1)


def type_in(sheet, answers, at):
    before = draft_answers(sheet)
    save_draft(sheet, {key: Edit(text, [before.get(key, "")]) for key, text in answers.items()}, at=at)


@pytest.mark.django_db(transaction=True)
def test_the_same_submission_twice_at_once_uses_one_attempt(make_assignment, student):
    pk = sheet_of(student, make_assignment(STRIP, max_attempts=1)).pk
    replies = in_parallel(*[lambda: submit(Sheet.objects.get(pk=pk), {"g_k": "8"}, token="page")] * 4)
    assert sorted(new for _, new in replies) == [False, False, False, True]
    assert {submission.receipt for submission, _ in replies} == {Submission.objects.get().receipt}
    assert Grading.objects.get().is_current


@pytest.mark.django_db(transaction=True)
def test_parallel_submits_never_exceed_the_limit(make_assignment, student):
    pk = sheet_of(student, make_assignment(STRIP, max_attempts=2)).pk
    replies = in_parallel(*[lambda n=n: submit(Sheet.objects.get(pk=pk), {"g_k": str(n)}) for n in range(6)])
    assert sum(isinstance(reply, Refused) for reply in replies) == 4
    assert sorted(Submission.objects.values_list("attempt", flat=True)) == [1, 2]


def test_a_request_that_comes_again_later_is_no_new_attempt_but_other_answers_are(make_assignment, student):
    sheet = sheet_of(student, make_assignment(STRIP))
    first, _ = submit(sheet, {"g_k": "1"}, token="page")
    second, new = submit(sheet, {"g_k": "2"}, token="page")
    assert (second.attempt, new) == (2, True)
    assert submit(sheet, {"g_k": "1"}, token="page") == (first, False)
    assert submit(sheet, {"g_k": "1"}, token="next page")[0].attempt == 3


def test_an_empty_sheet_uses_no_attempt(make_assignment, student):
    with pytest.raises(Refused, match="Nothing is filled in"):
        submit(sheet_of(student, make_assignment(STRIP)), {"g_k": " \u200b"})
    assert not Submission.objects.exists()


def test_the_deadline_is_in_the_courses_zone(make_assignment, student):
    due_at = datetime(2031, 1, 13, 23, 59, tzinfo=ZURICH)
    sheet = sheet_of(student, make_assignment(STRIP, opens_at=due_at - HOUR, due_at=due_at))
    with pytest.raises(Refused, match="not opened"):
        submit(sheet, {"g_k": "1"}, at=datetime(2031, 1, 13, 21, 58, tzinfo=UTC))
    assert submit(sheet, {"g_k": "1"}, at=datetime(2031, 1, 13, 22, 59, 59, tzinfo=UTC))[1]
    with pytest.raises(Refused, match="closed"):
        submit(sheet, {"g_k": "2"}, at=datetime(2031, 1, 13, 23, 0, tzinfo=UTC))


def test_an_extension_across_a_clock_change_ends_at_the_same_local_time(make_assignment, student):
    due_at = datetime(2031, 3, 27, 17, 0, tzinfo=UTC)  # 18:00 in winter
    assignment = make_assignment(STRIP, opens_at=None, due_at=due_at)
    Extension.objects.create(assignment=assignment, membership=student, due_at=shift(due_at, timedelta(7), ZURICH))
    sheet = sheet_of(student, assignment)
    assert submit(sheet, {"g_k": "1"}, at=datetime(2031, 4, 3, 16, 0, tzinfo=UTC))[1]
    with pytest.raises(Refused, match="closed"):
        submit(sheet, {"g_k": "2"}, at=datetime(2031, 4, 3, 16, 1, tzinfo=UTC))


def test_answers_are_read_as_the_student_was_shown(make_assignment, student, course):
    sheet = sheet_of(student, make_assignment(STRIP))
    submission, _ = submit(sheet, {"g_k": "7.125"})
    change(course, decimal_mark="comma")
    assert graded(submission).current_grading().marking.marks["g_k"].value == 7125  # N/m²


class TestHandingIn:
    @pytest.fixture
    def assignment(self, make_assignment):
        return make_assignment(STRIP, due_at=timezone.now() - 2 * HOUR, max_attempts=1)

    @pytest.fixture
    def sheet(self, assignment, student):
        sheet = sheet_of(student, assignment)
        type_in(sheet, right_answers(sheet), assignment.due_at - HOUR)
        return sheet

    def test_a_draft_is_handed_in_once_and_on_time(self, assignment, sheet, student):
        sweep()
        sweep()
        submission = graded(Submission.objects.get())
        assert (submission.automatic, submission.submitted_at) == (True, assignment.due_at - HOUR)
        score = score_for(assignment, student)
        assert (score.points, score.late) == (13, False)

    def test_the_instructor_can_turn_it_off(self, assignment, sheet):
        change(assignment, auto_hand_in=False)
        sweep()
        assert not Submission.objects.exists()

    def test_a_release_hands_in_too(self, assignment, sheet):
        change(assignment, due_at=None, solutions_released_at=timezone.now())
        sweep()
        assert Submission.objects.get().automatic

    def test_it_waits_for_an_extension(self, assignment, sheet, student):
        Extension.objects.create(assignment=assignment, membership=student, due_at=timezone.now() + HOUR)
        sweep()
        assert not Submission.objects.exists()

    def test_it_leaves_the_attempt_for_a_later_extension(self, assignment, sheet, student):
        sweep()
        Extension.objects.create(assignment=assignment, membership=student, due_at=timezone.now() + HOUR)
        assert permissions_for(sheet, timezone.now()).attempts_left == 1
        assert submit(sheet, {"g_k": "1"})[0].attempt == 2

    @pytest.mark.parametrize(("edited_late", "points"), [(False, 13), (True, Decimal("6.5"))])
    def test_it_is_late_only_if_it_changed_after_the_due_date(self, assignment, sheet, student, edited_late, points):
        change(assignment, late_until=timezone.now() + HOUR, late_penalty=50)
        sweep()
        assert not Submission.objects.exists()
        if edited_late:
            type_in(sheet, {"sketch": "An afterthought"}, timezone.now() - 1.5 * HOUR)
        change(assignment, late_until=timezone.now() - HOUR)
        sweep()
        graded(Submission.objects.get())
        assert score_for(assignment, student).points == points

    def test_changes_after_a_submission_are_not_handed_in(self, assignment, sheet):
        change(assignment, max_attempts=3)
        submit(sheet, right_answers(sheet), at=assignment.due_at - HOUR)
        type_in(sheet, {"g_k": "1"}, assignment.due_at)
        sweep()
        assert not Submission.objects.get().automatic

    def test_an_emptied_draft_is_not_handed_in(self, assignment, sheet):
        type_in(sheet, dict.fromkeys(right_answers(sheet), ""), assignment.due_at)
        sweep()
        assert not Submission.objects.exists()

    def test_nothing_gets_into_the_draft_after_the_deadline(self, sheet):
        with pytest.raises(Refused, match="closed"):
            type_in(sheet, {"g_k": "1"}, timezone.now())
        assert draft_answers(sheet) == right_answers(sheet)
