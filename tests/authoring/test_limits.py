"""An author is not trusted with the server, nor with other people's browsers."""

import random
import runpy
import time

import pytest

from authoring import inspection
from exercises.loader import load_text
from exercises.typeset.markup import clean
from exercises.variants import make_variant
from grading.marking import MarkingFault, mark_sheet
from solver.cpu_limit import time_limit
from solver.errors import ExerciseError
from solver.messages import Message
from solver.units import parse_unit
from tests.support import fuzzing
from tests.support.authoring_examples import EVERYTHING
from tests.support.environment import ROOT

# Within every limit on size, yet 3,000 options times 200 terms for each of 2,000 draws.
ENDLESS = """
format: 1
title: Endless
givens: {a: {example: 1, draw: [1, 2]}}
parts:
  - key: one
    title: One
    steps:
      n: {choose: {from: 1, to: 3000, step: 1}, accept: "sum(i * n * a, i, 1, 200) < 0", points: 1}
"""


def test_endless_work_is_cut_off_with_its_cause(monkeypatch):
    monkeypatch.setattr("solver.sampling.MAX_SECONDS", 0.05)
    monkeypatch.setattr(inspection, "SECONDS", 0.1)
    exercise, start = load_text(ENDLESS), time.thread_time()
    with pytest.raises(ExerciseError, match=r"drawing a variant takes more than 0\.05 seconds"):
        make_variant(exercise, 1)
    assert "takes more than 0.1 seconds" in str(inspection.inspect(ENDLESS).problems[0].reason)
    assert time.thread_time() - start < 1


def test_narrowing_a_table_counts_as_work():
    choice = "{choose: {table: bars_per_metre, where: {area: {from: 1, to: 3000, step: 1}}}, accept: a > 0}"
    source, start = ENDLESS + "".join(f"      s{i}: {choice}\n" for i in range(30)), time.thread_time()
    with pytest.raises(ExerciseError, match="takes more than"), time_limit(0.01, Message("loading")):
        load_text(source)
    assert time.thread_time() - start < 2


def test_a_marking_that_runs_out_of_time_is_a_fault_and_never_a_mark():
    variant = make_variant(load_text(ENDLESS.replace("< 0", "> 5e7")), changes={"n": 2500.0})
    with pytest.raises(MarkingFault, match="takes more than"), time_limit(0.01, Message("marking"), MarkingFault):
        mark_sheet(variant, {"n": "2900"})


def test_only_raster_data_passes_as_an_image_and_no_data_as_a_link():
    for address in ("https://example.org/a.png", "data:image/svg+xml;base64,AAAA", "/courses/"):
        assert clean(f'<img src="{address}" onerror="alert(1)">') == "<img>"
    assert "href" not in clean('<a href=" dAta:image/png;base64,AAAA">a</a>')
    with pytest.raises(ExerciseError, match="not a PNG, JPEG or WebP"):
        load_text(f"{EVERYTHING}  photo: {{title: Photo, image: 'data:image/png;base64,PHN2Zy8+'}}\n")


@pytest.mark.parametrize("unit", ["nan", "m*inf", "NaN/m", "Infinity", "kNs"])
def test_a_unit_is_never_a_number_or_a_plural(unit):
    with pytest.raises(ExerciseError, match="not a known unit"):
        parse_unit(unit)


def test_any_formula_compiles_to_something_finite_or_is_refused():
    chance = random.Random(1)
    assert 300 < sum(fuzzing.try_formula(chance) for _ in range(2000)) < 1700


def test_any_file_loads_or_is_refused_and_can_be_edited():
    chance = random.Random(1)
    assert 2 < sum(fuzzing.try_file(fuzzing.mutated(chance, EVERYTHING)) for _ in range(25)) < 23


def test_the_reference_of_functions_and_tables_is_current():
    script = runpy.run_path(str(ROOT / "scripts/functions.py"))
    assert script["PAGE"].read_text(encoding="utf-8") == script["page"](), "run scripts/functions.py"
