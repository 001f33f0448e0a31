"""Arithmetic functions and comparisons that every formula has."""

import math
import operator
from collections.abc import Callable

from solver.numbers import ceil, floor, nearest, same

# A plain number in and out. Angles are radians.
PLAIN: dict[str, Callable[[float], float]] = {
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "cot": lambda x: 1 / math.tan(x),
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
}

# With a second argument these round to a multiple of it: ceil(h, 20 [mm]).
ROUNDING: dict[str, Callable[[float], float]] = {"round": nearest, "floor": floor, "ceil": ceil}

COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": lambda a, b: a < b and not same(a, b),
    "<=": lambda a, b: a <= b or same(a, b),
    ">": lambda a, b: a > b and not same(a, b),
    ">=": lambda a, b: a >= b or same(a, b),
    "==": same,
    "!=": lambda a, b: not same(a, b),
}

# A sum that is smaller than this share of its first term is zero.
CANCELLED = 1e-12


def _add(a: float, b: float) -> float:
    """Terms that cancel give exactly zero, so that floating-point noise never becomes a sign or a divisor."""
    total = a + b
    return total if abs(total) >= CANCELLED * abs(a) else 0.0


def _subtract(a: float, b: float) -> float:
    return _add(a, -b)


ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": _add,
    "-": _subtract,
    "*": operator.mul,
    "/": operator.truediv,
}
