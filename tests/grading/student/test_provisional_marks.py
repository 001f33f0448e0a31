"""Steps that rest on a withheld question get provisional marks, which must not tell whether a guess was right."""

import re

import pytest
from django.utils import timezone

from exercises.loader import load, load_text
from exercises.variants import make_variant
from grading.marking import mark_sheet, model_answers
from grading.services import reviews
from grading.services.feedback import guessable
from grading.services.permissions import Refused
from grading.services.provisional import provisional_marks
from tests.support.sheets import change, sheet_of, submit_work
from tests.support.student_pages import outcomes, url, words

# By hand: the beam takes 12, 6 or 4 kN/m, so M = q · 4² / 8 = 24, 12 or 8 kNm, and F = M / 0.5 m = 48, 24 or 16 kN.
BEAM = """
format: 1
title: Beam
givens:
  l: {label: Span, unit: m, example: 4}
  p: {label: Load, unit: kN/m, example: 8}
parts:
  - key: loads
    title: Loads
    steps:
      q_d: {label: Design load, formula: 1.5 * p, unit: kN/m, points: 1}
      share:
        label: Share
        options: {full: {text: Optionfull}, half: {text: Optionhalf}, third: {text: Optionthird}}
        correct: %s
        points: 2
  - key: forces
    title: Forces
    steps:
      q: {formula: 'if(share == "full", q_d, share == "half", q_d / 2, q_d / 3)', unit: kN/m}
      M:
        label: Moment
        formula: q * l^2 / 8
        unit: kNm
        points: 4
        mistakes:
          - {formula: q_d * l^2 / 16, says: The beam takes the whole load., name: half}
          - {formula: q_d * l^2 / 2, says: You used the whole load on a cantilever.}
          - {formula: q * l^2 / 10, says: The ends are free to rotate.}
      F: {label: Chord force, formula: 'M / 0.5 [m]', unit: kN, points: 8}
      V:
        label: Shear at full load
        formula: q_d * l / 2
        unit: kN
        points: 16
        mistakes: [{formula: q_d * l / 4, says: Half is missing., name: %s}]
"""
SOURCE = BEAM % ("full", "other")
OPTIONS = ("full", "half", "third")
WORKED_FOR = {"full": {"M": "24", "F": "48"}, "half": {"M": "12", "F": "24"}, "third": {"M": "8", "F": "16"}}
SHEETS = [
    *WORKED_FOR.values(),
    {"M": "19.2", "F": "38.4"},
    {"M": "96", "F": "192"},
    {"M": "24", "F": "24"},
    {"M": "", "F": "24"},
    {"q_d": "10", "M": "10", "F": "20"},
    {"M": "12", "F": "24", "V": "12"},
]


@pytest.fixture
def seen(make_assignment, student, own):
    """All that a student is sent about one attempt, but for what they entered themselves."""

    def look(source, credit=100, **answers):
        assignment = make_assignment(source, follow_through_credit=credit)
        sheet_of(student, assignment, seed=1)  # for one order of the options
        submission = submit_work(student, assignment, **answers)
        addresses = [url("assignments", student), submission.sheet.get_absolute_url(), submission.get_absolute_url()]
        pages = [re.search("<main.*</main>", own.get(address).text, re.DOTALL)[0] for address in addresses]
        change(assignment, published=False)
        text = re.sub(
            r"<time.*?</time>|\w{4}-\w{4}-\w{4}|/\d+/| checked| (value|data-store)=\"[^\"]*\"", "", " ".join(pages)
        )
        return re.sub(r"\s+", " ", re.sub(r"Option(full|half|third)", "", text))

    return look


@pytest.mark.parametrize("numbers", SHEETS)
@pytest.mark.parametrize("shared", ["other", "half"])
def test_pages_depend_neither_on_the_guess_nor_on_the_right_option(seen, numbers, shared):
    cases = [("full", "full"), ("full", "half"), ("full", "third"), ("half", "full"), ("half", "half")]
    first, *others = (seen(BEAM % (right, shared), 50, share=guess, **numbers) for right, guess in cases)
    assert "Provisional" in first
    for other in others:
        assert other == first


def test_faultless_work_looks_the_same_for_every_option(seen):
    def without_entries(text):
        return re.sub(r'<dl class="values">.*?</dl>|\d+\s?kNm?', "", text)

    full, half, third = (without_entries(seen(SOURCE, 50, share=each, **WORKED_FOR[each])) for each in OPTIONS)
    assert full == half == third


def test_the_part_shows_its_marks_and_the_score_leaves_them_out(make_assignment, student, own):
    submission = submit_work(student, make_assignment(SOURCE), M="19.2", F="38.4")
    page = own.get(submission.get_absolute_url())
    assert outcomes(page) == {"q_d": "correct", "M": "wrong", "F": "follow_through", "V": "correct"}
    assert "17 of 17 points" in words(page) and "not yet in your score: 8 of 12 points" in words(page)
    assert "Wrong (provisional)" in words(page) and "The ends are free to rotate." in words(page)
    assert "Ask for a second look" not in words(page)
    with pytest.raises(Refused):
        reviews.ask(submission, "M", "Why?", at=timezone.now())
    sheet = own.get(submission.sheet.get_absolute_url()).text
    assert "Wrong" in re.search(r'data-step="M".*?data-step="F"', sheet, re.DOTALL)[0]


def test_feedback_that_takes_the_right_option_for_granted_waits(make_assignment, student, own):
    assignment = make_assignment(SOURCE)
    submission = submit_work(student, assignment, M="96", F="192")
    assert "cantilever" not in own.get(submission.get_absolute_url()).text
    change(assignment, max_attempts=1)
    page = words(own.get(submission.get_absolute_url()))
    assert "cantilever" in page and "rovisional" not in page


def test_a_step_that_shares_a_mistake_with_a_withheld_one_is_withheld_too():
    assert guessable(load_text(SOURCE)) == {"share", "M", "F"}
    assert guessable(load_text(BEAM % ("full", "half"))) == {"share", "M", "F", "V"}


def test_two_questions_are_tried_together_and_an_option_may_leave_a_step_without_a_value():
    source = """{format: 1, title: T, givens: {a: {example: 4}}, parts: [{key: p, title: P, steps: {
        large: {verdict: a > 1, points: 1}, even: {verdict: a == 4, points: 1},
        x: {formula: "if(large, 10, 20) + if(even, 1, 2)", points: 1}, y: {formula: sqrt(15 - x), points: 1}}}]}"""
    variant = make_variant(load_text(source))
    for answers, expected in (({"x": "12", "y": "1.732"}, {"x", "y"}), ({"x": "22", "y": "1"}, {"x"})):
        marks = provisional_marks(variant, answers, mark_sheet)
        assert {key: mark.outcome for key, mark in marks.items()} == dict.fromkeys(expected, "correct")


@pytest.mark.parametrize("name", ["flat-slab", "composite-beam"])
def test_a_faultless_library_sheet_shows_every_number_and_design_as_correct(name):
    variant = make_variant(load(name), 1)
    waiting = {key for key in guessable(variant.exercise) if not variant.exercise.steps[key].guessable}
    marks = provisional_marks(variant, model_answers(variant), mark_sheet)
    assert {key: mark.outcome for key, mark in marks.items()} == dict.fromkeys(waiting, "correct")
