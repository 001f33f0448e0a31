"""After the release, the worked solution is that of the student's own admissible design and method."""

import random
import re
from html import unescape

import pytest
from django.utils import timezone

from exercises import library
from exercises.loader import load, load_text
from exercises.presentation import Presenter
from exercises.variants import Variant, from_json, make_variant
from exercises.worked import worked_parts
from grading.marking import mark_sheet, model_answers
from grading.services.own_solution import own_solution
from tests.support.sheets import change, sheet_of, submit_work
from tests.support.student_pages import url, words

# By hand: A_req = 1.2 · 500 kN / 400 MPa = 1500 mm², so the model takes b = 40 mm: A = 1600 mm² and R = 640 kN.
# With b = 45 mm, A = 2025 mm² and R = 810 kN. With the factor 1.1, A_req = 1375 mm².
TIE = """
format: 1
title: Tie
givens:
  N: {label: Force, unit: kN, example: 500}
  f: {label: Strength, unit: MPa, example: 400}
  k: {label: Factor, example: 1.2}
parts:
  - key: design
    title: Design
    solution: "Your bar resists {R}. ![](figure:bar)"
    steps:
      A_req: {label: Area needed, formula: k * N / f, unit: mm^2, points: 1}
      b: {label: Your side, choose: [30, 40, 45, 50], unit: mm, accept: A >= A_req, points: 1}
      A: {label: Your area, formula: b^2, unit: mm^2, points: 1}
      R: {label: Resistance, formula: A * f, unit: kN, points: 1, note: The whole section yields.}
      A_test: {label: Tested area, formula: A, unit: mm^2, show: true}
alternatives:
  low_factor: {title: A lower factor, replace: {k: 1.1}}
  net: {title: Net section, replace: {R: 0.9 * A * f}}
figures:
  bar: {title: Bar, unit: mm, elements: [{dimension: [[0, 0], [b, 0]], unit: mm}]}
"""
OWN = {"b": "45", "A": "2025", "R": "810"}


def squeezed(response):
    return re.sub(r"\s", "", unescape(words(response)))


@pytest.fixture
def assignment(make_assignment):
    return make_assignment(TIE)


@pytest.fixture
def solution_of(assignment, client_for):
    def get(member):
        item = sheet_of(member, assignment).item_id
        change(assignment, solutions_released_at=timezone.now())
        return client_for(member).get(url("solution", member, assignment.pk, item))

    return get


def test_lines_texts_and_figures_follow_each_students_design(assignment, student, classmate, solution_of):
    submit_work(student, assignment, **OWN)
    submit_work(classmate, assignment)
    for member, side, area, force in ((classmate, 40, 1600, 640), (student, 45, 2025, 810)):
        page = solution_of(member)
        assert "follows the design and method of attempt 1" in words(page)
        assert f"Chosen:b={side}mm" in squeezed(page) and f"={area}mm²" in squeezed(page)
        assert f"Yourbarresists{force}kN" in squeezed(page)
        figure = unescape(re.search("<svg[^>]*drawing.*?</svg>", page.text)[0])
        assert set(re.findall(r"(\d+)\smm", figure)) == {str(side)}


def test_data_on_the_sheet_is_not_derived_from_another_design(assignment, student, solution_of):
    submit_work(student, assignment, **OWN)
    assert "TestedareaAtest=1600mm²" in squeezed(solution_of(student))


def test_a_result_shows_its_own_attempt_and_the_solution_the_one_that_counts(assignment, student, own, solution_of):
    best = submit_work(student, assignment, **OWN)
    last = submit_work(student, assignment, A_req="1")
    assert "Chosen:b=45mm" in squeezed(solution_of(student))
    assert "Chosen:b=45mm" in squeezed(own.get(best.get_absolute_url()))
    page = own.get(last.get_absolute_url())
    assert "Chosen:b=40mm" in squeezed(page) and "method of attempt 2" in words(page)


def test_a_rubric_names_the_students_values(make_assignment, student, tutor, own):
    sketch = '      sketch: {rubric: [{text: "Drawn {b} wide", points: 1}]}\nalternatives:'
    assignment = make_assignment(TIE.replace("alternatives:", sketch))
    submission = submit_work(student, assignment, sketch="A square", **OWN)
    submission.manual_marks.create(step_key="sketch", criteria=[0], points=1, author=tutor.user)
    change(assignment, solutions_released_at=timezone.now())
    assert re.findall(r"Drawn(\d+)mm", squeezed(own.get(submission.get_absolute_url()))) == ["45", "45"]


def test_an_inadequate_design_is_not_followed(assignment, student, solution_of):
    submit_work(student, assignment, b="30", A="900", R="360")
    assert "Chosen:b=40mm" in squeezed(solution_of(student))


def test_without_a_submission_it_is_the_models(student, solution_of):
    page = solution_of(student)
    assert "Chosen:b=40mm" in squeezed(page) and "there is no marked submission" in words(page)


def test_alternatives_replace_formulas_and_givens_but_not_the_table_of_givens(assignment, student, solution_of):
    submit_work(student, assignment, A_req="1375", R="576")
    page = squeezed(solution_of(student))
    assert "Factork=1.1Acceptedalternative:Alowerfactor" in page and "=1375mm²" in page
    assert "R=0.9·A·f" in page and "=576kNAcceptedalternative:Netsection" in page
    assert "Thewholesectionyields" not in page and "Factork1.2" in page


def test_a_design_that_is_not_asked_is_taken_from_the_later_answers():
    source = TIE.replace("A >= A_req, points: 1", "A >= A_req").replace("formula: A * f", "formula: b^2 * f")
    variant = make_variant(load_text(source))
    solution = own_solution(variant, mark_sheet(variant, {"A_req": "1500", "A": "2025", "R": "810"}))
    assert solution.variant.values["b"] == pytest.approx(0.045)


def test_a_design_that_passes_only_with_rounded_values_says_so():
    variant = make_variant(load_text(TIE.replace("example: 500", "example: 533.4")))  # 1600.2 mm² are needed
    solution = own_solution(variant, mark_sheet(variant, {"A_req": "1600", "b": "40"}))
    (part,) = worked_parts(Presenter(solution.variant), solution.alternatives, solution.accepted)
    side = next(step for step in part.steps if step.key == "b")
    assert side.answer.text == "Chosen: b = 40\xa0mm" and "rounded values" in side.note.text


def test_the_models_solution_stands_in_where_the_students_design_leaves_a_step_without_a_value():
    source = TIE.replace("formula: A, unit: mm^2, show: true", "formula: 'A * sqrt(42 - b / 1 [mm])', unit: mm^2")
    variant = make_variant(load_text(source))
    solution = own_solution(variant, mark_sheet(variant, {"A_req": "1500", **OWN}))
    assert not solution.is_own and solution.variant is variant


def other_design(variant, rng):
    """A faultless student who takes any admissible option, and at most one alternative."""
    exercise = variant.exercise
    graph = exercise.method(rng.choice([(), *((name,) for name in exercise.alternatives)]))
    values = dict(variant.values)
    for key in graph.order:
        if key in graph.inner and key in exercise.asked:
            values[key] = rng.choice(list(graph.admissible(key, values)) or [values[key]])
        elif key not in graph.inner:
            values[key] = graph.value(key, values)
    return Variant(exercise, variant.seed, values)


@pytest.mark.parametrize("name", library.names())
def test_the_library_is_worked_out_to_the_values_that_marking_expects(name):
    for seed in range(3):
        variant = make_variant(load(name), seed)
        marking = mark_sheet(variant, model_answers(other_design(variant, random.Random(seed))))
        solution = own_solution(variant, marking)
        assert solution.is_own
        for key, mark in marking.marks.items():
            if mark.expected is not None:
                expected = from_json(variant.exercise, key, mark.expected)
                assert solution.variant.values[key] == (
                    pytest.approx(expected) if isinstance(expected, float) else expected
                )
        parts = worked_parts(Presenter(solution.variant, figures=False), solution.alternatives)
        assert {step.key for part in parts for step in part.steps} >= variant.exercise.asked.keys()
