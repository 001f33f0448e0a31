"""Judging a number, and telling what kind of slip a wrong one is."""

import math
from collections.abc import Container, Iterable, Mapping, Sequence
from typing import NamedTuple

from exercises.kinds.number import NumberStep
from exercises.kinds.quantity import QuantityStep
from solver.numbers import NOISE
from solver.values import Value

CARRY_FACTOR = 1000


class Target(NamedTuple):
    """A right value, and the least and the most that rounding its inputs makes of it."""

    value: float
    low: float
    high: float

    @classmethod
    def exactly(cls, value: float) -> "Target":
        return cls(value, value, value)

    def moved_to(self, value: float) -> "Target":
        """Another value that is as uncertain as this one."""
        slack = max(self.high - self.value, self.value - self.low) * abs(value / self.value if self.value else 1)
        return Target(value, value - slack, value + slack)


def signed_like(step: QuantityStep, answer: float, value: float) -> float:
    """The answer with the value's sign, where the step waives the sign."""
    return math.copysign(answer, value) if step.any_sign else answer


def matches(step: QuantityStep, answer: float, target: Target) -> bool:
    around = step.tolerance.around
    return (
        target.low - around(target.low) <= signed_like(step, answer, target.value) <= target.high + around(target.high)
    )


def is_within_tolerance(step: QuantityStep, answer: float, value: float) -> bool:
    return abs(signed_like(step, answer, value) - value) <= step.tolerance.around(value)


def _exponent(step: QuantityStep, answer: float, target: Target) -> int | None:
    """The power of ten by which the answer is off, if that is all that is wrong with it."""
    if not answer or not target.value:
        return None
    exponent = round(math.log10(abs(answer)) - math.log10(abs(target.value)))
    return exponent if 0 < abs(exponent) < 300 and matches(step, answer / 10.0**exponent, target) else None


def can_be_carried(step: QuantityStep, answer: float, expected: Iterable[Target]) -> bool:
    """Whether a wrong number is near enough to what was expected to be worked on with."""
    for target in expected:
        size = abs(target.value) or step.tolerance.absolute
        if answer and size / CARRY_FACTOR * (1 - NOISE) <= abs(answer) <= size * CARRY_FACTOR * (1 + NOISE):
            return True
        if _exponent(step, math.copysign(answer, target.value), target):
            return True
    return False


def diagnose(
    step: NumberStep,
    answer: float,
    expected: Sequence[Target],
    workings: Sequence[Mapping[str, Value]],
    made: Container[str | None],
) -> tuple[str, int | None, float]:
    """The reason, its detail and the share of the points. Each target comes with the working that led to it.

    Of several mistakes that fit, one that the student has `made` before is the likeliest.
    """
    found = []
    for target, working in zip(expected, workings, strict=True) if step.mistakes else ():
        # A mistake may be written in terms of the step's own right value.
        values = {**working, step.key: target.value}
        for index, mistake in enumerate(step.mistakes):
            value = mistake.formula.maybe(values)
            if isinstance(value, float) and matches(step, answer, target.moved_to(value)):
                found.append((mistake.name not in made, abs(abs(answer) - abs(value)), index))
    if found:
        index = min(found)[-1]
        return "mistake", index, step.mistakes[index].credit
    if any(matches(step, -answer, target) for target in expected):
        return "sign", None, step.sign_credit
    for target in expected:
        if exponent := _exponent(step, answer, target):
            return "power_of_ten", exponent, step.power_of_ten_credit
    return "", None, 0.0
