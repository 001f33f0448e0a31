"""Marks for the steps that are worked out from a question whose own mark is held back.

Their real marks would tell which option is right: numbers for the right one are correct, and those for another are
follow-through or wrong. So the sheet is marked once for each option as if that were given, and the student sees the
marks under the option that their numbers fit best. Neither the right option nor the student's pick plays a part.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product
from math import prod

from exercises.exercise import Exercise
from exercises.kinds import Step
from exercises.kinds.options import OptionsStep
from exercises.variants import Variant
from grading.marking import Mark, Marking, MarkingFault
from grading.marking.questions import questions_behind
from solver.errors import Undefined
from solver.values import Plain, Value

# Each costs a marking. Beyond this, the steps' marks wait with those of the questions.
MAX_COMBINATIONS = 64

Marker = Callable[[Variant, Mapping[str, str]], Marking]


@dataclass(frozen=True)
class _Group:
    """Questions that share a later step, and so have to be tried together."""

    questions: frozenset[str]
    steps: frozenset[str]
    exercise: Exercise  # in which the questions are data, as on a sheet that shows their answers


def provisional_marks(variant: Variant, answers: Mapping[str, str], mark: Marker) -> dict[str, Mark]:
    """Their expected values are those of one option, and must never be shown."""
    behind, marks = questions_behind(variant.exercise), {}
    for group in _groups(variant.exercise):
        own = {key: text for key, text in answers.items() if key not in behind or key in group.steps}
        marks.update(max(_markings(variant, group, own, mark), key=_fit, default={}))
    return {key: each for key, each in marks.items() if each.outcome != "pending"}


@lru_cache(maxsize=128)
def _groups(exercise: Exercise) -> tuple[_Group, ...]:
    found: list[tuple[frozenset[str], frozenset[str]]] = []
    for key, questions in questions_behind(exercise).items():
        if not exercise.steps[key].guessable:
            linked = [pair for pair in found if pair[0] & questions]
            found = [pair for pair in found if pair not in linked]
            found.append((questions.union(*(q for q, _ in linked)), frozenset({key}).union(*(s for _, s in linked))))
    return tuple(_Group(questions, steps, _with_questions_given(exercise, questions)) for questions, steps in found)


def _with_questions_given(exercise: Exercise, questions: frozenset[str]) -> Exercise:
    following = questions.union(key for key, behind in exercise.graph.ancestors.items() if behind & questions)
    steps = dict(exercise.steps)
    for key in questions:
        steps[key] = replace(steps[key], points=0, show=True)
    for key, behind in questions_behind(exercise).items():
        if behind & questions:
            steps[key] = steps[key].with_mistakes_that_use(following)
    parts = tuple(replace(part, steps=tuple(steps[step.key] for step in part.steps)) for part in exercise.parts)
    return replace(exercise, steps=steps, parts=parts)


def _options(question: Step, seed: int | None) -> Sequence[Value]:
    """In the order of the student's sheet, so that a tie tells nothing of the author's order."""
    if question.type is Plain.TRUTH:
        return (True, False)
    return question.order(seed) if isinstance(question, OptionsStep) and question.type is Plain.TEXT else ()


def _markings(variant: Variant, group: _Group, answers: Mapping[str, str], mark: Marker) -> Iterator[dict[str, Mark]]:
    questions = sorted(group.questions)
    options = [_options(variant.exercise.steps[key], variant.seed) for key in questions]
    if prod(map(len, options)) > MAX_COMBINATIONS:
        return
    for picks in product(*options):
        values, unsolved = _solve(variant, group.exercise, dict(zip(questions, picks, strict=True)))
        usable = {key: text for key, text in answers.items() if key not in unsolved}
        with suppress(MarkingFault):
            marks = mark(Variant(group.exercise, variant.seed, values), usable).marks
            yield {key: marks[key] for key in group.steps - unsolved}


def _solve(variant: Variant, exercise: Exercise, picks: Mapping[str, Value]) -> tuple[dict[str, Value], set[str]]:
    """The values for these picks, and the steps that have none: a wrong option may lead to the root of a negative."""
    graph, values, unsolved = exercise.method(), {**variant.values, **picks}, set[str]()
    for key in graph.order:
        if not unsolved.isdisjoint(graph.inputs[key]):
            unsolved.add(key)
        elif not graph.ancestors[key].isdisjoint(picks):
            try:
                values[key] = graph.value(key, values)
            except Undefined:
                unsolved.add(key)
    return values, unsolved


def _fit(marks: Mapping[str, Mark]) -> tuple[int, ...]:
    """Outcomes count, not points, since follow-through may be worth nothing."""
    return (
        sum(mark.right for mark in marks.values()),
        sum(mark.outcome == "correct" for mark in marks.values()),
        sum(mark.reason == "mistake" for mark in marks.values()),
    )
