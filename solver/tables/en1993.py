"""Structural steel to Eurocode 3."""

from solver.tables.build import table

STEEL = table(
    "en1993.steel",
    "EN 1993-1-1:2005, Table 3.1 (thickness up to 40 mm) and 3.2.6",
    {"f_y": "MPa", "E": "GPa"},
    {f"S{f_y}": (f_y, 210) for f_y in (235, 275, 355, 420, 460)},
    weight="f_y",
)

TABLES = (STEEL,)
