"""What is compiled, rendered or drawn once must give what doing it afresh gives, and only to whom it belongs."""

import os
import re

import pytest
from django.db import connection
from django.template.loader import render_to_string
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from courses.models import Membership
from courses.prepared import Prepared, insert, update
from exercises import presentation
from exercises.figures import values_behind
from exercises.library import names, source
from exercises.loader import load_text
from exercises.presentation import Presenter
from exercises.typeset.markup import Html
from exercises.variants import Variant, make_variant
from grading.models import Draft, Grading
from grading.services.jobs import run_grading
from grading.services.submitting import submit
from grading.student import figure_cache
from grading.student.figure_cache import CachingPresenter
from grading.student.fragment_cache import fill
from nachweis.operations.tuning import with_roomy_stack
from tests.support.sheets import STRIP, change, right_answers, sheet_of
from tests.support.student_pages import Tab


@Prepared
def members(course_id, user_id, *, role):
    return Membership.objects.filter(user_id=user_id, course_id=course_id, role=role).select_related("course", "group")


def test_a_prepared_query_follows_its_ids_and_its_form(student, classmate, outsider, django_assert_num_queries):
    for member in (student, classmate, outsider):
        with django_assert_num_queries(1):
            [found] = members(member.course_id, member.user_id, role=member.role)
            assert (found, found.locked, found.group) == (member, False, None)
            assert (found.course.title, found.course.created_at) == (member.course.title, member.course.created_at)
    assert members(student.course_id, student.user_id, role="tutor") == []
    assert members(outsider.course_id, student.user_id, role="student") == []
    assert members(10**30, student.user_id, role="student") == []


def test_a_prepared_write_stores_what_the_orm_reads(student, assignment):
    sheet, now = sheet_of(student, assignment), timezone.now()
    answers = {"a": "50 % \"Ø'; --", "b": "%s"}
    draft = insert(Draft(sheet=sheet, answers=answers, saved_at=now))
    assert Draft.objects.values_list("pk", "answers", "saved_at", "awaits_hand_in").get() == (
        sheet.pk,
        answers,
        now,
        False,
    )
    assert not update(Draft, {"pk": draft.pk, "awaits_hand_in": True}, answers={})
    assert update(Draft, {"pk": draft.pk, "awaits_hand_in": False}, answers={"a": "1"}, awaits_hand_in=True)
    assert Draft.objects.values_list("answers", "awaits_hand_in").get() == ({"a": "1"}, True)


def test_a_stencil_gives_what_its_template_renders(assignment):
    step = assignment.items.get().version.load().steps["N_s"]
    shared = {"step": step, "marked": False, "worth": 2.0}
    for own in ({"typed": "<b>1</b> {{ x }}", "why": Html("<em>so</em>")}, {"typed": "2", "why": ""}, {"typed": ""}):
        assert fill("grading/row.html", shared, **own) == render_to_string("grading/row.html", shared | own)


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


def test_an_empty_field_follows_language_and_settings_and_shows_no_other_students_text(
    client_for, student, classmate, make_assignment
):
    assignment = make_assignment(STRIP)
    Tab.open(client_for(student), sheet_of(student, assignment)).type(g_k="123.456").autosave()

    def field(member, language="en"):
        page = client_for(member).get(sheet_of(member, assignment).get_absolute_url(), HTTP_ACCEPT_LANGUAGE=language)
        return re.search(r'id="step-g_k".*?id="step-', page.text, re.DOTALL)[0]

    assert ("123.456" in field(student), "123.456" in field(classmate)) == (True, False)
    assert ("Punkt" in field(classmate, "de"), "Punkt" in field(classmate)) == (True, False)
    assert "with its unit" not in field(classmate) and "readonly" not in field(classmate)
    change(assignment, require_units=True)
    assert "with its unit" in field(classmate)
    change(assignment, due_at=assignment.opens_at)
    assert "readonly" in field(classmate)


def test_a_poll_gets_no_page_until_there_is_more_to_show(client_for, student, make_assignment):
    sheet = sheet_of(student, make_assignment(STRIP))
    submission, _ = submit(sheet, {"g_k": "123.456"})

    def get(**headers):
        return client_for(student).get(submission.get_absolute_url(), headers=headers)

    assert "123.456" in get().text and get(hx_trigger="waiting").status_code == 204
    change(sheet.assignment, show_score="closed")
    assert submission.receipt in get(hx_trigger="waiting").text


def test_the_deadlines_path_keeps_to_its_queries(client_for, student, make_assignment):
    sheet, client = sheet_of(student, make_assignment(STRIP)), client_for(student)

    def count(action):
        with CaptureQueriesContext(connection) as queries:
            action()
        return sum("SAVEPOINT" not in query["sql"] for query in queries)

    tab = Tab.open(client, sheet).type(**{**right_answers(sheet), "face": "0", "sketch": "Over the wall"})
    assert count(lambda: Tab.open(client, sheet)) <= 8
    assert count(tab.autosave) <= 8
    assert count(lambda: tab.press(follow=False, action="submit")) <= 9
    job = Grading.objects.get()
    assert count(lambda: run_grading(job.pk)) <= 8
    result = job.submission.get_absolute_url()
    assert count(lambda: client.get(result)) <= 9


def test_a_roomy_stack_passes_arguments_and_results_through():
    assert with_roomy_stack(int)("ff", base=16) == 255
