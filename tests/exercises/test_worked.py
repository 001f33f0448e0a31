import json
import math
import random
import re
from dataclasses import replace
from pathlib import Path

import pytest
from django.template.loader import render_to_string

from exercises import library
from exercises.loader import load, load_text
from exercises.presentation import figure_problems
from exercises.variants import make_variant
from exercises.worked import as_text, worked_solution
from solver.functions import all_functions

STRIP = str(Path(__file__).parents[1] / "samples" / "strip.yaml")
SOURCE = """format: 1
title: T
givens:
  a: {example: 2}
  b: {example: -3}
  c: {example: 5}
  l: {unit: m, example: 4}
  h: {unit: mm, example: 250.01}
  bars: {table: bars_per_metre, example: Ø12@200}
parts:
  - key: p
    title: P
    steps:
      side: {label: Side, options: {up: {text: Above}, down: {text: Below}}, formula: 'if(a > c, "up", "down")'}
      x: %s
"""


def tidy(words):
    return words.text.replace("\xa0", " ")


def step(**fields):
    return worked_solution(make_variant(load_text(SOURCE % json.dumps(fields))))[0].steps[-1]


@pytest.mark.parametrize(
    ("formula", "unit", "text"),
    [
        ("(a + (c)) * b", "1", "(a + c) · b = (2 + 5) · (−3) = −21"),
        ("a - (b - c)", "1", "a − (b − c) = 2 − (−3 − 5) = 10"),
        ("b^2 - -a^2", "1", "b² − (−a²) = (−3)² − (−2²) = 13"),
        ("(a^2)^3", "1", "(a²)³ = (2²)³ = 64"),
        ("l^2 / (a * h)", "m", "l² / (a · h) = (4 m)² / (2 · 250 mm) = 32 m"),
        ("sqrt(a + c + 2) * abs(b)", "1", "√(a + c + 2) · |b| = √(2 + 5 + 2) · |−3| = 9"),
        ("cot(45°)^2", "1", "cot² 45° = 1"),
        ("min(a, c)", "1", "min(a; c) = min(2; 5) = 2"),
        ("ceil(l, 3 [m])", "m", "⌈l / 3 m⌉ · 3 m = ⌈4 m / 3 m⌉ · 3 m = 6 m"),
        ("sum(i * a, i, 1, 3)", "1", "∑_(i=1)³ i · a = 1 · 2 + 2 · 2 + 3 · 2 = 12"),
        ("bars.area", "mm^2/m", "a_s(Ø12@200) = 565.5 mm²/m"),
        ("l", "cm", "l = 4 m = 400 cm"),
    ],
)
def test_formula_numbers_and_result(formula, unit, text):
    assert tidy(step(formula=formula, unit=unit).working) == f"x = {text}"


def random_formula(rng, depth):
    if not depth or rng.random() < 0.15:
        return rng.choice(["a", "b", "c", "7"])
    left, right = random_formula(rng, depth - 1), random_formula(rng, depth - 1)
    shapes = ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "({} / {})", "(-{})", "({}^2)"]
    return rng.choice(shapes).format(left, right)


def test_the_printed_numbers_give_the_result():
    """Python, which knows nothing of our brackets, works each printed line out again."""
    rng, formulas = random.Random(1), {}
    while len(formulas) < 250:
        formula = random_formula(rng, 4)
        try:
            formulas[formula] = eval(formula.replace("^", "**"), {"a": 2, "b": -3, "c": 5})
        except ZeroDivisionError:
            continue
    steps = "\n".join(f"      x{i}: {{formula: {formula}}}" for i, formula in enumerate(formulas))
    worked = worked_solution(make_variant(load_text(SOURCE % f"{{formula: a}}\n{steps}")))[0].steps[2:]
    for one, expected in zip(worked, formulas.values(), strict=True):
        for side in one.working.text.split(" = ")[1:-1]:
            python = side.translate(str.maketrans({"−": "-", "·": "*", "²": "**2"}))
            assert math.isclose(eval(python, {"a": 2, "b": -3, "c": 5}), expected, abs_tol=1e-9), one.working.text


def test_only_the_case_that_applies_is_shown_with_its_reason():
    worked = step(formula="if(l > 5 [m], a, l > 3 [m], c, b)")
    assert tidy(worked.working) == "x = c = 5"
    assert [tidy(case) for case in worked.cases] == ["since l = 4 m ≤ 5 m", "and l = 4 m > 3 m"]


@pytest.mark.parametrize(
    ("formula", "cases"),
    [
        ("if(a > 0, c / a, c)", []),
        ("if(a <= 0, 0, c / a)", []),
        ("if(a > 0 and c > 4, c / a, c)", ["since c = 5 > 4"]),
        ("if(c > 1, sum(i * a, i, 2, c), a)", []),
        ("if(b > 0, c / b, c)", ["since b = −3 ≤ 0"]),
        ("if(a > 0, 1.35 * a, a)", ["since a = 2 > 0"]),
        ("if(a > 0, 0.9, 0.8)", ["since a = 2 > 0"]),
        ("if(a > 2, 7, a == 2, 8, 9)", ["since a = 2"]),
    ],
)
def test_a_condition_that_only_guards_the_usual_formula_is_not_stated(formula, cases):
    assert [tidy(case) for case in step(formula=formula).cases] == cases


def test_a_value_has_the_same_digits_in_its_line_and_in_a_check():
    source = """{format: 1, title: T, parts: [{key: p, title: P, steps: {x: {formula: 0.26084, digits: 3},
        far: {verdict: x <= 0.35}, near: {verdict: x <= 0.261}}}]}"""
    _, far, near = worked_solution(make_variant(load_text(source)))[0].steps
    assert [tidy(each.checks[0].line) for each in (far, near)] == ["x = 0.261 ≤ 0.35", "x = 0.2608 ≤ 0.261"]


def test_no_value_is_used_before_it_is_derived():
    source = """{format: 1, title: T, givens: {a: {example: 2}, k: {example: 3, show: false}}, parts: [
        {key: one, title: One, solution: "{w} {unused}", steps: {
            ok: {verdict: R > z, points: 1}, R: {formula: 10 * n}, w: {formula: k * a}, unused: {formula: a},
            n: {choose: [1, 2, 3], accept: R >= z, points: 1}}},
        {key: two, title: Two, steps: {z: {formula: 2 * w, points: 1}, last: {formula: z + 1}}}]}"""
    one, two = worked_solution(make_variant(load_text(source)))
    assert [step.key or step.answer.text for step in one.steps] == ["k", "w", "z", "Try: n = 2", "R", "n", "ok"]
    assert [step.key for step in two.steps] == ["last"]


@pytest.mark.parametrize("name", library.names())
def test_the_library_derives_before_it_uses_even_with_its_steps_reversed(name):
    exercise = load(name)
    parts = tuple(replace(part, steps=part.steps[::-1]) for part in exercise.parts[::-1])
    backwards = replace(exercise, parts=parts, steps=dict(reversed(exercise.steps.items())))
    for each in (exercise, backwards):
        keys = [step.key for part in worked_solution(make_variant(each, 1), figures=False) for step in part.steps]
        written = [key for key in keys if key in each.rules]
        assert len(written) == len(set(written))
        for position, key in enumerate(written):
            rule = each.rules[key]
            formulas = [f for f in getattr(rule, "checks", [rule]) if "if(" not in f.text]
            later = {name for f in formulas for name in f.names}.intersection(written[position + 1 :])
            # A design is named in a line of its own before it is worked with, and data stands on the sheet.
            assert {name for name in later if not each.steps[name].design_choice and not each.steps[name].show} == set()


def test_a_case_may_rest_on_a_select_step():
    worked = step(formula='if(side == "up", a, side == "down", c, b)')
    assert [tidy(case) for case in worked.cases] == ["Case: Below"]


def test_a_solver_function_is_written_out_and_cites_its_source():
    worked = step(formula="sia262.x_over_d(bars.area + bars.area, l - h, 20 [MPa], 435 [MPa])")
    assert "(565.5 mm²/m + 565.5 mm²/m) · 435 MPa / (0.85 · 20 MPa · (4 m − 250 mm))" in tidy(worked.working)
    assert worked.clause.text.startswith("SIA 262")


def test_a_german_solution_cites_sources_in_german():
    source = """{format: 1, title: T, parts: [{key: p, title: P, steps: {
        k: {label: K, points: 1, formula: "annulus.k_r(0.5, 0.3, 0.2)"}}}]}"""
    variant = make_variant(load_text(source))
    assert "Plattentheorie" in as_text(variant, "de")
    assert "plate theory" in as_text(variant, "en")
    for name, function in all_functions().items():
        if set(re.findall(r"[^\W\d]{2,}", function.source_in("en"))) - {"EN", "SIA", "Kirchhoff", "Lévy"}:
            assert function.source_in("de") != function.source_in("en"), name


@pytest.mark.parametrize(
    ("verdict", "lines", "answer"),
    [
        ("h <= 250 [mm]", ["h = 250.01 mm > 250 mm"], "fails"),
        ("h < l / 8", ["h = 250 mm < l / 8 = 4 m / 8 = 500 mm"], "passes"),
        ("0 < a <= 1", ["a = 2 > 1"], "fails"),
        ("0 < a <= 3", ["a = 2 ≤ 3"], "passes"),
        ("0 < b <= 1", ["b = −3 ≤ 0"], "fails"),
        ("1 <= a <= c", ["1 ≤ a = 2 ≤ c = 5"], "passes"),
        ("c <= a <= 9", ["a = 2 < c = 5"], "fails"),
        ("a > c or b < 0", ["b = −3 < 0"], "passes"),
        ("a < c and not b < 0", ["a = 2 < c = 5", "b = −3 < 0"], "fails"),
        ("c == round(c)", ["c = 5 is whole"], "passes"),
        ("a < c or 1 / (a - 2) > 0", ["a = 2 < c = 5"], "passes"),
        ('side == "up"', ["Side: Below"], "fails"),
    ],
)
def test_a_verdict_states_what_is_true(verdict, lines, answer):
    worked = step(verdict=verdict)
    assert [tidy(check.line) for check in worked.checks] == lines
    assert worked.answer.text == answer


def test_nested_rounding_does_not_double_the_formula_at_each_level():
    formula = "ceil(a, " * 12 + "a" + ")" * 12
    assert len(step(formula=formula).working.text) < 1000


def test_a_choice_shows_each_check_even_if_it_fails():
    exercise = load(STRIP)
    variant = make_variant(exercise, changes={"bars": exercise.types["bars"].rows["Ø8@250"]})
    bars = next(step for step in worked_solution(variant, "de", "comma")[1].steps if step.key == "bars")
    assert bars.answer.text == "Gewählt: Ø8@250"
    assert [(tidy(check.line), check.outcome) for check in bars.checks] == [
        ("a_s,vorh = 201,1 mm²/m < a_s,erf = 610,6 mm²/m", "nicht erfüllt"),
        ("100 mm ≤ s = 250 mm ≤ 250 mm", "erfüllt"),
    ]


def test_a_step_that_the_author_tabulates_is_not_repeated():
    source = """{format: 1, title: T, parts: [{key: p, title: P, solution: "{x} {y}", steps: {
        x: {formula: 1}, y: {formula: 2, label: Y}, z: {formula: 3}}}]}"""
    assert [step.key for step in worked_solution(make_variant(load_text(source)))[0].steps] == ["y", "z"]


def test_the_feedback_on_the_right_option_stands_in_for_a_note():
    options = {"u": {"text": "U", "says": "Not so."}, "v": {"text": "V", "says": "Because."}}
    assert step(options=options, correct="v").note.text == "Because."
    assert step(options=options, correct="v", note="A note.").note.text == "A note."


def test_text_for_the_terminal():
    text = as_text(make_variant(load(STRIP)))
    assert "m_d = q_d · l² / 8 = 15.3 kN/m² · (5 m)² / 8 = 47.81 kNm/m" in text
    assert "At the bottom" in text
    assert "- Bars anchored over the wall (1 point)" in text


def test_a_cut_exercise_starts_from_what_it_is_handed():
    handed, design = worked_solution(make_variant(load(STRIP).only(["design"])))
    assert [tidy(step.working) for step in handed.steps] == ["m_d = 47.81 kNm/m", "v_d = 38.25 kN/m"]
    assert design.key == "design"


def test_a_cut_exercise_works_out_what_it_cannot_be_handed():
    source = """{format: 1, title: T, givens: {a: {example: 2}}, parts: [
        {key: one, title: One, steps: {x: {formula: a + 1, points: 1}, z: {formula: 2 * y, points: 1}}},
        {key: two, title: Two, steps: {y: {formula: x + 1, points: 1}}}]}"""
    (part,) = worked_solution(make_variant(load_text(source).only(["one"])))
    assert [(step.key, step.points) for step in part.steps] == [("x", "1 point"), ("y", ""), ("z", "1 point")]


@pytest.mark.parametrize("name", library.names())
def test_the_library_is_worked_out_and_drawn(name):
    exercise = load(name)
    variant = make_variant(exercise, 1)
    worked = worked_solution(variant, "de", "comma")
    assert {step.key for part in worked for step in part.steps} >= exercise.asked.keys()
    assert figure_problems(variant) == []
    page = render_to_string("exercises/worked.html", {"worked": worked})
    assert "<math" in page
    assert not re.search(r" (style|id)=|&lt;math|\\[a-z]{2}|[\ue000-\uf8ff]", page)
