"""A value that a student may have worked with, and how far rounding can have moved it."""

import math
from collections.abc import Iterator, Mapping

from solver.formula import Formula
from solver.numbers import NOISE, same, significant
from solver.units import Unit
from solver.values import Value

NO_SLIPS: frozenset[str] = frozenset()
Span = tuple[float, float]


def three_digits(value: float, unit: Unit | None) -> float:
    factor = unit.factor if unit else 1.0
    return significant(value / factor, 3) * factor


def _third_digit(value: float, unit: Unit | None) -> float:
    factor = unit.factor if unit else 1.0
    return 10.0 ** max(math.floor(math.log10(abs(value / factor)) + NOISE) - 2, -290) * factor


def _rounded(value: float, unit: Unit | None) -> Span:
    """From the value to what it becomes at three or four digits. A half goes either way, as calculators differ."""
    if not value:
        return value, value
    third = _third_digit(value, unit)
    digits = value / third
    low = min(digits, math.ceil(digits - 0.5 - 1e-7), math.ceil(digits * 10 - 0.5 - 1e-6) / 10)
    high = max(digits, math.floor(digits + 0.5 + 1e-7), math.floor(digits * 10 + 0.5 + 1e-6) / 10)
    return (value, value) if high - low < 1e-7 else (min(value, low * third), max(value, high * third))


class Line:
    """`value` carries every digit. `slips` names the steps whose wrong answers went into it.

    A number's `span` runs from the least to the most that a student who keeps three digits or more can have used.
    """

    __slots__ = ("slips", "span", "typed", "unit", "value")

    def __init__(self, value: Value, slips: frozenset[str] = NO_SLIPS) -> None:
        """A value that is taken as it is: a given, a choice, a verdict."""
        self.value = value
        self.slips = slips
        self.span: Span | None = None
        self.typed: float | None = None
        self.unit: Unit | None = None

    @classmethod
    def number(cls, value: float, slips: frozenset[str], unit: Unit | None, typed: float | None = None) -> "Line":
        """The student went on with what they typed, with that rounded, or with the digits in their calculator."""
        line = cls(value, slips)
        line.unit, line.typed = unit, typed
        low, high = _rounded(value if typed is None else typed, unit)
        if typed and (slips or not same(typed, value)):
            half = _third_digit(typed, unit) * (0.5 if low == high else 0.05)
            low, high = min(low, typed - half), max(high, typed + half)
        line.span = min(low, value), max(high, value)
        return line

    @property
    def written(self) -> Value:
        """The value as it would stand on the student's paper."""
        if self.typed is None and self.span and isinstance(self.value, float):
            return three_digits(self.value, self.unit)
        return self.value if self.typed is None else self.typed


Inputs = Mapping[str, Line]


class Computed(Line):
    """What a formula gives from other lines. `reach` holds the results before the student rounds this step too."""

    __slots__ = ("reach",)

    def __init__(self, value: float, formula: Formula, inputs: Inputs, unit: Unit | None) -> None:
        super().__init__(value, slips_of(inputs))
        self.unit = unit
        low = high = value
        lowest: dict[str, Value] = {}
        highest: dict[str, Value] = {}
        for name, values in nudged(inputs):
            result = formula.maybe(values)
            if isinstance(result, float) and result != value:
                low, high = min(low, result), max(high, result)
                (lowest if result < value else highest)[name] = values[name]
        for corner in (lowest, highest):
            if len(corner) > 1 and isinstance(result := formula.maybe(exact(inputs) | corner), float):
                low, high = min(low, result), max(high, result)
        self.reach = low, high
        self.span = _rounded(low, unit) if low == high else (_rounded(low, unit)[0], _rounded(high, unit)[1])


def exact(inputs: Inputs) -> dict[str, Value]:
    return {name: line.value for name, line in inputs.items()}


def written(inputs: Inputs) -> dict[str, Value]:
    return {name: line.written for name, line in inputs.items()}


def nudged(inputs: Inputs) -> Iterator[tuple[str, dict[str, Value]]]:
    """The inputs, with each in turn at either end of its span."""
    values = None
    for name, line in inputs.items():
        for end in line.span or ():
            if end != line.value:
                values = values or exact(inputs)
                yield name, {**values, name: end}


def slips_of(inputs: Inputs) -> frozenset[str]:
    return NO_SLIPS.union(*[line.slips for line in inputs.values()])
