import pytest

from exercises.loader import load_text
from exercises.schema import Text
from exercises.typeset.prose import prose
from exercises.variants import make_variant
from exercises.worked import as_text


@pytest.mark.parametrize(
    ("language", "decimal", "source", "expected"),
    [
        ("de", "point", "Der Faktor 0,85 wird durch 1,0 ersetzt.", "Der Faktor 0.85 wird durch 1.0 ersetzt."),
        ("de", "point", "das 1,05-Fache, höchstens 1,5-mal", "das 1.05-Fache, höchstens 1.5-mal"),
        ("en", "comma", "Use 1.35 and 1.5, at 22.5°, not 1.25.", "Use 1,35 and 1,5, at 22,5°, not 1,25."),
    ],
)
def test_decimals_in_sentences_take_the_courses_mark(language, decimal, source, expected):
    assert prose(source, language, decimal) == expected


@pytest.mark.parametrize(
    ("language", "decimal", "source"),
    [
        ("en", "comma", "EN 1994-1-1, 6.7.3.2(5); SIA 262, 4.3; EC2 6.2; Tables 6.3 and 6.5; Eq. (6.10); § 4.2"),
        ("en", "comma", "Bolts M20 8.8 or of grade 10.9, steel 1.4301, 1,250 kN, $1.5 x$, `1.5`, [a](x/1.5.html)"),
        ("de", "point", "Punkte 1,2 und die Reihe 1,2,3; $m_{x,1}$; 1,250 kN"),
        ("de", "comma", "Nach 6.5 gilt 0,85."),
    ],
)
def test_references_names_and_maths_stay(language, decimal, source):
    assert prose(source, language, decimal) == source


def test_an_english_text_on_a_german_page_is_read_as_english():
    assert prose(Text(en="Use 1.5."), "de", "comma") == "Use 1,5."


def test_a_solution_has_one_mark_but_keeps_a_clause():
    source = """{format: 1, title: T, parts: [{key: p, title: P, steps: {
        x: {formula: 1.5, label: Times 1.5, clause: "4.3", points: 0.5}}}]}"""
    assert as_text(make_variant(load_text(source)), "en", "comma").endswith(
        "Times 1,5 [x] (0,5 points)\n    x = 1,5\n    4.3"
    )
