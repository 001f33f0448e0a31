"""The geometry of shapes, in the figure's own coordinates."""

import cmath
import math
from collections.abc import Sequence

from exercises.figures.model import Item
from solver.errors import Undefined
from solver.messages import Message

MAX_ROW = 200
CLOSED = ("polygon", "rect", "circle", "regular", "i_section")


def arc(centre: complex, radius: float, start: float, stop: float, pieces: int = 96) -> list[complex]:
    """Points on an arc; `pieces` is for a full turn."""
    sweep = max(-math.tau, min(math.tau, stop - start))
    count = max(2, math.ceil(abs(sweep) / math.tau * pieces))
    return [centre + cmath.rect(radius, start + sweep * i / count) for i in range(count + 1)]


def _corner(centre: complex, radius: float, quarter: int, turn: int = 1) -> list[complex]:
    start = quarter * math.pi / 2
    return arc(centre, radius, start, start + turn * math.pi / 2, 32) if radius > 0 else [centre]


def bounds(points: Sequence[complex]) -> tuple[complex, complex]:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def rectangle(a: complex, b: complex, radius: float = 0) -> list[complex]:
    low, high = bounds((a, b))
    r = max(0, min(radius, (high - low).real / 2, (high - low).imag / 2))
    low, high = low + complex(r, r), high - complex(r, r)
    centres = (high, complex(low.real, high.imag), low, complex(high.real, low.imag))
    return [point for quarter, centre in enumerate(centres) for point in _corner(centre, r, quarter)]


def _i_section(item: Item) -> list[complex]:
    h, b, r = item["h"] / 2, item["b"] / 2, max(0, item["r"])
    inner = h - item["t_f"]
    quarter = [*_corner(complex(item["t_w"] / 2 + r, inner - r), r, 2, -1), complex(b, inner), complex(b, h)]
    half = [*quarter, *(-point.conjugate() for point in reversed(quarter))]
    return [item["i_section"] + sign * point for sign in (1, -1) for point in half]


def _regular(item: Item) -> list[complex]:
    sides = round(item["sides"])
    if not 3 <= sides <= MAX_ROW:
        raise Undefined(Message("a regular polygon has 3 to %(limit)s sides", limit=MAX_ROW))
    half = math.pi / sides
    radius = item["edge"] / 2 / math.sin(half) if item["radius"] is None else item["radius"]
    return [item["regular"] + cmath.rect(radius, (2 * i + 1) * half - math.pi / 2) for i in range(sides)]


def _bars(item: Item) -> list[complex]:
    a, b = item["rebar"][0], item["rebar"][-1]
    if item["spacing"] is not None:
        if item["spacing"] <= 1e-9:
            raise Undefined(Message("the spacing of bars must be above zero"))
        count = math.floor(abs(b - a) / item["spacing"] + 1e-9) + 1
        step = (b - a) / abs(b - a) * item["spacing"] if count > 1 else 0
    else:
        count = 1 if item["count"] is None else round(item["count"])
        step = (b - a) / (count - 1) if count > 1 else 0
    if count > MAX_ROW:
        raise Undefined(Message("a row may have at most %(limit)s bars", limit=MAX_ROW))
    return [(a + b) / 2 + (i - (count - 1) / 2) * step for i in range(count)]


def outlines(item: Item) -> list[list[complex]]:
    """What is drawn of a shape, or the points that an annotation holds on to."""
    main = item[item.kind]
    match item.kind:
        case "rect":
            return [rectangle(main[0], main[1], item["radius"])]
        case "circle":
            return [arc(main, item["radius"], 0, math.tau)[:-1]]
        case "arc":
            return [arc(main, item["radius"], item["from"], item["to"])]
        case "regular":
            return [_regular(item)]
        case "i_section":
            return [_i_section(item)]
        case "curve":
            return [*main, item["close"] or []]
        case "rebar":
            centres, reach = _bars(item), abs(item["dia"]) / 2 * (1 + 1j)
            return [centres, [centre + way * reach for centre in centres[:1] + centres[-1:] for way in (1, -1)]]
        case "label" if isinstance(item["leader"], list):
            return [[main], item["leader"]]
        case "support" if item["width"]:
            reach = item["width"] / 2 * (1 if item["side"] in ("above", "below") else 1j)
            return [[main], [main - reach, main + reach]]
    return [main if isinstance(main, list) else [main]]
