"""One number typed into many fields is no attempt at an answer."""

from collections import defaultdict
from collections.abc import Mapping

from exercises.exercise import Exercise
from grading.marking.entries import Entries
from grading.marking.marks import Marks

MAX_LUCK = 0.05


def find_fillers(entries: Entries, marks: Marks) -> set[str]:
    """The fields that hold one wrong number, if they are more than three and over a third of those answered."""
    fields = defaultdict(list)
    for key, number in entries.numbers.items():
        if marks[key].outcome in ("wrong", "follow_through"):
            fields[number].append(key)
    return {key for keys in fields.values() if len(keys) > max(3, len(entries.values) / 3) for key in keys}


def limit_luck(exercise: Exercise, typed: Mapping[str, float], marks: Marks) -> None:
    """One number in every field is bound to hit a true value now and then. That is worth little."""
    numbers = [marks[key] for key, step in exercise.asked.items() if step.is_number]
    if len({typed.get(mark.key) for mark in numbers}) > 1:
        return
    left = MAX_LUCK * sum(mark.max_points for mark in numbers)
    for mark in sorted(numbers, key=lambda mark: (mark.points, mark.key)):
        left -= mark.points
        if mark.points and left < -1e-9:
            mark.refuse("filler")
