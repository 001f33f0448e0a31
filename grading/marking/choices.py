"""Judging a design choice against the numbers it was made from."""

from collections.abc import Mapping

from exercises.exercise import Exercise
from grading.marking.lines import Line, three_digits
from grading.marking.marks import Reason
from solver.graph import Graph
from solver.values import Value


def suits(
    exercise: Exercise,
    graph: Graph,
    key: str,
    answer: Value,
    inputs: Mapping[str, Line],
    scale: Mapping[str, float] | None = None,
) -> bool:
    """Whether the choice is admissible for these inputs, exact or rounded as a student may have rounded them."""
    if graph.accepts(key, answer, {name: line.value for name, line in inputs.items()}, scale):
        return True
    choice = Line(answer, parents=inputs)
    if any(graph.accepts(key, answer, values, scale) for _, _, values in choice.nudged_inputs()):
        return True
    written, rounding = choice.written_inputs(), dict(scale or {})
    for step in graph.inner[key]:
        value = graph.trying(key, answer, written, rounding).get(step)
        if isinstance(value, float) and value:
            rounding[step] = rounding.get(step, 1.0) * three_digits(value, exercise.quantities[step].unit) / value
    return graph.accepts(key, answer, written, rounding)


def why_not(graph: Graph, key: str, answer: Value, inputs: Mapping[str, Line]) -> tuple[Reason, int | None]:
    failed = graph.failed_check(key, answer, {name: line.value for name, line in inputs.items()})
    return ("wasteful", None) if failed is None else ("inadequate", failed)
