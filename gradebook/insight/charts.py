"""Geometry for the SVG in templates/gradebook/insight/.

Widths are percentages and heights pixels, so a chart fills any screen while its lettering keeps its size.
Coordinates are texts, since a template would write a number with the page's decimal mark.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

HISTOGRAM_BASE, HISTOGRAM_HEIGHT = 170, 148
SCATTER_TOP, SCATTER_HEIGHT, SCATTER_LEFT, SCATTER_WIDTH = 10, 220, 0.09, 0.87


def across(share: float) -> str:
    return f"{100 * share:.2f}%"


class Segment(NamedTuple):
    name: str
    amount: int
    percent: int
    x: str
    width: str


def stacked(counts: Mapping[str, int], names: Sequence[str]) -> list[Segment]:
    whole, start, segments = sum(counts.values()) or 1, 0, []
    for name in names:
        count = counts.get(name, 0)
        segments.append(Segment(name, count, percent(count / whole), across(start / whole), across(count / whole)))
        start += count
    return segments


def percent(share: float) -> int:
    """Neither 0 nor 100 unless it is exactly that."""
    return round(100 * share) if share in (0, 1) else min(99, max(1, int(100 * share + 0.5)))


class Bar(NamedTuple):
    start: int  # percent of the points
    end: int
    students: int
    x: str
    middle: str
    width: str
    y: int
    height: int


def histogram(bins: Sequence[int]) -> list[Bar]:
    tallest, width, bars = max(bins) or 1, 1 / len(bins), []
    for index, students in enumerate(bins):
        height = max(2, round(HISTOGRAM_HEIGHT * students / tallest)) if students else 0
        x, middle = across((index + 0.05) * width), across((index + 0.5) * width)
        start, end = percent(index * width), round(100 * (index + 1) * width)
        bars.append(Bar(start, end, students, x, middle, across(0.9 * width), HISTOGRAM_BASE - height, height))
    return bars


class Point(NamedTuple):
    x: str
    y: int


def scatter_point(difficulty: float, discrimination: float) -> Point:
    y = SCATTER_TOP + SCATTER_HEIGHT * (1 - discrimination) / 2
    return Point(across(SCATTER_LEFT + SCATTER_WIDTH * difficulty), round(y))


def scatter_axes() -> dict[str, list[tuple[float, Point]]]:
    return {
        "x": [(tick, scatter_point(tick / 100, -1)) for tick in (0, 25, 50, 75, 100)],
        "y": [(tick, scatter_point(0, tick)) for tick in (1, 0.5, 0, -0.5, -1)],
    }
