"""What a student decided without saying so shows in their answers: the method, or a design left off the sheet."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from itertools import islice

from exercises.exercise import Exercise
from exercises.variants import Variant
from grading.marking.marks import Mark, MarkingFault
from solver.errors import ExerciseError
from solver.values import Value

Marks = dict[str, Mark]

MAX_DESIGNS = 30
# Among thirty options one matches a single wrong number by luck.
MIN_EXPLAINED = 2


def find_design(
    variant: Variant, marks: Marks, examine: Callable[[Mapping[str, Value]], Marks]
) -> tuple[dict[str, Value], Marks]:
    """For each choice with no readable answer, the admissible option that the later answers were worked with."""
    graph = variant.exercise.method()
    design: dict[str, Value] = {}
    for key in graph.order:
        if key not in graph.inner or (key in marks and marks[key].value is not None):
            continue
        wrong = _wrong(marks)
        if sum(key in graph.ancestors[name] and isinstance(marks[name].value, float) for name in wrong) < MIN_EXPLAINED:
            continue
        most = len(wrong) - MIN_EXPLAINED
        for option in islice(graph.admissible(key, variant.values), MAX_DESIGNS):
            with suppress(MarkingFault):
                trial = examine(design | {key: option})
                if len(_wrong(trial)) <= most and _points(trial) >= _points(marks):
                    design[key], marks, most = option, trial, len(_wrong(trial)) - 1
    return design, marks


def find_method(
    exercise: Exercise, marks: Marks, examine: Callable[[tuple[str, ...]], Marks]
) -> tuple[tuple[str, ...], Marks]:
    """Add alternatives one at a time, for as long as one explains answers that are wrong without it."""
    used: tuple[str, ...] = ()
    while wrong := _wrong(marks):
        replaced = {key for name in used for key in exercise.alternatives[name].rules}
        better = []
        for name, alternative in exercise.alternatives.items():
            if not replaced.isdisjoint(alternative.rules):
                continue
            names = tuple(sorted((*used, name)))
            try:
                graph = exercise.method(names)
                behind = {
                    key: graph.ancestors.get(key, frozenset()).union({key}, graph.inner.get(key, ())) for key in wrong
                }
                if all(behind[key].isdisjoint(alternative.rules) for key in wrong):
                    continue
                trial = examine(names)
            except (MarkingFault, ExerciseError):
                continue  # This method has no result here, or does not go with one already in use.
            still = _wrong(trial)
            # An earlier answer that only fits the usual method shows that a later match is luck.
            contradicted = any(behind[key] & (still - wrong) for key in wrong - still)
            if len(still) < len(wrong) and _points(trial) >= _points(marks) and not contradicted:
                better.append(
                    (len(still), -_points(trial), -sum(m.outcome == "correct" for m in trial.values()), names, trial)
                )
        if not better:
            break
        used, marks = min(better, key=lambda entry: entry[:4])[3:]
    return used, marks


def _wrong(marks: Marks) -> set[str]:
    return {key for key, mark in marks.items() if mark.outcome == "wrong"}


def _points(marks: Marks) -> float:
    return sum(mark.points for mark in marks.values())
