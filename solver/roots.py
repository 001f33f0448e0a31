"""Finding where a function of one number is zero."""

from collections.abc import Callable

# None where the function has no value.
Function = Callable[[float], float | None]

# Multiples of the start, outwards on either side.
_LARGER = (1.2, 1.6, 2.5, 11.0, 110.0, 1100.0)
_SMALLER = (0.8, 0.6, 0.3, 0.09, 0.0009, 0.0, -0.5, -1.1, -11.0)
_MAX_STEPS = 30
_NEAR_ZERO = 1e-6


def root_near(function: Function, start: float) -> float | None:
    """A zero within a factor of about 1,000 of `start`, if one is found. The function's values should be about 1."""
    first = function(start)
    last = {_LARGER: (start, first), _SMALLER: (start, first)}
    for position in range(len(_SMALLER)):
        for side in (side for side in last if position < len(side)):
            (a, at_a), b = last[side], start * side[position]
            if (at_b := function(b)) is None:
                continue
            if abs(at_b) < _NEAR_ZERO:
                return b
            if at_a is not None and at_a * at_b < 0:
                return _root_between(function, a, at_a, b, at_b)
            last[side] = b, at_b
    return None


def _root_between(function: Function, a: float, at_a: float, b: float, at_b: float) -> float | None:
    """False position, with the Illinois rule: an end that stays counts half, so that both ends close in."""
    for _ in range(_MAX_STEPS):
        x = b - at_b * (b - a) / (at_b - at_a)
        if (at_x := function(x)) is None:
            return None
        if abs(at_x) < _NEAR_ZERO:
            return x
        a, at_a = (b, at_b) if at_x * at_b < 0 else (a, at_a / 2)
        b, at_b = x, at_x
    return b
