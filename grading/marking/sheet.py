"""Marking a whole sheet: read it, set fillers aside, and find the method that the student used."""

from collections import defaultdict
from collections.abc import Callable, Mapping

from exercises.exercise import Exercise
from exercises.variants import Variant
from grading.marking.entries import read_answer
from grading.marking.examiner import Examiner
from grading.marking.marks import Mark, Marking, MarkingFault
from grading.reading import DecimalMark, Reading, Unreadable, is_blank
from solver.errors import ExerciseError

Marks = dict[str, Mark]

MAX_LUCK = 0.05


def mark_sheet(
    variant: Variant,
    answers: Mapping[str, str],
    *,
    decimal: DecimalMark = "point",
    require_units: bool = False,
    follow_through_credit: float = 1.0,
) -> Marking:
    """Mark typed answers by step key. Raises `MarkingFault` where the exercise is at fault."""
    exercise = variant.exercise
    readings: dict[str, Reading] = {}
    problems: dict[str, Unreadable] = {}
    for key, step in exercise.asked.items():
        if step.rule and not is_blank(answers.get(key, "")):
            try:
                readings[key] = read_answer(step, answers[key], decimal=decimal, require_units=require_units)
            except Unreadable as problem:
                problems[key] = problem
    values = {key: reading.value for key, reading in readings.items()}
    fillers: set[str] = set()

    def examine(alternatives: tuple[str, ...]) -> Marks:
        return Examiner(variant, values, alternatives, fillers, follow_through_credit).mark()

    marks = examine(())
    fillers |= _fillers(readings, marks)
    alternatives, marks = _best_method(exercise, examine(()) if fillers else marks, examine)
    if fillers:
        _limit_luck(exercise, readings, marks)
    for key, step in exercise.asked.items():
        typed = answers.get(key, "")
        if step.kind == "manual":
            marks[key] = Mark(key, "blank" if is_blank(typed) else "pending", 0.0, step.points)
        elif key in problems:
            marks[key].outcome = "unreadable"
            marks[key].problem = {language: problems[key].message(language) for language in ("en", "de")}
        marks[key].typed = typed
    return Marking({key: marks[key] for key in exercise.asked}, alternatives)


def _fillers(readings: Mapping[str, Reading], marks: Marks) -> set[str]:
    """Fields that hold one wrong number, where it stands in more than three and over a third of those answered."""
    fields = defaultdict(list)
    for key, reading in readings.items():
        if reading.number is not None and marks[key].outcome != "correct":
            fields[reading.number].append(key)
    return {key for keys in fields.values() if len(keys) > max(3, len(readings) / 3) for key in keys}


def _limit_luck(exercise: Exercise, readings: Mapping[str, Reading], marks: Marks) -> None:
    """One number in every field is bound to hit a true value now and then. That is worth little."""
    numbers = [marks[key] for key, step in exercise.asked.items() if step.kind == "number"]
    if len({readings[mark.key].number if mark.key in readings else None for mark in numbers}) > 1:
        return
    left = MAX_LUCK * sum(mark.max_points for mark in numbers)
    for mark in sorted(numbers, key=lambda mark: (mark.points, mark.key)):
        left -= mark.points
        if mark.points and left < -1e-9:
            mark.outcome, mark.points, mark.reason, mark.detail = "wrong", 0.0, "filler", None


def _best_method(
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
