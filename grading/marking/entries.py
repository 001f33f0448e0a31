"""From the text in a step's field to a value, and back."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from exercises.exercise import Exercise, Step
from grading.marking.parsing import DecimalMark, Reading, Unreadable, is_blank, read_number, read_row, read_verdict
from solver.numbers import format_value
from solver.values import Table, Value


def read_answer(step: Step, text: str, *, decimal: DecimalMark = "point", require_units: bool = False) -> Reading:
    """Read a field that is not blank, or raise `Unreadable`. The expected value plays no part."""
    if step.unit is not None:
        return read_number(text, step.unit, decimal=decimal, require_unit=require_units)
    if isinstance(step.type, Table):
        return read_row(text, step.type, decimal=decimal)
    if step.kind == "verdict":
        return read_verdict(text)
    if step.kind == "select" and text.strip() not in step.options:
        raise Unreadable("no_such_option")
    return Reading(text.strip())


class Entries(NamedTuple):
    values: dict[str, Value]
    numbers: dict[str, float]  # as typed, before any unit conversion
    problems: dict[str, Unreadable]


def read_sheet(exercise: Exercise, answers: Mapping[str, str], decimal: DecimalMark, require_units: bool) -> Entries:
    """Every field that is not blank and not marked by a person."""
    values, numbers, problems = entries = Entries({}, {}, {})
    for key, step in exercise.asked.items():
        typed = answers.get(key)
        if not (typed and step.rule):
            continue
        try:
            reading = read_answer(step, typed, decimal=decimal, require_units=require_units)
        except Unreadable as problem:
            if not is_blank(typed):
                problems[key] = problem
            continue
        values[key] = reading.value
        if reading.number is not None:
            numbers[key] = reading.number
    return entries


def answer_text(step: Step, value: Value, digits: int = 10) -> str:
    """A text that reads as `value` under either decimal mark."""
    text = format_value(value, step.unit, digits)
    return re.sub(r"^(-?\d{1,3}\.\d{3})(?!\d)", r"\g<1>0", text) if step.unit else text
