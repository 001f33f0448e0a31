"""Comparing, rounding and printing numbers so that floating-point noise never decides."""

import math
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal

from solver.units import Unit
from solver.values import Row, Value

NOISE = 1e-9

same: Callable[[float, float], bool] = math.isclose  # whose own tolerance is NOISE


def floor(x: float) -> float:
    return float(math.floor(x + NOISE * max(1.0, abs(x))))


def ceil(x: float) -> float:
    return 0.0 - floor(-x)


def nearest(x: float) -> float:
    """The nearest whole number, halves away from zero as taught in school."""
    return math.copysign(floor(abs(x) + 0.5), x) + 0.0


def _significant(x: float, digits: int) -> Decimal:
    exact = Decimal(f"{x + 0.0:.12g}")
    return exact.quantize(Decimal(1).scaleb(exact.adjusted() - digits + 1), ROUND_HALF_UP)


def significant(x: float, digits: int) -> float:
    return float(_significant(x, digits))


def format_number(x: float, digits: int = 4, decimal: str = "point") -> str:
    """Print at least `digits` significant digits without trailing zeros: 3092, 0.3206, 23130, 1.292e8."""
    plain = x == 0 or 1e-4 <= abs(x) < 1e7
    if plain and abs(x) >= 1:
        digits = max(digits, int(math.log10(abs(x))) + 1)
    rounded = _significant(x, digits).normalize()
    text = f"{rounded:f}" if plain else f"{rounded:e}".replace("e+", "e")
    return text.replace(".", ",") if decimal == "comma" else text


def format_value(value: Value, unit: Unit | None, digits: int = 4, decimal: str = "point") -> str:
    """A value as plain text in its unit. A verdict reads yes or no."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        return ", ".join(format_value(each, unit, digits, decimal) for each in value)
    if isinstance(value, Row):
        return value.name
    if isinstance(value, str):
        return value
    if unit is None:
        return format_number(value, digits, decimal)
    number = format_number(value / unit.factor, digits, decimal)
    return number + unit.label if unit.label in ("", "°") else f"{number} {unit.label}"
