"""Steel sections, with properties rounded as catalogues print them. The weight `g` takes 1 kg as 10 N."""

from math import pi

from solver.numbers import significant
from solver.tables.build import table

IPE = table(
    "ipe",
    "Dimensions to EN 10365; properties about the strong axis, root fillets included",
    {"h": "mm", "b": "mm", "t_w": "mm", "t_f": "mm", "r": "mm", "A": "cm^2", "I": "cm^4", "W_pl": "cm^3", "g": "kN/m"},
    {
        f"IPE {values[0]}": values
        for values in (
            (80, 46, 3.8, 5.2, 5, 7.64, 80.1, 23.2, 0.06),
            (100, 55, 4.1, 5.7, 7, 10.3, 171, 39.4, 0.08),
            (120, 64, 4.4, 6.3, 7, 13.2, 318, 60.7, 0.10),
            (140, 73, 4.7, 6.9, 7, 16.4, 541, 88.3, 0.13),
            (160, 82, 5.0, 7.4, 9, 20.1, 869, 124, 0.16),
            (180, 91, 5.3, 8.0, 9, 23.9, 1317, 166, 0.19),
            (200, 100, 5.6, 8.5, 12, 28.5, 1943, 221, 0.22),
            (220, 110, 5.9, 9.2, 12, 33.4, 2772, 285, 0.26),
            (240, 120, 6.2, 9.8, 15, 39.1, 3892, 367, 0.31),
            (270, 135, 6.6, 10.2, 15, 45.9, 5790, 484, 0.36),
            (300, 150, 7.1, 10.7, 15, 53.8, 8356, 628, 0.42),
            (330, 160, 7.5, 11.5, 18, 62.6, 11770, 804, 0.49),
            (360, 170, 8.0, 12.7, 18, 72.7, 16270, 1019, 0.57),
            (400, 180, 8.6, 13.5, 21, 84.5, 23130, 1307, 0.66),
            (450, 190, 9.4, 14.6, 21, 98.8, 33740, 1702, 0.78),
            (500, 200, 10.2, 16.0, 21, 115.5, 48200, 2194, 0.91),
            (550, 210, 11.1, 17.2, 24, 134.4, 67120, 2787, 1.06),
            (600, 220, 12.0, 19.0, 24, 156, 92080, 3512, 1.22),
        )
    },
    weight="A",
)

_WALLS = {
    (100, 120): (5, 6.3, 8, 10),
    (140, 150, 160): (5, 6.3, 8, 10, 12.5),
    (180, 200, 220, 250, 260, 300): (6.3, 8, 10, 12.5, 16),
    (350, 400): (10, 12.5, 16),
}


def _rounded_square(b: float, r: float) -> tuple[float, float, float]:
    """Area, second moment and plastic modulus of a solid square with corners of radius r."""
    c = b / 2 - r
    # What one corner loses, with moments about the line through the centre of its arc.
    area, first, second = (1 - pi / 4) * r**2, r**3 / 6, (1 / 3 - pi / 16) * r**4
    return b**2 - 4 * area, b**4 / 12 - 4 * (second + 2 * c * first + c**2 * area), b**3 / 4 - 4 * (first + c * area)


def _tube(b: float, t: float) -> tuple[float, ...]:
    outer, inner = _rounded_square(b / 10, 1.5 * t / 10), _rounded_square((b - 2 * t) / 10, t / 10)
    area, inertia, modulus = (o - i for o, i in zip(outer, inner, strict=True))
    return b, t, significant(area, 3), significant(inertia, 4), round(modulus), round(area * 0.00785, 2)


SHS = table(
    "shs",
    "Hot-finished square hollow sections to EN 10210-2; properties computed with corner radii of 1.5·t and t",
    {"b": "mm", "t": "mm", "A": "cm^2", "I": "cm^4", "W_pl": "cm^3", "g": "kN/m"},
    {f"SHS {b}x{t}": _tube(b, t) for widths, walls in _WALLS.items() for b in widths for t in walls},
    weight="A",
)

TABLES = (IPE, SHS)
