"""From the text in a step's field to a value, and back."""

import re

from exercises.exercise import Step
from exercises.schema import Text
from grading.reading import DecimalMark, Reading, Unreadable, read_number, read_row, read_verdict
from solver.numbers import format_value
from solver.values import Table, Value


class NoSuchOption(Unreadable):
    def message(self, language: str = "en") -> str:
        return Text(en="This is not one of the options.", de="Das ist keine der Antwortmöglichkeiten.").get(language)


def read_answer(step: Step, text: str, *, decimal: DecimalMark = "point", require_units: bool = False) -> Reading:
    """Read a field that is not blank, or raise `Unreadable`. The expected value plays no part."""
    if step.unit is not None:
        return read_number(text, step.unit, decimal=decimal, require_unit=require_units)
    if isinstance(step.type, Table):
        return read_row(text, step.type, decimal=decimal)
    if step.kind == "verdict":
        return read_verdict(text)
    if step.kind == "select" and text.strip() not in step.options:
        raise NoSuchOption("no_such_option")
    return Reading(text.strip())


def answer_text(step: Step, value: Value, digits: int = 10) -> str:
    """A text that reads as `value` under either decimal mark."""
    text = format_value(value, step.unit, digits)
    return re.sub(r"^(-?\d{1,3}\.\d{3})(?!\d)", r"\g<1>0", text) if step.unit else text
