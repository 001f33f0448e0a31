"""A number that a formula gives."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from exercises.document import Path
from exercises.kinds.base import Seen, StepContext
from exercises.kinds.quantity import QuantitySpec, QuantityStep, Tolerance
from exercises.quantities import read_quantity, read_share
from exercises.schema import ONE_OR_MORE, Key, Spec, Text
from solver.errors import ExerciseError
from solver.formula import Formula, compile_formula
from solver.messages import Message
from solver.units import Unit, parse_unit
from solver.values import Type

if TYPE_CHECKING:
    from exercises.worked import SolutionWriter, WorkedStep

_NO_VALUE = compile_formula("1 / 0", {})


class ToleranceSpec(Spec):
    relative: str | None = None
    absolute: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _short(cls, value: Any) -> Any:
        if isinstance(value, str):
            return {"relative" if value.strip().endswith("%") else "absolute": value}
        return value

    def build(self, unit: Unit) -> Tolerance:
        tolerance = Tolerance(read_share(self.relative or "0 %"), read_quantity(self.absolute or "0", unit))
        if tolerance.absolute < 0:
            raise ExerciseError(Message("a tolerance cannot be negative"))
        return tolerance


class MistakeSpec(Spec):
    formula: str
    says: Text
    credit: str = "0 %"
    name: Key | None = None


class PartCreditSpec(Spec):
    sign: str = "0 %"
    power_of_ten: str = "0 %"


class NumberSpec(QuantitySpec):
    formula: str
    routes: Annotated[list[str], ONE_OR_MORE, Field(max_length=10)] = []
    tolerance: ToleranceSpec | None = None
    sign: Literal["counts", "any"] = "counts"
    safe_side: Literal["larger", "smaller"] | None = None
    mistakes: list[MistakeSpec] = Field([], max_length=20)
    part_credit: PartCreditSpec = PartCreditSpec()

    def value_type(self) -> Type:
        return parse_unit(self.unit or "1").dimension

    def bare(self) -> "NumberSpec":
        return self.model_copy(update={"mistakes": [], "routes": [], "tolerance": None})

    def build(self, context: StepContext) -> "NumberStep":
        common, unit, at = self.common_fields(context, show=self.show), parse_unit(self.unit or "1"), context.at
        with at("formula"):
            rule = compile_formula(self.formula, context.types, unit.dimension, unit)
        with at("tolerance"):
            tolerance = self.tolerance.build(unit) if self.tolerance else Tolerance(context.tolerance)
        mistakes = []
        for index, mistake in enumerate(self.mistakes):
            with at("mistakes", index):
                formula = compile_formula(mistake.formula, context.types, unit.dimension, unit)
                mistakes.append(Mistake(formula, mistake.says, read_share(mistake.credit), mistake.name))
        with at("part_credit"):
            sign, power_of_ten = read_share(self.part_credit.sign), read_share(self.part_credit.power_of_ten)
        return NumberStep(
            **common,
            points=self.points,
            unit=unit,
            digits=self.digits,
            rule=rule,
            routes=tuple(self._routes(context, unit)),
            tolerance=tolerance,
            any_sign=self.sign == "any",
            safe_side=self.safe_side,
            mistakes=tuple(mistakes),
            sign_credit=sign,
            power_of_ten_credit=power_of_ten,
        )

    def _routes(self, context: StepContext, unit: Unit) -> Iterator[Formula]:
        for index, text in enumerate(self.routes):
            with context.at("routes", index):
                route = compile_formula(text, context.types, unit.dimension, unit)
                if context.key in route.names:
                    raise ExerciseError(Message("a route to %(key)s cannot use %(key)s itself", key=context.key))
            yield route


@dataclass(frozen=True, eq=False)
class Mistake:
    formula: Formula
    says: Text
    credit: float
    name: str | None = None  # mistakes of one name are one error, and cost once


@dataclass(frozen=True, eq=False, kw_only=True)
class NumberStep(QuantityStep):
    kind = "number"
    position = 10
    Spec = NumberSpec
    defined_by = "formula"
    correctable = ("formula", "tolerance", "points")
    is_number = True

    mistakes: tuple[Mistake, ...]
    sign_credit: float
    power_of_ten_credit: float

    @property
    def marking_inputs(self) -> frozenset[str]:
        return frozenset().union(*(mistake.formula.names for mistake in self.mistakes))

    @property
    def mistake_names(self) -> frozenset[str]:
        return frozenset(mistake.name for mistake in self.mistakes if mistake.name)

    def with_mistakes_that_use(self, keys: Collection[str]) -> Self:
        # A mark names a mistake by its position, so the others keep their places.
        mistakes = (replace(m, formula=_NO_VALUE) if m.formula.names.isdisjoint(keys) else m for m in self.mistakes)
        return replace(self, mistakes=tuple(mistakes))

    def texts(self) -> Iterator[tuple[Path, Text, Seen]]:
        yield from super().texts()
        for index, mistake in enumerate(self.mistakes):
            yield ("mistakes", index, "says"), mistake.says, Seen.BEFORE_RELEASE

    def work_out(self, writer: "SolutionWriter", worked: "WorkedStep", formulas: Sequence[Formula]) -> "WorkedStep":
        return replace(worked, working=writer.calculation(self, formulas[0] if formulas else None))


KIND = NumberStep
