"""What the marker asks of a kind of step."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, ClassVar, Generic, NamedTuple, TypeVar

from exercises.kinds import Step
from exercises.schema import Text
from exercises.variants import StoredValue, Variant
from grading.marking.marks import Mark
from grading.marking.parsing import DecimalMark, Reading
from solver.messages import Message, Parameter
from solver.numbers import format_value
from solver.values import Value

if TYPE_CHECKING:
    from grading.marking.sheet_marker import SheetMarker

S = TypeVar("S", bound=Step)

# Turns steps' keys into a list of their labels, for a sentence.
Labels = Callable[[Sequence[str]], Parameter]


class Error(NamedTuple):
    """The part of a wrong mark that is the same for all students who made that error."""

    reason: str
    detail: int | None
    value: StoredValue | None  # None for a number, since each student has their own


class MarkingKind(ABC, Generic[S]):
    # What a student is told of a correct answer, and of a wrong one by its `Mark.reason`.
    correct: ClassVar[Message] = Message("Correct.")
    reasons: ClassVar[Mapping[str, Message]] = {}
    # What an author is told if a student who rounds to three digits loses this step.
    rounding_problem: ClassVar[Message] = Message("%(student)s loses the points for %(key)s")

    # Reading and writing

    @abstractmethod
    def read(self, step: S, text: str, *, decimal: DecimalMark, require_units: bool) -> Reading:
        """Read a stored answer, or raise `Unreadable`. The expected value must play no part."""

    def write(self, step: S, value: Value, digits: int) -> str:
        """An answer that `read` takes for `value`. A compound one is canonical JSON: one value, one text."""
        return format_value(value, step.unit, digits)

    def model_answer(self, step: S, variant: Variant, digits: int = 10) -> str:
        return self.write(step, variant.values[step.key], digits)

    @abstractmethod
    def wrong_answer(self, step: S, variant: Variant) -> str:
        """One that can be read, and does not earn the step's points."""

    # Marking. `SheetMarker.run` goes through the whole sheet with `mark`, `diagnose`, `review` and `confirm` in turn.

    @abstractmethod
    def mark(self, marker: "SheetMarker", step: S, mark: Mark, answer: Value) -> None:
        """`mark` starts out wrong. Call `marker.award` if it is right, and carry the answer forward if it is usable."""

    def follows_from(self, marker: "SheetMarker", step: S, values: Mapping[str, Value]) -> bool:
        """Whether the answer would be right for these inputs. It serves the search for a common cause."""
        return marker.working.value(step.key, values) == marker.answers[step.key]

    def diagnose(self, marker: "SheetMarker", step: S, mark: Mark) -> None:
        """Give a wrong answer its reason and part credit, if that takes later steps' values."""

    def review(self, marker: "SheetMarker", step: S, mark: Mark) -> None:
        """Change the mark in the light of other answers."""

    def confirm(self, marker: "SheetMarker", step: S, mark: Mark) -> None:
        """Change the mark in the light of other steps' final points."""

    # Explaining. Students may read this before the solution is out, so it must not hold an expected value.

    def why_wrong(self, step: S, mark: Mark, labels: Labels) -> list[Message]:
        return [self.reasons[mark.reason].filled(steps=labels(mark.related))]

    def authors_feedback(self, step: S, mark: Mark) -> list[Text]:
        return []

    def name_error(self, step: S, error: Error, language: str) -> list[str]:
        """For class insight, as exercise texts. Empty if nothing is known beyond that the answer was wrong."""
        return []

    def warnings(self, step: S, values: Mapping[str, Value]) -> Iterator[tuple[str, Message]]:
        """What makes the step unfair with these values, each with its kind of finding for `validate`."""
        return iter(())
