"""Whether a sheet was worked with somebody else's numbers. A match is evidence for staff and never costs a point."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, TypeVar

from exercises.exercise import Exercise
from exercises.kinds.quantity import QuantityStep
from exercises.variants import from_json
from grading.marking.marks import Mark, Marking
from grading.marking.numbers import is_within_tolerance
from solver.formula import Formula
from solver.graph import Graph
from solver.values import Value

T = TypeVar("T")

MIN_STEPS = 4
# One misread given shifts a whole chain, and in a large class someone has just that chain. Two do not coincide.
MIN_FRESH_ERRORS = 2
MIN_RATIO = 2
PROBES = 4  # the earliest wrong steps; a source that explains none of them is not worked out further


@dataclass(frozen=True)
class Match(Generic[T]):
    source: T
    fit_source: Mapping[str, float]  # steps that are right for the source's numbers only, with the source's values
    fit_own: tuple[str, ...]  # steps that are right for the student's own numbers only


def could_match(marking: Marking) -> bool:
    """False for most honest sheets, which spares loading the class's variants."""
    outcomes = [mark.outcome for mark in marking.marks.values() if isinstance(mark.value, float)]
    return outcomes.count("wrong") >= MIN_FRESH_ERRORS and len(outcomes) - outcomes.count("correct") >= MIN_STEPS


def best_match(exercise: Exercise, marking: Marking, sources: Iterable[tuple[T, Mapping[str, Any]]]) -> Match[T] | None:
    """The source that the sheet fits best, if it fits clearly better than the student's own variant.

    Each source comes with its `Variant.stored()`, and is solved for the design choices on this sheet.
    """
    if not could_match(marking):
        return None
    sheet = _Sheet(exercise, marking.marks)
    first_errors, all_numbers = sheet.steps_for(sheet.wrong[:PROBES]), sheet.steps_for(sheet.numbers)
    matches = []
    for source, stored in sources:
        if sheet.fitting(stored, first_errors).keys().isdisjoint(sheet.wrong):
            continue
        if match := sheet.match(source, sheet.fitting(stored, all_numbers)):
            matches.append(match)
    return max(matches, key=lambda match: len(match.fit_source) - len(match.fit_own), default=None)


@dataclass(frozen=True)
class _Sheet:
    """A marked sheet, to compare with other variants."""

    exercise: Exercise
    marks: Mapping[str, Mark]

    @cached_property
    def graph(self) -> Graph:
        return self.exercise.method()

    @cached_property
    def numbers(self) -> dict[str, float]:
        """The student's results, without the sizes that they chose."""
        values = {key: mark.value for key, mark in self.marks.items() if key not in self.graph.inner}
        return {key: value for key, value in values.items() if isinstance(value, float)}

    @cached_property
    def wrong(self) -> list[str]:
        """The earliest first."""
        keys = [key for key in self.numbers if self.marks[key].outcome == "wrong"]
        return sorted(keys, key=lambda key: len(self.graph.ancestors[key]))

    @cached_property
    def design(self) -> dict[str, Value]:
        """The student's choices, and the model's where they made none."""
        marks = [self.marks[key] for key in self.graph.inner if key in self.marks]
        chosen = {mark.key: mark.expected if mark.value is None else mark.value for mark in marks}
        return {key: from_json(self.exercise, key, value) for key, value in chosen.items() if value}

    def steps_for(self, keys: Collection[str]) -> list[str]:
        """The givens and steps that it takes to work out `keys`, inputs first."""
        needed = frozenset(keys).union(*[self.graph.ancestors[key] for key in keys])
        return [*(needed - self.graph.rules.keys()), *(key for key in self.graph.order if key in needed)]

    def fitting(self, stored: Mapping[str, Any], steps: Sequence[str]) -> dict[str, float]:
        """Work out `steps` for another variant, and return the values that this sheet's numbers agree with."""
        values = dict(self.design)
        for key in steps:
            rule = self.graph.rules.get(key)
            if isinstance(rule, Formula):
                if (value := rule.maybe(values)) is not None:
                    values[key] = value
            elif (given := stored["givens"].get(key, stored["shown"].get(key))) is not None:
                values[key] = from_json(self.exercise, key, given)
        return {key: v for key in self.numbers if isinstance(v := values.get(key), float) and self._agrees(key, v)}

    def _agrees(self, key: str, value: float) -> bool:
        step = self.exercise.steps[key]
        return isinstance(step, QuantityStep) and is_within_tolerance(step, self.numbers[key], value)

    def match(self, source: T, fitting: Mapping[str, float]) -> Match[T] | None:
        theirs = {key: value for key, value in fitting.items() if self._tells_of_source(self.marks[key])}
        own = tuple(key for key in self.numbers if self.marks[key].outcome == "correct" and key not in fitting)
        fresh_errors = len(theirs.keys() & self.wrong)
        if fresh_errors >= MIN_FRESH_ERRORS and len(theirs) >= max(MIN_STEPS, MIN_RATIO * (len(own) + 1)):
            return Match(source, theirs, own)
        return None

    def _tells_of_source(self, mark: Mark) -> bool:
        """What only follows from a poor choice on this sheet fits every variant, so it proves nothing."""
        if mark.outcome == "correct":
            return False
        return mark.outcome == "wrong" or not self.design.keys() >= set(mark.origins)
