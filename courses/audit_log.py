"""Scores follow from an assignment's terms, so a change of terms is logged like a change of a grade."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from typing import Any

from django.conf import settings
from django.db import transaction

from courses.models import Assignment, Membership, User

# The settings that decide which work counts, and for how much.
TERMS = (
    *("published", "opens_at", "due_at", "late_until", "late_penalty", "auto_hand_in", "max_attempts", "counting"),
    *("follow_through_credit", "require_units", "min_digits", "other_numbers", "practice", "solutions_released_at"),
)
Entry = dict[str, Any]


@contextmanager
def logged(assignment: Assignment, *, by: User, reason: str = "", student: Membership | None = None) -> Iterator[None]:
    """Log what the block changes of the class's terms, or of this student's extension, in one transaction with it."""

    def read() -> dict[object, Entry]:
        stored = Assignment.objects.select_for_update(no_key=True).get(pk=assignment.pk)
        return _of_student(stored, student) if student else _of_class(stored)

    with transaction.atomic():
        before = read()
        yield
        if differences := list(_differences(before, read())):
            assignment.terms_changes.create(membership=student, differences=differences, author=by, reason=reason)


def _of_class(assignment: Assignment) -> dict[object, Entry]:
    terms: dict[object, Entry] = {name: _entry(name, getattr(assignment, name)) for name in TERMS}
    for item in assignment.items.select_related("version"):
        title = item.version.load().title
        titles = {code: title.get(code) for code, _name in settings.LANGUAGES}
        terms[item.pk] = {**_entry("weight", float(item.weight)), "exercise": titles}
        terms[item.pk, "points"] = {**_entry("points", sum(p.points for p in item.chosen_parts())), "exercise": titles}
    return terms


def _of_student(assignment: Assignment, student: Membership) -> dict[object, Entry]:
    extension = assignment.extensions.filter(membership=student).first()
    return {
        "due_at": _entry("due_at", (extension and extension.due_at) or assignment.due_at),
        "extra_attempts": _entry("extra_attempts", extension.extra_attempts if extension else 0),
    }


def _entry(term: str, value: object) -> Entry:
    return {"term": term, "value": value.astimezone(UTC).isoformat() if isinstance(value, datetime) else value}


def _differences(before: dict[object, Entry], after: dict[object, Entry]) -> Iterator[Entry]:
    """An exercise that was added or taken out has None on one side."""
    for key, entry in (before | after).items():
        old, new = (side.get(key, {}).get("value") for side in (before, after))
        if old != new:
            yield {name: value for name, value in entry.items() if name != "value"} | {"before": old, "after": new}
