"""Whether a sheet was worked with somebody else's numbers. A match is evidence for staff and never costs a point."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

from exercises.exercise import Exercise
from exercises.variants import Variant
from grading.marking import Marking

T = TypeVar("T")

MIN_STEPS = 4
# One misread given shifts a whole chain, and in a large class someone has just that chain. Two do not coincide.
MIN_FRESH_ERRORS = 2
MIN_RATIO = 2


@dataclass(frozen=True)
class Match(Generic[T]):
    source: T
    fit_source: tuple[str, ...]  # steps that are right for the source's numbers and not for the student's
    fit_own: tuple[str, ...]  # the reverse


def fingerprint(variant: Variant) -> dict[str, float]:
    """The reference values of the asked numbers: small enough to store, and all that a comparison needs."""
    numbers = (key for key, step in variant.exercise.asked.items() if step.kind == "number")
    return {key: value for key in numbers if isinstance(value := variant.values[key], float)}


def could_match(marking: Marking) -> bool:
    """False for most honest sheets, which spares loading the class's fingerprints."""
    outcomes = [mark.outcome for mark in marking.marks.values() if isinstance(mark.value, float)]
    return outcomes.count("wrong") >= MIN_FRESH_ERRORS and len(outcomes) - outcomes.count("correct") >= MIN_STEPS


def best_match(
    exercise: Exercise, marking: Marking, sources: Iterable[tuple[T, Mapping[str, float]]]
) -> Match[T] | None:
    """The source whose fingerprint the sheet fits best, if it fits clearly better than the student's own variant."""
    if not could_match(marking):
        return None
    typed = {key: mark.value for key, mark in marking.marks.items() if isinstance(mark.value, float)}
    correct = [key for key in typed if marking.marks[key].outcome == "correct"]
    others = [key for key in typed if marking.marks[key].outcome != "correct"]

    def fits(key: str, values: Mapping[str, float]) -> bool:
        step, answer, value = exercise.steps[key], typed[key], values[key]
        gap = abs(answer) - abs(value) if step.any_sign else answer - value
        return abs(gap) <= step.tolerance.around(value)

    matches = []
    for source, values in sources:
        theirs = tuple(key for key in others if key in values and fits(key, values))
        if len(theirs) < MIN_STEPS or sum(marking.marks[k].outcome == "wrong" for k in theirs) < MIN_FRESH_ERRORS:
            continue
        own = tuple(key for key in correct if key in values and not fits(key, values))
        if len(theirs) >= MIN_RATIO * (len(own) + 1):
            matches.append(Match(source, theirs, own))
    return max(matches, key=lambda match: len(match.fit_source) - len(match.fit_own), default=None)
