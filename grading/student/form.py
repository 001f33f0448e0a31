"""Between a sheet's answers and its form."""

import json
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from typing import cast

from django.core import signing
from django.utils.datastructures import MultiValueDict

from exercises.kinds import Step
from exercises.models import ExerciseVersion
from exercises.variants import Variant
from grading.models import Sheet
from grading.services.drafts import Answers, Edit
from grading.student.kinds import widget_for

PREFIX = "answer."
_SALT = "grading.ticket"


@dataclass(frozen=True)
class Ticket:
    """Signed proof that a page was given out for this sheet and version."""

    sheet_id: int
    version_id: int
    token: str

    @staticmethod
    def issue(sheet: Sheet) -> str:
        return signing.dumps([sheet.pk, sheet.version_id, secrets.token_hex(8)], salt=_SALT)

    @classmethod
    def read(cls, data: Mapping[str, str], sheet_id: int) -> "Ticket | None":
        try:
            ticket = cls(*signing.loads(data.get("ticket", ""), salt=_SALT))
        except signing.BadSignature:
            return None
        return ticket if ticket.sheet_id == sheet_id else None


def to_fields(variant: Variant, answers: Answers) -> dict[str, str]:
    steps = variant.exercise.asked
    return {key: widget_for(step).to_field(step, variant.seed, answers.get(key, "")) for key, step in steps.items()}


def posted_answers(variant: Variant, data: "MultiValueDict[str, str]") -> dict[str, str]:
    answers = {}
    for key, step in variant.exercise.asked.items():
        widget = widget_for(step)
        answers[key] = widget.from_field(step, variant.seed, widget.posted_text(data.getlist(PREFIX + key)))
    return answers


@dataclass(frozen=True)
class Posted:
    """A sheet's form as it came back."""

    variant: Variant  # unsolved
    token: str | None
    answers: dict[str, str]
    # For each field, what the page knew the draft to hold.
    seen: dict[str, list[str]]
    unsure: frozenset[str]  # fields that the page has sent before without a reply

    @property
    def edits(self) -> dict[str, Edit]:
        return {
            key: Edit(text, self.seen[key])
            for key, text in self.answers.items()
            if key in self.unsure or text not in self.seen[key]
        }


def read_form(sheet: Sheet, data: "MultiValueDict[str, str]", draft: Answers) -> Posted:
    single = cast(dict[str, str], data.dict())
    ticket = Ticket.read(single, sheet.pk)
    # After a correction, positions still mean what they meant on the page.
    corrected = ticket and ticket.version_id != sheet.version_id
    variant = sheet.unsolved(ExerciseVersion.objects.get(pk=ticket.version_id) if ticket and corrected else None)
    base = _base(single.get("base", ""))
    seen = {
        key: _seen(step, variant.seed, base.get(key, [""]), draft.get(key, ""))
        for key, step in variant.exercise.asked.items()
    }
    unsure = frozenset(key for key, texts in seen.items() if len(texts) > 1)
    return Posted(variant, ticket.token if ticket else None, posted_answers(variant, data), seen, unsure)


def _seen(step: Step, seed: int | None, texts: list[str], stored: str) -> list[str]:
    widget = widget_for(step)
    seen = [widget.from_field(step, seed, text) for text in texts]
    # No page can show an option that a correction has removed. One that knew the rest of the answer is up to date.
    showable = widget.from_field(step, seed, widget.to_field(step, seed, stored))
    return [*seen, stored] if showable != stored and showable in seen else seen


def _base(text: str) -> dict[str, list[str]]:
    try:
        base = json.loads(text)
    except (ValueError, RecursionError):
        return {}
    if not isinstance(base, dict):
        return {}
    return {
        key: [each for each in texts if isinstance(each, str)] for key, texts in base.items() if isinstance(texts, list)
    }
