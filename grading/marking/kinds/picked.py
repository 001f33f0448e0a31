"""What verdicts and options share: the answer is picked, and a formula says which pick is right."""

from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING

from exercises.closeness import is_close
from exercises.kinds import Step
from grading.marking.marks import Mark
from grading.marking.reworking import Reworked
from grading.marking.rounding import NO_SLIPS, Inputs, Slips, exact, one_rounded, slips_of, written
from solver.formula import Formula
from solver.messages import Message
from solver.values import Value

if TYPE_CHECKING:
    from grading.marking.sheet_marker import SheetMarker

CLOSE = 0.005  # what rounding to three digits can do to one value


def slips_that_give(
    marker: "SheetMarker", key: str, answer: Value, paths: Iterable[Inputs], reworked: Iterable[Reworked]
) -> Slips | None:
    """The slips on the first way that leads to this answer, exact or rounded. None if no way does."""
    formula = marker.plan.graph.rules[key]
    assert isinstance(formula, Formula)
    for inputs in paths:
        candidates = (exact(inputs), written(inputs), *(values for _, values in one_rounded(inputs)))
        if any(formula.maybe(values) == answer for values in candidates):
            return slips_of(inputs)
    return next((way.slips for way in reworked if formula.maybe(way.values) == answer), None)


def settle(marker: "SheetMarker", mark: Mark, answer: Value, slips: Slips | None) -> None:
    """Give the points unless `slips` is None. Later steps go on with the answer either way."""
    working = marker.working
    if slips is None:
        working.carry_slip(mark.key, answer)
        return
    if answer == working.true.get(mark.key):
        slips = NO_SLIPS
    marker.award(mark, answer, slips)
    working.carry_forward(mark.key, answer, slips)


def too_close(step: Step, values: Mapping[str, Value]) -> Iterator[tuple[str, Message]]:
    """A warning, if rounding could change which pick is right."""
    if isinstance(step.rule, Formula) and is_close(step.rule, values, CLOSE):
        message = Message("%(key)s is within %(share)s of its limit; give it a margin")
        yield "close", message.filled(key=step.key, share=f"{CLOSE:.1%}")
