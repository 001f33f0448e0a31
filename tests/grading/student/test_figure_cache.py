"""A figure from the cache must equal one that is drawn afresh."""

import os

import pytest

from exercises import presentation
from exercises.figures import values_behind
from exercises.library import names, source
from exercises.loader import load_text
from exercises.presentation import Presenter
from exercises.variants import Variant, make_variant
from grading.student import figure_cache
from grading.student.figure_cache import CachingPresenter


@pytest.mark.parametrize("name", names())
def test_a_figure_needs_no_value_but_those_that_it_is_kept_under(name):
    variant = make_variant(load_text(source(name)), 1)
    for figure in variant.exercise.figures:
        narrowed = Variant(variant.exercise, None, values_behind(figure, variant))
        assert Presenter(narrowed).figure(figure) == Presenter(variant).figure(figure)


@pytest.fixture
def kept(settings, tmp_path):
    settings.DATA_DIR = tmp_path
    return tmp_path / "drawings"


def test_a_figure_is_drawn_once_for_each_text_variant_language_and_decimal_mark(kept, monkeypatch):
    text = source("composite-column")
    corrected = text.replace("figures:\n  system:", "figures:\n  unused:").replace("\n  section:", "\n  system:")
    corrected = corrected.replace("figure:section", "figure:unused")
    first, second, other = (
        make_variant(load_text(each), seed) for each, seed in [(text, 1), (text, 2), (corrected, 1)]
    )
    cases = [(first, "en", "point"), (first, "de", "point"), (first, "en", "comma"), (second, "en", "point")]
    cases.append((other, "en", "point"))
    fresh = [Presenter(*case).figure("system") for case in cases]
    assert len(set(fresh)) == len(cases)
    assert [CachingPresenter(*case).figure("system") for case in cases] == fresh

    monkeypatch.setattr(presentation, "draw_figure", None)
    assert [CachingPresenter(*case).figure("system") for case in cases] == fresh

    os.utime(next(kept.iterdir()), (0, 0))
    figure_cache.forget_old()
    assert len(list(kept.iterdir())) == len(cases) - 1


def test_a_figure_is_shown_although_it_cannot_be_kept(kept):
    kept.write_text("a file is in the way")
    variant = make_variant(load_text(source("composite-column")))
    assert CachingPresenter(variant).figure("system") == Presenter(variant).figure("system")
