import math

import pytest

from grading.marking.parsing import read_number
from solver.errors import ExerciseError
from solver.numbers import format_number, significant
from solver.units import UNITS, parse_unit


@pytest.mark.parametrize(
    ("text", "label", "factor", "like"),
    [
        ("kNm/m", "kNm/m", 1e3, "N"),
        ("mm^2/m", "mm²/m", 1e-6, "m"),
        ("kNcm2", "kNcm²", 0.1, "N*m^2"),
        ("kN/cm²", "kN/cm²", 1e7, "Pa"),
        ("%", "%", 0.01, "1"),
        ("deg", "°", math.pi / 180, "1"),
    ],
)
def test_engineers_units(text, label, factor, like):
    unit = parse_unit(text)
    assert (unit.label, unit.dimension) == (label, parse_unit(like).dimension)
    assert unit.factor == pytest.approx(factor, rel=1e-12)


@pytest.mark.parametrize(
    ("number", "text"),
    [(3092.28, "3092"), (23130.0, "23130"), (0.32057, "0.3206"), (6.0, "6"), (-0.0, "0"), (1.2921e8, "1.292e8")],
)
def test_numbers_print_with_four_digits(number, text):
    assert format_number(number) == text


def test_halves_round_up_as_on_paper():
    assert significant(5.145, 3) == 5.15
    assert significant(1385.0, 3) == 1390


@pytest.mark.parametrize("row", UNITS, ids=lambda row: row.symbol)
def test_a_row_of_the_table_serves_authors_and_students_alike(row):
    if row.students_only:
        with pytest.raises(ExerciseError, match="not a known unit"):
            parse_unit(row.symbol)
        return
    unit = parse_unit(row.symbol)
    for spelling in (row.symbol, *row.words.split()):
        assert read_number(f"2 {spelling}", unit).value == pytest.approx(2 * unit.factor, rel=1e-14)
