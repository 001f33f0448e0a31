"""Saving what is typed. Fields merge one by one, so that an old tab cannot overwrite newer work."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import datetime

from django.db import transaction

from grading.models import Draft, Sheet
from grading.services.permissions import permissions_for

Answers = Mapping[str, str]


@dataclass(frozen=True)
class Edit:
    text: str
    # What the page may have left in the draft before: the text it loaded, and those it sent without a reply.
    replaces: Collection[str]


@dataclass(frozen=True)
class Saved:
    answers: Answers
    # Fields that were changed elsewhere meanwhile. They keep that text.
    conflicts: frozenset[str]


def draft_answers(sheet: Sheet) -> dict[str, str]:
    """As stored now. `sheet.draft` may have been read before the sheet was locked."""
    draft = Draft.objects.filter(sheet=sheet).first()
    return draft.answers if draft else {}


def merge(answers: Answers, edits: Mapping[str, Edit]) -> Saved:
    conflicts = {key for key, edit in edits.items() if answers.get(key, "") not in (edit.text, *edit.replaces)}
    merged = {**answers, **{key: edit.text for key, edit in edits.items() if key not in conflicts}}
    return Saved({key: text for key, text in merged.items() if text}, frozenset(conflicts))


def save_draft(sheet: Sheet, edits: Mapping[str, Edit], *, at: datetime) -> Saved:
    """Raises `Refused` once the sheet takes no more work, so a draft holds only what was typed in time."""
    with transaction.atomic():
        sheet.lock()
        permissions, before = permissions_for(sheet, at), draft_answers(sheet)
        permissions.check_can_submit()
        saved = merge(before, edits)
        if saved.answers != before:
            write_draft(sheet, saved.answers, at=at, awaits_hand_in=not permissions.attempts_used)
        return saved


def write_draft(sheet: Sheet, answers: Answers, *, at: datetime, awaits_hand_in: bool) -> None:
    """The caller holds the sheet's lock."""
    filled = {key: text for key, text in answers.items() if text}
    fields = {"answers": filled, "saved_at": at, "awaits_hand_in": awaits_hand_in and sheet.is_graded}
    if not Draft.objects.filter(sheet=sheet).update(**fields):
        Draft.objects.create(sheet_id=sheet.pk, **fields)
