"""Reinforcing bars, singly and as the layouts that a student can choose."""

from math import pi

from solver.tables.build import table

DIAMETERS = (5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 26, 28, 30, 32, 34, 40)
SPACINGS = range(50, 401, 5)
COUNTS = range(1, 41)
SOURCE = "Nominal diameters in Swiss (SIA 262) and German (DIN 488) use; areas are π·Ø²/4"


def _area(dia: int) -> float:
    return pi * dia**2 / 4


BAR = table("bar", SOURCE, {"dia": "mm", "area": "mm^2"}, {f"Ø{d}": (d, _area(d)) for d in DIAMETERS}, weight="area")

BARS = table(
    "bars",
    SOURCE,
    {"count": "1", "dia": "mm", "area": "mm^2"},
    {f"{n}Ø{d}": (n, d, n * _area(d)) for d in DIAMETERS for n in COUNTS},
    weight="area",
)

BARS_PER_METRE = table(
    "bars_per_metre",
    SOURCE,
    {"dia": "mm", "spacing": "mm", "area": "mm^2/m"},
    {f"Ø{d}@{s}": (d, s, _area(d) * 1000 / s) for d in DIAMETERS for s in SPACINGS},
    weight="area",
)

TABLES = (BAR, BARS, BARS_PER_METRE)
