"""Bars that no table lists go through every layer, and choice fields say what a student needs to know."""

import io
import json
from zipfile import ZipFile

import pytest
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone

from authoring import drafts
from exercises.loader import load_text
from exercises.presentation import Presenter
from exercises.variants import from_json, make_variant
from gradebook.personal.anonymising import anonymise
from grading.services.jobs import request_grading
from grading.services.submitting import submit
from grading.student.fields import Field
from nachweis.cli import main
from tests.support.gradebook import url
from tests.support.reinforcement import SHEET, SOURCE
from tests.support.sheets import change, graded, sheet_of
from tests.support.student_pages import Tab, outcomes, words


@pytest.fixture
def assignment(make_assignment):
    return make_assignment(SOURCE, max_attempts=None)


@pytest.fixture
def sheet(student, assignment):
    return sheet_of(student, assignment)


def test_the_echo_says_what_to_work_on_with_and_asks_where_it_is_unclear(sheet, student, client_for):
    tab = Tab.open(client_for(student), sheet)
    readings = tab.type(**SHEET).autosave()["readings"]
    assert not any(reading["problem"] for reading in readings.values())
    assert readings["slab"]["text"] == "Read as Ø14@150 + Ø22@150 (for depths and distances: Ø = 22 mm, s = 75 mm)"
    assert readings["beam"]["text"] == "Read as 2Ø20 + 2Ø16 (for depths and distances: Ø = 18.1 mm)"
    assert (readings["wall"]["text"], readings["n_tie"]["text"]) == ("Read as Ø12@150", "Read as 5")

    readings = Tab.open(client_for(student), sheet).type(slab="2Ø12@150", n_tie="5Ø20").autosave()["readings"]
    assert readings["slab"]["choices"] == ["Ø12@150", "Ø12@75"]
    assert "counts bars of Ø16" in readings["n_tie"]["text"]
    assert "2 answers cannot be read" in Tab.open(client_for(student), sheet).submit().words


def test_the_sheet_is_taken_marked_and_shown(sheet, assignment, student, instructor, client_for):
    Tab.open(client_for(student), sheet).type(**SHEET).submit()
    submission = graded(sheet.submissions.get())
    assert submission.points == submission.max_points == 18
    change(assignment, solutions_released_at=timezone.now())
    for member in (student, instructor):
        page = client_for(member).get(submission.get_absolute_url())
        assert set(outcomes(page).values()) == {"correct"}
        assert "Ø14@150 + Ø22@150" in words(page)
    archive = ZipFile(io.BytesIO(client_for(instructor).get(url("full_data", student, student.pk)).getvalue()))
    assert "Ø14@150 + Ø22@150" in str(json.loads(archive.read("data.json")))


def test_class_insight_names_inadequate_mixed_bars(assignment, student, make_member, instructor, client_for):
    for member in (student, make_member(name="second")):
        graded(submit(sheet_of(member, assignment), SHEET | {"slab": "Ø10/150+Ø12/150", "d": "214", "m_Rd": "107"})[0])
    page = client_for(instructor).get(reverse("gradebook:insight", args=[assignment.course_id, assignment.pk]))
    assert "The chosen design fails a check." in words(page)


def test_an_entry_that_an_earlier_release_refused_keeps_its_reason(sheet, student, client_for):
    submission = graded(submit(sheet, SHEET | {"beam": "?"})[0])
    submission.answers["beam"] = "2Ø20+2Ø16"
    submission.save(update_fields=["answers"])
    page = client_for(student).get(submission.get_absolute_url())
    assert outcomes(page)["beam"] == "unreadable"
    assert "This cannot be read as bars." in words(page) and "2Ø20 + 2Ø16" not in words(page)


def test_anonymising_removes_remarks_and_changes_no_mark(sheet, student, instructor):
    signed = {key: f"{SHEET[key]} (Zora)" for key in ("slab", "beam", "stirrups", "core", "n_tie", "n_legs")}
    submission = graded(submit(sheet, SHEET | signed)[0])
    anonymise(student, by=instructor.user)
    submission.refresh_from_db()
    assert "Zora" not in str([submission.answers, submission.current_grading().result])
    request_grading(submission)
    assert graded(submission).points == 18 and submission.gradings.count() == 2


def test_the_commands_set_draw_and_mark_mixed_bars(tmp_path, capsys):
    (exercise := tmp_path / "exercise.yaml").write_text(SOURCE, encoding="utf-8")
    (answers := tmp_path / "sheet.json").write_text(json.dumps(SHEET), encoding="utf-8")
    settings = ["--set", "slab=Ø14/150+Ø22/150", "--set", "wall=2Ø12@150"]
    assert main(["solve", str(exercise), *settings]) == 0
    solution = capsys.readouterr().out
    assert "Chosen: Ø14@150 + Ø22@150" in solution and "= 209 mm" in solution
    assert main(["mark", str(exercise), str(answers), "--json", *settings]) == 0
    assert {step["outcome"] for step in json.loads(capsys.readouterr().out)["steps"].values()} == {"correct"}


def test_a_figure_draws_every_bar_of_a_mixed_row():
    exercise = load_text(SOURCE)

    def bars(name):
        variant = make_variant(exercise, changes={"beam": from_json(exercise, "beam", name)})
        return Presenter(variant).figure("section").count("<path")

    assert bars("3Ø20 + 2Ø16") == bars("2Ø26") + 3


@pytest.mark.parametrize(
    ("key", "line"),
    [
        ("slab", "Over 100\xa0% heavier than the lightest admissible choice earns half."),
        ("n_tie", "Over 50\xa0% heavier than the lightest admissible choice earns half."),
        ("stirrups", "Over 50\xa0% heavier than the lightest admissible choice earns nothing."),
        ("links", "Over 25\xa0% heavier than the lightest admissible choice earns 25\xa0% of the points."),
        ("beam", None),
    ],
)
@pytest.mark.parametrize("template", ["grading/field.html", "grading/paper_field.html"])
def test_a_choice_states_its_waste_limit(key, line, template):
    exercise = load_text(SOURCE)
    field = Field.of(Presenter(make_variant(exercise)), exercise.steps[key])
    html = render_to_string(template, {"field": field})
    assert line in html if line else "heavier" not in html


def test_bar_fields_share_one_table_of_areas(sheet, student, instructor, make_assignment, client_for):
    preview = drafts.create(instructor.course, SOURCE, instructor.user).url("preview")
    for page in (client_for(student).get(sheet.get_absolute_url()), client_for(instructor).get(preview)):
        assert page.text.count('id="bar-table"') == 1
        assert page.text.count('class="bar-table-link"') == 7
        assert "Ø20 314 628 942 1257" in words(page) and "Ø12 1508 1131 905 754" in words(page)
    without_bars = sheet_of(student, make_assignment("composite-column"))
    assert "bar-table" not in client_for(student).get(without_bars.get_absolute_url()).text
