import re
from datetime import UTC, datetime

import pytest
from django.test import Client

from courses.models import Assignment
from tests.support.lti.launching import begin, launch, picker, press, refusal, signed_in_as
from tests.support.lti.serving import DL, INSTRUCTOR, LEARNER, LTI, ROLES, form_in
from tests.support.sheets import STRIP

pytestmark = pytest.mark.lti


def open_picker(lms, **settings):
    return press(launch(lms, picker(lms, **settings)), "new_account")


def answer(lms, page):
    action, fields = form_in(page.text)
    assert action == f"{lms.url}/return?a=1"
    return lms.verified(fields["JWT"], lms.issuer)


def test_the_answer_links_the_assignment_and_asks_for_its_column(moodle, strip):
    page = open_picker(moodle, data="opaque", accept_presentation_document_targets=["iframe", "window"])
    claims = answer(moodle, response := press(page, "choose", assignment=strip.pk))
    assert (claims["iss"], claims[LTI + "deployment_id"], claims[DL + "data"]) == ("client-1", "1", "opaque")
    assert claims[LTI + "message_type"] == "LtiDeepLinkingResponse"
    assert claims[DL + "content_items"] == [
        {
            "type": "ltiResourceLink",
            "title": "Sheet 1",
            "url": "http://testserver/lti/launch/",
            "custom": {"nachweis_assignment": str(strip.pk)},
            "window": {"targetName": "_blank"},
            "lineItem": {
                "label": "Sheet 1",
                "scoreMaximum": 15,
                "resourceId": f"nachweis-{strip.pk}",
                "tag": "nachweis",
            },
        }
    ]
    assert signed_in_as(response) is None
    assert "already over" in refusal(press(page, "choose", assignment=strip.pk))


def test_several_are_sent_only_where_they_are_taken(moodle, strip, make_assignment, outsider):
    practice, foreign = make_assignment(STRIP, practice="only"), make_assignment(course=outsider.course)
    page = open_picker(moodle)
    for wrong in ([strip.pk, practice.pk], [foreign.pk], []):
        assert "Tick an assignment" in press(page, "choose", assignment=wrong).text
    assert answer(moodle, press(page, "cancel"))[DL + "content_items"] == []
    page = press(open_picker(moodle, accept_multiple=True), "choose", assignment=[strip.pk, practice.pk, foreign.pk])
    assert ["lineItem" in item for item in answer(moodle, page)[DL + "content_items"]] == [True, False]


def test_an_assignment_is_created_once_and_in_the_courses_time_zone(moodle):
    page = open_picker(moodle)
    fields = {"title": "Columns", "due_at": "2031-01-10T23:59", "max_attempts": 2}
    assert "at least one exercise" in press(page, "create", **fields).text
    parts = re.findall(r'name="composite-column-parts" value="(\w+)"', page.text)
    fields |= {"composite-column-use": "on", "composite-column-parts": parts}
    [item] = answer(moodle, press(page, "create", **fields))[DL + "content_items"]
    assert "already over" in refusal(press(page, "create", **fields))
    created = Assignment.objects.get()
    assert (created.published, created.due_at) == (True, datetime(2031, 1, 10, 22, 59, tzinfo=UTC))
    assert (item["title"], created.items.get().version.exercise.name) == ("Columns", "composite-column")


def test_without_any_cookie_a_code_connects_the_account(moodle, strip, instructor, client_for):
    action, fields = begin(Client(), moodle, picker(moodle))
    page = Client().get(Client().post(action, fields).url)
    assert "not right" in press(page, "code", code="2222-2222-2222-2222").text
    code = client_for(instructor).post("/lti/code/").context["code"]
    assert "Choose an assignment" in press(page, "code", code=code.lower()).text
    assert instructor.user.lms_identities.get().subject == "ida"
    assert "not right" in press(launch(moodle, picker(moodle, "mal")), "code", code=code).text


def test_the_picker_is_for_instructors_and_for_places_that_take_links(moodle, strip):
    for roles in ([LEARNER], [INSTRUCTOR, ROLES + "membership/Instructor#TeachingAssistant"]):
        assert "Only the course's instructors" in refusal(launch(moodle, picker(moodle, roles=roles)))
    assert "deep_link_return_url" in refusal(launch(moodle, picker(moodle, deep_link_return_url="javascript:void(0)")))
    assert "takes no link" in refusal(open_picker(moodle, accept_types=["file"]))
