"""Lines of equal value, and the bands between them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from solver.errors import Undefined
from solver.messages import Message


@dataclass(frozen=True)
class Traced:
    lines: list[tuple[float, list[complex]]]  # a level and one of its lines
    bands: list[tuple[float, list[list[complex]]]]  # a strength from −1 to 1, and the rings that bound the band

    @property
    def points(self) -> int:
        return sum(len(line) for _, line in self.lines)


def round_step(span: float, count: float) -> float:
    """The step of 1, 2 or 5 times a power of ten that cuts `span` into about `count` pieces."""
    rough = span / count
    power = 10.0 ** math.floor(math.log10(rough))
    return min((power * factor for factor in (1, 2, 5, 10)), key=lambda step: abs(math.log(step / rough)))


def _levels(heights: Sequence[float], count: int) -> list[float]:
    # A peak, such as that over a point support, must not use up the levels.
    cut = len(heights) // 100
    low, high = heights[cut], heights[-1 - cut]
    if high - low <= max(1e-20, 1e-9 * abs(high)):
        return []
    step = round_step(high - low, count)
    return [i * step for i in range(math.ceil(low / step), math.floor(high / step) + 1)]


def trace(xs: list[float], ys: list[float], heights: list[list[float]], levels: int | list[float]) -> Traced:
    import numpy as np
    from contourpy import contour_generator

    known = sorted(height for line in heights for height in line if not math.isnan(height))
    if not known:
        raise Undefined(Message("its formula has no value anywhere"))
    low, high = known[0], known[-1]
    # Noise along an edge where the value is zero would wander as a line.
    noise = 1e-7 * max(-low, high)
    grid = np.array(heights)
    grid[np.abs(grid) < noise] = 0
    wanted = _levels(known, levels) if isinstance(levels, int) else levels
    inside = [level for level in wanted if low + noise < level < high - noise]
    tracer: Any = contour_generator(
        xs, ys, np.ma.masked_invalid(grid), line_type="Separate", fill_type="OuterOffset", corner_mask=True
    )

    def path(points: Any) -> list[complex]:
        return [complex(x, y) for x, y in points.tolist()]

    edges = [low - noise, *inside, high + noise]
    middles = [(a + b) / 2 for a, b in pairwise(edges)]
    strongest = max(map(abs, inside), default=0) or max(-low, high) or 1
    bands = [
        (
            max(-1, min(1, middle / strongest)),
            [
                path(points[start:stop])
                for points, offsets in zip(*tracer.filled(below, above), strict=True)
                for start, stop in pairwise(offsets)
            ],
        )
        for below, above, middle in zip(edges, edges[1:], middles, strict=False)
        if above > below
    ]
    return Traced([(level, path(line)) for level in inside for line in tracer.lines(level)], bands)
