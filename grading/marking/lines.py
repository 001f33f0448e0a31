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


def roundings(value: float, unit: Unit | None) -> list[float]:
    """The value, and what it becomes at three or four digits. A half goes either way, as calculators differ."""
    factor = unit.factor if unit else 1.0
    nudged = (value / factor * (1 - NOISE), value / factor * (1 + NOISE))
    return [value, *(float(f"{x:.{digits}e}") * factor for x in nudged for digits in (2, 3))]


class Line:
    """`value` carries every digit. `slips` names the steps whose wrong answers went into it."""

    __slots__ = ("_span", "parents", "slips", "value")

    def __init__(
        self, value: Value, slips: frozenset[str] = NO_SLIPS, parents: "Mapping[str, Line] | None" = None
    ) -> None:
        self.value = value
        self.slips = slips
        self.parents = parents or {}
        self._span: Span | None = None

    @property
    def written(self) -> Value:
        """The value as it would stand on the student's paper."""
        return self.value

    def span(self) -> Span:
        """The least and the most that a student who rounds to three digits or more can have used for this value.

        Most answers are settled by `value` alone, so this is worked out on demand, and without recursion.
        """
        stack = [self]
        while self._span is None:
            line = stack[-1]
            waiting = [p for p in line.parents.values() if p._span is None and isinstance(p.value, float)]
            if waiting:
                stack += waiting
            elif stack.pop()._span is None:
                line._span = line._own_span()
        return self._span

    def _own_span(self) -> Span:
        assert isinstance(self.value, float)
        return self.value, self.value

    def reach(self) -> Span:
        """The results that a student can get for this step, before rounding it."""
        return self.span()

    def nudged_inputs(self) -> Iterator[tuple[str, float, dict[str, Value]]]:
        """The inputs, with each in turn at either end of its span."""
        values = {name: parent.value for name, parent in self.parents.items()}
        for name, parent in self.parents.items():
            if isinstance(parent.value, float):
                for end in parent.span():
                    if end != parent.value:
                        yield name, end, {**values, name: end}

    def written_inputs(self) -> dict[str, Value]:
        return {name: parent.written for name, parent in self.parents.items()}


class Computed(Line):
    """What a formula gives from other lines. Where the step is not answered, the student may have rounded it unseen."""

    __slots__ = ("formula", "unit")

    def __init__(self, value: Value, formula: Formula, parents: Mapping[str, Line], unit: Unit | None) -> None:
        super().__init__(value, slips_of(parents), parents)
        self.formula = formula
        self.unit = unit

    @property
    def written(self) -> Value:
        return three_digits(self.value, self.unit) if isinstance(self.value, float) else self.value

    def reach(self) -> Span:
        assert isinstance(self.value, float)
        results = [self.value]
        lowest = {name: parent.value for name, parent in self.parents.items()}
        highest = dict(lowest)
        for name, end, values in self.nudged_inputs():
            result = self.formula.maybe(values)
            if isinstance(result, float) and result != self.value:
                results.append(result)
                (lowest if result < self.value else highest)[name] = end
        if len(results) > 1:
            results += [r for corner in (lowest, highest) if isinstance(r := self.formula.maybe(corner), float)]
        return min(results), max(results)

    def _own_span(self) -> Span:
        low, high = self.reach()
        return min(roundings(low, self.unit)), max(roundings(high, self.unit))

    def allows(self, answer: Value) -> bool:
        """Whether this verdict or option is `answer`, or becomes it through rounding."""
        return (
            answer == self.value
            or answer == self.formula.maybe(self.written_inputs())
            or any(answer == self.formula.maybe(values) for _, _, values in self.nudged_inputs())
        )


class Typed(Line):
    """A number on the sheet. The student went on with it, with it rounded, or with the digits in their calculator."""

    __slots__ = ("typed", "unit")

    def __init__(self, typed: float, unit: Unit, *, matches: Line | None = None, slip: str | None = None) -> None:
        if matches is None:
            super().__init__(typed, frozenset({slip or ""}))
        else:
            super().__init__(matches.value, matches.slips, {"matches": matches})
        self.typed = typed
        self.unit = unit

    @property
    def written(self) -> Value:
        return self.typed

    def _own_span(self) -> Span:
        assert isinstance(self.value, float)
        ends = [self.value, *roundings(self.typed, self.unit)]
        if self.typed:
            place = math.floor(math.log10(abs(self.typed / self.unit.factor)) + 1e-12)
            digits = 3 if same(three_digits(self.typed, self.unit), self.typed) else 4
            half = 0.5 * 10.0 ** (place + 1 - digits) * self.unit.factor
            low, high = self.parents["matches"].reach() if self.parents else (-math.inf, math.inf)
            ends += [min(max(end, self.typed - half), self.typed + half) for end in (low, high)]
        return min(ends), max(ends)


def slips_of(parents: Mapping[str, Line]) -> frozenset[str]:
    return NO_SLIPS.union(*[parent.slips for parent in parents.values()])
