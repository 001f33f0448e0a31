"""Whether an exercise is fit to assign: draw variants, and mark the sheets of students who make no error."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from math import prod
from typing import Any, NamedTuple

from exercises.exercise import Exercise
from exercises.presentation import figure_problems
from exercises.variants import Variant, make_variant
from grading.marking import MarkingFault, answer_text, mark_sheet
from grading.marking.kinds import kind_for
from grading.marking.rounding import three_digits
from grading.marking.search import agree
from solver.cpu_limit import time_limit
from solver.errors import ExerciseError, Undefined, message_of
from solver.graph import Graph
from solver.messages import Message
from solver.numbers import format_value
from solver.sampling import MAX_DRAWS, MAX_SECONDS, Draw, pick_index
from solver.values import Plain, Value

CLOSE_SHARE = 0.25  # above this share of variants, a verdict is a coin toss
EVERY_NTH = 10  # figures and alternatives are slow to check, and fail in many variants if in any
CHECK_SECONDS = 20

_WARNINGS = ("close", "mistake", "few")
_ROUNDING_STUDENT = Message("a student who rounds to three digits")
_DESIGNING_STUDENT = Message("a student with another admissible design")


class Problem(NamedTuple):
    kind: str
    step: str
    message: Message


@dataclass
class Finding:
    kind: str
    step: str
    message: Message
    seed: int | None  # the first variant that shows it
    error: bool
    count: int = 0


@dataclass
class Report:
    variants: int = 0
    distinct: int = 0
    possible: int = 0  # combinations of the givens, times the share of draws that is kept
    draws: int = 0
    rejected: dict[Message | str, int] = field(default_factory=dict)  # by the first condition that failed
    verdicts: dict[str, float] = field(default_factory=dict)  # the share of variants in which each holds
    findings: list[Finding] = field(default_factory=list)

    @property
    def fit(self) -> bool:
        return not any(finding.error for finding in self.findings)

    def to_json(self, write: Callable[[Message | str], str] = str) -> dict[str, Any]:
        """`write` turns each message into a string: English, unless it is `to_stored`."""
        return {
            "fit": self.fit,
            **vars(self),
            "rejected": {write(reason): count for reason, count in self.rejected.items()},
            "findings": [{**vars(finding), "message": write(finding.message)} for finding in self.findings],
        }


@dataclass
class _Evidence:
    """What the draws and variants have shown so far."""

    exercise: Exercise
    variants: int = 0
    draws: int = 0
    findings: dict[Problem, Finding] = field(default_factory=dict)
    rejected: Counter[Message | str] = field(default_factory=Counter)
    holds: Counter[str] = field(default_factory=Counter)
    givens_seen: set[tuple[Value, ...]] = field(default_factory=set)

    def add_problems(self, problems: Iterable[Problem], seed: int | None) -> None:
        for problem in dict.fromkeys(problems):
            self.findings.setdefault(problem, Finding(*problem, seed, problem.kind not in _WARNINGS)).count += 1

    def add_draw(self, draw: Draw, seed: int) -> None:
        self.draws += 1
        if draw.undefined:
            key, reason = draw.undefined
            message = Message("%(key)s has no value: %(reason)s", key=key, reason=reason)
            self.add_problems([Problem("undefined", str(key), message)], seed)
        if not draw.kept:
            self.rejected[draw.failed or Message("a step has no value")] += 1

    def add_variant(self, variant: Variant) -> None:
        self.variants += 1
        self.givens_seen.add(tuple(variant.values[key] for key in self.exercise.givens))
        self.holds.update(key for key in self.exercise.asked if variant.values.get(key) is True)

    def finish(self) -> Report:
        exercise, verdicts = self.exercise, {}
        possible = prod(map(len, exercise.sampler.pools.values())) * self.variants // self.draws
        if self.variants:
            verdicts = {k: self.holds[k] / self.variants for k, s in exercise.asked.items() if s.type is Plain.TRUTH}
            if possible < 1000:
                few = Message("only about %(count)s variants exist, so students will share numbers", count=possible)
                self.add_problems([Problem("few", "", few)], 1)
        for finding in self.findings.values():
            finding.error |= finding.kind == "close" and finding.count > max(10, CLOSE_SHARE * self.variants)
        return Report(
            variants=self.variants,
            distinct=len(self.givens_seen),
            possible=possible,
            draws=self.draws,
            rejected=dict(self.rejected.most_common()),
            verdicts=verdicts,
            findings=sorted(self.findings.values(), key=lambda finding: (not finding.error, -finding.count)),
        )


def validate(exercise: Exercise, variants: int = 200, each: Callable[[Variant], None] | None = None) -> Report:
    """`each` is told of every variant once it is checked, for progress and statistics."""
    evidence = _Evidence(exercise)
    with time_limit(CHECK_SECONDS, Message("checking a variant")):
        evidence.add_problems(_check_example(exercise), None)
    for seed in range(1, variants + 1):
        with time_limit(MAX_SECONDS, Message("drawing a variant")):
            draws = list(exercise.sampler.attempts(seed))
        for draw in draws:
            evidence.add_draw(draw, seed)
        if not draws[-1].kept:
            message = Message("none of %(limit)s draws met the conditions", limit=MAX_DRAWS)
            evidence.add_problems([Problem("no_variant", "", message)], seed)
            break
        variant = Variant(exercise, seed, draws[-1].values)
        evidence.add_variant(variant)
        with time_limit(CHECK_SECONDS, Message("checking a variant")):
            evidence.add_problems(_check_variant(variant, thorough=seed % EVERY_NTH == 1), seed)
        if each:
            each(variant)
    return evidence.finish()


def _check_example(exercise: Exercise) -> Iterator[Problem]:
    if not exercise.asked:
        yield Problem("no_points", "", Message("no step has points"))
    try:
        example = make_variant(exercise)
    except ExerciseError as error:
        yield Problem("undefined", "", error.message)
        return
    for key in exercise.graph.inner:
        if not exercise.graph.accepts(key, example.values[key], example.values):
            yield Problem("example", key, Message("the example for %(key)s is inadequate or wasteful", key=key))
    yield from _check_variant(example, thorough=True)


def _check_variant(variant: Variant, thorough: bool) -> Iterator[Problem]:
    exercise = variant.exercise
    for step in exercise.asked.values():
        yield from (Problem(kind, step.key, why) for kind, why in kind_for(step).warnings(step, variant.values))
    if thorough:
        yield from _check_shown_digits(variant)
    yield from _check_routes(exercise, variant.values)
    method = exercise.method()
    yield from _try_student(variant, method, "rounding", _ROUNDING_STUDENT, rounds=True)
    if method.inner:
        yield from _try_student(variant, method, "design", _DESIGNING_STUDENT, designs=True)
    if thorough:
        yield from (Problem("figure", "", problem) for problem in figure_problems(variant))
        for name in exercise.alternatives:
            student = Message("a student who uses %(name)s", name=name)
            yield from _try_student(variant, exercise.method((name,)), "alternative", student)


def _check_routes(exercise: Exercise, values: Mapping[str, Value]) -> Iterator[Problem]:
    for key, step in exercise.steps.items():
        for route in step.routes:
            if not agree(values[key], route.maybe(values)):
                message = Message("the route %(formula)s does not give the value of %(key)s")
                yield Problem("route", key, message.filled(formula=route.text, key=key))


def _check_shown_digits(variant: Variant) -> Iterator[Problem]:
    for key, given in variant.exercise.givens.items():
        if given.show and given.unit and isinstance(value := variant.values[key], float):
            shown = float(format_value(value / given.unit.factor, None, given.digits)) * given.unit.factor
            if abs(shown - value) > 0.001 * abs(value):
                yield Problem("shown", key, Message("%(key)s is shown with too few digits to work from", key=key))


def _try_student(
    variant: Variant, graph: Graph, kind: str, student: Message, *, rounds: bool = False, designs: bool = False
) -> Iterator[Problem]:
    exercise = variant.exercise
    values = {key: value for key, value in variant.values.items() if key not in graph.rules}
    for key in graph.order:
        try:
            values[key] = _work(variant, graph, key, values, rounds, designs)
        except Undefined as error:
            message = Message("%(student)s finds no value for %(key)s: %(reason)s")
            yield Problem(kind, key, message.filled(student=student, key=key, reason=error.message))
            return
    if designs:
        yield from _check_routes(exercise, values)
    sheet = {key: answer_text(step, values[key]) for key, step in exercise.asked.items() if step.rule}
    try:
        marks = mark_sheet(variant, sheet).marks
    except MarkingFault as fault:
        message = Message("%(student)s cannot be marked: %(reason)s", student=student, reason=message_of(fault))
        yield Problem(kind, "", message)
        return
    for key in sheet:
        if not marks[key].right:
            lost = Message("%(student)s loses the points for %(key)s")
            message = kind_for(exercise.steps[key]).rounding_problem if rounds else lost
            yield Problem(kind, key, message.filled(student=student, key=key))


def _work(variant: Variant, graph: Graph, key: str, values: Mapping[str, Value], rounds: bool, designs: bool) -> Value:
    if key not in graph.inner:
        value = graph.value(key, values)
        return (
            three_digits(value, variant.exercise.quantities[key].unit) if rounds and isinstance(value, float) else value
        )
    if designs and (options := list(graph.admissible(key, values))):
        return options[pick_index(len(options), variant.seed, key)]
    if graph.accepts(key, variant.values[key], values):
        return variant.values[key]
    try:
        return graph.value(key, values)
    except Undefined:
        if rounds:  # The model's pick stands where rounding alone has put it over a limit.
            return variant.values[key]
        raise
