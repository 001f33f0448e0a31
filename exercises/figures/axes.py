"""The axes, grid and legend of a plot."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from exercises.figures.canvas import COLORS, INK, WHITE, Canvas, inscribe
from exercises.figures.contours import round_step
from exercises.figures.lettering import SMALL, Lettering, Run
from exercises.figures.model import Item
from exercises.figures.outlines import CLOSED, rectangle
from exercises.figures.shapes import styled
from exercises.figures.view import Pen, View
from exercises.typeset.numbers import number_text
from solver.units import Unit

GRID = "#e3e6e8"


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    ticks: Sequence[float]
    unit: Unit
    title: Lettering
    flip: bool


def scale(axis: Mapping[str, Any], drawn: Sequence[float], count: float, snug: bool) -> Scale:
    """An axis that holds what is drawn, and ends on a tick unless it is `snug` or its end is stated."""
    unit = axis["unit"]
    stated = [end for end in (axis["first"], axis["last"]) if end is not None]
    low, high = (pick([*drawn, *stated] or [0.0]) / unit.factor for pick in (min, max))
    if high - low <= max(1e-20, 1e-9 * abs(high)):
        low, high = low - (abs(low) or 1) / 2, high + (abs(high) or 1) / 2
    step = (axis["step"] or 0) / unit.factor
    if not (high - low) / 40 <= step <= high - low:
        step = round_step(high - low, count)

    def is_stated(end: float) -> bool:
        return snug or any(
            math.isclose(end * unit.factor, given, abs_tol=1e-9 * step * unit.factor) for given in stated
        )

    low = low if is_stated(low) else math.floor(low / step + 1e-6) * step
    high = high if is_stated(high) else math.ceil(high / step - 1e-6) * step
    ticks = [i * step * unit.factor for i in range(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)]
    *lines, last = axis["label"].lines
    title = Lettering((*lines, (*last, Run(f" [{unit.label}]" if unit.label else ""))))
    return Scale(low * unit.factor, high * unit.factor, ticks, unit, title, axis["flip"])


def frame(canvas: Canvas, view: View, x: Scale, y: Scale, decimal: str, grid: bool) -> None:
    corners = rectangle(view(complex(x.low, y.low)), view(complex(x.high, y.high)))
    high, _, low, _ = corners

    def number(axis: Scale, tick: float) -> Lettering:
        return Lettering.of(number_text(tick / axis.unit.factor, 6, decimal))

    rules = []
    for tick in x.ticks:
        across = view(complex(tick, 0)).real
        rules.append((x, tick, complex(across, low.imag), complex(across, high.imag), -1j))
    for tick in y.ticks:
        up = view(complex(0, tick)).imag
        rules.append((y, tick, complex(low.real, up), complex(high.real, up), -1))
    if grid:
        canvas.lines([(start, end) for _, tick, start, end, _ in rules if tick], GRID)
        canvas.lines([(start, end) for _, tick, start, end, _ in rules if not tick], COLORS["grey"])
    canvas.lines([(start, start + out * 4) for _, _, start, _, out in rules])
    canvas.lines([[*corners, high]])
    for axis, tick, start, _, out in rules:
        place = inscribe(number(axis, tick), start + out * 6, out, font=SMALL)
        if not canvas.crowding(place):
            canvas.write([place])
    widest = max((number(y, tick).size(SMALL).real for tick in y.ticks), default=0)
    middle = (low + high) / 2
    canvas.write([inscribe(x.title, complex(middle.real, low.imag - 22), -1j)])
    canvas.write([inscribe(y.title, complex(low.real - widest - 10, middle.imag), -1, along=1j)])


def legend(canvas: Canvas, items: Sequence[Item], view: View, left: float, width: float, decimal: str) -> None:
    entries = {item["legend"]: item for item in items if item.fields.get("legend")}
    if not entries:
        return
    at = complex(left, canvas.extent()[0].imag - 10)
    for text, item in entries.items():
        size = text.size(SMALL)
        if at.real > left and at.real + 30 + size.real > left + width:
            at = complex(left, at.imag - size.imag - 3)
        pen = Pen(canvas, view, item, decimal)
        if item.kind in ("dot", "rebar"):
            canvas.disc(at + 12, 3.2, WHITE if item.fields.get("hollow") else pen.color(), pen.color(INK))
        elif (item.kind in CLOSED and item["fill"] != "none") or item["stroke"] == "none":
            canvas.marks.append(styled(pen, [rectangle(at - 5j, at + 24 + 5j)], True))
        else:
            canvas.marks.append(styled(pen, [[at, at + 24]], False))
        canvas.write([inscribe(text, at + 30, 1, font=SMALL)])
        at += 30 + size.real + 16
