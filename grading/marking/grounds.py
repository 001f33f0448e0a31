"""The answers that a choice or a verdict has to stand on, so that guessing earns nothing."""

from exercises.exercise import Exercise
from solver.graph import Graph


def grounds(exercise: Exercise, graph: Graph, key: str) -> tuple[str, ...]:
    step = exercise.steps[key]
    if step.needs is not None:
        return tuple(name for name in step.needs if name in exercise.asked)
    kinds = ("number",) if step.kind == "choice" else ("number", "choice")
    found: set[str] = set()
    seen, pending = set(), list(graph.inputs[key])
    while pending:
        name = pending.pop()
        asked = exercise.asked.get(name)
        if asked and asked.kind in kinds:
            found.add(name)
        elif name in graph.rules and name not in seen and name not in graph.inner:
            seen.add(name)
            pending += graph.inputs[name]
    if step.kind == "choice":
        # The demand is the last of them: a depth that only leads to the steel required need not be entered.
        found -= frozenset().union(*[graph.ancestors[name] for name in found])
    return tuple(name for name in exercise.asked if name in found)
