"""How an entry is read, told back to the student. No reference value plays a part."""

import re
from dataclasses import dataclass
from typing import cast

from django.utils.translation import gettext as _

from exercises.exercise import Exercise, Step
from exercises.typeset.numbers import quantity_text
from grading.marking import read_answer
from grading.marking.parsing import DecimalMark, Unreadable, is_blank
from grading.models import Sheet
from grading.services.drafts import Answers
from grading.student.language import page_language
from solver.values import Row

DIGITS = 10
_AMBIGUOUS_MARK = re.compile(r"(?<=\d)[.,](?=\d{3}(?!\d))")


@dataclass(frozen=True)
class AnswerPreview:
    value: str = ""
    problem: str = ""
    # Entries that each say one of the things that an ambiguous one may mean.
    choices: tuple[str, ...] = ()
    own_unit: bool = False  # the entry names a unit, so the one beside the field does not apply

    @property
    def text(self) -> str:
        return self.problem or (_("Read as %(value)s") % {"value": self.value} if self.value else "")


def preview_answer(step: Step, text: str, *, decimal: str, require_units: bool) -> AnswerPreview:
    if step.kind not in ("number", "choice") or is_blank(text):
        return AnswerPreview()
    mark = cast(DecimalMark, decimal)
    try:
        value = read_answer(step, text, decimal=mark, require_units=require_units).value
    except Unreadable as problem:
        marks = ("." if decimal == "point" else ",", "") if problem.code == "ambiguous_number" else ()
        choices = tuple(_AMBIGUOUS_MARK.sub(each, text, count=1) for each in marks)
        return AnswerPreview(problem=problem.message(page_language()), choices=() if text in choices else choices)
    if isinstance(value, Row):
        return AnswerPreview(value.name)
    return AnswerPreview(
        quantity_text(float(value), step.unit, DIGITS, decimal), own_unit=_names_unit(step, text, mark)
    )


def _names_unit(step: Step, text: str, decimal: DecimalMark) -> bool:
    try:
        read_answer(step, text, decimal=decimal, require_units=True)
    except Unreadable:
        return False
    return True


def preview_answers(sheet: Sheet, exercise: Exercise, answers: Answers) -> dict[str, AnswerPreview]:
    decimal, require_units = sheet.assignment.course.decimal_mark, sheet.assignment.require_units
    return {
        key: preview_answer(step, answers.get(key, ""), decimal=decimal, require_units=require_units)
        for key, step in exercise.asked.items()
    }
