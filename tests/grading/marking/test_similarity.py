from pathlib import Path

from exercises.loader import load
from exercises.variants import make_variant
from grading.marking import mark_sheet
from grading.marking.similarity import best_match

STRIP = load(str(Path(__file__).parents[2] / "samples/strip.yaml"))
EXAMPLE_SHEET = {"g_k": "8", "q_d": "15.3", "m_d": "47.8", "v_d": "38.3", "a_s_req": "611", "tau": "0.191"}
SOURCES = [("classmate", make_variant(STRIP, 1).stored()), ("example", make_variant(STRIP).stored())]


def match(**own_givens):
    return best_match(STRIP, mark_sheet(make_variant(STRIP, changes=own_givens), EXAMPLE_SHEET), SOURCES)


def test_a_copy_of_the_example_is_found_with_its_evidence():
    found = match(l=6.0, g_1=4000.0)
    assert (found.source, tuple(found.fit_source), found.fit_own) == ("example", tuple(EXAMPLE_SHEET), ())


def test_one_misread_given_is_not_a_copy():
    assert match(g_1=4000.0) is None
