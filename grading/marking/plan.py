"""What marking needs to know about an exercise and a method, worked out once."""

from dataclasses import dataclass
from functools import lru_cache

from exercises.exercise import Exercise, Step
from solver.graph import Graph

# A step's key, its inputs, whether the method replaces it, the step if it is asked, and whether it is a choice.
Stop = tuple[str, frozenset[str], bool, Step | None, bool]


@dataclass(frozen=True)
class Plan:
    graph: Graph
    stops: tuple[Stop, ...]  # in the graph's order, without the steps that only a choice's checks or the solution need
    choices: tuple[str, ...]  # those that are asked
    verdicts: tuple[str, ...]
    grounds: dict[str, tuple[str, ...]]  # for a choice or verdict: the answers it has to stand on
    behind: dict[str, frozenset[str]]  # for an asked step: itself and all that bears on its mark
    methods: dict[str, tuple[str, ...]]  # for an asked step: the alternatives that bear on it


@lru_cache(maxsize=512)
def plan_for(exercise: Exercise, alternatives: tuple[str, ...]) -> Plan:
    graph = exercise.method(alternatives)
    asked = {key: step for key, step in exercise.asked.items() if step.rule}
    behind = {key: graph.ancestors[key].union({key}, graph.inner.get(key, ())) for key in asked}
    named = {name for step in asked.values() for mistake in step.mistakes for name in mistake.formula.names}
    needed = named.union(asked, *[graph.ancestors.get(name, ()) for name in (*named, *asked)])

    def replaced(key: str) -> bool:
        return any(graph.rules[name] is not exercise.rules.get(name) for name in (key, *graph.inner.get(key, ())))

    return Plan(
        graph,
        tuple((k, graph.inputs[k], replaced(k), asked.get(k), k in graph.inner) for k in graph.order if k in needed),
        tuple(key for key in graph.order if key in asked and key in graph.inner),
        tuple(key for key in graph.order if key in asked and key not in graph.inner and asked[key].kind == "verdict"),
        {key: _grounds(exercise, graph, step) for key, step in asked.items() if step.kind in ("choice", "verdict")},
        behind,
        {k: tuple(a for a in alternatives if not behind[k].isdisjoint(exercise.alternatives[a].rules)) for k in asked},
    )


def _grounds(exercise: Exercise, graph: Graph, step: Step) -> tuple[str, ...]:
    if step.needs is not None:
        return tuple(name for name in step.needs if name in exercise.asked)
    kinds = ("number",) if step.kind == "choice" else ("number", "choice")
    found: set[str] = set()
    seen, pending = set(), list(graph.inputs[step.key])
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
