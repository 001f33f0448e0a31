"""What a student is asked about before a submission uses up an attempt."""

from datetime import datetime
from typing import cast

from exercises.exercise import Exercise
from exercises.variants import unsolved
from grading.marking.entries import read_sheet
from grading.marking.parsing import DecimalMark, is_blank
from grading.models import Sheet
from grading.services.drafts import Answers
from grading.services.jobs import upload_keys_for
from grading.services.permissions import permissions_for


def steps_to_confirm(sheet: Sheet, exercise: Exercise, answers: Answers, *, at: datetime) -> set[str]:
    """The keys of unreadable answers and, on the last attempt, of unanswered steps.

    `exercise` is the one that the student was shown, which after a correction may not be the sheet's any more.
    """
    return _unreadable(sheet, exercise, answers) | _unanswered_on_last_attempt(sheet, exercise, answers, at)


def _unreadable(sheet: Sheet, exercise: Exercise, answers: Answers) -> set[str]:
    decimal = cast(DecimalMark, sheet.assignment.course.decimal_mark)
    variant = unsolved(exercise, sheet.stored_variant)
    problems = read_sheet(variant, answers, decimal, sheet.assignment.require_units).problems
    # What is picked cannot be mistyped, and the page has no place to say so.
    return {key for key in problems if not exercise.steps[key].guessable}


def _unanswered_on_last_attempt(sheet: Sheet, exercise: Exercise, answers: Answers, at: datetime) -> set[str]:
    blank = {key for key in exercise.asked if is_blank(answers.get(key, ""))}
    if not blank or permissions_for(sheet, at).attempts_left != 1:
        return set()
    uploaded = set(sheet.uploads.filter(on_sheet=True).values_list("step_key", flat=True))
    if not uploaded and blank == exercise.asked.keys():
        return set()  # `submit` refuses an empty sheet, so there is nothing to confirm.
    manual = (step for step in exercise.asked.values() if step.marked_by_person)
    return blank - {step.key for step in manual if uploaded.intersection(upload_keys_for(step))}
