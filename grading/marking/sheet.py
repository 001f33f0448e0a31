"""Marking a whole sheet: read it, set fillers aside, and find the method that the student used."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from functools import partial

from exercises.exercise import Exercise
from exercises.variants import Variant
from grading.marking.entries import Entries, read_sheet
from grading.marking.marks import Mark, Marking, MarkingFault
from grading.marking.parsing import DecimalMark, is_blank
from grading.marking.plan import Method, plan_for
from grading.marking.search import find_design, find_method
from grading.marking.sheet_marker import SheetMarker
from grading.marking.working import Working
from solver.cpu_limit import time_limit
from solver.messages import Message
from solver.values import Value

Marks = Mapping[str, Mark]

MAX_LUCK = 0.05
MAX_SECONDS = 30


@time_limit(MAX_SECONDS, Message("marking a sheet"), MarkingFault)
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
    entries = read_sheet(exercise, answers, decimal, require_units)
    best = _best_pass(variant, entries, follow_through_credit)
    if best.fillers:
        _limit_luck(exercise, entries.numbers, best.marks)
    marks = {}
    for key, step in exercise.asked.items():
        typed = answers.get(key, "")
        mark = marks[key] = best.marks.get(key) or Mark(
            key, "blank" if is_blank(typed) else "pending", 0.0, step.points
        )
        mark.typed = typed
        if problem := entries.problems.get(key):
            mark.outcome, mark.problem = "unreadable", problem.reason.translations()
    return Marking(marks, exercise.alternatives_in(best.plan.method))


def _best_pass(variant: Variant, entries: Entries, credit: float) -> SheetMarker:
    """The sheet, marked for the design and the method that explain it best."""

    def run(method: Method, assumed_choices: Mapping[str, Value], fillers: Collection[str]) -> SheetMarker:
        plan = plan_for(variant.exercise, method)
        marker = SheetMarker(
            plan=plan,
            working=Working.start(variant, plan.graph),
            answers=entries.values,
            assumed_choices=assumed_choices,
            fillers=fillers,
            follow_through_credit=credit,
        )
        marker.run()
        return marker

    best = run((), {}, ())
    if fillers := _find_fillers(entries, best.marks):
        best = run((), {}, fillers)
    best = find_design(best, partial(run, (), fillers=fillers))
    return find_method(best, partial(run, assumed_choices=best.assumed_choices, fillers=fillers))


def _find_fillers(entries: Entries, marks: Marks) -> set[str]:
    """The fields that hold one wrong number, if they are more than three and over a third of those answered."""
    fields = defaultdict(list)
    for key, number in entries.numbers.items():
        if marks[key].outcome in ("wrong", "follow_through"):
            fields[number].append(key)
    return {key for keys in fields.values() if len(keys) > max(3, len(entries.values) / 3) for key in keys}


def _limit_luck(exercise: Exercise, typed: Mapping[str, float], marks: Marks) -> None:
    """One number in every field is bound to hit a true value now and then. That is worth little."""
    numbers = [marks[key] for key, step in exercise.asked.items() if step.is_number]
    if len({typed.get(mark.key) for mark in numbers}) > 1:
        return
    left = MAX_LUCK * sum(mark.max_points for mark in numbers)
    for mark in sorted(numbers, key=lambda mark: (mark.points, mark.key)):
        left -= mark.points
        if mark.points and left < -1e-9:
            mark.refuse("filler")
