"""What a student decided without saying so shows in their answers: the method, or a design left off the sheet."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from exercises.exercise import Exercise
from exercises.kinds.quantity import QuantityStep
from grading.marking.marks import MarkingFault
from grading.marking.numbers import signed_like
from grading.marking.plan import Method, plan_for
from grading.marking.sheet_marker import SheetMarker
from solver.errors import ExerciseError
from solver.formula import Formula
from solver.formula.builtins import ROUNDING
from solver.formula.syntax import Call, Node, children
from solver.values import Value

MAX_DESIGNS = 30
# Among thirty options one matches a single wrong number by luck.
MIN_EXPLAINED = 2
# A method is tried in full only if it comes this near to a wrong answer, on top of tolerance and rounding.
NEAR = 0.05


def find_design(best: SheetMarker, mark_with: Callable[[Mapping[str, Value]], SheetMarker]) -> SheetMarker:
    """For each choice with no readable answer, the admissible option that the later answers were worked with."""
    if len(best.wrong) < MIN_EXPLAINED:
        return best
    graph = best.plan.graph
    for key in sorted(graph.inner.keys() - best.answers.keys(), key=graph.order.index):
        if sum(key in graph.ancestors[name] for name in best.wrong) < MIN_EXPLAINED:
            continue
        most, start = len(best.wrong) - MIN_EXPLAINED, best
        for option in islice(graph.admissible(key, start.working.true), MAX_DESIGNS):
            with suppress(MarkingFault):
                trial = mark_with({**start.assumed_choices, key: option})
                if len(trial.wrong) <= most and trial.points >= best.points:
                    best, most = trial, len(trial.wrong) - 1
    return best


def find_method(best: SheetMarker, mark_with: Callable[[Method], SheetMarker]) -> SheetMarker:
    """Add alternatives for as long as that explains answers that are wrong without them."""

    def improves(trial: SheetMarker) -> bool:
        return len(trial.wrong) < len(best.wrong) and trial.points >= best.points

    while trials := _with_one_more(best, mark_with):
        # Two alternatives can cancel further down, so that either alone breaks what fitted by luck.
        better = list(filter(improves, trials)) or [
            pair for trial in trials for pair in _with_one_more(trial, mark_with) if improves(pair)
        ]
        if not better:
            break
        best = min(better, key=_rank)
    return best


def _with_one_more(current: SheetMarker, mark_with: Callable[[Method], SheetMarker]) -> list[SheetMarker]:
    """Each further alternative that explains a wrong answer and agrees with the answers before that one."""
    wrong, trials = current.wrong, []
    worth = {
        candidate.method
        for key in wrong
        for candidate in _candidates(current.exercise, current.plan.method, key)
        if _might_explain(current, key, candidate)
    }
    for method in sorted(worth):
        with suppress(MarkingFault):  # This method has no result here.
            trial = mark_with(method)
            still = trial.wrong
            # An earlier answer that only fits the usual method shows that a later match is luck.
            if wrong - still and not any(trial.plan.depends_on[key] & (still - wrong) for key in wrong - still):
                trials.append(trial)
    return trials


class Candidate(NamedTuple):
    method: Method
    ancestors: frozenset[str]  # of the step, under this method
    formulas: tuple[tuple[str, Formula], ...]  # those on the way to the step that the new alternative changes
    choices: frozenset[str]  # likewise
    jumps: bool  # one of the formulas rounds, so the student's last digit can move its result far


@lru_cache(maxsize=4096)
def _candidates(exercise: Exercise, used: Method, key: str) -> tuple[Candidate, ...]:
    """The methods, one alternative or route on from `used`, that bear on a step."""
    taken = {key for name in used for key in exercise.variations[name]}
    found = []
    for name, rules in exercise.variations.items():
        if not taken.isdisjoint(rules):
            continue
        method = tuple(sorted((*used, name)))
        with suppress(ExerciseError):  # It forms a circle with one already in use.
            plan = plan_for(exercise, method)
            if name in plan.alternatives[key]:
                graph, replaced = plan.graph, rules.keys()
                keys = [k for k in graph.order if k in plan.depends_on[key] and replaced & (graph.ancestors[k] | {k})]
                formulas = tuple((k, rule) for k in keys if isinstance(rule := graph.rules[k], Formula))
                choices, jumps = frozenset(graph.inner.keys() & keys), any(_rounds(f.tree) for _, f in formulas)
                found.append(Candidate(method, graph.ancestors[key], formulas, choices, jumps))
    return tuple(found)


def _rounds(node: Node) -> bool:
    return (isinstance(node, Call) and node.name in ROUNDING) or any(map(_rounds, children(node)))


def _might_explain(marker: SheetMarker, key: str, candidate: Candidate) -> bool:
    """False only for a number with no slip above it that is far from what the method gives."""
    working = marker.working
    if key not in marker.targets or not candidate.ancestors.isdisjoint(working.slips):
        return True
    if candidate.jumps or not working.carried.keys() >= candidate.choices:
        return True
    values = dict(working.true)
    for name, formula in candidate.formulas:
        if (result := formula.maybe(values)) is None:
            return True
        values[name] = result
    usual, value, answer = marker.targets[key][0], values[key], marker.answers[key]
    step = marker.exercise.steps[key]
    assert isinstance(value, float) and isinstance(answer, float) and isinstance(step, QuantityStep)
    slack = step.tolerance.around(value) + 3 * (usual.high - usual.low)
    return abs(signed_like(step, answer, value) - value) <= slack + NEAR * max(abs(value), abs(usual.value))


def _rank(marker: SheetMarker) -> tuple[float, ...]:
    correct = sum(mark.outcome == "correct" for mark in marker.marks.values())
    return len(marker.wrong), -marker.points, -correct
