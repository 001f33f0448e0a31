"""The answer sheet: parts, and a field for each asked step."""

import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from exercises.exercise import Step
from exercises.presentation import GivenRow
from grading.models import Upload
from grading.services import uploads
from grading.services.drafts import Answers, draft_answers
from grading.services.results import unchanged_outcomes
from grading.student.answer_preview import AnswerPreview, preview_answers
from grading.student.form import MAX_ENTRY, MAX_TEXT, PREFIX, Ticket, to_field, to_fields
from grading.student.outcomes import Badge, badge
from grading.student.page_context import SheetPageContext
from solver.values import Table

# Only the form matters, so these are sizes that no exercise is likely to ask for.
NOTATION = {"bar": "d6", "bars": "2d6", "bars_per_metre": "d6/300"}


@dataclass(frozen=True)
class Option:
    value: str
    text: str
    figure: str = ""


@dataclass(frozen=True, kw_only=True)
class Field:
    step: Step
    label: str
    symbol: str
    hint: str
    value: str
    preview: AnswerPreview
    options: tuple[Option, ...]
    files: tuple[Upload, ...]
    elsewhere: str | None  # what another page has saved in place of `value`
    last: Badge | None  # the outcome of this same answer in the last attempt

    @property
    def key(self) -> str:
        return self.step.key

    @property
    def name(self) -> str:
        return PREFIX + self.key

    @property
    def max_length(self) -> int:
        return MAX_TEXT if self.step.kind == "manual" else MAX_ENTRY

    @property
    def notation(self) -> str:
        return NOTATION.get(self.step.type.name, "") if isinstance(self.step.type, Table) else ""

    @property
    def has_figures(self) -> bool:
        return any(option.figure for option in self.options)

    @property
    def elsewhere_text(self) -> str:
        return next((option.text for option in self.options if option.value == self.elsewhere), self.elsewhere) or "–"


@dataclass(frozen=True)
class SheetPart:
    title: str
    text: str
    data: list[GivenRow]
    points: float
    fields: list[Field]


@dataclass
class FormMessages:
    """What a page has to say about a form that came back."""

    problems: list[str] = field(default_factory=list)
    # Answers to show in place of the draft's, because they could not be saved.
    unsaved: Answers = field(default_factory=dict)
    conflicts: Collection[str] = ()
    newer_work: bool = False
    # Steps about which the student is asked before a submission is taken.
    steps_to_confirm: Collection[str] = ()


def sheet_context(page: SheetPageContext, form_messages: FormMessages) -> dict[str, Any]:
    sheet, show, variant = page.sheet, page.show, page.variant
    draft = draft_answers(sheet)
    answers = {**draft, **form_messages.unsaved}
    read = preview_answers(sheet, variant.exercise, answers)
    files = list(sheet.uploads.filter(on_sheet=True))
    last = _last_outcomes(page, answers)

    def field_of(step: Step) -> Field:
        key = step.key
        return Field(
            step=step,
            label=show.inline(step.label),
            symbol=show.symbol(key) if step.kind in ("number", "choice") else "",
            hint=show.inline(step.hint),
            value=to_field(variant, step, answers.get(key, "")),
            preview=read[key],
            options=tuple(_options(page, step)),
            files=tuple(file for file in files if file.step_key == key),
            elsewhere=to_field(variant, step, draft.get(key, "")) if key in form_messages.conflicts else None,
            last=last.get(key),
        )

    parts = [
        SheetPart(
            show.inline(part.title),
            show.block(part.text),
            show.data(part),
            part.points,
            [field_of(step) for step in part.steps if step.asked],
        )
        for part in variant.exercise.parts
    ]
    to_confirm = [each for part in parts for each in part.fields if each.key in form_messages.steps_to_confirm]
    return page.context(
        parts=[part for part in parts if part.fields or part.text or part.data],
        form_messages=form_messages,
        unreadable=[each for each in to_confirm if each.preview.problem],
        unanswered=[each for each in to_confirm if not each.preview.problem],
        editable=page.permissions.can_submit and not page.viewing.read_only,
        ticket="" if page.viewing.read_only else Ticket.issue(sheet),
        base=json.dumps({key: [text] for key, text in to_fields(variant, draft).items() if text}),
        takes_uploads=uploads.takes_uploads(sheet),
        working=[file for file in files if not file.step_key],
        limits={"megabytes": uploads.MAX_MEGABYTES},
    )


def _options(page: SheetPageContext, step: Step) -> list[Option]:
    if step.kind == "verdict":
        words = (_("Passes"), _("Fails")) if step.wording == "passes" else (_("Yes"), _("No"))
        return [Option("yes", words[0]), Option("no", words[1])]
    options = [step.options[key] for key in page.variant.options(step)]
    return [
        Option(str(position), page.show.inline(option.text), page.show.figure(option.figure) if option.figure else "")
        for position, option in enumerate(options)
    ]


def _last_outcomes(page: SheetPageContext, answers: Answers) -> Mapping[str, Badge]:
    if not page.submissions:
        return {}
    outcomes = unchanged_outcomes(page.submissions[-1], answers, page.permissions)
    return {key: badge(result) for key, result in outcomes.items()}
