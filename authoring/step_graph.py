"""Where the boxes and arrows of the step graph go. It is read from top to bottom."""

from collections import defaultdict
from dataclasses import dataclass
from statistics import fmean

from exercises.exercise import Exercise

WIDTH, HEIGHT, GAP_X, GAP_Y = 118, 44, 14, 42
MAX_ACROSS = 8


@dataclass
class Box:
    key: str
    role: str  # given, outside (a step of another part), unasked, or asked
    x: int = 0
    y: int = 0


@dataclass(frozen=True)
class Picture:
    boxes: list[Box]
    arrows: list[tuple[str, str, str]]  # from, to, SVG path
    width: int
    height: int


def _levels(inputs: dict[str, set[str]]) -> dict[str, int]:
    """`inputs` is in the order of solving. What rests on nothing stands just above its first use."""
    levels: dict[str, int] = {}
    for key, names in inputs.items():
        levels[key] = 1 + max((levels.get(name, 0) for name in names), default=0)
    for name in sorted(set().union(*inputs.values()) - inputs.keys()):
        levels[name] = min(levels[key] for key, names in inputs.items() if name in names) - 1
    return levels


def lay_out(exercise: Exercise, keys: list[str], *, with_givens: bool) -> Picture:
    graph = exercise.graph
    hidden = set() if with_givens else set(exercise.givens)
    inputs = {key: set(graph.inputs[key]) - hidden for key in graph.order if key in keys}
    inputs |= {key: set() for key in keys if key not in inputs}
    rows: dict[int, list[str]] = defaultdict(list)
    for key, level in _levels(inputs).items():
        rows[level].append(key)
    neighbours: dict[str, set[str]] = defaultdict(set)
    for key, names in inputs.items():
        for name in names:
            neighbours[key].add(name)
            neighbours[name].add(key)
    # Each box moves towards the middle of those it is joined to, which untangles most crossings.
    across = {key: index - len(row) / 2 for row in rows.values() for index, key in enumerate(row)}
    for _sweep in range(6):
        for _level, row in sorted(rows.items()):
            row.sort(key=lambda key: fmean(sorted(across[other] for other in neighbours[key] or {key})))
            across |= {key: index - len(row) / 2 for index, key in enumerate(row)}
    lines = [
        row[i :: -(-len(row) // MAX_ACROSS)]
        for _, row in sorted(rows.items())
        for i in range(-(-len(row) // MAX_ACROSS))
    ]
    width = max(map(len, lines), default=1) * (WIDTH + GAP_X)

    def role(key: str) -> str:
        if key not in inputs:
            return "given" if key in exercise.givens else "outside"
        return "asked" if exercise.steps[key].asked else "unasked"

    boxes = {
        key: Box(
            key,
            role(key),
            (width + GAP_X + (2 * index - len(line)) * (WIDTH + GAP_X)) // 2,
            4 + number * (HEIGHT + GAP_Y),
        )
        for number, line in enumerate(lines)
        for index, key in enumerate(line)
    }
    arrows = [(name, key, _arrow(boxes[name], boxes[key])) for key, names in inputs.items() for name in sorted(names)]
    return Picture(list(boxes.values()), arrows, width, len(lines) * (HEIGHT + GAP_Y) - GAP_Y + 8)


def _arrow(start: Box, end: Box) -> str:
    x1, y1, y2 = start.x + WIDTH // 2, start.y + HEIGHT, end.y - 1
    x2 = end.x + WIDTH // 2 + max(-40, min(40, (start.x - end.x) // 8))
    # An arrow that skips rows bows out, or it would seem to run through the boxes between.
    bow = WIDTH if y2 - y1 > GAP_Y and abs(x1 - x2) < WIDTH // 2 else 0
    reach = min((y2 - y1) // 2, 70)
    return f"M{x1},{y1} C{x1 + bow},{y1 + reach} {x2 + bow},{y2 - reach} {x2},{y2}"
