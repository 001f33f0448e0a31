"""Drawing dimensions, labels and other marks that explain a shape."""

import cmath
import math
from collections.abc import Iterator
from typing import Any

from exercises.figures.canvas import WHITE, Inscription, inscribe, readable, unit
from exercises.figures.kinds import SIDES
from exercises.figures.lettering import SIZE, SMALL, Lettering, equated
from exercises.figures.outlines import arc
from exercises.figures.view import Pen
from exercises.typeset.numbers import quantity_text


def _along(vector: complex, direction: complex) -> float:
    return (vector / direction).real


def beside(pen: Pen, at: complex, usual: complex, gap: float, color: str) -> None:
    """An element's `text`, on its `side` of a point or else where there is room."""
    text, side = pen.item["text"], pen.item.fields.get("side")
    if not text:
        return
    first = pen.way(SIDES[side]) if side else usual
    sides = [first] if side else [first * turn for turn in (1, 1j, -1j)]
    gaps = (gap, gap + 8, gap + 16)
    pen.canvas.write(inscribe(text, at + (unit(way) if way else 0) * far, way, color) for far in gaps for way in sides)


def _entry(entries: list[Any] | None, index: int) -> Any:
    return entries[index % len(entries)] if entries else None


def _dimension_places(
    text: Lettering, a: complex, b: complex, outwards: complex, ends: tuple[bool, bool], color: str
) -> Iterator[Inscription]:
    along = readable(b - a)
    up, middle = along * 1j, (a + b) / 2
    size = text.size(SIZE)
    if size.real + 4 <= abs(b - a):
        yield inscribe(text, middle + up, up, color, along=along)
        yield inscribe(text, middle - up * 2, -up, color, along=along)
    elif abs(along.imag) > 0.99 and (all(ends) or abs(b - a) >= 6):
        # Too short to letter along, but a level text beside it reads well.
        yield inscribe(text, middle + outwards * 7, outwards, color)
    for free, end, other in ((ends[1], b, a), (ends[0], a, b)):
        if free:
            away = unit(end - other)
            yield inscribe(text, end + away * 7 + up, away + up, color, along=along)
    for tier in range(3):
        yield inscribe(text, middle + outwards * (5 + tier * size.imag), outwards, color, along=along)


def dimension(pen: Pen) -> None:
    item, canvas, color = pen.item, pen.canvas, pen.color()
    given, points = item["dimension"], pen.points
    normal = complex(SIDES[item["side"]]) if item["side"] else unit(given[-1] - given[0]) * 1j
    outwards = pen.way(normal)
    level = max(_along(point, outwards) for point in points) + item["offset"]
    feet = [point + outwards * (level - _along(point, outwards)) for point in points]
    spans = [index for index in range(len(feet) - 1) if abs(feet[index + 1] - feet[index]) > 1e-6]
    if not spans:
        return
    for point, foot in zip(points, feet, strict=True):
        if abs(foot - point) > 4:
            canvas.line(point + unit(foot - point) * 4, foot + unit(foot - point) * 4, color=color, width=0.5)
    for index in spans:
        a, b = feet[index], feet[index + 1]
        way = unit(b - a)
        if item["ends"] == "ticks":
            canvas.line(a - way * 4, b + way * 4, color=color)
            slash = readable(way) * (3 + 3j)
            canvas.lines([(end - slash, end + slash) for end in (a, b)], color, 1.4)
        else:
            inside = 1 if abs(b - a) > 20 else -1
            canvas.line(a + way * 6 * (inside - 1), b - way * 6 * (inside - 1), color=color)
            canvas.head(b, way * inside, color)
            if item["ends"] == "arrows":
                canvas.head(a, -way * inside, color)
    # Long lengths first, so that short ones step aside.
    for index in sorted(spans, key=lambda index: -round(abs(feet[index + 1] - feet[index]))):
        text = _entry(item["text"], index)
        if text is None:
            length = abs(_along(given[index + 1] - given[index], normal * 1j))
            value = quantity_text(length, item["unit"], 4, pen.decimal)
            text = Lettering.of(*equated(_entry(item["symbol"], index), value, pen.decimal))
        ends = (index == spans[0], index == spans[-1])
        away = outwards if item["offset"] >= 0 else -outwards
        canvas.write(_dimension_places(text, feet[index], feet[index + 1], away, ends, color))


def angle(pen: Pen) -> None:
    item, centre = pen.item, pen.points[0]
    start, stop = item["from"], item["to"]
    pen.canvas.line(*(centre + pen.way(point) for point in arc(0, item["size"], start, stop)), color=pen.color())
    text = item["text"]
    if text is None:
        text = Lettering.of(quantity_text(math.degrees(abs(stop - start)), None, 3, pen.decimal) + "°")
    middle = pen.way(cmath.rect(1, (start + stop) / 2))
    pen.canvas.write([inscribe(text, centre + middle * (item["size"] + 3), middle, pen.color())])


def _nearest(place: Inscription, target: complex) -> complex:
    """Where a leader leaves a text: the middle of the edge that faces its target."""
    low, high, centre = place.low, place.high, place.centre
    if target.real < low.real or target.real > high.real:
        return complex(low.real - 2 if target.real < low.real else high.real + 2, centre.imag)
    return complex(target.real, low.imag if target.imag < centre.imag else high.imag)


def label(pen: Pen) -> None:
    item, color, point = pen.item, pen.color(), pen.points[0]
    shift = pen.way(item["shift"])
    side = pen.way(SIDES[item["side"]]) if item["side"] else shift
    if item["leader"] and not item["side"] and abs(shift.real) > 4:
        side = shift.real
    at = point + shift + (unit(side) * 4 if side and not shift else 0)
    along = readable(pen.way(cmath.rect(1, item["turn"]))) if item["turn"] else 1
    font = SMALL if item["small"] else SIZE
    nudges = (0, 5, -5, 10, -10, 16, -16) + ((24, -24, 32, -32) if item["leader"] else ())
    place = pen.canvas.write(inscribe(item["text"], at + along * 1j * n, side, color, font, along) for n in nudges)
    targets = [point] if item["leader"] is True else [pen.view(p) for line in item.outlines[1:] for p in line]
    for target in targets:
        pen.canvas.line(_nearest(place, target), target, color=color, width=0.6)
        pen.canvas.disc(target, 1.4, color)


def dot(pen: Pen) -> None:
    pen.canvas.disc(pen.points[0], 3.2, WHITE if pen.item["hollow"] else pen.color(), pen.color())
    beside(pen, pen.points[0], 1 + 1j, 5, pen.color())


def break_line(pen: Pen) -> None:
    a, b = pen.points
    way, middle = unit(b - a), (a + b) / 2
    size = min(5, abs(b - a) / 3)
    zigzag = [middle + way * size * step for step in (-1, -0.4 + 1.1j, 0.4 - 1.1j, 1)]
    pen.canvas.line(a, b, color=WHITE, width=2)
    pen.canvas.line(a - way * 6, *zigzag, b + way * 6, color=pen.color())


def cut(pen: Pen) -> None:
    (a, b), given, color = pen.points, pen.item["cut"], pen.color()
    view = pen.way(unit(given[1] - given[0]) * 1j)
    pen.canvas.line(a, b, color=color, width=0.6, dashes="12 3 1.5 3")
    for end, away in ((a, unit(a - b)), (b, unit(b - a))):
        pen.canvas.line(end, end + away * 14, color=color, width=2.4)
        pen.canvas.arrow(end + away * 9, end + away * 9 + view * 16, color)
        beside(pen, end + away * 14 + view * 8, away, 2, color)
