"""Drawing lines, areas, bars and contours."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from exercises.figures.canvas import COLORS, INK, THIN, WHITE, Inscription, Mark, inscribe, readable, unit
from exercises.figures.lettering import Lettering
from exercises.figures.outlines import CLOSED, bounds
from exercises.figures.view import Pen
from exercises.typeset.numbers import number_text

LEVEL_GAP = 5 + 8j  # px between the number on a contour and any other text
# Width, dashes, and the colour unless one is given.
STROKES: dict[str, tuple[float, str | None, str]] = {
    "normal": (1.3, None, INK),
    "thin": (THIN, None, INK),
    "thick": (2.6, None, INK),
    "dashed": (1.0, "6 3.5", INK),
    "dotted": (1.1, "1.2 2.8", INK),
    "axis": (THIN, "12 3 1.5 3", INK),
    "rebar": (2.0, None, INK),
    "tie": (2.2, None, COLORS["blue"]),
    "strut": (2.2, "8 4", COLORS["green"]),
    "none": (0, None, INK),
}
# The tint, and the texture over it.
FILLS: dict[str, tuple[str | None, str | None]] = {
    "none": (None, None),
    "concrete": ("#e4e6e7", "concrete"),
    "light": ("#f0f1f2", None),
    "steel": ("#66737f", None),
    "soil": ("#f1e9d8", "soil"),
    "masonry": ("#f5ebe6", "masonry"),
    "hatch": (None, "hatch"),
    "void": (WHITE, None),
}


def styled(pen: Pen, lines: Sequence[Sequence[complex]], closed: bool) -> Mark:
    width, dashes, color = STROKES[pen.item["stroke"]]
    name, color = pen.item.fields.get("fill", "none"), pen.color(color)
    fill, texture = FILLS.get(name, (color, None))
    width = 0.9 if name == "steel" and pen.item["stroke"] == "normal" else width
    return Mark(lines, closed, color if width else None, width, dashes, fill, 0.15 if name == "tint" else 1, texture)


def _with_head(pen: Pen, line: list[complex], mark: Mark) -> list[complex]:
    """Put an arrowhead on the end of a line, and shorten the line so that it does not blunt the tip."""
    tip, size = line[-1], 6.5 + 1.8 * mark.width
    rest = list(line)
    while len(rest) > 1 and abs(rest[-1] - tip) < size:
        rest.pop()
    pen.canvas.head(tip, tip - rest[-1], mark.stroke or INK, size)
    return [*rest, tip - unit(tip - rest[-1]) * size * 0.8]


def shape(pen: Pen) -> None:
    item = pen.item
    lines = [[pen.view(point) for point in line] for line in item.outlines]
    if item.kind in CLOSED:
        pen.canvas.marks.append(styled(pen, lines, True))
        return
    mark = styled(pen, [[point for line in lines for point in line]], True)
    if mark.fill or mark.texture:
        pen.canvas.marks.append(replace(mark, stroke=None))
    lines = lines[:-1] if item.kind == "curve" else lines
    if item["arrow"] in ("end", "both"):
        lines[-1] = _with_head(pen, lines[-1], mark)
    if item["arrow"] in ("start", "both"):
        lines[0] = _with_head(pen, lines[0][::-1], mark)[::-1]
    pen.canvas.marks.append(replace(mark, lines=lines, closed=False, fill=None, texture=None))


def rebar(pen: Pen) -> None:
    for centre in pen.points:
        pen.canvas.disc(centre, max(1.8, abs(pen.item["dia"] * pen.view.x) / 2), pen.color())


def _level_places(text: Lettering, line: Sequence[complex], color: str) -> Iterator[Inscription]:
    for share in (0.3, 0.7, 0.18, 0.82, 0.42, 0.58, 0.5, 0.08, 0.92):
        index = min(len(line) - 2, int(share * len(line)))
        along = readable(line[index + 1] - line[max(0, index - 1)])
        yield inscribe(text, (line[index] + line[index + 1]) / 2, 0, color, 10.5, along)


def contour(pen: Pen) -> None:
    canvas, traced = pen.canvas, pen.item["traced"]

    def on_paper(line: Sequence[complex]) -> list[complex]:
        return [pen.view(pen.item.transform.point(point)) for point in line]

    def tone(value: float) -> str:
        return pen.color(COLORS["red" if value < 0 else "blue"] if value else INK)

    for strength, rings in traced.bands:
        opacity = 0.03 + 0.3 * abs(strength)
        canvas.marks.append(Mark([on_paper(ring) for ring in rings], True, fill=tone(strength), opacity=opacity))
    lines = [(level, on_paper(line)) for level, line in traced.lines]
    low, high = bounds(pen.points)
    for level, line in lines:
        canvas.line(*line, color=tone(level), width=THIN if level else 1.2, dashes="4 2" if level < 0 else None)
    lengths = [sum(abs(b - a) for a, b in pairwise(line)) for _, line in lines]
    for length, (level, line) in sorted(zip(lengths, lines, strict=True), key=lambda entry: -entry[0])[:100]:
        text = Lettering.of(number_text(level, 4, pen.decimal))
        for place in _level_places(text, line, tone(level)) if length > 1.6 * text.size(10.5).real else ():
            roomy = replace(place, low=place.low - LEVEL_GAP, high=place.high + LEVEL_GAP)
            if bounds((low, high, place.low, place.high)) == (low, high) and not canvas.crowding(roomy):
                canvas.write([place])
                break
