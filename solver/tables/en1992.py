"""Concrete to Eurocode 2."""

from solver.tables.build import table

CONCRETE = table(
    "en1992.concrete",
    "EN 1992-1-1:2004, Table 3.1",
    {"f_ck": "MPa", "f_ctm": "MPa", "E_cm": "GPa"},
    {
        "C12/15": (12, 1.6, 27),
        "C16/20": (16, 1.9, 29),
        "C20/25": (20, 2.2, 30),
        "C25/30": (25, 2.6, 31),
        "C30/37": (30, 2.9, 33),
        "C35/45": (35, 3.2, 34),
        "C40/50": (40, 3.5, 35),
        "C45/55": (45, 3.8, 36),
        "C50/60": (50, 4.1, 37),
    },
    weight="f_ck",
)

TABLES = (CONCRETE,)
