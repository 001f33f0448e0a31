"""From the text in a step's field to a value, and back."""

from collections.abc import Mapping
from typing import NamedTuple

from exercises.exercise import Exercise
from exercises.kinds import Step
from exercises.variants import Variant
from grading.marking.kinds import kind_for
from grading.marking.parsing import DecimalMark, Reading, Unreadable, is_blank
from solver.values import Value


def read_answer(step: Step, text: str, *, decimal: DecimalMark = "point", require_units: bool = False) -> Reading:
    """Read a field that is not blank, or raise `Unreadable`. The expected value plays no part."""
    return kind_for(step).read(step, text, decimal=decimal, require_units=require_units)


class Entries(NamedTuple):
    values: dict[str, Value]
    numbers: dict[str, float]  # as typed, before any unit conversion
    problems: dict[str, Unreadable]


def read_sheet(exercise: Exercise, answers: Mapping[str, str], decimal: DecimalMark, require_units: bool) -> Entries:
    """Every field that is not blank and not marked by a person."""
    values, numbers, problems = entries = Entries({}, {}, {})
    for key, step in exercise.asked.items():
        typed = answers.get(key)
        if not typed or step.marked_by_person:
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
    return kind_for(step).write(step, value, digits)


def model_answers(variant: Variant, digits: int = 10) -> dict[str, str]:
    """A sheet that earns all the points that the marker can give."""
    steps = (step for step in variant.exercise.asked.values() if not step.marked_by_person)
    return {step.key: kind_for(step).model_answer(step, variant, digits) for step in steps}
