"""Marking a whole sheet: read it, set fillers aside, and find the method that the student used."""

from collections import defaultdict
from collections.abc import Mapping

from exercises.exercise import Exercise
from exercises.variants import Variant
from grading.marking.entries import read_sheet
from grading.marking.examiner import Examiner
from grading.marking.marks import Mark, Marking, MarkingFault
from grading.marking.parsing import DecimalMark, is_blank
from grading.marking.search import Method, find_design, find_method
from solver.cpu_limit import time_limit
from solver.values import Value

Marks = Mapping[str, Mark]

MAX_LUCK = 0.05
MAX_SECONDS = 30


@time_limit(MAX_SECONDS, "marking a sheet", MarkingFault)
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
    values, numbers, problems = read_sheet(exercise, answers, decimal, require_units)
    fillers: set[str] = set()

    def examine(method: Method, unstated: Mapping[str, Value]) -> Examiner:
        return Examiner(variant, values, method, unstated, fillers, follow_through_credit)

    first = examine((), {})
    fillers |= _fillers(numbers, max(3, len(values) / 3), first.marks)
    designed = find_design(examine((), {}) if fillers else first, lambda design: examine((), design))
    best = find_method(designed, lambda method: examine(method, designed.unstated))
    if fillers:
        _limit_luck(exercise, numbers, best.marks)
    for key, why in problems.items():
        best.marks[key].outcome = "unreadable"
        best.marks[key].problem = {language: why.message(language) for language in ("en", "de")}
    marks, examined = {}, best.marks
    for key, step in exercise.asked.items():
        typed = answers.get(key, "")
        if key in examined:
            mark = marks[key] = examined[key]
            mark.typed = typed
        else:
            marks[key] = Mark(key, "blank" if is_blank(typed) else "pending", 0.0, step.points, typed)
    return Marking(marks, best.method)


def _fillers(numbers: Mapping[str, float], most: float, marks: Marks) -> set[str]:
    """Fields that hold one wrong number, where it stands in more than `most`."""
    if len(numbers) - len(set(numbers.values())) + 1 <= most:
        return set()
    fields = defaultdict(list)
    for key, number in numbers.items():
        if marks[key].outcome in ("wrong", "follow_through"):
            fields[number].append(key)
    return {key for keys in fields.values() if len(keys) > most for key in keys}


def _limit_luck(exercise: Exercise, typed: Mapping[str, float], marks: Marks) -> None:
    """One number in every field is bound to hit a true value now and then. That is worth little."""
    numbers = [marks[key] for key, step in exercise.asked.items() if step.kind == "number"]
    if len({typed.get(mark.key) for mark in numbers}) > 1:
        return
    left = MAX_LUCK * sum(mark.max_points for mark in numbers)
    for mark in sorted(numbers, key=lambda mark: (mark.points, mark.key)):
        left -= mark.points
        if mark.points and left < -1e-9:
            mark.outcome, mark.points, mark.reason, mark.detail = "wrong", 0.0, "filler", None
