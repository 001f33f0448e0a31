"""A verdict is judged by the student's own numbers alone: "passes" beside a utilisation of 1.2 is wrong."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING

from exercises.exercise import Exercise
from exercises.kinds.verdict import VerdictStep
from exercises.variants import Variant
from grading.marking.kinds.base import MarkingKind
from grading.marking.kinds.picked import settle, slips_that_give, too_close
from grading.marking.marks import Mark
from grading.marking.parsing import DecimalMark, Reading, read_verdict
from grading.marking.paths import CalculationPaths
from grading.marking.required_answers import MISSING_NUMBERS, nearest_answers, refuse_without, required_answers
from grading.marking.reworking import from_the_answers
from grading.marking.rounding import NO_SLIPS, Slips, slips_of
from solver.graph import Graph
from solver.messages import Message
from solver.values import Value

if TYPE_CHECKING:
    from grading.marking.sheet_marker import SheetMarker


class VerdictKind(MarkingKind[VerdictStep]):
    reasons = {
        "": Message("This does not follow from your own numbers."),
        "missing_numbers": MISSING_NUMBERS,
        "unearned": Message("This rests on %(steps)s, and neither that nor any step before it earned credit."),
    }

    def read(self, step: VerdictStep, text: str, *, decimal: DecimalMark, require_units: bool) -> Reading:
        return read_verdict(text)

    def wrong_answer(self, step: VerdictStep, variant: Variant) -> str:
        return self.write(step, not variant.values[step.key], 10)

    def mark(self, marker: "SheetMarker", step: VerdictStep, mark: Mark, answer: Value) -> None:
        key, working = step.key, marker.working
        # Where the student's own numbers give no verdict, the true ones stand in.
        has_own = key in working.own
        slips: Slips | None = working.slips.get(key, NO_SLIPS)
        if answer != (working.own if has_own else working.true).get(key):
            paths = CalculationPaths.to(key, working)
            inputs = paths.own() if has_own else paths.true()
            has_slips = bool(slips_of(inputs))
            reworked = (way for way in from_the_answers(key, working) if bool(way.slips) == has_slips)
            slips = slips_that_give(marker, key, answer, [inputs], reworked)
        settle(marker, mark, answer, slips)

    def confirm(self, marker: "SheetMarker", step: VerdictStep, mark: Mark) -> None:
        """The compared numbers must be entered, and they or a step before them must have earned credit."""
        graph, marks = marker.plan.graph, marker.marks
        compared = _compared(marker.exercise, graph, step)
        if mark.right:
            refuse_without(compared, marker, mark)
        earlier = (marks[key] for name in compared for key in (name, *graph.ancestors[name]) if key in marks)
        if mark.right and compared and not any(each.right or each.points for each in earlier):
            mark.refuse("unearned", related=compared)

    def warnings(self, step: VerdictStep, values: Mapping[str, Value]) -> Iterator[tuple[str, Message]]:
        return too_close(step, values)


@lru_cache(maxsize=4096)
def _compared(exercise: Exercise, graph: Graph, step: VerdictStep) -> tuple[str, ...]:
    return required_answers(exercise, step, nearest_answers(exercise, graph, step.key, lambda other: other.is_quantity))


KIND = VerdictKind()
