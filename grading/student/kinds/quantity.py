"""What numbers and design choices share: one line to type in, and below it how the entry is read."""

import re
from typing import TypeVar, cast

from exercises.kinds.quantity import QuantityStep
from exercises.presentation import Presenter
from exercises.typeset.numbers import quantity_text
from grading.marking import read_answer
from grading.marking.parsing import DecimalMark, Unreadable, is_blank
from grading.student.kinds.base import NO_PREVIEW, AnswerPreview, ShownAnswer, Widget
from grading.student.language import page_language
from solver.values import Row, Value

S = TypeVar("S", bound=QuantityStep)

DIGITS = 10
_AMBIGUOUS_MARK = re.compile(r"(?<=\d)[.,](?=\d{3}(?!\d))")


class QuantityWidget(Widget[S]):
    templates = "quantity"
    has_one_input = True

    def preview(self, step: S, answer: str, *, decimal: str, require_units: bool) -> AnswerPreview:
        if is_blank(answer):
            return NO_PREVIEW
        mark = cast(DecimalMark, decimal)
        try:
            value = read_answer(step, answer, decimal=mark, require_units=require_units).value
        except Unreadable as problem:
            choices = _unambiguous_spellings(answer, mark) if problem.code == "ambiguous_number" else ()
            return AnswerPreview(problem=problem.message(page_language()), choices=choices)
        if isinstance(value, Row):
            return AnswerPreview(value.name)
        assert isinstance(value, float)
        return AnswerPreview(quantity_text(value, step.unit, DIGITS, decimal), own_unit=_names_unit(step, answer, mark))

    def show_answer(self, show: Presenter, step: S, answer: str, *, decimal: str, require_units: bool) -> ShownAnswer:
        preview = self.preview(step, answer, decimal=decimal, require_units=require_units)
        return ShownAnswer(answer, read_as=preview.value, problem=preview.problem)

    def show_expected(self, show: Presenter, step: S, value: Value) -> str:
        if isinstance(value, float):
            return quantity_text(value, step.unit, max(step.digits, 4), show.decimal)
        return super().show_expected(show, step, value)


def _unambiguous_spellings(answer: str, decimal: DecimalMark) -> tuple[str, ...]:
    """With the course's decimal mark, and as a whole number."""
    marks = ("." if decimal == "point" else ",", "")
    spellings = tuple(_AMBIGUOUS_MARK.sub(mark, answer, count=1) for mark in marks)
    return () if answer in spellings else spellings


def _names_unit(step: QuantityStep, answer: str, decimal: DecimalMark) -> bool:
    try:
        read_answer(step, answer, decimal=decimal, require_units=True)
    except Unreadable:
        return False
    return True
