"""A typed number stands for every value that a student may have rounded to it."""

import math
from typing import NamedTuple

from exercises.kinds.quantity import QuantityStep
from grading.marking.parsing import Reading, significant_digits
from solver.numbers import NOISE

SAFE_SIDE = 0.03


class TypedNumber(NamedTuple):
    value: float  # in SI units
    digits: int  # significant ones; a whole number's closing zeros do not count
    # Sizes, as multiples of the value's own: the least and the most that are right when typed so,
    least: float = 1.0
    most: float = 1.0
    # and how far the calculator's digits can be from it.
    half_digit: float = 0.0

    def times(self, factor: float) -> "TypedNumber":
        return self._replace(value=self.value * factor)

    def stands_for(self, low: float, high: float) -> bool:
        """Whether any value from `low` to `high` may be written as this number."""
        ends = self.value * self.least, self.value * self.most
        return min(ends) <= high and low <= max(ends)


def typed_number(step: QuantityStep, reading: Reading, min_digits: int) -> TypedNumber:
    """With fewer than `min_digits`, zeros are supplied: 2 is taken as 2.0, and so is not right for 2.4."""
    assert isinstance(reading.value, float) and reading.number is not None
    digits = max(significant_digits(reading), min_digits)
    if not reading.number:
        return TypedNumber(0.0, digits)
    mantissa = float(f"{abs(reading.number):.12e}".partition("e")[0])
    # Just below a power of ten the digits are ten times finer: 10 is right for 9.95, not for 9.5.
    finer = 0.1 if mantissa == 1 else 1.0
    half = 0.5 * 10.0 ** (1 - digits) / mantissa
    below, above = half * finer + NOISE, half + NOISE
    if digits <= 3:  # cut off, or rounded up
        third = 0.01 / mantissa
        below, above = max(below, third * finer - NOISE), max(above, third - NOISE)
    least = min(1 - below, 1 / (1 + SAFE_SIDE) - NOISE if step.safe_side == "larger" else math.inf)
    most = max(1 + above, 1 / (1 - SAFE_SIDE) + NOISE if step.safe_side == "smaller" else 0.0)
    return TypedNumber(reading.value, digits, least, most, half)
