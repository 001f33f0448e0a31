"""Whether a verdict or a case distinction sits so near its limit that rounding could tip it."""

from collections.abc import Mapping

from solver.formula import Formula
from solver.formula.syntax import Name
from solver.messages import Message
from solver.numbers import same, significant
from solver.values import Plain, Value


def is_close(formula: Formula, values: Mapping[str, Value], margin: float) -> bool:
    """Whether moving one input by `margin` changes the result. Round inputs, such as 250 ≤ 250, cannot drift."""
    result = formula(values)
    inputs = {name: values[name] for name in formula.names if name in values}
    return any(
        formula.maybe({**inputs, name: value * factor}) != result and not same(value, significant(value, 3))
        for name, value in inputs.items()
        if isinstance(value, float)
        for factor in (1 - margin, 1 + margin)
    )


def clear_of_limit(key: str, formula: Formula, margin: float) -> Formula:
    """The condition that a step's `margin` adds to `require`."""
    description = Message("%(key)s is at least %(share)s from its limit", key=key, share=f"{margin * 100:g} %")

    def is_clear(values: Mapping[str, Value]) -> bool:
        return not is_close(formula, values, margin)

    return Formula(str(description), Name(key), Plain.TRUTH, formula.names, is_clear, description)
