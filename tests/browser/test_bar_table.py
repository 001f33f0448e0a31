import pytest
from playwright.sync_api import expect

from tests.support.reinforcement import SOURCE
from tests.support.sheets import sheet_of

pytestmark = pytest.mark.browser


def test_the_table_of_bar_areas_opens_on_a_phone_without_javascript(new_page, sign_in, student, make_assignment):
    sheet = sheet_of(student, make_assignment(SOURCE))
    page = new_page(viewport={"width": 390, "height": 800}, java_script_enabled=False)
    sign_in(page, student)
    page.goto(sheet.get_absolute_url())
    table = page.get_by_role("dialog", name="Bar areas")
    expect(table).to_be_hidden()

    page.locator("#step-beam").get_by_role("button", name="Bar areas").click()
    expect(table.get_by_role("cell", name="942", exact=True)).to_be_visible()
    assert table.bounding_box()["width"] <= 390
    table.get_by_role("button", name="Close").click()
    expect(table).to_be_hidden()
