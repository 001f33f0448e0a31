"""Judging a number against a line, and telling what kind of slip it is."""

import math
from collections.abc import Iterable, Mapping, Sequence

from exercises.exercise import Step
from grading.marking.lines import Computed, Line
from grading.marking.marks import Reason
from solver.numbers import NOISE

CARRY_FACTOR = 1000


def signed_like(step: Step, answer: float, line: Line) -> float:
    """The answer with the line's sign, where the step waives the sign."""
    return math.copysign(answer, line.value) if step.any_sign and isinstance(line.value, float) else answer


def matches(step: Step, answer: float, line: Line) -> bool:
    assert isinstance(line.value, float)
    answer, around = signed_like(step, answer, line), step.tolerance.around
    if abs(answer - line.value) <= around(line.value):
        return True
    low, high = line.reach()
    return low - around(low) <= answer <= high + around(high)


def _exponent(step: Step, answer: float, line: Line) -> int | None:
    """The power of ten by which the answer is off, if that is all that is wrong with it."""
    assert isinstance(line.value, float)
    if not answer or not line.value:
        return None
    exponent = round(math.log10(abs(answer)) - math.log10(abs(line.value)))
    return exponent if 0 < abs(exponent) < 300 and matches(step, answer / 10.0**exponent, line) else None


def carries(step: Step, answer: float, expected: Iterable[Line]) -> bool:
    """Whether a wrong number is near enough to what was expected to be worked on with."""
    for line in expected:
        assert isinstance(line.value, float)
        size = abs(line.value) or step.tolerance.absolute
        if answer and size / CARRY_FACTOR * (1 - NOISE) <= abs(answer) <= size * CARRY_FACTOR * (1 + NOISE):
            return True
        if _exponent(step, math.copysign(answer, line.value), line):
            return True
    return False


def diagnose(
    step: Step, answer: float, expected: Sequence[Line], inputs: Sequence[Mapping[str, Line]]
) -> tuple[Reason, int | None, float]:
    """The reason, its detail and the share of the points. `inputs` holds what the named mistakes are worked from."""
    found = []
    for index, mistake in enumerate(step.mistakes):
        for lines in inputs:
            parents = {name: lines[name] for name in mistake.formula.names if name in lines}
            value = mistake.formula.maybe({name: parent.value for name, parent in parents.items()})
            if isinstance(value, float) and matches(step, answer, Computed(value, mistake.formula, parents, step.unit)):
                found.append((abs(abs(answer) - abs(value)), index))
    if found:
        index = min(found)[1]
        return "mistake", index, step.mistakes[index].credit
    if any(matches(step, -answer, line) for line in expected):
        return "sign", None, step.sign_credit
    for line in expected:
        if exponent := _exponent(step, answer, line):
            return "power_of_ten", exponent, step.power_of_ten_credit
    return "", None, 0.0
