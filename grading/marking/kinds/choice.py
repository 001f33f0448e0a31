"""A design choice is right if it is admissible, for the true values or for the student's own."""

from collections.abc import Mapping
from functools import lru_cache
from typing import TYPE_CHECKING

from exercises.exercise import Exercise
from exercises.kinds.choice import ChoiceStep
from exercises.schema import Text
from exercises.variants import Variant
from grading.marking.kinds.base import Error, Labels
from grading.marking.kinds.quantity import FILLER, POWER_OF_TEN, POWER_OF_TEN_NAME, QuantityKind
from grading.marking.marks import Mark
from grading.marking.numbers import Target, can_be_carried
from grading.marking.paths import CalculationPaths
from grading.marking.required_answers import MISSING_NUMBERS, nearest_answers, refuse_without, required_answers
from grading.marking.reworking import from_the_answers
from grading.marking.rounding import (
    NO_SLIPS,
    Habit,
    Inputs,
    Slips,
    exact,
    one_rounded,
    slips_of,
    written,
)
from grading.marking.typed import TypedNumber
from solver.graph import Graph
from solver.messages import Message
from solver.numbers import nearest, same
from solver.values import Value

if TYPE_CHECKING:
    from grading.marking.sheet_marker import SheetMarker

_ERROR_NAMES = {
    "inadequate": Message("The chosen design fails a check."),
    "wasteful": Message("The chosen design uses far more than is needed."),
    "power_of_ten": POWER_OF_TEN_NAME,
}


class ChoiceKind(QuantityKind[ChoiceStep]):
    correct = Message("An admissible choice. Later steps are marked for it.")
    # For "inadequate", `Mark.detail` is the position of the failed check, and for "power_of_ten" the exponent.
    reasons = {
        "inadequate": Message("This choice is not admissible."),
        "wasteful": Message("This choice is safe, but over %(limit)s heavier than the lightest admissible one."),
        "not_whole": Message("This must be a whole number."),
        "power_of_ten": POWER_OF_TEN,
        "filler": FILLER,
        "missing_numbers": MISSING_NUMBERS,
    }

    def wrong_answer(self, step: ChoiceStep, variant: Variant) -> str:
        """The lightest option that is not admissible, or the heaviest if they all are."""
        graph, options = variant.exercise.graph, [option for _, option in step.rule.options]
        refused = (option for option in options if not graph.accepts(step.key, option, variant.values))
        return self.write(step, next(refused, options[-1]), 10)

    def mark(self, marker: "SheetMarker", step: ChoiceStep, mark: Mark, answer: Value) -> None:
        slips = _slips_that_admit(marker, step, answer)
        if slips is None:
            _refuse(marker, step, mark, answer)
            return
        marker.award(mark, answer, slips)
        if not slips:
            mark.expected, mark.own, mark.origins = mark.value, mark.value, ()
        marker.working.carry_forward(step.key, answer, slips)

    def follows_from(self, marker: "SheetMarker", step: ChoiceStep, values: Mapping[str, Value]) -> bool:
        return marker.plan.graph.accepts(step.key, marker.answers[step.key], values)

    def review(self, marker: "SheetMarker", step: ChoiceStep, mark: Mark) -> None:
        if mark.reason in ("inadequate", "wasteful") and step.key in marker.working.carried:
            _excuse_if_demand_slipped(marker, mark)
        if mark.right or mark.points:
            refuse_without(_demand(marker.exercise, marker.plan.graph, step), marker, mark)

    def why_wrong(self, step: ChoiceStep, mark: Mark, labels: Labels) -> list[Message]:
        limit = f"{round(100 * ((step.rule.waste or 1) - 1), 6):g}\xa0%"
        return [sentence.filled(limit=limit) for sentence in super().why_wrong(step, mark, labels)]

    def authors_feedback(self, step: ChoiceStep, mark: Mark) -> list[Text]:
        # An alternative brings checks of its own, which the author's words do not describe.
        described = mark.reason == "inadequate" and not mark.methods
        return [step.check_says[mark.detail]] if described and mark.detail is not None else []

    def name_error(self, step: ChoiceStep, error: Error, language: str) -> list[str]:
        if error.reason == "inadequate" and error.detail is not None and step.check_says[error.detail]:
            return [step.check_says[error.detail].get(language)]
        return [_ERROR_NAMES[error.reason].translate(language)] if error.reason in _ERROR_NAMES else []


def _slips_that_admit(marker: "SheetMarker", step: ChoiceStep, answer: Value) -> Slips | None:
    """The slips in the numbers for which the choice is admissible. None if there are no such numbers."""
    key, working, graph = step.key, marker.working, marker.plan.graph
    node = marker.plan.nodes[key]
    # The model's own pick is right by definition, even one that `--set` has made inadequate.
    if answer == working.variant.values[key] and working.is_as_in_variant(node):
        return NO_SLIPS
    if _is_fraction(step, answer):
        return None
    if graph.accepts(key, answer, working.true):
        return NO_SLIPS
    if (slips := working.slips_in(node.inputs)) and graph.accepts(key, answer, working.own):
        return slips
    for inputs in CalculationPaths.to(key, working).all():
        if _is_admissible(marker, key, answer, inputs):
            return slips_of(inputs)
    for values, slips, habit in from_the_answers(key, working):
        if graph.accepts(key, answer, values, _inner_rounding(marker, key, values, habit, None)):
            return slips
    return None


def _is_admissible(
    marker: "SheetMarker", key: str, answer: Value, inputs: Inputs, scale: Mapping[str, float] | None = None
) -> bool:
    """For these inputs, exact or rounded. `scale` holds factors on steps that follow from the choice."""
    graph = marker.plan.graph
    if graph.accepts(key, answer, exact(inputs), scale):
        return True
    if any(graph.accepts(key, answer, values, scale) for _, values in one_rounded(inputs)):
        return True
    on_paper = written(inputs)
    return graph.accepts(key, answer, on_paper, _inner_rounding(marker, key, on_paper, Habit(3), scale))


def _inner_rounding(
    marker: "SheetMarker", key: str, values: Mapping[str, Value], habit: Habit, scale: Mapping[str, float] | None
) -> dict[str, float]:
    """The factors by which rounding changes the steps that follow from the choice: as typed, or else by habit."""
    graph, factors = marker.plan.graph, dict(scale or {})
    for name in graph.inner[key]:
        value = graph.trials[key].trying(marker.answers[key], values, factors).get(name)
        if isinstance(value, float) and value:
            typed = marker.working.typed(name) if name in marker.answers else None
            is_typed = typed and typed.stands_for(value, value)
            rounded = typed.value if typed and is_typed else habit.round(value, marker.exercise.quantities[name].unit)
            factors[name] = factors.get(name, 1.0) * rounded / value
    return factors


def _refuse(marker: "SheetMarker", step: ChoiceStep, mark: Mark, answer: Value) -> None:
    """Say why the choice is wrong, and carry it forward if one can work on with it."""
    key, working = step.key, marker.working
    if _is_fraction(step, answer):
        mark.reason = "not_whole"
    else:
        _name_fault(marker, step, mark, answer)
    targets = [Target.exactly(value) for value in (mark.own, mark.expected) if isinstance(value, float)]
    if key in marker.fillers:
        mark.refuse("filler")
    elif isinstance(answer, float) and (exponent := _unit_slip(working.graph, step, answer, working.own)):
        mark.reason, mark.detail, mark.points = "power_of_ten", exponent, 0.0
        marker.note_unit_slip(step, exponent)
        working.carry_slip(key, answer / 10.0**exponent)
        working.discarded[key] = answer, frozenset({key})
    elif not isinstance(answer, float) or can_be_carried(step, TypedNumber(answer, 0), targets):
        working.carry_slip(key, answer)


def _name_fault(marker: "SheetMarker", step: ChoiceStep, mark: Mark, answer: Value) -> None:
    """A choice that passes the checks can only have been refused as wasteful."""
    trial, working = marker.plan.graph.trials[step.key], marker.working
    failed = trial.failed_check(answer, working.own)
    if trial.failed_check(answer, working.true) is None:
        mark.reason, mark.points = "wasteful", step.waste_credit * mark.max_points
    elif failed is None:
        mark.reason, mark.points = "wasteful", step.waste_credit * mark.max_points * marker.follow_through_credit
    else:
        mark.reason, mark.detail = "inadequate", failed


def _is_fraction(step: ChoiceStep, answer: Value) -> bool:
    return step.is_count and isinstance(answer, float) and not same(answer, nearest(answer))


def _unit_slip(graph: Graph, step: ChoiceStep, answer: float, values: Mapping[str, Value]) -> int | None:
    """The power of ten that makes a chosen size admissible: 360 in a field for metres stands for 0.36."""
    exponents = () if step.is_count else (1, -1, 2, -2, 3, -3)
    return next((each for each in exponents if graph.accepts(step.key, answer / 10.0**each, values)), None)


def _excuse_if_demand_slipped(marker: "SheetMarker", mark: Mark) -> None:
    """A demand can follow from the choice itself, as a minimum follows from the depth. A slip there costs once."""
    key, carried, scale = mark.key, marker.working.carried, {}
    for name in marker.targets.keys() & carried.keys() & set(marker.plan.graph.inner[key]):
        typed, expected = carried[name], marker.targets[name][0].value
        if typed and expected:
            scale[name] = typed / expected
    inputs = CalculationPaths.to(key, marker.working).own()
    if scale and _is_admissible(marker, key, marker.answers[key], inputs, scale):
        marker.excuse(mark, slips_of(inputs).union(scale))


@lru_cache(maxsize=4096)
def _demand(exercise: Exercise, graph: Graph, step: ChoiceStep) -> tuple[str, ...]:
    """The last numbers before the choice. A depth that only leads to the steel required need not be entered."""
    numbers = nearest_answers(exercise, graph, step.key, lambda other: other.is_number)
    return required_answers(exercise, step, numbers.difference(*[graph.ancestors[name] for name in numbers]))


KIND = ChoiceKind()
