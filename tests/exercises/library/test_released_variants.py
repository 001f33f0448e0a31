"""Students keep their givens when an assignment moves to today's version of an exercise."""

import pytest

from exercises.variants import restore
from grading.marking import answer_text, mark_sheet
from tests.support.released_variants import NAMES, released_variants, stored_variants

pytestmark = pytest.mark.parametrize("name", NAMES)


def test_every_stored_variant_solves_with_its_own_givens(name):
    for stored, variant in zip(stored_variants(name), released_variants(name), strict=True):
        assert variant.stored()["givens"] == stored["givens"]
        assert variant.values.keys() >= variant.exercise.rules.keys()


def test_a_stored_variant_can_earn_full_marks_on_each_part(name):
    for whole in released_variants(name)[:5]:
        for part in whole.exercise.parts:
            variant = restore(whole.exercise.only([part.key]), whole.stored())
            sheet = {key: answer_text(step, whole.values[key]) for key, step in variant.exercise.asked.items()}
            assert mark_sheet(variant, sheet).points == part.points
