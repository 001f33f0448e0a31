"""Whether a check passes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Annotated, Literal

from exercises.kinds.base import Step, StepContext, StepSpec
from exercises.quantities import read_share
from exercises.schema import ONE_OR_MORE, Text
from exercises.typeset.words import word
from solver.formula import Formula, compile_formula
from solver.values import Plain, Type, Value

if TYPE_CHECKING:
    from exercises.worked import SolutionWriter, WorkedStep


class VerdictSpec(StepSpec):
    verdict: str
    wording: Literal["passes", "yes"] = "passes"
    margin: str | None = None
    needs: Annotated[list[str], ONE_OR_MORE] | None = None
    show: bool = False

    def value_type(self) -> Type:
        return Plain.TRUTH

    def build(self, context: StepContext) -> "VerdictStep":
        common = self.common_fields(context, show=self.show)
        with context.at("margin"):
            margin = read_share(self.margin) if self.margin else None
        with context.at("verdict"):
            rule = compile_formula(self.verdict, context.types, Plain.TRUTH)
        needs = None if self.needs is None else tuple(self.needs)
        return VerdictStep(**common, points=self.points, rule=rule, margin=margin, needs=needs, wording=self.wording)


@dataclass(frozen=True, eq=False, kw_only=True)
class VerdictStep(Step):
    kind = "verdict"
    position = 30
    Spec = VerdictSpec
    defined_by = "verdict"
    rule_field = "verdict"
    correctable = ("verdict", "points")
    guessable = True

    wording: Literal["passes", "yes"]

    def describe(self, value: Value, language: str) -> Sequence[Text | str]:
        if self.wording == "passes" and isinstance(value, bool):
            return [word("passes" if value else "fails", language)]
        return []

    def work_out(self, writer: "SolutionWriter", worked: "WorkedStep", formulas: Sequence[Formula]) -> "WorkedStep":
        # With a single check, its outcome would only repeat the verdict.
        several = self.wording == "passes" and len(writer.facts(formulas)) > 1
        checks = writer.checks(formulas, with_outcomes=several)
        return replace(worked, checks=checks, answer=writer.value(self.key), answer_comes_last=True)


KIND = VerdictStep
