"""The solution for a student's own admissible design and method."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import islice

from exercises.variants import Variant, from_json
from grading.marking import Marking
from grading.models import Sheet, Submission
from grading.services.scores import score_for
from solver.cpu_limit import time_limit
from solver.errors import ExerciseError, Undefined
from solver.formula import Formula
from solver.graph import Graph
from solver.messages import Message
from solver.numbers import same
from solver.sampling import MAX_SECONDS
from solver.values import Value

MAX_DESIGNS = 30


@dataclass(frozen=True)
class Solution:
    variant: Variant
    alternatives: tuple[str, ...] = ()
    accepted: frozenset[str] = frozenset()  # the design choices that the marker has admitted
    is_own: bool = False  # otherwise it is the model's


def own_solution(variant: Variant, marking: Marking) -> Solution:
    """`marking` must rest on this variant. Where the student's design leaves a step without a value, the model's."""
    exercise = variant.exercise
    expected = {
        key: from_json(exercise, key, mark.expected) for key, mark in marking.marks.items() if mark.expected is not None
    }
    graph = exercise.method(marking.alternatives)
    accepted = {key: value for key, value in expected.items() if key in graph.inner}
    try:
        with time_limit(MAX_SECONDS, Message("solving the exercise")):
            values = _with_unasked_designs(variant, graph, accepted, expected)
    except (Undefined, ExerciseError):
        return Solution(variant)
    return Solution(replace(variant, values=values), marking.alternatives, frozenset(accepted), is_own=True)


def counted_attempt(sheet: Sheet) -> Submission | None:
    """The attempt that makes the grade, or else the last one that is marked."""
    marked = sheet.submissions.filter(gradings__is_current=True).order_by("attempt")
    scores = score_for(sheet.assignment, sheet.membership).items if sheet.is_graded else ()
    return marked.filter(pk__in=[score.counted.pk for score in scores if score.counted]).first() or marked.last()


def _solve(variant: Variant, graph: Graph, designs: Mapping[str, Value]) -> dict[str, Value]:
    values, changed = dict(variant.values), set[str]()
    for key in graph.order:
        rule = graph.rules[key]
        if key in designs:
            values[key] = designs[key]
        elif rule is variant.exercise.rules.get(key) and changed.isdisjoint(graph.inputs[key]):
            continue
        elif isinstance(rule, Formula):
            values[key] = rule(values)
        elif not graph.accepts(key, values[key], values) and any(True for _ in graph.admissible(key, values)):
            # As in marking, a design stays for as long as it is admissible. With no better one, its checks fail.
            values[key] = graph.value(key, values)
        if values[key] != variant.values[key]:
            changed.add(key)
    return values


def _with_unasked_designs(
    variant: Variant, graph: Graph, designs: Mapping[str, Value], expected: Mapping[str, Value]
) -> dict[str, Value]:
    """A design that the sheet does not ask for has no mark. It shows in what later steps were expected to be."""
    values = _solve(variant, graph, designs)
    for key in (key for key in graph.order if key in graph.inner and key not in designs):
        if not any(key in graph.ancestors[name] for name in _differing(values, expected)):
            continue
        trials = [values]
        for option in islice(graph.admissible(key, values), MAX_DESIGNS):
            try:
                trials.append(_solve(variant, graph, {**designs, key: option}))
            except Undefined:
                continue
        values = min(trials, key=lambda trial: len(_differing(trial, expected)))
        designs = {**designs, key: values[key]}
    return values


def _differing(values: Mapping[str, Value], expected: Mapping[str, Value]) -> list[str]:
    def agree(a: Value, b: Value) -> bool:
        return same(a, b) if isinstance(a, float) and isinstance(b, float) else a == b

    return [key for key, value in expected.items() if not agree(values[key], value)]
