"""Mixed bars against the authors' checks. Each expectation is worked out here, bar by bar."""

from itertools import combinations, product
from math import pi

import pytest

from exercises.loader import load_text
from exercises.variants import make_variant
from grading.marking import mark_sheet
from grading.marking.reading import read_on_sheet
from tests.support.reinforcement import SHEET, SOURCE

SIZES = (8, 10, 12, 14, 16, 20, 22, 26, 30)


@pytest.fixture(scope="module")
def variant():
    return make_variant(load_text(SOURCE))


def passes(variant, key, text):
    row = read_on_sheet(variant, variant.exercise.steps[key], text).value
    return variant.exercise.graph.trials[key].failed_check(row, variant.values) is None


def area(dia):
    return pi * dia**2 / 4


def faults(variant, **changes):
    marks = mark_sheet(variant, SHEET | changes).marks
    return {key: mark.outcome for key, mark in marks.items() if mark.outcome != "correct"}


def test_a_sheet_in_engineers_notation_is_right(variant):
    assert faults(variant) == {}


def test_work_from_inadequate_mixed_bars_is_followed_through(variant):
    # 524 + 754 = 1278 mm²/m at d = 214 mm resist 107 kNm/m.
    found = faults(variant, slab="Ø10/150+Ø12/150", d="214", m_Rd="107")
    assert found == {"slab": "wrong", "d": "follow_through", "m_Rd": "follow_through"}


def test_a_count_of_other_bars_earns_nothing(variant):
    assert faults(variant, n_tie="5Ø12") == {"n_tie": "unreadable"}
    assert faults(variant, n_tie="4Ø16") == {"n_tie": "wrong"}


def test_every_mesh_with_extra_bars(variant):
    for (thin, thick), spacing, every in product(combinations(SIZES, 2), (100, 150, 200, 300), (1, 2)):
        steel = {thin: area(thin) / spacing, thick: area(thick) / (every * spacing)}  # mm²/mm
        moment = sum(a * 435 * 0.9 * (220 - dia / 2) for dia, a in steel.items()) / 1000
        widest = spacing / 2 if every == 1 else spacing
        detailed = thin >= 10 and thick <= 26 and spacing / 2 >= 75 and widest <= 250
        if passes(variant, "slab", f"Ø{thin}/{spacing} + Ø{thick}/{every * spacing}"):
            assert detailed and moment >= 150
        else:
            # The depth is that of the thickest bar, for all of them.
            assert not detailed or sum(steel.values()) * 435 * 0.9 * (220 - thick / 2) / 1000 < 150


def test_every_beam_with_two_sizes(variant):
    for (thin, thick), n, m in product(combinations(SIZES, 2), (1, 2, 3), (1, 2, 3)):
        width = 90 + n * thin + m * thick + (n + m - 1) * 30
        enough = thin >= 12 and thick <= 26 and n * area(thin) + m * area(thick) >= 1000
        if passes(variant, "beam", f"{n}Ø{thin}+{m}Ø{thick}"):
            assert enough and width <= 255
        else:
            # The equivalent diameter overstates the width: by up to 5 mm for Ø12 beside Ø26.
            assert not enough or width > 250


def test_every_pair_of_stirrups(variant):
    for (thin, thick), spacing in product(combinations(SIZES[:4], 2), range(200, 801, 50)):
        enough = 2 * (area(thin) + area(thick)) / spacing >= 0.7
        assert passes(variant, "stirrups", f"Ø{thin}/{spacing} + Ø{thick}/{spacing}") == enough


def test_two_faces_do_not_halve_the_spacing(variant):
    assert passes(variant, "core", "2Ø16@250")
    assert not passes(variant, "core", "2Ø20@300")
