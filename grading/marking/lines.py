"""A value that a student may have worked with, and how far rounding can have moved it."""

from collections.abc import Iterator, Mapping
from math import ceil, floor, log10

from solver.formula import Formula
from solver.numbers import NOISE, same, significant
from solver.units import Unit
from solver.values import Value

NO_SLIPS: frozenset[str] = frozenset()
Span = tuple[float, float]


def three_digits(value: float, unit: Unit | None) -> float:
    factor = unit.factor if unit else 1.0
    return significant(value / factor, 3) * factor


def about_three_digits(value: float, unit: Unit | None) -> float:
    """Quicker, and a half goes either way."""
    third = _third_digit(value, unit) if value else 1.0
    return round(value / third) * third


def _third_digit(value: float, unit: Unit | None) -> float:
    factor = unit.factor if unit else 1.0
    exponent = floor(log10(abs(value / factor)) + NOISE) - 2
    return 10.0 ** max(exponent, -290) * factor


def _rounded(value: float, third: float) -> Span:
    """From the value to what it becomes at three or four digits. A half goes either way, as calculators differ."""
    digits = value / third
    low = min(digits, ceil(digits - 0.5 - 1e-7), ceil(digits * 10 - 0.5 - 1e-6) / 10)
    high = max(digits, floor(digits + 0.5 + 1e-7), floor(digits * 10 + 0.5 + 1e-6) / 10)
    return (value, value) if high - low < 1e-7 else (min(value, low * third), max(value, high * third))


def _span(value: float, unit: Unit | None) -> Span:
    return _rounded(value, _third_digit(value, unit)) if value else (value, value)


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

    @property
    def written(self) -> Value:
        """The value as it would stand on the student's paper."""
        if self.typed is None and self.span and isinstance(self.value, float):
            return three_digits(self.value, self.unit)
        return self.value if self.typed is None else self.typed


def line_of(value: Value, slips: frozenset[str], unit: Unit | None, typed: float | None = None) -> Line:
    """An answer, which the student went on with as typed, rounded, or with the digits in their calculator."""
    line = Line(value, slips)
    if not (unit and isinstance(value, float)):
        return line
    line.unit, line.typed = unit, typed
    if typed and (slips or not same(typed, value)):
        low, high = _rounded(typed, third := _third_digit(typed, unit))
        half = third * (0.5 if low == high else 0.05)
        low, high = min(low, typed - half), max(high, typed + half)
    else:
        low, high = _span(value if typed is None else typed, unit)
    line.span = min(low, value), max(high, value)
    return line


Inputs = Mapping[str, Line]


def computed(value: float, formula: Formula, inputs: Inputs, unit: Unit | None) -> Line:
    """What a formula gives from other lines, for a step that is not on the sheet."""
    line = Line(value, slips_of(inputs))
    low, high = reach(value, formula, inputs, exact(inputs))
    line.unit = unit
    line.span = _span(low, unit) if low == high else (_span(low, unit)[0], _span(high, unit)[1])
    return line


def reach(value: float, formula: Formula, inputs: Inputs, values: dict[str, Value]) -> Span:
    """The least and the most that rounding the inputs makes of a result. `values` holds their exact values."""
    low = high = value
    lowest: dict[str, Value] = {}
    highest: dict[str, Value] = {}
    maybe = formula.maybe
    for name, line in inputs.items():
        if line.span:
            for end in line.span:
                if end != line.value:
                    values[name] = end
                    result = maybe(values)
                    if not isinstance(result, float):
                        continue
                    if result < value:
                        low, lowest[name] = (result if result < low else low), end
                    elif result > value:
                        high, highest[name] = (result if result > high else high), end
            values[name] = line.value
    for corner in (lowest, highest):
        if len(corner) > 1 and isinstance(result := maybe(values | corner), float):
            low, high = min(low, result), max(high, result)
    return low, high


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
    found = NO_SLIPS
    for line in inputs.values():
        if line.slips:
            found |= line.slips
    return found
