"""Against lti1p3platform, which shows Nachweis in a frame."""

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from tests.support.fixtures import lti
from tests.support.lti.launching import exchange
from tests.support.sheets import right_answers, sheet_of

pytestmark = [pytest.mark.browser, pytest.mark.lti]

administrator = lti.administrator
campus = lti.campus
small_library = lti.small_library
strip = lti.strip


def test_from_connecting_to_the_grade_in_a_browser(campus, strip, instructor, administrator, new_page, sign_in):
    """The platform is on 127.0.0.1 and Nachweis on localhost, so to the browser its frames are another site's."""
    assert "localhost" in campus.tool
    admin = new_page()
    sign_in(admin, administrator)
    admin.goto(reverse("courses:administration"))
    admin.get_by_role("link", name="LMS connections").click()
    admin.get_by_role("link", name="Connect by hand").click()
    for name, value in {**campus.settings(), "deployments": "deployment-9"}.items():
        admin.fill(f"[name={name}]", value)
    admin.get_by_role("button", name="Save").click()
    expect(admin.get_by_text("Connected", exact=True)).to_be_visible()

    teacher, framed = new_page(), []
    teacher.on("request", lambda sent: framed.append(sent) if sent.frame != teacher.main_frame else None)
    teacher.goto(f"{campus.url}/course/ida/pick")
    frame = teacher.frame_locator("iframe")
    with teacher.expect_popup() as opened:
        frame.get_by_role("link", name="connection code").click()
    opened.value.wait_for_url("**/accounts/login/**")
    sign_in(opened.value, instructor)
    opened.value.get_by_role("button", name="Show a code").click()
    frame.get_by_label("Connection code").fill(opened.value.input_value("#code"))
    frame.get_by_role("button", name="Connect", exact=True).click()
    frame.get_by_label("Structural Design").check()
    frame.get_by_role("button", name="Connect the course").click()
    frame.get_by_label("Sheet 1").check()
    frame.get_by_role("button", name="Use for the link", exact=True).click()
    expect(frame.get_by_text("Added Sheet 1")).to_be_visible()
    posts = [sent for sent in framed if sent.method == "POST" and sent.url.startswith(campus.tool)]
    assert len(posts) == 4 and not any("cookie" in sent.all_headers() for sent in posts)

    learner = new_page()
    learner.goto(f"{campus.url}/course/al/link")
    with learner.expect_popup() as opened:
        learner.frame_locator("iframe").get_by_role("link", name="Open Nachweis").click()
    sheet = opened.value
    expect(sheet.get_by_text("Shear stress").first).to_be_visible()
    answers = right_answers(sheet_of(strip.course.memberships.get(user__first_name="Al"), strip))
    sheet.fill("#answer-m_d", answers["m_d"])
    sheet.on("dialog", lambda dialog: dialog.accept())
    sheet.click("#submit")
    sheet.get_by_role("button", name="Submit anyway").click()
    expect(sheet.get_by_text("Receipt").first).to_be_visible()
    exchange()
    assert [(each["userId"], each["scoreGiven"]) for each in campus.scores] == [("al", 2)]
    teacher.goto(reverse("lti:course", args=[strip.course_id]))
    expect(teacher.get_by_text("1 arrived")).to_be_visible()
