"""A question with one right option. Which one it is may depend on the numbers."""

from dataclasses import dataclass

from exercises.kinds.base import StepContext
from exercises.kinds.options import OptionsSpec, OptionsStep
from exercises.quantities import read_share
from solver.errors import ExerciseError
from solver.formula import compile_formula
from solver.formula.syntax import Call, Node, Quoted
from solver.messages import Message
from solver.values import Plain, Type


class SelectSpec(OptionsSpec):
    correct: str | None = None
    formula: str | None = None
    margin: str | None = None
    show: bool = False

    def value_type(self) -> Type:
        return Plain.TEXT

    def build(self, context: StepContext) -> "SelectStep":
        common = self.common_fields(context, show=self.show)
        with context.at("margin"):
            margin = read_share(self.margin) if self.margin else None
        if len(self.options) < 2 or bool(self.correct) == bool(self.formula):
            raise ExerciseError(
                Message("a select step needs two or more options, and either `correct` or a formula"),
                for_forms=Message("give two or more options, and say which is right"),
            )
        rule = compile_formula(self.formula or f'"{self.correct}"', context.types, Plain.TEXT)
        self.check_are_options(_possible_results(rule.tree))
        return SelectStep(
            **common, points=self.points, rule=rule, margin=margin, options=self.options, shuffle=self.shuffle
        )


def _possible_results(node: Node) -> set[str]:
    match node:
        case Quoted(text):
            return {text}
        case Call("if", args):
            return {text for arg in (*args[1::2], args[-1]) for text in _possible_results(arg)}
    return set()


@dataclass(frozen=True, eq=False, kw_only=True)
class SelectStep(OptionsStep):
    kind = "select"
    position = 40
    Spec = SelectSpec
    correctable = ("formula", "correct", "points")


KIND = SelectStep
