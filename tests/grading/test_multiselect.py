"""What is particular to a question with several right options. tests/test_kinds.py has what holds for every kind."""

import json
from itertools import combinations
from statistics import mean

import pytest
from django.urls import reverse

from authoring import drafts
from exercises.document import Document
from exercises.loader import load_text
from exercises.models import ExerciseVersion
from exercises.variants import make_variant
from grading.marking import explain, mark_sheet
from grading.services.drafts import draft_answers
from grading.services.submitting import submit
from nachweis.cli import main
from solver.errors import ExerciseError
from tests.support import staff
from tests.support.editor import Page
from tests.support.sheets import graded, sheet_of
from tests.support.student_pages import Tab, words


def source(options="abcd", correct="ac", points=6):
    lines = "".join(f"          {key}: {{text: Option {key.upper()}, says: About {key.upper()}.}}\n" for key in options)
    return (
        "format: 1\ntitle: Concepts\nparts:\n  - key: p\n    title: Part\n    steps:\n      ticks:\n"
        f"        label: Which hold?\n        options:\n{lines}"
        f"        correct: [{', '.join(correct)}]\n        points: {points}\n"
    )


def mark(ticked, **exercise):
    return mark_sheet(make_variant(load_text(source(**exercise))), {"ticks": json.dumps(list(ticked))}).marks["ticks"]


@pytest.mark.parametrize(
    ("options", "correct", "ticked", "points"),
    [
        ("abcd", "ac", "ca", 6),
        ("abcd", "ac", "a", 3),
        ("abcd", "ac", "ab", 0),
        ("abcd", "ac", "abc", 3),
        ("abcd", "ac", "b", 0),
        ("abcd", "a", "ab", 0),
        ("abcd", "abc", "ab", 4),
        ("abcd", "abc", "abd", 0),
        ("abcdefgh", "abc", "abcd", 4),
        ("abcde", "abc", "abcd", 3),
    ],
)
def test_part_credit(options, correct, ticked, points):
    assert mark(ticked, options=options, correct=correct).points == pytest.approx(points)


@pytest.mark.parametrize("count", range(3, 9))
def test_ticking_all_earns_nothing_and_ticking_blindly_at_most_a_third(count):
    options = "abcdefgh"[:count]
    for right in range(1, count):
        question = {"options": options, "correct": options[:right], "points": 1}
        assert mark(options, **question).points == 0
        for ticks in range(1, count):
            assert mean(mark(guess, **question).points for guess in combinations(options, ticks)) <= 1 / 3 + 1e-9


def test_the_explanation_speaks_only_of_what_was_ticked():
    exercise = load_text(source())
    assert explain(exercise, mark("a")) == (
        "What you ticked is right, but not all the right options are ticked. About A. It earns part of the points."
    )
    assert explain(exercise, mark("ab")) == "At least one of the options that you ticked is wrong. About A. About B."


@pytest.mark.parametrize("typed", ["[]", "[1]", '"a"', '{"a": 1}', "a, z", '["z"]', '[["a"]]', "[" * 5000, ","])
def test_what_names_no_option_is_unreadable(typed):
    assert mark_sheet(make_variant(load_text(source())), {"ticks": typed}).marks["ticks"].outcome == "unreadable"


@pytest.mark.parametrize("answer", [["c", "a"], "a, c", '["a","c","a"]'])
def test_the_command_takes_a_list_or_a_text(answer, tmp_path, capsys):
    (exercise := tmp_path / "exercise.yaml").write_text(source(), encoding="utf-8")
    (sheet := tmp_path / "sheet.json").write_text(json.dumps({"ticks": answer}), encoding="utf-8")
    assert main(["mark", str(exercise), str(sheet), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["points"] == 6


@pytest.mark.parametrize(
    ("options", "correct", "said"),
    [
        ("abc", "abc", "every option is marked as right"),
        ("abc", "", "none of the options"),
        ("ab", "a", "three or more options"),
        ("abc", "az", '"z" is not one of the options'),
    ],
)
def test_a_question_that_could_be_farmed_or_not_be_answered_is_refused(options, correct, said):
    with pytest.raises(ExerciseError, match=said):
        load_text(source(options, correct))


def test_part_credit_is_held_back_while_attempts_are_left(make_assignment, student, client_for):
    sheet, client = sheet_of(student, make_assignment(source(), max_attempts=2)), client_for(student)
    first = graded(submit(sheet, {"ticks": '["a"]'})[0])
    page = words(client.get(first.get_absolute_url()))
    assert "0 of 0 points" in page and "Points not yet shown: 6" in page and "About A" not in page
    submit(sheet, {"ticks": '["b"]'})
    assert "3 of 6 points" in words(client.get(first.get_absolute_url()))


def test_the_form_holds_positions_and_never_keys(make_assignment, student, client_for):
    keys = ["right_one", "right_two", "decoy"]
    sheet = sheet_of(student, make_assignment(source(keys, keys[:2])))
    tab = Tab.open(client_for(student), sheet)
    assert "right_one" not in tab.response.text
    tab.type(ticks=keys[:2]).autosave()
    assert draft_answers(sheet) == {}
    assert tab.type(ticks=["2", "0", "0", "7"]).autosave()["answers"] == {"ticks": "0,2"}


def test_ticks_outlast_an_expired_sign_in(make_assignment, student, client_for):
    sheet, client = sheet_of(student, make_assignment(source())), client_for(student)
    tab = Tab.open(client, sheet).type(ticks=["1", "3"])
    client.logout()
    tab.press(follow=False, action="submit")
    client.force_login(student.user)
    assert Tab.open(client, sheet)["ticks"] == ["1", "3"]


def test_the_other_ticks_outlast_the_removal_of_an_option(make_assignment, student, client_for):
    sheet = sheet_of(student, make_assignment(source("abcd", "ac")))
    submit(sheet, {"ticks": '["a","c","d"]'})
    sheet.version = ExerciseVersion.objects.create(exercise=sheet.version.exercise, number=2, source=source("abc"))
    sheet.save()
    assert mark_sheet(sheet.variant(), sheet.submissions.get().answers).points == 6

    tab = Tab.open(client_for(student), sheet)
    # The page's script sends only the fields that have changed.
    tab.client.post(tab.form["data-draft"], {"ticket": tab.fields["ticket"], "base": "{}"})
    assert draft_answers(sheet) == {"ticks": '["a","c","d"]'}
    tab.submit()
    assert sheet.submissions.last().answers == {"ticks": '["a","c"]'}


def test_staff_correct_the_right_options(make_assignment, student, instructor, client_for):
    assignment, client = make_assignment(source()), client_for(instructor)
    submission = graded(submit(sheet_of(student, assignment), {"ticks": '["a","b"]'})[0])
    assert submission.points == 0
    staff.send_correction(client, assignment.items.get(), "ticks", correct=["a", "b"])
    correction = staff.finish()
    assert correction.source == source(correct="ab")
    client.post(correction.get_absolute_url(), {"reason": "The key was wrong."})
    staff.finish()
    assert staff.points(submission) == 6


def test_class_insight_counts_each_wrong_and_each_missed_option(make_assignment, make_member, instructor, client_for):
    assignment = make_assignment(source())
    for ticked in ('["a","b"]', '["a"]', '["a","c"]'):
        graded(submit(sheet_of(make_member(), assignment), {"ticks": ticked})[0])
    page = client_for(instructor).get(reverse("gradebook:insight", args=[assignment.course_id, assignment.pk]))
    found = {mistake.says: mistake.students for mistake in page.context["report"].mistakes}
    assert found == {"Missed “Option C”": 2, "Chose “Option B”": 1}


def test_the_editor_ticks_right_options_and_forgets_a_removed_one(instructor, client_for):
    own = drafts.create(instructor.course, source("abcde"), instructor.user)
    page = Page(client_for(instructor), own, "step:ticks")

    def correct():
        return Document(own.source).data["parts"][0]["steps"]["ticks"]["correct"]

    page.send({"options.b.right": "on", "options.a.right": ""})
    assert correct() == ["c", "b"]
    assert page.send(action="options.c.remove")["errors"] == {}
    assert correct() == ["b"]
    assert "None of the options is marked as right" in page.send({"options.b.right": ""})["errors"][""]
    assert page.send({"options.e.right": "on"})["errors"] == {}
