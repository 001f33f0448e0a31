"""Judging a design choice against the numbers it was made from."""

from collections.abc import Mapping

from exercises.exercise import Exercise, Step
from grading.marking.lines import Inputs, exact, nudged, three_digits, written
from solver.graph import Graph
from solver.numbers import nearest, same
from solver.values import Value


def suits(
    exercise: Exercise, graph: Graph, key: str, answer: Value, inputs: Inputs, scale: Mapping[str, float] | None = None
) -> bool:
    """Whether the choice is admissible for these inputs, exact or rounded as a student may have rounded them."""
    if graph.accepts(key, answer, exact(inputs), scale):
        return True
    if any(graph.accepts(key, answer, values, scale) for _, values in nudged(inputs)):
        return True
    on_paper, rounding = written(inputs), dict(scale or {})
    for step in graph.inner[key]:
        value = graph.trials[key].trying(answer, on_paper, rounding).get(step)
        if isinstance(value, float) and value:
            rounding[step] = rounding.get(step, 1.0) * three_digits(value, exercise.quantities[step].unit) / value
    return graph.accepts(key, answer, on_paper, rounding)


def is_fraction(step: Step, answer: Value) -> bool:
    return step.whole and isinstance(answer, float) and not same(answer, nearest(answer))


def unit_slip(graph: Graph, step: Step, answer: Value, values: Mapping[str, Value]) -> int | None:
    """The power of ten that makes a chosen size admissible: 360 in a field for metres stands for 0.36."""
    if step.whole or not isinstance(answer, float):
        return None
    return next((e for e in (1, -1, 2, -2, 3, -3) if graph.accepts(step.key, answer / 10.0**e, values)), None)
