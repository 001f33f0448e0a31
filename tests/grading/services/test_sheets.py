import pytest
from django.db.models import ProtectedError

from exercises.versions import publish
from grading.models import Sheet
from grading.services.permissions import Refused
from grading.services.sheets import fresh_sheet, open_sheet
from grading.services.submitting import submit
from tests.support.sheets import STRIP, graded, in_parallel, right_answers, sheet_of

pytestmark = pytest.mark.django_db

TWO_QUESTIONS = """
format: 1
title: Two questions
givens:
  l: {unit: m, example: 5}
parts:
  - key: only
    title: Only
    steps:
      area: {formula: l^2, unit: m^2, points: 1}
      first: {options: &&, correct: a, points: 1}
      second: {options: &&, correct: a, points: 1}
""".replace("&&", "{a: {text: A}, b: {text: B}, c: {text: C}, d: {text: D}, e: {text: E}}")


def test_numbers_are_each_students_own_and_the_same_on_every_visit(make_assignment, make_member, settings):
    assignment = make_assignment(STRIP)
    members = [make_member() for _ in range(5)]
    first = [sheet_of(member, assignment).stored_variant for member in members]
    settings.SECRET_KEY = "a key that was changed later"
    assert [sheet_of(member, assignment).stored_variant for member in members] == first
    assert len({stored["seed"] for stored in first}) == 5
    assert len({str(stored["givens"]) for stored in first}) > 1


def test_a_seed_cannot_be_worked_out_without_the_secret(make_assignment, student, settings):
    assignment = make_assignment(STRIP)
    sheet = sheet_of(student, assignment)
    sheet.delete()
    settings.SECRET_KEY = "another installation"
    assert sheet_of(student, assignment).stored_variant["seed"] != sheet.stored_variant["seed"]


@pytest.mark.django_db(transaction=True)
def test_parallel_first_visits_get_one_sheet(make_assignment, student):
    item = make_assignment(STRIP).items.get()
    sheets = in_parallel(*[lambda seed=seed: open_sheet(student, item, seed=seed) for seed in range(4)])
    assert [sheet.stored_variant for sheet in sheets] == [Sheet.objects.get().stored_variant] * 4


def test_a_student_keeps_version_and_numbers_when_the_exercise_is_edited(make_assignment, student, classmate):
    assignment = make_assignment(STRIP)
    before = sheet_of(student, assignment)
    answers = right_answers(before)
    edited = STRIP.replace("from: 3.5, to: 6.5", "from: 2, to: 3").replace("q_d * l^2 / 8", "q_d * l^2 / 10")
    assignment.items.update(version=publish(before.version.exercise, edited))

    after = sheet_of(student, assignment)
    assert (after.version, after.stored_variant) == (before.version, before.stored_variant)
    assert graded(submit(after, answers)[0]).points == 13
    assert sheet_of(classmate, assignment).variant().values["l"] <= 3


def test_two_questions_are_shuffled_independently_and_stay_so(make_assignment, make_member):
    assignment = make_assignment(TWO_QUESTIONS)

    def orders(member, seed):
        variant = sheet_of(member, assignment, seed=seed).variant()
        return [variant.exercise.steps[key].order(variant.seed) for key in ("first", "second")]

    members = [make_member() for _ in range(3)]
    seen = [orders(member, seed) for seed, member in enumerate(members)]
    assert any(first != second for first, second in seen)
    assert [orders(member, None) for member in members] == seen


def test_no_student_gets_numbers_that_divide_by_zero(make_assignment, make_member):
    text = TWO_QUESTIONS.replace("example: 5}", "example: 5, draw: [0, 5]}").replace(
        "l^2, unit: m^2", "1 / l, unit: 1/m"
    )
    assignment = make_assignment(text)
    assert {sheet_of(make_member(), assignment).variant().values["l"] for _ in range(12)} == {5}


def test_practice_never_uses_the_graded_numbers(make_assignment, student):
    assignment = make_assignment(TWO_QUESTIONS.replace("example: 5}", "example: 5, draw: [5, 6, 7]}"))
    own = sheet_of(student, assignment)
    spans = {fresh_sheet(student, own.item, unlike=own).variant().values["l"] for _ in range(15)}
    assert own.variant().values["l"] not in spans


def test_an_exercise_with_one_variant_cannot_be_practised_beside_the_graded_one(make_assignment, student):
    own = sheet_of(student, make_assignment(TWO_QUESTIONS))
    with pytest.raises(Refused, match="no other numbers"):
        fresh_sheet(student, own.item, unlike=own)


def test_only_graded_work_keeps_an_assignment_from_being_deleted(make_assignment, student, instructor):
    tried, opened = make_assignment(STRIP, practice="always"), make_assignment(STRIP)
    for member in (instructor, student):
        graded(submit(fresh_sheet(member, tried.items.get()), {"g_k": "1"})[0])
    tried.delete()
    assert not Sheet.objects.exists()
    sheet_of(student, opened)
    with pytest.raises(ProtectedError):
        opened.delete()
