"""Concrete and reinforcing steel to SIA 262."""

from solver.tables.build import table

CONCRETE = table(
    "sia262.concrete",
    "SIA 262:2013, Tables 3 and 8; E_cm = 10·(f_ck + 8)^(1/3) GPa (k_E = 10,000), rounded to 0.1 GPa",
    {"f_ck": "MPa", "f_cd": "MPa", "f_ctm": "MPa", "tau_cd": "MPa", "E_cm": "GPa"},
    {
        "C20/25": (20, 13.5, 2.2, 0.90, 30.4),
        "C25/30": (25, 16.5, 2.6, 1.00, 32.1),
        "C30/37": (30, 20.0, 2.9, 1.10, 33.6),
        "C35/45": (35, 22.0, 3.2, 1.20, 35.0),
        "C40/50": (40, 24.0, 3.5, 1.25, 36.3),
        "C45/55": (45, 26.0, 3.8, 1.35, 37.6),
        "C50/60": (50, 28.0, 4.1, 1.40, 38.7),
    },
    weight="f_ck",
)

STEEL = table(
    "sia262.steel",
    "SIA 262:2013, Tables 5 and 9",
    {"f_sk": "MPa", "f_sd": "MPa", "E_s": "GPa"},
    {
        "B500A": (500, 435, 205),
        "B500B": (500, 435, 205),
        "B500C": (500, 435, 205),
        "B700B": (700, 610, 205),
    },
    weight="f_sk",
)

TABLES = (CONCRETE, STEEL)
