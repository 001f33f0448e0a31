"""A canvas as SVG, with presentation attributes only: no ids and no styles."""

import math
from collections.abc import Iterator, Sequence
from html import escape
from itertools import pairwise
from typing import Any

import drawsvg  # type: ignore[import-untyped]

from exercises.figures.canvas import WHITE, Canvas, Inscription, Mark
from exercises.figures.lettering import LEADING, Run
from exercises.figures.textures import texture

SANS = "'Plex Sans', Arial, 'Liberation Sans', sans-serif"
SERIF = "'STIX Two Text', 'Times New Roman', 'Liberation Serif', serif"
# Beyond so many px of outline or specks, areas keep their tint and lose their hatching.
TEXTURE_BUDGET = 200_000


def _number(x: float) -> str:
    return f"{round(x, 1) + 0.0:g}"


def _path(lines: Sequence[Sequence[complex]], origin: complex, closed: bool = False) -> str:
    left, top, end = origin.real, origin.imag, "Z" * closed
    written = [
        f"M{' '.join([f'{p.real - left:z.1f},{top - p.imag:z.1f}' for p in line])}{end}" for line in lines if line
    ]
    return "".join(written).replace(".0", "")


def _element(path: str, **attributes: object) -> str:
    """Written out, since a figure has hundreds and an object for each is slow."""
    given = [f' {name.replace("_", "-")}="{value}"' for name, value in attributes.items() if value is not None]
    return f'<path d="{path}"{"".join(given)} />'


def _marks(marks: Sequence[Mark], origin: complex) -> Iterator[str]:
    budget = float(TEXTURE_BUDGET)
    for mark in marks:
        path = _path(mark.lines, origin, mark.closed)
        fill = {"fill": mark.fill, "fill_opacity": None if mark.opacity == 1 else round(mark.opacity, 2)}
        stroke = (
            {"stroke": mark.stroke, "stroke_width": mark.width, "stroke_dasharray": mark.dashes} if mark.stroke else {}
        )
        if not mark.texture:
            yield _element(path, **fill, **stroke)
            continue
        yield _element(path, **fill)
        outline = mark.lines[0]
        budget -= sum(abs(b - a) for a, b in pairwise(outline))
        if budget > 0:
            segments = texture(mark.texture, outline)
            budget -= 5 * len(segments)
            color, width = ("#8a7656", 1) if mark.texture == "soil" else ("#79828b", 0.5)
            yield _element(_path(segments, origin), stroke=color, stroke_width=width)
        if stroke:
            yield _element(path, **stroke)


def _spans(line: Sequence[Run], font: float) -> Iterator[Any]:
    drop = 0.0
    for run in line:
        wanted = {0: 0, -1: 0.22, 1: -0.38}[run.level] * font
        yield drawsvg.TSpan(
            run.text,
            dy=_number(wanted - drop) if wanted != drop else None,
            font_size=_number(font * run.scale) if run.scale != 1 else None,
            font_weight=600 if run.bold else None,
            **({"font_family": SERIF, "font_style": "italic"} if run.italic else {}),
        )
        drop = wanted


def _texts(inscription: Inscription, origin: complex, halo: bool) -> Iterator[Any]:
    font, lines = inscription.font, inscription.lettering.lines
    x, y = inscription.centre.real - origin.real, origin.imag - inscription.centre.imag
    turn = f"rotate({_number(-math.degrees(inscription.turn))} {_number(x)} {_number(y)})"
    for index, line in enumerate(lines):
        text = drawsvg.Text(
            "",
            font,
            _number(x + inscription.align * inscription.lettering.size(font).real / 2),
            _number(y + font * (0.31 + LEADING * (index - (len(lines) - 1) / 2))),
            text_anchor=("start", "middle", "end")[inscription.align + 1],
            transform=turn if inscription.turn else None,
            fill=None if halo else inscription.color,
        )
        text.extend(_spans([run for run in line if run.text], font))
        yield text


def as_svg(canvas: Canvas, name: str, **attributes: str) -> str:
    low, high = canvas.extent()
    origin = complex(low.real, high.imag)
    width, height = math.ceil((high - low).real), math.ceil((high - low).imag)
    # drawsvg writes attributes as they are.
    drawing = drawsvg.Drawing(width, height, role="img", aria_label=escape(name), **attributes)
    marks = drawsvg.Raw("".join(_marks(canvas.marks, origin)))
    drawing.append(drawsvg.Group([marks], fill="none", fill_rule="evenodd", stroke_linejoin="round"))
    # A white rim keeps lettering legible over hatching. It is a layer of its own, or it would nibble at indices.
    rim = {"fill": WHITE, "stroke": WHITE, "stroke_width": 3, "stroke_opacity": 0.85, "stroke_linejoin": "round"}
    for halo in (True, False):
        texts = [text for inscription in canvas.inscriptions for text in _texts(inscription, origin, halo)]
        drawing.append(drawsvg.Group(texts, font_family=SANS, **(rim if halo else {})))
    svg: str = drawing.as_svg(header="")
    return svg.replace(">\n", ">")
