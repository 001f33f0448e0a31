"""What numbers and design choices share: one line to type in, and below it how the entry is read."""

import re
from typing import TypeVar, cast

from django.utils.translation import gettext as _

from exercises.kinds.quantity import QuantityStep
from exercises.presentation import Presenter
from exercises.typeset.numbers import number_text, quantity_text
from exercises.variants import Variant
from grading.marking import read_answer
from grading.marking.parsing import DecimalMark, Unreadable, is_blank
from grading.marking.reading import read_on_sheet
from grading.student.kinds.base import NO_PREVIEW, AnswerPreview, ShownAnswer, Widget
from grading.student.language import page_language
from solver.tables.layouts import MM, is_bar_table
from solver.values import MixedRow, Row, Value

S = TypeVar("S", bound=QuantityStep)

DIGITS = 10
_AMBIGUOUS_MARK = re.compile(r"(?<=\d)[.,](?=\d{3}(?!\d))")


class QuantityWidget(Widget[S]):
    templates = "quantity"
    has_one_input = True

    def preview(
        self, step: S, answer: str, *, decimal: str, require_units: bool, variant: Variant | None = None
    ) -> AnswerPreview:
        if is_blank(answer):
            return NO_PREVIEW
        mark = cast(DecimalMark, decimal)
        try:
            value = read_on_sheet(variant, step, answer, decimal=mark, require_units=require_units).value
        except Unreadable as problem:
            return AnswerPreview(problem=problem.message(page_language()), choices=_meanings(problem, answer, mark))
        if isinstance(value, Row):
            return AnswerPreview(_bars_text(value, decimal) if is_bar_table(step.type) else value.name)
        assert isinstance(value, float)
        return AnswerPreview(quantity_text(value, step.unit, DIGITS, decimal), own_unit=_names_unit(step, answer, mark))

    def show_answer(self, show: Presenter, step: S, answer: str, *, decimal: str, require_units: bool) -> ShownAnswer:
        preview = self.preview(step, answer, decimal=decimal, require_units=require_units, variant=show.variant)
        return ShownAnswer(answer, read_as=preview.value, problem=preview.problem)

    def show_expected(self, show: Presenter, step: S, value: Value) -> str:
        if isinstance(value, float):
            return quantity_text(value, step.unit, max(step.digits, 4), show.decimal)
        return super().show_expected(show, step, value)


def _bars_text(row: Row, decimal: str) -> str:
    """Of mixed bars, also the size and spacing that later steps are marked for."""
    name = row.name.replace(".", ",") if decimal == "comma" else row.name
    if not isinstance(row, MixedRow):
        return name
    sizes = {column: number_text(row[column] / MM, 3, decimal) for column in ("dia", "spacing") if column in row.fields}
    if "spacing" in sizes:
        return _("%(bars)s (for depths and distances: Ø = %(dia)s mm, s = %(spacing)s mm)") % {"bars": name, **sizes}
    return _("%(bars)s (for depths and distances: Ø = %(dia)s mm)") % {"bars": name, **sizes}


def _meanings(problem: Unreadable, answer: str, decimal: DecimalMark) -> tuple[str, ...]:
    if problem.code == "unclear_copies":
        return str(problem.details["single"]), str(problem.details["all"])
    return _unambiguous_spellings(answer, decimal) if problem.code == "ambiguous_number" else ()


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
