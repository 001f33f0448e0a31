"""Giving people their numbers."""

import secrets
from collections.abc import Collection
from typing import Any

from django.db import IntegrityError, transaction

from courses.models import AssignmentItem, Membership
from exercises.variants import Variant, make_variant
from grading.models import Sheet

DRAWS = 20


class NoOtherNumbers(Exception):
    """The exercise gives no variant but the student's graded one."""


def graded_sheet(membership: Membership, item: AssignmentItem) -> Sheet | None:
    sheet = Sheet.objects.filter(membership=membership, item=item, purpose=Sheet.Purpose.GRADED).first()
    if sheet:
        sheet.membership, sheet.item = membership, item
        if sheet.version_id == item.version_id:
            sheet.version = item.version
    return sheet


def open_sheet(membership: Membership, item: AssignmentItem, *, seed: int | None = None) -> Sheet:
    """The student's graded sheet, drawn on the first call. The caller has checked that the assignment has opened."""
    if sheet := graded_sheet(membership, item):
        return sheet
    practised = Sheet.objects.filter(membership=membership, item=item).values_list("stored_variant", flat=True)
    stored = _draw(item, [variant["givens"] for variant in practised], seed)
    try:
        with transaction.atomic():
            return _create(membership, item, Sheet.Purpose.GRADED, stored)
    except IntegrityError:
        # A parallel first visit was quicker, and its numbers stand.
        if sheet := graded_sheet(membership, item):
            return sheet
        raise


def latest_sheet(membership: Membership, item: AssignmentItem, purpose: Sheet.Purpose) -> Sheet | None:
    """The newest practice or trial sheet that still matches the item."""
    sheet = Sheet.objects.filter(membership=membership, item=item, purpose=purpose).order_by("pk").last()
    return sheet if sheet and (sheet.version_id, sheet.parts) == (item.version_id, item.parts) else None


def fresh_sheet(membership: Membership, item: AssignmentItem, *, unlike: Sheet | None = None) -> Sheet:
    """A sheet that never counts: practice for a student, a trial for staff."""
    taken = [unlike.stored_variant["givens"]] if unlike else []
    stored = _draw(item, taken)
    if stored["givens"] in taken:
        raise NoOtherNumbers
    return _create(membership, item, Sheet.Purpose.TRIAL if membership.is_staff else Sheet.Purpose.PRACTICE, stored)


def _draw(item: AssignmentItem, taken: Collection[Any], seed: int | None = None) -> dict[str, Any]:
    whole = item.version.load()
    for _ in range(DRAWS):
        # 53 bits cannot be guessed, and pass through any JSON reader unchanged.
        drawn = make_variant(whole, secrets.randbits(53) if seed is None else seed)
        stored = Variant(whole.only(item.parts), drawn.seed, drawn.values).stored()
        if stored["givens"] not in taken:
            break
    return stored


def _create(membership: Membership, item: AssignmentItem, purpose: Sheet.Purpose, stored: dict[str, Any]) -> Sheet:
    return Sheet.objects.create(
        membership=membership, item=item, purpose=purpose, version=item.version, parts=item.parts, stored_variant=stored
    )
