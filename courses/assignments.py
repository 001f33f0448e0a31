"""Changes to assignments."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from django.db import models, transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.audit_log import logged
from courses.deadlines import Phase, window
from courses.errors import Refused
from courses.models import Assignment, AssignmentItem, Extension, Membership, User
from exercises.models import ExerciseVersion
from exercises.versions import library_version


@dataclass(frozen=True, kw_only=True)
class ItemChoice:
    item: AssignmentItem | None  # None: the exercise is new to the assignment
    library_name: str | None  # take the library's present text; None keeps the item's version
    parts: list[str]
    weight: Decimal
    offered: ExerciseVersion | None = None  # take this version of an exercise from outside the library


def has_work(item: AssignmentItem) -> bool:
    """Whether a student has opened a graded sheet of the item, which then cannot be deleted."""
    return item.sheets.filter(purpose="graded").exists()


@transaction.atomic
def save_assignment(assignment: Assignment, choices: Sequence[ItemChoice]) -> None:
    """Store the assignment with exactly these exercises, in this order."""
    if assignment.pk:
        # A release made while the form was being checked must not be written over.
        stored = Assignment.objects.select_for_update().get(pk=assignment.pk)
        assignment.solutions_released_at = stored.solutions_released_at
    assignment.save()
    # Locked, so that no student opens an item between the check for work and the change.
    items = {item.pk: item for item in assignment.items.select_for_update()}
    for position, choice in enumerate(choices):
        item = items.pop(choice.item.pk, None) if choice.item else AssignmentItem(assignment=assignment)
        if item is None:
            raise Refused(_("Somebody else has just changed this assignment. Open it again."))
        version = library_version(choice.library_name) if choice.library_name else choice.offered or item.version
        if item.pk and (version.pk, choice.parts) != (item.version_id, item.parts):
            _check_unused(item)
        item.version, item.parts, item.weight, item.position = version, choice.parts, choice.weight, position
        item.save()
    for item in items.values():
        _check_unused(item)
        item.delete()


def change_assignment(assignment: Assignment, choices: Sequence[ItemChoice], *, by: User, reason: str = "") -> None:
    """Save an assignment that exists, and log what bears on its scores."""
    with logged(assignment, by=by, reason=reason):
        save_assignment(assignment, choices)


def _check_unused(item: AssignmentItem) -> None:
    if has_work(item):
        raise Refused(_("Students have started on this exercise, so only its weight and position can change."))


def given_away(assignment: Assignment) -> list[Assignment]:
    """Graded assignments that have yet to close while open practice shows the solutions of one of their exercises.

    Only pairs that this assignment is part of are looked at.
    """
    sharing = assignment.course.assignments.filter(
        items__version__exercise__in=assignment.items.values("version__exercise")
    ).distinct()
    if not any(each.published and not each.is_graded for each in (sharing if assignment.is_graded else [assignment])):
        return []
    graded = [assignment] if assignment.is_graded else [each for each in sharing if each.is_graded]
    return [each for each in graded if window(each).phase(timezone.now()) is not Phase.CLOSED]


def delete_assignment(assignment: Assignment) -> None:
    try:
        assignment.delete()
    except models.ProtectedError as error:
        raise Refused(_("Students have started on this assignment. You can hide it, but not delete it.")) from error


def set_published(assignment: Assignment, published: bool, *, by: User) -> None:
    with logged(assignment, by=by):
        assignment.published = published
        assignment.save(update_fields=["published"])


def release_solutions(assignment: Assignment, *, by: User) -> None:
    """Close the assignment for everyone without a running extension, and show them the solution."""
    with logged(assignment, by=by):
        unreleased = Assignment.objects.filter(pk=assignment.pk, solutions_released_at=None)
        unreleased.update(solutions_released_at=timezone.now())
    assignment.refresh_from_db(fields=["solutions_released_at"])


def withdraw_solutions(assignment: Assignment, *, by: User) -> None:
    """Undo a release. Whoever has seen their solution still cannot submit."""
    with logged(assignment, by=by):
        assignment.solutions_released_at = None
        assignment.save(update_fields=["solutions_released_at"])


def grant_extension(
    assignment: Assignment, student: Membership, *, due_at: datetime | None, extra_attempts: int, reason: str, by: User
) -> Extension:
    terms = {"due_at": due_at, "extra_attempts": extra_attempts, "reason": reason, "granted_by": by}
    with logged(assignment, by=by, reason=reason, student=student):
        return Extension.objects.update_or_create(assignment=assignment, membership=student, defaults=terms)[0]


def revoke_extension(assignment: Assignment, student: Membership, *, reason: str, by: User) -> None:
    granted = assignment.extensions.filter(membership=student)
    # The form comes filled in with the reason for granting it, which is none for revoking it.
    with logged(assignment, by=by, reason="" if granted.filter(reason=reason).exists() else reason, student=student):
        granted.delete()
