from collections import defaultdict

import pytest

from exercises.loader import load_text
from exercises.presentation import Presenter
from exercises.variants import make_variant
from solver.errors import ExerciseError

SOURCE = """format: 1
title: "T %(title)s"
summary: "S %(summary)s"
task: "T %(task)s"
givens:
  L: {unit: m, example: 6, label: "Span %(given_label)s", group: "Sizes %(group)s"}
  b: {unit: m, example: 2}
  hidden: {unit: m, example: 4, show: false}
  q: {unit: kN/m, example: 5, group: Loads}
parts:
  - key: one
    title: "P %(part_title)s"
    text: "T %(text)s"
    solution: "S %(solution)s"
    steps:
      data: {formula: L / 3, unit: m, show: true}
      helper: {formula: L / 4, unit: m}
      answer:
        formula: L / 2
        unit: m
        points: 1
        label: "L %(label)s"
        hint: "H %(hint)s"
        note: "N %(note)s"
        clause: "C %(clause)s"
        mistakes: [{formula: L, says: "M %(mistake)s"}]
  - key: two
    title: Two
    steps:
      pick: {choose: [1, 2, 3, 4], unit: m, accept: [{check: pick >= answer, says: "A %(check)s"}], points: 1}
      ok: {verdict: pick > 5 * b, points: 1}
      which:
        options: {a: {text: "*A* %(option)s", says: "B %(option_says)s" %(option_figure)s}, b: {text: B}}
        correct: a
        points: 1
      sketch: {rubric: [{text: "R %(rubric)s", points: 1}]}
figures:
  f:
    title: "F %(figure_title)s"
    let: {twice: 2 * hidden}
    elements:
      - {line: [[0, 0], [L, 0]]}
      %(element)s
"""
EARLY = ["task", "given_label", "group", "text", "label", "hint", "mistake", "check", "option", "option_says"]
LATE = ["solution", "note", "clause", "rubric"]


def load(**fields):
    return load_text(SOURCE % defaultdict(str, fields))


def line_of(place):
    return next(number for number, line in enumerate(SOURCE.splitlines(), 1) if f"%({place})s" in line)


@pytest.mark.parametrize("place", EARLY)
@pytest.mark.parametrize("key", ["answer", "helper", "hidden"])
def test_what_students_see_early_holds_no_secret(place, key):
    with pytest.raises(ExerciseError, match=rf'^line {line_of(place)} .*"{key}" is .*before release'):
        load(**{place: f"{{{key}}}"})


def test_a_leak_in_one_language_is_found():
    with pytest.raises(ExerciseError, match="before release"):
        load_text(SOURCE.replace('"T %(task)s"', '{en: Fine, de: "{answer}"}') % defaultdict(str))


def test_shown_values_may_stand_anywhere_and_secrets_in_the_solution():
    exercise = load(**dict.fromkeys(EARLY, "{L} {data}"), **dict.fromkeys(LATE, "{answer} {hidden}"))
    show = Presenter(make_variant(exercise))
    assert show.plain(exercise.task) == "T 6\xa0m 2\xa0m"
    assert show.plain(exercise.parts[0].solution) == "S 3\xa0m 4\xa0m"


@pytest.mark.parametrize("place", ["title", "summary", "part_title"])
def test_titles_hold_no_values(place):
    with pytest.raises(ExerciseError, match="cannot hold values"):
        load(**{place: "{L}"})


@pytest.mark.parametrize(
    "element",
    [
        "- {dot: [answer, 0]}",
        "- {dot: [0, 0], when: ok}",
        "- {dot: [x, 0], let: {x: helper}}",
        "- {group: [{dot: [i, 0]}], repeat: {i: [0, answer / b]}}",
        "- {contour: x * answer, over: {x: [0, L], y: [0, L]}, unit: m^2}",
        '- {label: [0, 0], text: "{answer}"}',
        '- {label: [0, 0], text: "{twice}"}',
        "- {dimension: [[0, 0], [twice, 0]]}",
        "- {angle: [0, 0], from: 0, to: hidden / L}",
    ],
)
def test_a_figure_on_the_sheet_holds_no_secret(element):
    for use in ({"task": "![](figure:f)"}, {"option_figure": ", figure: f"}):
        with pytest.raises(ExerciseError, match=rf"^line {line_of('element')} .*before release"):
            load(element=element, **use)
    exercise = load(element=element, solution="![](figure:f)")
    assert "<svg" in Presenter(make_variant(exercise)).block(exercise.parts[0].solution)


@pytest.mark.parametrize("fields", [{"task": "![{answer}](figure:f)"}, {"figure_title": "{answer}"}])
def test_captions_and_accessible_names_hold_no_secret(fields):
    with pytest.raises(ExerciseError, match="before release"):
        load(**{"task": "![](figure:f)"} | fields)


@pytest.mark.parametrize(
    "element",
    [
        "- {circle: [0, 0], radius: hidden}",
        "- {dimension: [[0, 0], [twice, 0]], text: $x$}",
        "- {dimension: [[0, hidden], [L, 0]], side: below}",
    ],
)
def test_a_hidden_given_may_shape_a_figure(element):
    exercise = load(element=element, task="![](figure:f)")
    assert "<svg" in Presenter(make_variant(exercise)).block(exercise.task)


def test_givens_are_grouped_and_hidden_ones_left_out():
    groups = Presenter(make_variant(load())).givens()
    assert [(group.title, [row.key for row in group.rows]) for group in groups] == [
        ("Sizes", ["L", "b"]),
        ("Loads", ["q"]),
    ]


def test_data_that_the_text_prints_is_not_listed_again():
    for text, keys in (("", ["data"]), ("{data}", [])):
        exercise = load(text=text)
        assert [row.key for row in Presenter(make_variant(exercise)).data(exercise.parts[0])] == keys


def test_a_cut_exercise_hands_over_what_it_needs():
    rows = Presenter(make_variant(load().only(["two"]))).carried()
    assert [(row.key, row.value) for row in rows] == [("answer", "3\xa0m")]


def test_values_of_every_kind():
    show = Presenter(make_variant(load()), "de", "comma")
    assert show.value("answer", 2.5) == "2,5\xa0m"
    assert show.value("answer", 0.0) == "0\xa0m"
    assert (show.value("ok"), show.value("ok", True)) == ("nicht erfüllt", "erfüllt")
    assert (show.value("which"), show.plain_value("which", "b")) == ("<em>A</em>", "B")
    assert show.value("which", "<b>") == "&lt;b&gt;"
    assert show.symbol("ok") == show.symbol("sketch") == ""
