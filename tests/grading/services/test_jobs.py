from datetime import timedelta

import pytest
from django.db import OperationalError
from django.utils import timezone

from exercises.versions import publish
from grading.marking import MarkingFault
from grading.models import GradeChange, Grading, Void
from grading.services import jobs
from grading.services.jobs import failed_gradings, request_grading, requeue_overdue, retry_grading, run_grading
from grading.services.points import points_by_submission, recompute
from grading.services.scores import State, score_for
from grading.services.submitting import submit
from tests.support.sheets import STRIP, graded, right_answers, sheet_of, submit_work

pytestmark = pytest.mark.django_db

LATER = timedelta(minutes=5)


@pytest.fixture
def assignment(make_assignment):
    return make_assignment(STRIP)


@pytest.fixture
def submission(assignment, student):
    """Its job was never sent, as after a crash."""
    sheet = sheet_of(student, assignment)
    return submit(sheet, right_answers(sheet))[0]


def break_marker(monkeypatch, error):
    def fail(*_, **__):
        raise error

    monkeypatch.setattr(jobs, "mark_sheet", fail)


def points(submission):
    submission.refresh_from_db()
    return submission.points


def test_a_job_is_sent_only_after_the_commit(assignment, student, django_capture_on_commit_callbacks):
    sheet = sheet_of(student, assignment)
    with django_capture_on_commit_callbacks(execute=True):
        submission, _ = submit(sheet, right_answers(sheet))
        assert points(submission) is None
    assert points(submission) == 13


def test_a_job_delivered_twice_gives_one_result(submission):
    grading = submission.gradings.get()
    run_grading(grading.pk)
    run_grading(grading.pk)
    assert list(submission.changes.values_list("kind", "points_before", "points_after")) == [("graded", None, 13)]
    assert submission.gradings.get().tries == 1


def test_the_sweep_sends_a_lost_job_but_not_a_fresh_one(submission):
    assert requeue_overdue(timezone.now()) == 0
    assert requeue_overdue(timezone.now() + LATER) == 1
    assert points(submission) == 13
    assert requeue_overdue(timezone.now() + 2 * LATER) == 0


def test_a_job_whose_worker_died_is_taken_over_after_a_while(submission, monkeypatch):
    grading = submission.gradings.get()
    with monkeypatch.context() as patch, pytest.raises(OperationalError):
        break_marker(patch, OperationalError("the database went away"))
        run_grading(grading.pk)
    run_grading(grading.pk)
    assert points(submission) is None
    Grading.objects.update(started_at=timezone.now() - LATER)
    requeue_overdue(timezone.now() + LATER)
    assert points(submission) == 13


def test_a_job_that_keeps_killing_workers_goes_to_staff(submission):
    Grading.objects.update(state="running", tries=jobs.MAX_TRIES, started_at=timezone.now() - LATER)
    requeue_overdue(timezone.now() + LATER)
    assert "interrupted" in failed_gradings().get().error


@pytest.mark.parametrize("error", [MarkingFault("step m_d has no value"), ZeroDivisionError("step m_d has no value")])
def test_our_fault_is_no_zero_and_can_be_retried(submission, assignment, student, tutor, monkeypatch, error):
    with monkeypatch.context() as patch:
        break_marker(patch, error)
        graded(submission)
    score = score_for(assignment, student)
    assert (score.state, score.points) == (State.PENDING, None)
    assert "step m_d has no value" in failed_gradings().get().error

    retry_grading(submission, tutor.user)
    retry_grading(submission, tutor.user)
    assert graded(submission).points == 13
    assert list(submission.gradings.order_by("pk").values_list("state", flat=True)) == ["failed", "done"]
    assert not failed_gradings().exists()


def test_a_regrade_is_a_new_row_and_overrides_stand(submission, instructor):
    graded(submission).overrides.create(step_key="g_k", points=0, reason="Copied", author=instructor.user)
    recompute(submission, GradeChange.Kind.OVERRIDE, author=instructor.user)
    corrected = publish(submission.sheet.version.exercise, STRIP.replace("correct: bottom", "correct: top"))
    request_grading(submission, version=corrected, by=instructor.user, reason="Wrong key")
    assert points(submission) == 12
    assert graded(submission).points == 11
    rows = submission.gradings.order_by("pk")
    assert [(row.marking.points, row.is_current) for row in rows] == [(13, False), (12, True)]
    last = submission.changes.order_by("pk").last()
    assert (last.kind, last.author, last.reason, last.points_before) == ("regraded", instructor.user, "Wrong key", 12)


def test_a_late_result_does_not_replace_a_newer_one(submission):
    first = submission.gradings.get()
    corrected = publish(submission.sheet.version.exercise, STRIP.replace("correct: bottom", "correct: top"))
    second = request_grading(submission, version=corrected)
    run_grading(second.pk)
    run_grading(first.pk)
    assert (submission.current_grading(), points(submission)) == (second, 12)


def test_a_failed_regrade_leaves_the_grade(submission, monkeypatch):
    request_grading(graded(submission))
    break_marker(monkeypatch, MarkingFault("no value"))
    assert graded(submission).points == 13


def test_a_void_beats_an_override_which_beats_a_manual_mark(assignment, student, tutor):
    submission = submit_work(student, assignment, sketch="Anchored over the wall")
    by = {"step_key": "sketch", "author": tutor.user}

    def totals():
        recompute(submission, GradeChange.Kind.MANUAL, author=tutor.user)
        ((_, earned),) = points_by_submission(type(submission).objects.all())
        assert earned.points == submission.points
        return submission.points, submission.pending_points

    assert totals() == (13, 2)
    submission.manual_marks.create(points=1, **by)
    assert totals() == totals() == (14, 0)
    submission.overrides.create(points=0.5, **by)
    assert totals() == (13.5, 0)
    Void.objects.create(item=submission.sheet.item, **by)
    assert totals() == (15, 0)


def test_a_manual_mark_carries_over_only_to_the_same_work(assignment, student, tutor):
    first = submit_work(student, assignment, sketch="Anchored", face="top")
    first.manual_marks.create(step_key="sketch", points=2, author=tutor.user)
    same, other = submit_work(student, assignment, sketch="Anchored"), submit_work(student, assignment, sketch="Hooked")
    assert [(each.points, each.pending_points) for each in (same, other)] == [(15, 0), (13, 2)]


def test_the_assignment_sets_the_credit_for_follow_through(make_assignment, student):
    assignment = make_assignment(STRIP, follow_through_credit=50)
    sheet = sheet_of(student, assignment)
    span = sheet.variant().values["l"]
    submission, _ = submit(sheet, {"q_d": "40", "m_d": f"{40 * span**2 / 8:.5f}"})
    assert graded(submission).points == 1
