"""Whether a sheet was worked with somebody else's numbers. A match is evidence for staff and never costs a point."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from exercises.exercise import Exercise
from exercises.variants import from_json
from grading.marking import Marking
from solver.formula import Formula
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
    graph, marks = exercise.method(), marking.marks
    typed = {k: m.value for k, m in marks.items() if isinstance(m.value, float) and k not in graph.inner}
    design = {
        key: from_json(exercise, key, chosen)
        for key in graph.inner
        if key in marks and (chosen := marks[key].expected if marks[key].value is None else marks[key].value)
    }
    wrong = sorted((key for key in typed if marks[key].outcome == "wrong"), key=lambda key: len(graph.ancestors[key]))

    def plan(keys: Iterable[str]) -> list[str]:
        needed = frozenset(keys).union(*[graph.ancestors[key] for key in keys])
        return [*(needed - graph.rules.keys()), *(key for key in graph.order if key in needed)]

    def fitting(stored: Mapping[str, Any], steps: Sequence[str]) -> dict[str, float]:
        values: dict[str, Value] = dict(design)
        for key in steps:
            rule = graph.rules.get(key)
            if isinstance(rule, Formula):
                if (value := rule.maybe(values)) is not None:
                    values[key] = value
            elif (given := stored["givens"].get(key, stored["shown"].get(key))) is not None:
                values[key] = from_json(exercise, key, given)
        return {key: v for key in typed if isinstance(v := values.get(key), float) and fits(key, v)}

    def fits(key: str, value: float) -> bool:
        step = exercise.steps[key]
        gap = abs(typed[key]) - abs(value) if step.any_sign else typed[key] - value
        return abs(gap) <= step.tolerance.around(value)

    probe, whole, matches = plan(wrong[:PROBES]), plan(list(typed)), []
    for source, stored in sources:
        if fitting(stored, probe).keys().isdisjoint(wrong):
            continue
        fit = fitting(stored, whole)
        # What only follows from a poor choice on this sheet fits every variant, so it proves nothing.
        theirs = {
            k: v for k, v in fit.items() if marks[k].outcome == "wrong" or not design.keys() >= set(marks[k].origins)
        }
        theirs = {k: v for k, v in theirs.items() if marks[k].outcome != "correct"}
        own = tuple(key for key in typed if marks[key].outcome == "correct" and key not in fit)
        fresh = len(theirs.keys() & wrong)
        if fresh >= MIN_FRESH_ERRORS and len(theirs) >= max(MIN_STEPS, MIN_RATIO * (len(own) + 1)):
            matches.append(Match(source, theirs, own))
    return max(matches, key=lambda match: len(match.fit_source) - len(match.fit_own), default=None)
