"""One right option among several. Which one it is may depend on the numbers."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from exercises.kinds.select import SelectStep
from exercises.schema import Text
from exercises.variants import Variant
from grading.marking.kinds.base import Error, MarkingKind
from grading.marking.kinds.picked import settle, slips_that_give, too_close
from grading.marking.marks import Mark
from grading.marking.parsing import DecimalMark, Reading, Unreadable
from grading.marking.paths import CalculationPaths
from grading.marking.reworking import from_the_answers
from grading.marking.rounding import NO_SLIPS, Slips
from solver.messages import Message
from solver.values import Value

if TYPE_CHECKING:
    from grading.marking.sheet_marker import SheetMarker


class SelectKind(MarkingKind[SelectStep]):
    reasons = {"": Message("This is not the right option.")}

    def read(self, step: SelectStep, text: str, *, decimal: DecimalMark, require_units: bool) -> Reading:
        if text.strip() not in step.options:
            raise Unreadable("no_such_option")
        return Reading(text.strip())

    def wrong_answer(self, step: SelectStep, variant: Variant) -> str:
        return next(key for key in step.options if key != variant.values[step.key])

    def mark(self, marker: "SheetMarker", step: SelectStep, mark: Mark, answer: Value) -> None:
        key, working = step.key, marker.working
        slips: Slips | None = working.slips.get(key, NO_SLIPS)
        if answer not in (working.own.get(key), working.true.get(key)):
            slips = slips_that_give(
                marker, key, answer, CalculationPaths.to(key, working).all(), from_the_answers(key, working)
            )
        settle(marker, mark, answer, slips)

    def authors_feedback(self, step: SelectStep, mark: Mark) -> list[Text]:
        # The author wrote for the true numbers, with which another option is right than with the student's.
        return [] if mark.outcome == "follow_through" else [option.says for option in step.picked(mark.value)]

    def name_error(self, step: SelectStep, error: Error, language: str) -> list[str]:
        texts = (option.text.get(language) or str(error.value) for option in step.picked(error.value))
        return [Message("Chose “%(option)s”", option=text).translate(language) for text in texts]

    def warnings(self, step: SelectStep, values: Mapping[str, Value]) -> Iterator[tuple[str, Message]]:
        return too_close(step, values)


KIND = SelectKind()
