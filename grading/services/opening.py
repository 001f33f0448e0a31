"""Who gets which sheet, and when. Each function may also raise `ExerciseError`, if no numbers can be drawn."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.translation import gettext as _

from courses.deadlines import Phase, may_practise
from courses.models import AssignmentItem, Membership
from courses.windows import window_for
from grading.models import Sheet
from grading.services.permissions import Refused
from grading.services.sheets import fresh_sheet, graded_sheet, latest_sheet, open_sheet


def gets_graded_sheet(member: Membership, item: AssignmentItem) -> bool:
    """If not, they can only practise, or as staff try the exercise."""
    return member.is_student and item.assignment.is_graded


def open_graded_sheet(student: Membership, item: AssignmentItem, *, at: datetime, for_solution: bool = False) -> Sheet:
    """The student's graded sheet, drawn if need be. Raises `Refused` or `PermissionDenied`, and then draws nothing."""
    _check_graded(student, item, at, for_solution)
    return open_sheet(student, item)


@contextmanager
def preview_graded_sheet(
    student: Membership, item: AssignmentItem, *, at: datetime, for_solution: bool = False
) -> Iterator[Sheet]:
    """Like `open_graded_sheet`, for staff. A sheet that the student has not opened exists only inside the block.

    If it were kept, it would fix the student's version and keep staff from editing the assignment.
    """
    _check_graded(student, item, at, for_solution)
    if sheet := graded_sheet(student, item):
        yield sheet
        return
    with transaction.atomic():
        yield open_sheet(student, item)
        transaction.set_rollback(True)


def _check_graded(student: Membership, item: AssignmentItem, at: datetime, for_solution: bool) -> None:
    if not gets_graded_sheet(student, item):
        raise PermissionDenied
    window = window_for(item.assignment, student)
    if window.phase(at) is Phase.UPCOMING:
        raise Refused(_("This assignment has not opened yet."))
    if for_solution and not window.shows_solution(at):
        raise PermissionDenied


def open_practice_sheet(
    member: Membership, item: AssignmentItem, *, at: datetime, new: bool = False, read_only: bool = False
) -> Sheet:
    """The latest sheet that does not count, or a `new` one. With `read_only` none is drawn. Raises `Refused`."""
    window = window_for(item.assignment, member)
    if member.is_student and not may_practise(item.assignment, window, at):
        raise Refused(_("Practice is not open for this assignment."))
    if not new and (sheet := latest_sheet(member, item)):
        return sheet
    if read_only:
        raise Refused(_("This student has not practised this exercise yet."))
    # Practice marks every try at once, so with the graded numbers it would give the graded answers away.
    must_differ = gets_graded_sheet(member, item) and not window.shows_solution(at)
    return fresh_sheet(member, item, unlike=open_sheet(member, item) if must_differ else None)
