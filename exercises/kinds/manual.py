"""A text or a sketch, which a person marks by a rubric."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal

from pydantic import Field

from exercises.document import Path
from exercises.kinds.base import Seen, Step, StepContext, StepSpec
from exercises.schema import Criterion, Text
from solver.errors import ExerciseError
from solver.formula import Formula
from solver.messages import Message

if TYPE_CHECKING:
    from exercises.worked import SolutionWriter, WorkedStep


class ManualSpec(StepSpec):
    rubric: list[Criterion] = Field(max_length=9)
    input: Literal["text", "upload", "both"] = "both"

    def value_type(self) -> None:
        return None

    def build(self, context: StepContext) -> "ManualStep":
        total = sum(criterion.points for criterion in self.rubric)
        if self.points and abs(self.points - total) > 1e-9:
            message = Message("the rubric adds up to %(total)s points, but the step has %(points)s")
            raise ExerciseError(message.filled(total=f"{total:g}", points=f"{self.points:g}"))
        common = self.common_fields(context)
        return ManualStep(**common, points=total, rule=None, rubric=tuple(self.rubric), input=self.input)


@dataclass(frozen=True, eq=False, kw_only=True)
class ManualStep(Step):
    kind = "manual"
    position = 90
    Spec = ManualSpec
    defined_by = "rubric"
    correctable = ("rubric",)
    marked_by_person = True

    input: Literal["text", "upload", "both"]

    @property
    def takes_text(self) -> bool:
        return self.input != "upload"

    @property
    def takes_files(self) -> bool:
        return self.input != "text"

    def texts(self) -> Iterator[tuple[Path, Text, Seen]]:
        yield from super().texts()
        for index, criterion in enumerate(self.rubric):
            yield ("rubric", index, "text"), criterion.text, Seen.AFTER_RELEASE

    def work_out(self, writer: "SolutionWriter", worked: "WorkedStep", formulas: Sequence[Formula]) -> "WorkedStep":
        return replace(
            worked, rubric=tuple((writer.words(each.text), writer.points(each.points)) for each in self.rubric)
        )


KIND = ManualStep
