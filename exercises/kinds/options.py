"""What the kinds share in which a student picks from the author's options."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from pydantic import Field

from exercises.document import Path
from exercises.kinds.base import Seen, Step, StepSpec
from exercises.schema import Key, Spec, Text
from solver.errors import ExerciseError
from solver.formula import Formula
from solver.messages import Message
from solver.sampling import pick_index
from solver.values import Value

if TYPE_CHECKING:
    from exercises.worked import SolutionWriter, WorkedStep


class Option(Spec):
    text: Text
    says: Text = Text()  # to a student who picks it
    figure: str | None = None


class OptionsSpec(StepSpec):
    options: dict[Key, Option] = Field(max_length=12)
    shuffle: bool = True

    def check_are_options(self, keys: Collection[str]) -> None:
        if unknown := set(keys) - self.options.keys():
            raise ExerciseError(Message('"%(name)s" is not one of the options', name=min(unknown)))


@dataclass(frozen=True, eq=False, kw_only=True)
class OptionsStep(Step):
    defined_by = "options"
    guessable = True

    options: Mapping[str, Option]
    shuffle: bool

    def order(self, seed: int | None) -> list[str]:
        """The options' keys, in an order that is this variant's and this step's own."""
        if not self.shuffle:
            return list(self.options)
        return sorted(self.options, key=lambda option: pick_index(2**62, seed, self.key, option))

    def picked(self, value: Value | None) -> list[Option]:
        """The options that a value names: one key, or a tuple of them."""
        keys = value if isinstance(value, tuple) else (value,)
        return [option for key, option in self.options.items() if key in keys]

    def describe(self, value: Value, language: str) -> Sequence[Text | str]:
        return [option.text for option in self.picked(value)]

    def texts(self) -> Iterator[tuple[Path, Text, Seen]]:
        yield from super().texts()
        for key, option in self.options.items():
            yield ("options", key, "text"), option.text, Seen.BEFORE_RELEASE
            yield ("options", key, "says"), option.says, Seen.BEFORE_RELEASE

    def figures(self) -> Iterator[tuple[Path, str]]:
        return ((("options", key, "figure"), option.figure) for key, option in self.options.items() if option.figure)

    def details(self) -> dict[str, Any]:
        return {"options": list(self.options)}

    def work_out(self, writer: "SolutionWriter", worked: "WorkedStep", formulas: Sequence[Formula]) -> "WorkedStep":
        right = self.picked(writer.variant.values[self.key])
        answer = writer.value(self.key, figures=[option.figure for option in right if option.figure])
        # Without a note, what a student is told about the right options gives the reason.
        note = worked.note if self.note else writer.sentences([option.says for option in right])
        return replace(worked, answer=answer, note=note)
