"""The links between the parts of a long sheet, on a phone."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.support.sheets import STRIP, sheet_of, submit_work

pytestmark = pytest.mark.browser

PHONE = {"width": 390, "height": 700}


@pytest.fixture
def assignment(make_assignment):
    return make_assignment(STRIP)


def open_sheet(new_page, sign_in, student, assignment, **options):
    page = new_page(viewport=PHONE, **options)
    sign_in(page, student)
    page.goto(sheet_of(student, assignment).get_absolute_url())
    return page, page.get_by_role("navigation", name="Parts")


def test_they_count_as_the_student_types_and_work_by_keyboard(new_page, sign_in, student, assignment):
    page, parts = open_sheet(new_page, sign_in, student, assignment)
    expect(parts.locator(".count")).to_have_text(["0/4", "0/5", "0/2"])
    page.fill("#answer-g_k", "8")
    page.get_by_label("At the top").check()
    expect(parts.locator(".count")).to_have_text(["1/4", "0/5", "1/2"])
    page.fill("#answer-g_k", "")
    expect(parts.locator(".count")).to_have_text(["0/4", "0/5", "1/2"])

    design = parts.get_by_role("link", name="2 Design 0/5 answered")
    design.press("Enter")
    expect(design).to_have_attribute("aria-current", "location")
    bar = parts.bounding_box()
    assert bar["y"] == 0 and bar["height"] < page.locator("#part-2-title").bounding_box()["y"] < 150
    page.keyboard.press("Tab")
    expect(page.locator("#answer-a_s_req")).to_be_focused()
    assert [each["id"] for each in Axe().run(page, context=".part-links").response["violations"]] == []


def test_they_work_without_javascript(new_page, sign_in, student, assignment):
    page, parts = open_sheet(new_page, sign_in, student, assignment, java_script_enabled=False)
    page.fill("#answer-tau", "0.2")
    page.get_by_role("button", name="Save draft").click()
    expect(parts.locator(".count")).to_have_text(["0/4", "1/5", "0/2"])
    parts.get_by_role("link", name="Design").click()
    assert 0 < page.locator("#part-2-title").bounding_box()["y"] < 150


def test_a_result_shows_each_parts_points(new_page, sign_in, student, assignment):
    submission = submit_work(student, assignment, a_s_prov="")
    page, parts = open_sheet(new_page, sign_in, student, assignment)
    page.goto(submission.get_absolute_url())
    expect(parts.locator(".count")).to_have_text(["5/5", "5/6", "0/2"])
    parts.get_by_role("link", name="The task").click()
    expect(page.get_by_text("between two walls")).to_be_visible()
