"""Between a sheet's answers and its form. Options go by position there, since their keys may give the answer away."""

import json
import secrets
from collections.abc import Mapping
from dataclasses import dataclass

from django.core import signing

from exercises.exercise import Step
from exercises.models import ExerciseVersion
from exercises.variants import Variant
from grading.models import Sheet
from grading.services.drafts import Answers, Edit

PREFIX = "answer."
# Far more than the reader takes, so that an overlong entry is refused with its cause and never cut into another.
MAX_ENTRY = 1000
MAX_TEXT = 10_000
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


def to_field(variant: Variant, step: Step, answer: str) -> str:
    if step.kind != "select":
        return answer
    options = variant.options(step)
    return str(options.index(answer)) if answer in options else ""


def from_field(variant: Variant, step: Step, text: str) -> str:
    if step.kind == "select":
        return {str(position): key for position, key in enumerate(variant.options(step))}.get(text, "")
    # PostgreSQL cannot store a NUL, and dropping it could join two numbers.
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\0", "\ufffd")
    return text[: MAX_TEXT if step.kind == "manual" else MAX_ENTRY]


def to_fields(variant: Variant, answers: Answers) -> dict[str, str]:
    return {key: to_field(variant, step, answers.get(key, "")) for key, step in variant.exercise.asked.items()}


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


def read_form(sheet: Sheet, data: Mapping[str, str], draft: Answers) -> Posted:
    ticket = Ticket.read(data, sheet.pk)
    # After a correction, positions still mean what they meant on the page.
    corrected = ticket and ticket.version_id != sheet.version_id
    variant = sheet.unsolved(ExerciseVersion.objects.get(pk=ticket.version_id) if ticket and corrected else None)
    base = _base(data.get("base", ""))
    answers, seen = {}, {}
    for key, step in variant.exercise.asked.items():
        answers[key] = from_field(variant, step, data.get(PREFIX + key, ""))
        seen[key] = [from_field(variant, step, text) for text in base.get(key, [""])]
        if step.kind == "select" and key in draft and draft[key] not in step.options:
            seen[key].append(draft[key])  # A correction removed this option, so no page can show it.
    unsure = frozenset(key for key, texts in seen.items() if len(texts) > 1)
    return Posted(variant, ticket.token if ticket else None, answers, seen, unsure)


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
