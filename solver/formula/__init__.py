"""The formula language: `compile_formula("q * l^2 / 8", types)(values)`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from solver.cpu_limit import check_time, due
from solver.errors import ExerciseError, Undefined
from solver.formula.closures import Run
from solver.formula.compiler import NO_VALUE, Compiler, fits
from solver.formula.parser import parse
from solver.formula.syntax import Node, names_in
from solver.values import Type, Value, describe_type


@dataclass(frozen=True, eq=False)
class Formula:
    text: str
    tree: Node = field(repr=False)
    type: Type
    names: frozenset[str]
    run: Run = field(repr=False)

    def __call__(self, values: Mapping[str, Value]) -> Value:
        if due():
            check_time()
        try:
            result: Value = self.run(values)
        except KeyError as error:
            raise Undefined(f"{error.args[0]} has no value") from None
        except ZeroDivisionError:
            raise Undefined("it divides by zero") from None
        except NO_VALUE as error:
            domain = "math domain" in str(error) or isinstance(error, OverflowError)
            raise Undefined("a root, power or logarithm has no value" if domain else str(error)) from None
        if isinstance(result, float) and not math.isfinite(result):
            raise Undefined("the result is too large")
        return result

    def maybe(self, values: Mapping[str, Value]) -> Value | None:
        """None in place of `Undefined`. Marking asks this most, so it goes without the call above."""
        if due():
            check_time()
        try:
            result: Value = self.run(values)
        except NO_VALUE:
            return None
        return None if isinstance(result, float) and not math.isfinite(result) else result


def compile_formula(text: str, types: Mapping[str, Type], wanted: Type | None = None, because: str = "") -> Formula:
    """Check `text` against the types of the keys it may use. `because` says why `wanted` is the right type."""
    tree = parse(text)
    code = Compiler(types).compile(tree)
    if wanted is not None and not fits(code, wanted):
        reason = because or f"it should be {describe_type(wanted)}"
        raise ExerciseError(f"the result is {describe_type(code.type)}, but {reason}")
    return Formula(text, tree, code.type if wanted is None else wanted, names_in(tree), code.run)
