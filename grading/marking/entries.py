"""From the text in a step's field to a value, and back."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property

from exercises.exercise import Exercise
from exercises.kinds import Step
from exercises.kinds.quantity import QuantityStep
from exercises.variants import Variant
from grading.marking.kinds import kind_for
from grading.marking.parsing import DecimalMark, Reading, Unreadable, is_blank
from grading.marking.reading import read_on_sheet
from grading.marking.typed import TypedNumber, typed_number
from solver.values import Value


def read_answer(step: Step, text: str, *, decimal: DecimalMark = "point", require_units: bool = False) -> Reading:
    """Read a field that is not blank, or raise `Unreadable`. The expected value plays no part."""
    return kind_for(step).read(step, text, decimal=decimal, require_units=require_units)


@dataclass(frozen=True)
class Entries:
    exercise: Exercise
    readings: Mapping[str, Reading]
    problems: Mapping[str, Unreadable]
    min_digits: int

    @cached_property
    def values(self) -> dict[str, Value]:
        return {key: reading.value for key, reading in self.readings.items()}

    @cached_property
    def numbers(self) -> dict[str, float]:
        """As typed, before any unit conversion."""
        return {key: reading.number for key, reading in self.readings.items() if reading.number is not None}

    @cached_property
    def typed(self) -> Callable[[str], TypedNumber]:
        """By key. Few answers need it, since most are within their tolerance."""

        @cache
        def typed(key: str) -> TypedNumber:
            step = self.exercise.steps[key]
            assert isinstance(step, QuantityStep)
            return typed_number(step, self.readings[key], self.min_digits)

        return typed


def read_sheet(
    variant: Variant, answers: Mapping[str, str], decimal: DecimalMark, require_units: bool, min_digits: int = 2
) -> Entries:
    """Every field that is not blank and not marked by a person."""
    exercise = variant.exercise
    readings, problems = {}, {}
    for key, step in exercise.asked.items():
        typed = answers.get(key)
        if not typed or step.marked_by_person:
            continue
        try:
            readings[key] = read_on_sheet(variant, step, typed, decimal=decimal, require_units=require_units)
        except Unreadable as problem:
            if not is_blank(typed):
                problems[key] = problem
    return Entries(exercise, readings, problems, min_digits)


def answer_text(step: Step, value: Value, digits: int = 10) -> str:
    """A text that reads as `value` under either decimal mark."""
    return kind_for(step).write(step, value, digits)


def model_answers(variant: Variant, digits: int = 10) -> dict[str, str]:
    """A sheet that earns all the points that the marker can give."""
    steps = (step for step in variant.exercise.asked.values() if not step.marked_by_person)
    return {step.key: kind_for(step).model_answer(step, variant, digits) for step in steps}
