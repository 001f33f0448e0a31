"""What typed bars mean in each kind of field."""

import json
import time

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exercises.loader import load_text
from exercises.variants import from_json, make_variant, to_json, unsolved
from grading.marking import answer_text
from grading.marking.parsing import Unreadable
from grading.marking.reading import read_on_sheet
from tests.support.reinforcement import SOURCE

# fmt: off
READ = [
    ("beam", "2Ø20 + 2Ø16", ["2Ø20+2Ø16", "2d16 und 2d20", "2×Ø20 & 2×Ø16", "1Ø20+2Ø16+1Ø20", "2Ø20+2Ø16 = 10,3 cm²",
                             "2Ø20 (628) + 2Ø16 (402) = 1030"]),
    ("beam", "3Ø20", ["3Ø20 (942 mm²)", "3Ø20 (9,42 cm2)", "3Ø20 = 942", "3Ø20 (940)", "942 mm² (3Ø20)",
                      "3Ø20 => 942mm²", "3Ø20 (942 > 875)", "3Ø20 (As,vorh = 9,42 cm² ≥ As,erf = 8,75 cm²) ✓",
                      "3Ø20 unten", "3Ø20 in one layer", "3Ø20 B500B", "A_s1 = 3Ø20", "3Ø20 - my choice", "(3Ø20)"]),
    ("beam", "6Ø20", ["use d 20 x 6"]),
    ("beam", "4Ø20", ["4Ø20 (1,257 mm²)", "4Ø20 (1 257 mm²)", "4Ø20 (1'257 mm²)", "2Ø20+2Ø20"]),
    ("slab", "Ø14@150 + Ø22@150", ["Ø14/150 + Ø22/150", "Ø22/15+Ø14/15", "Grundnetz Ø14/150 + Zulage Ø22/150",
                                   "d14@150 with d22@150 (3560 mm²/m)"]),
    ("slab", "Ø12@133", ["Ø12 a=133", "Ø12/13,3", "Ø12 (s=133)", "Ø12@133 (850 mm²/m)", "Ø12@133 (113 mm²)"]),
    ("slab", "Ø12@150", ["Ø12/150 unten", "bottom x: Ø12/150", "Ø12/150 top and bottom", "Ø12/150 1. Lage",
                         "Ø12/150 each way", "1Ø12@150"]),
    ("slab", "Ø12@125", ["gew. d12 a=12,5", "gew. d=12, s=12,5", "Point 2: Ø12/125", "Ø = 12/125"]),
    ("slab", "Ø10@166.7", ["6Ø10/m"]),
    ("slab", "Ø12@450", ["Ø12/45"]),
    ("stirrups", "Ø10@200", ["Bü Ø10/20 2-schnittig", "Ø10@200, 2 legs", "two-legged Ø10@200", "2Ø10@200",
                             "Ø10, zweischnittig, s=200", "2L-T10@200", "T10-200-2 legs", "Ø10/200 per leg",
                             "Ø10/200 (785 mm²/m)", "Ø10/200 (393 mm²/m)", "Ø10/200 2-schn. (157 mm²)"]),
    ("links", "Ø8@200", ["Ø8/200 4-schnittig", "4Ø8@200"]),
    ("wall", "Ø12@150", ["2Ø12@150", "2x Ø12/150", "Ø12/150 beidseitig", "Ø12@150 E.F.", "Ø12/150 je Seite",
                         "2Ø12@150 in total", "Ø12/150 innen und aussen"]),
    ("core", "2Ø12@150", ["2Ø12@150", "Ø12@150 each face", "Ø12/150 beidseitig (1508 mm²/m)"]),
    ("core", "Ø12@150", ["d12/150"]),
    ("support", "Ø8@150", ["Ø8/150 Zulage"]),
    ("n_tie", 5, ["5", "5 bars", "5Ø16", "5 d 16", "n = 5Ø16", "5 Stäbe Ø16", "5Ø16 (1005 mm²)", "3Ø16+2Ø16"]),
    ("n_legs", 8, ["8Ø14", "8 legs Ø14"]),
]
QUESTIONED = [
    ("beam", "other_area", ["3Ø20 (1257 mm²)", "3Ø20 (942 cm²)", "3Ø20 (942 mm²/m)", "3Ø20 = 0", "2Ø20+2Ø16 (628)"]),
    ("beam", "not_bars", ["3Ø20 or 4Ø16", "3Ø20 - 2Ø10", "3Ø20+", "3Ø20 + 2", "4Ø20/m", "2Ø20, 2Ø16"]),
    ("beam", "unclear_layers", ["6Ø20 in 2 Lagen", "6Ø20 zweilagig", "4Ø20 + 2Ø16 (2nd layer)"]),
    ("beam", "unclear_remark", ["3Ø20 doppelt", "not 3Ø20", "3Ø20 per m", "3Ø20 in pairs", "3Ø20 kN"]),
    ("beam", "different_places", ["2Ø20 oben + 2Ø16 unten", "3Ø20 + stirrups 2Ø10 + main 1Ø12"]),
    ("beam", "unclear_copies", ["2x3Ø20", "3Ø20 per face"]),
    ("beam", "unclear_faces", ["6Ø20 on both faces"]),
    ("beam", "no_such_count", ["30Ø20+20Ø16", "0Ø20+2Ø16"]),
    ("beam", "no_such_bar", ["2Ø20+2Ø17"]),
    ("beam", "too_many_sizes", ["1Ø8+1Ø10+1Ø12+1Ø14+1Ø16"]),
    ("slab", "other_bars", ["Ø12/150 oben", "top: Ø12/150", "Bü Ø12/150", "Ø12/150 in y", "Ø12/150 distribution"]),
    ("slab", "unclear_copies", ["2Ø12@150"]),
    ("slab", "unclear_faces", ["Ø12/150 2-schnittig", "Ø12/150 + 2Ø16/150", "99Ø12@150"]),
    ("slab", "unclear_remark", ["Ø12@6 in", "Ø12/150 alternating", "Ø12/150, every second bar"]),
    ("slab", "extra_bars_alone", ["Ø12/150 Zulage"]),
    ("slab", "not_bars_per_metre", ["Ø14+Ø22/150", "Q335 + Ø10/150", "Ø10/20,2-schnittig", "use 6 no. d=12 @ 150"]),
    ("stirrups", "other_copies", ["Ø10/200 4-schnittig", "Ø10/200 single leg", "3Ø10@200"]),
    ("stirrups", "unclear_faces", ["2Ø10@200 2-schnittig"]),
    ("stirrups", "other_bars", ["Ø10/200 längs"]),
    # No check limits their spacing, so the table's range does.
    ("stirrups", "no_such_spacing", ["Ø16@450", "Ø6@40 mm", "Ø12/600 + Ø16/900", "Ø6/60 + Ø8/60"]),
    ("links", "other_copies", ["Ø8/200 2-schnittig"]),
    ("wall", "per_face", ["Ø12/150 + Ø12/150", "Ø12/75 in total"]),
    ("wall", "unclear_faces", ["2Ø12@150 per face"]),
    ("wall", "other_copies", ["Ø12/150 einseitig"]),
    ("wall", "different_places", ["Ø10/200 innen + Ø12/200 aussen"]),
    ("support", "extra_bars_only", ["Ø6/150 + Ø8/150"]),
    ("n_tie", "other_size", ["5Ø12", "3Ø20", "3Ø16+2Ø12"]),
    ("n_tie", "other_area", ["5Ø16 (900 mm²)"]),
    ("n_tie", "calculation", ["2*16", "2x16"]),
    ("n_tie", "count_only", ["3Ø16 per face", "2x3Ø16"]),
    ("n_legs", "count_only", ["4Ø14 hairpins", "4Ø14 2-schnittig"]),
    # The student is not shown this size, so the right one and a wrong one get the same message.
    ("n_secret", "count_only", ["5Ø12", "5Ø16"]),
    ("ratio", "unknown_unit", ["5Ø16"]),
]
# fmt: on


@pytest.fixture(scope="module")
def variant():
    """Without the solution, on which reading must not depend."""
    exercise = load_text(SOURCE)
    return unsolved(exercise, make_variant(exercise).stored())


def read(variant, key, text):
    return read_on_sheet(variant, variant.exercise.steps[key], text).value


@pytest.mark.parametrize(("key", "meant", "text"), [(k, meant, x) for k, meant, texts in READ for x in texts])
def test_bars_are_read_stored_and_written_again(variant, key, meant, text):
    value, exercise = read(variant, key, text), variant.exercise
    assert to_json(value) == meant
    revived = from_json(exercise, key, json.loads(json.dumps(to_json(value))))
    for again in (revived, read(variant, key, answer_text(exercise.steps[key], value))):
        assert again == value and getattr(again, "fields", None) == getattr(value, "fields", None)


@pytest.mark.parametrize(("key", "code", "text"), [(k, code, x) for k, code, texts in QUESTIONED for x in texts])
def test_bars_are_questioned(variant, key, code, text):
    with pytest.raises(Unreadable) as caught:
        read(variant, key, text)
    assert caught.value.code == code
    assert caught.value.message("de") != caught.value.message("en")


def test_the_diameter_is_the_largest_unless_the_exercise_adds_the_bars_up(variant):
    assert read(variant, "slab", "Ø14/150 + Ø22/150")["dia"] == pytest.approx(0.022)
    assert read(variant, "beam", "2Ø20+2Ø16")["dia"] == pytest.approx(((400 + 256) / 2) ** 0.5 / 1000)
    assert read(variant, "stirrups", "Ø8/200+Ø12/200")["dia"] == pytest.approx(((64 + 144) / 2) ** 0.5 / 1000)


def test_a_count_follows_the_size_in_the_students_own_givens(variant):
    other = make_variant(variant.exercise, changes={"dia_tie": 0.02})
    assert read(other, "n_tie", "3Ø20") == 3
    with pytest.raises(Unreadable, match="counts bars of Ø20"):
        read(other, "n_tie", "5Ø16")


WORDS = [" each face", " beidseitig", " oben", " in 2 layers", " layers of three", " Zulage", " und ", " 2 legs", "Bü "]
pieces = st.sampled_from(
    [*"0125,.+/@x()=> -&'", "Ø12", "Ø20", "/150", "@200", "2Ø16", " mm²", "/m", " cm2", "942", "As", "000", "⁵", *WORDS]
)


@settings(max_examples=600, derandomize=True, database=None, deadline=None)
@given(st.sampled_from(["", "2Ø16", "Ø12/150"]), st.lists(pieces, max_size=8).map("".join))
def test_any_text_is_questioned_or_comes_back_from_its_name(variant, start, rest):
    for key, step in variant.exercise.asked.items():
        try:
            value = read(variant, key, start + rest)
        except Unreadable as problem:
            assert problem.message("en").isprintable() and problem.message("de").isprintable()
        else:
            assert not step.design_choice or read(variant, key, answer_text(step, value, 17)) == pytest.approx(value)


@pytest.mark.parametrize("unit", ["a", "a ", "1 ", "1,", "a.", "d12/150+", "st ", "a=", "> ", "as ", "Ø", "x1", "9"])
def test_a_long_entry_gets_a_message_at_once(variant, unit):
    start = time.process_time()
    for key in ("slab", "beam", "n_tie"):
        for text in ((unit * 200)[:190] + " 1Ø1 #", "2Ø12 " + (unit * 200)[:190] + " #", unit * 100_000):
            with pytest.raises(Unreadable):
                read(variant, key, text)
    assert time.process_time() - start < 1
