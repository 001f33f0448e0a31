"""Sheets and submissions for tests, made through the real services."""

from grading.jobs import run_grading
from grading.marking import answer_text
from grading.sheets import open_sheet
from grading.submitting import submit
from tests.support import ROOT

# 15 points: 11 for numbers and the bars, 1 each for `ok_shear` and `face`, 2 for the manual step `sketch`.
STRIP = (ROOT / "tests/samples/strip.yaml").read_text(encoding="utf-8")


def sheet_of(member, assignment, position=0, seed=None):
    return open_sheet(member, assignment.items.all()[position], seed=seed)


def right_answers(sheet):
    """The model solution as typed. Manual steps stay blank."""
    variant = sheet.variant()
    return {key: answer_text(step, variant.values[key]) for key, step in variant.exercise.asked.items() if step.rule}


def graded(submission):
    """Run the submission's open jobs, which a test's transaction keeps from being sent."""
    for grading in submission.gradings.order_by("pk"):
        run_grading(grading.pk)
    submission.refresh_from_db(fields=["points", "max_points", "pending_points"])
    return submission


def submit_work(member, assignment, *, position=0, at=None, **changes):
    """Submit and grade the right answers, but for `changes`. The same work twice is one submission."""
    sheet = sheet_of(member, assignment, position)
    submission, _ = submit(sheet, {**right_answers(sheet), **changes}, at=at)
    return graded(submission)
