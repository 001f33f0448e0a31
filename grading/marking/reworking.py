"""A sheet worked again as a student does who rounds every step in the same way, on the sheet or off it.

Rounding adds up along a chain. A range that allowed for that would hide real slips in late steps, so each habit is
followed to the one value that it gives.
"""

from collections.abc import Iterator

from grading.marking.paths import CalculationPaths, trace_back
from grading.marking.rounding import Habit, Inputs, three_digits
from grading.marking.working import Working
from solver.numbers import ceil, floor, same

USUAL_HABITS = (Habit(), Habit(3))
HABITS = (*USUAL_HABITS, Habit(3, floor), Habit(3, ceil))


def habits_for(digits: int) -> tuple[Habit, ...]:
    """Those that go with an answer of so many digits. Whoever cuts off at three does not type a fourth."""
    if digits > 3:
        return USUAL_HABITS
    return (*HABITS, Habit(2, everywhere=False)) if digits == 2 else HABITS


def from_the_answers(key: str, working: Working, habits: tuple[Habit, ...] = HABITS) -> Iterator[CalculationPaths]:
    """From the nearest answers, as they are typed."""
    return (CalculationPaths.to(key, working, habit) for habit in habits)


def past_right_answers(key: str, working: Working, habits: tuple[Habit, ...] = HABITS) -> Iterator[CalculationPaths]:
    """As if the right answers were blank, since entering one must not make a later answer wrong."""
    typed = {name for name in working.graph.ancestors[key] if working.carried.get(name) is not None}
    right = frozenset(name for name in typed - working.graph.inner.keys() if name not in working.slips.get(name, ()))
    # A student works on from what they have visibly rounded.
    precise = frozenset(name for name in right if not working.is_roughly_typed(name))
    for skipped in filter(None, dict.fromkeys((precise, right))):
        yield from (CalculationPaths.to(key, working, habit, skipped) for habit in habits)


def every_path(key: str, working: Working) -> Iterator[Inputs]:
    """The usual paths first, and then those of each habit."""
    yield from CalculationPaths.to(key, working).all()
    for paths in from_the_answers(key, working):
        yield from paths.true_and_own()


def has_gaps(key: str, working: Working) -> bool:
    """Whether an asked step between this one and the nearest answers is blank."""
    return not working.variant.exercise.asked.keys().isdisjoint(trace_back(working, key)[1])


def has_precise_answers(key: str, working: Working) -> bool:
    """Whether an answer before this step has more than three digits, and so may hide what the student went on with."""
    steps = working.variant.exercise.steps
    typed = ((name, working.carried.get(name)) for name in working.graph.ancestors[key])
    return any(value and not same(value, three_digits(value, steps[name].unit)) for name, value in typed)
