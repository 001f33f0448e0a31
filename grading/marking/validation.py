"""Whether an exercise is fit to assign: draw variants, and mark the sheets of students who make no error."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from math import prod

from exercises.closeness import is_close
from exercises.exercise import Exercise
from exercises.presentation import figure_problems
from exercises.variants import Variant, make_variant
from grading.marking import MarkingFault, answer_text, mark_sheet
from grading.marking.lines import three_digits
from solver.cpu_limit import time_limit
from solver.errors import ExerciseError, Undefined
from solver.formula import Formula
from solver.graph import Graph
from solver.numbers import format_value, same
from solver.sampling import MAX_DRAWS, MAX_SECONDS, pick_index
from solver.values import Value

CLOSE = 0.005  # what rounding to three digits can do to one value
CLOSE_SHARE = 0.25  # above this share of variants, a verdict is a coin toss
EVERY_NTH = 10  # figures and alternatives are slow to check, and fail in many variants if in any
CHECK_SECONDS = 20

Problem = tuple[str, str, str]  # kind, step, message
_WARNINGS = ("close", "mistake", "few")


@dataclass
class Finding:
    kind: str
    step: str
    message: str
    seed: int | None  # the first variant that shows it
    error: bool
    count: int = 0


@dataclass
class Report:
    variants: int = 0
    distinct: int = 0
    possible: int = 0  # combinations of the givens, times the share of draws that is kept
    draws: int = 0
    rejected: dict[str, int] = field(default_factory=dict)  # by the first condition that failed
    verdicts: dict[str, float] = field(default_factory=dict)  # the share of variants in which each holds
    findings: list[Finding] = field(default_factory=list)

    @property
    def fit(self) -> bool:
        return not any(finding.error for finding in self.findings)


def validate(exercise: Exercise, variants: int = 200, each: Callable[[Variant], None] | None = None) -> Report:
    """`each` is told of every variant once it is checked, for progress and statistics."""
    report = Report()
    found: dict[Problem, Finding] = {}
    rejected: Counter[str] = Counter()
    holds: Counter[str] = Counter()
    seen = set()

    def note(problems: Iterator[Problem] | list[Problem], seed: int | None) -> None:
        for problem in dict.fromkeys(problems):
            found.setdefault(problem, Finding(*problem, seed, problem[0] not in _WARNINGS)).count += 1

    with time_limit(CHECK_SECONDS, "checking a variant"):
        note(_check_example(exercise), None)
    for seed in range(1, variants + 1):
        with time_limit(MAX_SECONDS, "drawing a variant"):
            draws = list(exercise.sampler.attempts(seed))
        report.draws += len(draws)
        for draw in draws:
            if draw.undefined:
                key, why = draw.undefined
                note([("undefined", key, f"{key} has no value: {why}")], seed)
            if not draw.kept:
                rejected[draw.failed or "a step has no value"] += 1
        if not draws[-1].kept:
            note([("no_variant", "", f"none of {MAX_DRAWS} draws met the conditions")], seed)
            break
        variant = Variant(exercise, seed, draws[-1].values)
        report.variants += 1
        seen.add(tuple(variant.values[key] for key in exercise.givens))
        holds.update(key for key in exercise.asked if variant.values.get(key) is True)
        with time_limit(CHECK_SECONDS, "checking a variant"):
            note(_check_variant(variant, thorough=seed % EVERY_NTH == 1), seed)
        if each:
            each(variant)

    report.distinct, report.rejected = len(seen), dict(rejected.most_common())
    report.possible = prod(map(len, exercise.sampler.pools.values())) * report.variants // report.draws
    if report.variants:
        report.verdicts = {k: holds[k] / report.variants for k, s in exercise.asked.items() if s.kind == "verdict"}
        if report.possible < 1000:
            note([("few", "", f"only about {report.possible} variants exist, so students will share numbers")], 1)
    for finding in found.values():
        finding.error |= finding.kind == "close" and finding.count > max(10, CLOSE_SHARE * report.variants)
    report.findings = sorted(found.values(), key=lambda finding: (not finding.error, -finding.count))
    return report


def _check_example(exercise: Exercise) -> Iterator[Problem]:
    if not exercise.asked:
        yield "no_points", "", "no step has points"
    try:
        example = make_variant(exercise)
    except ExerciseError as error:
        yield "undefined", "", str(error)
        return
    for key in exercise.graph.inner:
        if not exercise.graph.accepts(key, example.values[key], example.values):
            yield "example", key, f"the example for {key} is inadequate or wasteful"
    yield from _check_variant(example, thorough=True)


def _check_variant(variant: Variant, thorough: bool) -> Iterator[Problem]:
    exercise, values = variant.exercise, variant.values
    for key, step in exercise.asked.items():
        if step.kind in ("verdict", "select") and isinstance(step.rule, Formula) and is_close(step.rule, values, CLOSE):
            yield "close", key, f"{key} is within {CLOSE:.1%} of its limit; give it a margin"
        value = values.get(key)
        for mistake in step.mistakes if isinstance(value, float) else ():
            wrong = mistake.formula.maybe(values)
            # Where it gives the very same number, the mistake does not exist in this variant.
            if isinstance(wrong, float) and isinstance(value, float) and not same(wrong, value):
                gap = abs(abs(wrong) - abs(value)) if step.any_sign else abs(wrong - value)
                if gap <= step.tolerance.around(value):
                    yield (
                        "mistake",
                        key,
                        f"the tolerance of {key} cannot tell {mistake.formula.text} from the right value",
                    )
    for key, given in exercise.givens.items() if thorough else ():
        if given.show and given.unit and isinstance(value := values[key], float):
            shown = float(format_value(value / given.unit.factor, None, given.digits)) * given.unit.factor
            if abs(shown - value) > 0.001 * abs(value):
                yield "shown", key, f"{key} is shown with too few digits to work from"

    method = exercise.method()
    yield from _try_student(variant, method, "rounding", "a student who rounds to three digits", rounds=True)
    if method.inner:
        yield from _try_student(variant, method, "design", "a student with another admissible design", designs=True)
    if thorough:
        yield from (("figure", "", problem) for problem in figure_problems(variant))
        for name in exercise.alternatives:
            yield from _try_student(variant, exercise.method((name,)), "alternative", f"a student who uses {name}")


def _try_student(
    variant: Variant, graph: Graph, kind: str, who: str, *, rounds: bool = False, designs: bool = False
) -> Iterator[Problem]:
    exercise = variant.exercise
    values = {key: value for key, value in variant.values.items() if key not in graph.rules}
    for key in graph.order:
        try:
            values[key] = _work(variant, graph, key, values, rounds, designs)
        except Undefined as error:
            yield kind, key, f"{who} finds no value for {key}: {error}"
            return
    sheet = {key: answer_text(step, values[key]) for key, step in exercise.asked.items() if step.rule}
    try:
        marks = mark_sheet(variant, sheet).marks
    except MarkingFault as fault:
        yield kind, "", f"{who} cannot be marked: {fault}"
        return
    for key in sheet:
        if not marks[key].right:
            advice = "; widen its tolerance" if rounds and exercise.steps[key].kind == "number" else ""
            yield kind, key, f"{who} loses the points for {key}{advice}"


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
