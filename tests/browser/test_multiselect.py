import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from grading.services.drafts import draft_answers
from tests.support.sheets import sheet_of

pytestmark = pytest.mark.browser

SOURCE = """format: 1
title: Deflection
parts:
  - key: p
    title: Understanding
    steps:
      ticks:
        label: What makes a steel beam deflect less?
        options:
          span: {text: A shorter span}
          steel: {text: A higher yield strength}
          depth: {text: A deeper section}
        correct: [span, depth]
        points: 2
"""


def test_ticks_are_saved_merged_between_tabs_and_marked(new_page, sign_in, student, make_assignment):
    sheet = sheet_of(student, make_assignment(SOURCE, max_attempts=1))
    page, other = new_page(viewport={"width": 390, "height": 800}), new_page()
    for each in (page, other):
        sign_in(each, student)
        each.goto(sheet.get_absolute_url())

    page.get_by_label("A shorter span").check()
    page.get_by_label("A deeper section").press("Space")
    expect(page.locator("[data-state=saved]")).to_be_visible()
    assert draft_answers(sheet) == {"ticks": '["depth","span"]'}
    assert Axe().run(page).violations_count == 0

    other.get_by_label("A higher yield strength").check()
    conflict = other.locator("[data-elsewhere-text]")
    expect(conflict).to_contain_text("A shorter span")
    expect(conflict).to_contain_text("A deeper section")
    other.get_by_role("button", name="Use that").click()
    expect(other.get_by_label("A higher yield strength")).not_to_be_checked()
    expect(other.get_by_label("A deeper section")).to_be_checked()

    other.locator("#submit").click()
    expect(other.locator("#score")).to_have_text("2 of 2 points")
