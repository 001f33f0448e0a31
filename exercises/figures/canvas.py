"""Paper: strokes, fills and lettering in px, with y upwards."""

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

from exercises.figures.lettering import SIZE, Lettering
from exercises.figures.outlines import arc, bounds

INK = "#1b2733"
WHITE = "#fff"
COLORS = {"black": INK, "grey": "#6b747d", "red": "#b3261e", "blue": "#1b5a96", "green": "#17703f", "orange": "#b45f06"}
THIN = 0.7
# Only so many earlier texts are looked at when one is placed, which keeps the work linear.
NEIGHBOURS = 80


@dataclass(slots=True)
class Mark:
    lines: Sequence[Sequence[complex]]
    closed: bool = False
    stroke: str | None = None
    width: float = THIN
    dashes: str | None = None
    fill: str | None = None
    opacity: float = 1
    texture: str | None = None


@dataclass(slots=True)
class Inscription:
    lettering: Lettering
    centre: complex
    align: int  # −1 flush left, 0 centred, 1 flush right
    turn: float
    font: float
    color: str
    low: complex
    high: complex

    def overlap(self, other: "Inscription") -> float:
        if other.low.imag >= self.high.imag or self.low.imag >= other.high.imag:
            return 0
        across = min(self.high.real, other.high.real) - max(self.low.real, other.low.real) + 2
        up = min(self.high.imag, other.high.imag) - max(self.low.imag, other.low.imag) - 2
        return across * up if across > 0 and up > 0 else 0


def unit(direction: complex) -> complex:
    return direction / abs(direction) if abs(direction) > 1e-100 else 1


def readable(direction: complex) -> complex:
    """The one of ±direction along which a text reads from below or from the right."""
    way = unit(direction)
    return way if way.real > 1e-6 or (way.real > -1e-6 and way.imag > 0) else -way


def _leaning(part: float) -> int:
    return (part > 0.38) - (part < -0.38)


def inscribe(
    text: Lettering, at: complex, side: complex = 0, color: str = INK, font: float = SIZE, along: complex = 1
) -> Inscription:
    """A text that runs `along` a direction and lies to one `side` of a point."""
    size, local = text.size(font), unit(side) / along if side else 0j
    across, up = _leaning(local.real), _leaning(local.imag)
    centre = at + along * complex(across * size.real, up * size.imag) / 2
    rising, falling = along * size / 2, along * size.conjugate() / 2
    half = complex(max(abs(rising.real), abs(falling.real)), max(abs(rising.imag), abs(falling.imag)))
    return Inscription(text, centre, -across, cmath.phase(along), font, color, centre - half, centre + half)


class Canvas:
    def __init__(self) -> None:
        self.marks: list[Mark] = []
        self.inscriptions: list[Inscription] = []

    def line(self, *points: complex, color: str = INK, width: float = THIN, dashes: str | None = None) -> None:
        self.marks.append(Mark([points], stroke=color, width=width, dashes=dashes))

    def lines(self, lines: Sequence[Sequence[complex]], color: str = INK, width: float = THIN) -> None:
        self.marks.append(Mark(lines, stroke=color, width=width))

    def shape(self, points: Sequence[complex], fill: str, stroke: str | None = None, width: float = 1.1) -> None:
        self.marks.append(Mark([points], True, stroke, width, fill=fill))

    def disc(self, centre: complex, radius: float, fill: str, stroke: str | None = None) -> None:
        self.shape(arc(centre, radius, 0, math.tau, 16 if radius < 6 else 32)[:-1], fill, stroke)

    def head(self, tip: complex, way: complex, color: str = INK, size: float = 8) -> None:
        back = -unit(way) * size
        self.shape([tip, tip + back * (1 + 0.32j), tip + back * (1 - 0.32j)], color)

    def arrow(self, tail: complex, tip: complex, color: str = INK, width: float = THIN, size: float = 8) -> None:
        size = min(size, abs(tip - tail))
        self.line(tail, tip - unit(tip - tail) * size * 0.8, color=color, width=width)
        self.head(tip, tip - tail, color, size)

    def crowding(self, inscription: Inscription) -> float:
        return sum(map(inscription.overlap, self.inscriptions[-NEIGHBOURS:]))

    def write(self, candidates: Iterable[Inscription]) -> Inscription:
        """Take the first place that is clear of other texts, or else the least crowded."""
        tried = []
        for candidate in islice(candidates, 12):
            tried.append((self.crowding(candidate), candidate))
            if not tried[-1][0]:
                break
        best = min(tried, key=lambda entry: entry[0])[1]
        if best.lettering:
            self.inscriptions.append(best)
        return best

    def extent(self) -> tuple[complex, complex]:
        points = [point for mark in self.marks for line in mark.lines for point in line]
        points += [corner for text in self.inscriptions for corner in (text.low, text.high)]
        low, high = bounds(points or [0j])
        return low - (4 + 3j), high + (4 + 3j)
