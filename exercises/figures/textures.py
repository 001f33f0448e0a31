"""Hatching as plain lines. An SVG pattern would need an id, and ids clash when a figure is on a page twice."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

Segment = tuple[complex, complex]


def hatch(outline: Sequence[complex], angle: float, spacing: float) -> Iterator[tuple[int, Segment]]:
    """Parallel lines inside a polygon, each with its number. They lie on one grid, so neighbouring areas match."""
    way = cmath.rect(1, angle)
    turned = [point / way for point in outline]
    crossings: dict[int, list[float]] = defaultdict(list)
    for a, b in zip(turned, [*turned[1:], *turned[:1]], strict=True):
        low, high = sorted((a.imag, b.imag))
        for number in range(math.ceil(low / spacing), math.ceil(high / spacing)):
            crossings[number].append(a.real + (b.real - a.real) * (number * spacing - a.imag) / (b.imag - a.imag))
    for number, xs in sorted(crossings.items()):
        xs.sort()
        for start, stop in zip(xs[::2], xs[1::2], strict=True):
            yield number, (complex(start, number * spacing) * way, complex(stop, number * spacing) * way)


def _specks(outline: Sequence[complex]) -> list[Segment]:
    return [
        (complex(x, a.imag), complex(x + 1.5, a.imag))
        for number, (a, b) in hatch(outline, 0, 5)
        for column in range(math.floor(a.real / 9), math.ceil(b.real / 9))
        if a.real + 1 < (x := column * 9 + number % 2 * 4.5) < b.real - 2.5
    ]


def texture(name: str, outline: Sequence[complex]) -> list[Segment]:
    if name == "soil":
        return _specks(outline)
    angles = (math.pi / 4, -math.pi / 4) if name == "masonry" else (math.pi / 4,)
    return [segment for angle in angles for _, segment in hatch(outline, angle, 5 if name == "hatch" else 8)]
