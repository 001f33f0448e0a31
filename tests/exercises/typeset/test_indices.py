import re

import pytest

from authoring.forms import form_for
from exercises.document import read_document
from exercises.loader import load_text
from exercises.presentation import Presenter
from exercises.variants import make_variant
from solver.errors import ExerciseError

SOURCE = r"""format: 1
title: %(title)s
task: %(task)s
givens:
  b: {unit: m, example: 2, symbol: {en: 'b_{rib}', de: 'b_{Rippe}'}}
  h_web: {unit: m, example: 1}
parts:
  - key: one
    title: One
    steps:
      A_s_req: {formula: b * h_web, unit: m^2, points: 1}
      other: {formula: b, unit: m, points: 1, symbol: %(symbol)s}
figures:
  plan:
    title: Plan
    elements:
      - {dimension: [[0, 0], [b, 0], [2 * b, 0]], symbol: [{en: 'b_{rib}', de: 'b_{Rippe}'}, 'b_{web}']}
"""


def source(title="{en: Beam, de: Balken}", task="Task", symbol="x"):
    return SOURCE % {"title": title, "task": task, "symbol": symbol}


def show(language, **fields):
    return Presenter(make_variant(load_text(source(**fields))), language)


@pytest.mark.parametrize(
    ("symbol", "english", "german"),
    [
        ("{en: 'a_{up}', de: 'a_o'}", "a_up", "a_o"),
        ("{de: 'a_o'}", "a_o", "a_o"),
        (r"'a_{s,\mathrm{req}}^{*}'", "a_s,req*", "a_s,erf*"),
        ("'a_{s,prov,x}'", "a_s,prov,x", "a_s,vorh,x"),
        ("{en: 'a_{req}', de: 'a_{req}'}", "a_req", "a_req"),
        ("'a_{freq}'", "a_freq", "a_freq"),
    ],
)
def test_a_symbol_follows_the_language(symbol, english, german):
    assert [show(code, symbol=symbol).plain_symbol("other") for code in ("en", "de")] == [english, german]


def test_givens_keys_and_figures_follow_the_language():
    assert [show("en").plain_symbol(key) for key in ("b", "A_s_req")] == ["b_rib", "A_s,req"]
    assert [show("de").plain_symbol(key) for key in ("b", "A_s_req")] == ["b_Rippe", "A_s,erf"]
    english, german = (re.sub("<[^>]*>", "", show(code).figure("plan")) for code in ("en", "de"))
    assert "brib" in english and "bweb" in english
    assert "bRippe" in german and "bSteg" in german


def test_an_index_stays_where_the_authors_german_uses_it_or_there_is_no_german():
    own = show("de", task="{en: Task, de: 'Gesucht ist $A_{s,req}$.'}")
    assert [own.plain_symbol(key) for key in ("A_s_req", "h_web")] == ["A_s,req", "h_Steg"]
    assert show("de", title="Beam").plain_symbol("A_s_req") == "A_s,req"


def test_a_faulty_german_symbol_is_refused():
    with pytest.raises(ExerciseError, match="braces do not match"):
        load_text(source(symbol="{en: a, de: 'a_{o'}"))


def test_the_editor_has_a_field_for_each_language():
    data = read_document(source()).data
    fields = form_for(data, "step:other").fields
    assert (fields["symbol.en"].value, fields["symbol.de"].value) == ("x", "")
    assert fields["symbol.de"].write(data, "y")["parts"][0]["steps"]["other"]["symbol"] == {"en": "x", "de": "y"}
    assert fields["symbol.en"].write(data, "y")["parts"][0]["steps"]["other"]["symbol"] == "y"
