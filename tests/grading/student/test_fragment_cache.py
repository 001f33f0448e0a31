"""Cached markup must equal what its template renders, and hold nothing of another student's."""

import re

from django.template.loader import render_to_string

from exercises.typeset.markup import Html
from grading.student.fragment_cache import render_cached
from grading.student.kinds import widget_for
from tests.support.sheets import STRIP, change, sheet_of
from tests.support.student_pages import Tab


def test_a_cached_fragment_gives_what_its_template_renders(assignment):
    step = assignment.items.get().version.load().steps["m_d"]
    shared = {"step": step, "widget": widget_for(step), "marked": False, "worth": 2.0}
    for own in ({"typed": "<b>1</b> {{ x }}", "why": Html("<em>so</em>")}, {"typed": "2", "why": ""}, {"typed": ""}):
        assert render_cached("grading/row.html", shared, **own) == render_to_string("grading/row.html", shared | own)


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
