"""Areas are those of a printed table of bars: Ø12 113.1, Ø14 153.9, Ø16 201.1, Ø20 314.2 and Ø22 380.1 mm²."""

import pytest

from solver.tables.bars import BAR, BARS, BARS_PER_METRE
from solver.tables.layouts import Group, gaps, layout, row_named


@pytest.mark.parametrize(
    ("table", "name", "fields"),
    [
        (BARS, "2Ø20 + 2Ø16", {"count": 4, "area": 1030.4e-6, "dia": 18.11e-3}),
        (BARS_PER_METRE, "Ø12@133", {"spacing": 0.133, "area": 850.4e-6, "dia": 0.012}),
        (BARS_PER_METRE, "2Ø12@150", {"spacing": 0.15, "area": 1508e-6, "dia": 0.012}),
        (BARS_PER_METRE, "Ø14@150 + Ø22@150", {"spacing": 0.075, "area": 3560e-6, "dia": 18.44e-3}),
        (BARS_PER_METRE, "Ø12@150 + Ø12@300", {"spacing": 0.1, "area": 1131e-6, "dia": 0.012}),
    ],
)
def test_a_name_gives_the_columns(table, name, fields):
    row = row_named(table, name)
    assert row.name == name and row.fields == pytest.approx(fields, rel=3e-4)


def test_one_layout_has_one_name():
    assert layout([Group(2, 16), Group(1, 20), Group(1, 20)]).name == "2Ø20 + 2Ø16"
    assert layout([Group(2, 20), Group(2, 20)]) is BARS.rows["4Ø20"]
    assert layout([Group(1, 22, 150), Group(1, 14, 150)]).name == "Ø14@150 + Ø22@150"
    assert layout([Group(1, 12, 150)] * 2) is BARS_PER_METRE.rows["Ø12@75"]


@pytest.mark.parametrize(
    ("spacings", "expected"),
    [((150,), (150, 150)), ((150, 150), (75, 75)), ((150, 300), (75, 150)), ((200, 400, 400), (100, 100))],
)
def test_gaps(spacings, expected):
    assert gaps([Group(1, 12, spacing) for spacing in spacings]) == pytest.approx(expected)


@pytest.mark.parametrize(("table", "name"), [(BAR, "Ø12 + Ø16"), (BARS, "Ø12@133"), (BARS_PER_METRE, "Ø12@0")])
def test_other_names_are_no_rows(table, name):
    with pytest.raises(KeyError):
        row_named(table, name)
