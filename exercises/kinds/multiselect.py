"""A question with several right options: `correct: [a, c]`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from exercises.kinds.base import StepContext
from exercises.kinds.options import OptionsSpec, OptionsStep
from solver.errors import ExerciseError
from solver.formula import Formula
from solver.formula.syntax import Quoted
from solver.messages import Message
from solver.values import Plain, Type


class MultiselectSpec(OptionsSpec):
    correct: list[str]

    def value_type(self) -> Type:
        return Plain.LIST

    def build(self, context: StepContext) -> "MultiselectStep":
        right = tuple(sorted(set(self.correct)))
        with context.at("correct"):
            self.check_are_options(right)
        # With fewer options, or with all of them right, ticking blindly would pay.
        if len(self.options) < 3:
            raise ExerciseError(Message("this question needs three or more options"))
        if not right:
            raise ExerciseError(Message("none of the options is marked as right"))
        if len(right) == len(self.options):
            raise ExerciseError(Message("every option is marked as right; at least one must be wrong"))
        text = ", ".join(right)
        return MultiselectStep(
            **self.common_fields(context),
            points=self.points,
            rule=Formula(text, Quoted(text), Plain.LIST, frozenset(), lambda values: right),
            options=self.options,
            shuffle=self.shuffle,
            correct=frozenset(right),
        )


@dataclass(frozen=True, eq=False, kw_only=True)
class MultiselectStep(OptionsStep):
    """Its value is the sorted tuple of the options' keys."""

    kind = "multiselect"
    position = 50
    Spec = MultiselectSpec
    correctable = ("correct", "points")

    correct: frozenset[str]

    @classmethod
    def fits(cls, entry: Mapping[str, Any]) -> bool:
        return super().fits(entry) and isinstance(entry.get("correct"), list)


KIND = MultiselectStep
