"""A person marks this step, so the marker only notes that there is something to mark."""

from typing import TYPE_CHECKING

from exercises.kinds.manual import ManualStep
from exercises.variants import Variant
from grading.marking.kinds.base import MarkingKind
from grading.marking.marks import Mark
from grading.marking.parsing import DecimalMark, Reading
from solver.messages import SOURCE_LANGUAGE
from solver.values import Value

if TYPE_CHECKING:
    from grading.marking.sheet_marker import SheetMarker


class ManualKind(MarkingKind[ManualStep]):
    def read(self, step: ManualStep, text: str, *, decimal: DecimalMark, require_units: bool) -> Reading:
        return Reading(text.strip())

    def model_answer(self, step: ManualStep, variant: Variant, digits: int = 10) -> str:
        return " ".join(criterion.text.get(SOURCE_LANGUAGE) for criterion in step.rubric)

    def wrong_answer(self, step: ManualStep, variant: Variant) -> str:
        return "I do not know."

    def mark(self, marker: "SheetMarker", step: ManualStep, mark: Mark, answer: Value) -> None:
        raise NotImplementedError("A step without a rule is not in the marker's plan.")


KIND = ManualKind()
