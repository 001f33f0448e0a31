import csv
import io

import pytest
from playwright.sync_api import expect

from grading.models import Sheet
from tests.support.browser import press
from tests.support.environment import PASSWORD

pytestmark = pytest.mark.browser

expect.set_options(timeout=20_000)


def test_from_a_new_course_to_the_exported_grade(new_page, make_user, sign_in):
    teacher = new_page()
    sign_in(teacher, make_user("instructor", can_teach=True))
    press(teacher, "New course")
    teacher.get_by_label("Title").fill("Composite Structures")
    press(teacher, "Create the course")
    press(teacher, "New assignment")
    teacher.get_by_label("Title").fill("Sheet 1")
    teacher.check("[name=composite-column-use]")
    press(teacher, "Save the assignment")
    expect(teacher.get_by_role("heading", name="Sheet 1")).to_be_visible()
    assignment_page = teacher.url
    press(teacher, "People")
    press(teacher, "Add people")
    teacher.get_by_label("Last name").fill("Example")
    teacher.get_by_label("Email address").fill("student@example.org")
    press(teacher, "Add the person")
    press(teacher, "People")
    press(teacher, "Hand out access links")

    page = new_page()
    page.goto("/")
    press(page, "I have a code")
    page.get_by_label("Code").fill(teacher.locator(".access-code").inner_text())
    page.keyboard.press("Enter")
    page.fill("[name=password]", PASSWORD)
    page.fill("[name=repeated]", PASSWORD)
    page.keyboard.press("Enter")
    press(page, "Start")
    expect(page.locator(".task svg").first).to_be_visible()
    givens = page.locator("#givens").inner_text()
    page.reload()
    assert page.locator("#givens").inner_text() == givens

    # The bars' share is half again too large, and the student works on from it faultlessly.
    variant = Sheet.objects.get().variant()
    values = variant.values
    tube, bars, concrete = values["N_a"] / 1e3, 1.5 * values["N_s"] / 1e3, values["N_c"] / 1e3
    total = tube + bars + concrete
    typed = {"N_a": f"{tube:.0f}", "N_s": f"{bars:.0f} kN", "N_c": f"{concrete:.1f}".replace(".", ",")}
    for key, text in {**typed, "N_pl_Rd": f"{total / 1e3:.4f} MN"}.items():
        page.fill(f"#answer-{key}", text)
    page.evaluate("window.neverReloaded = true")
    press(page, "Submit")

    earned = f"{sum(variant.exercise.steps[key].points for key in ('N_a', 'N_c', 'N_pl_Rd')):g}"
    expect(page.locator("#score strong")).to_have_text(earned)
    assert page.evaluate("window.neverReloaded") and "/submissions/" in page.url
    expect(page.locator("#step-N_s")).to_have_attribute("data-outcome", "wrong")
    expect(page.locator("#step-N_pl_Rd")).to_have_attribute("data-outcome", "follow_through")
    expect(page.get_by_text("Expected", exact=True)).to_have_count(0)
    page.locator("#step-N_pl_Rd").get_by_role("link", name="Share of the bars").click()
    expect(page.locator("#step-N_s:target")).to_be_in_viewport()

    teacher.goto(assignment_page)
    press(teacher, "Submissions")
    press(teacher, "Attempt 1 of 1")
    for words in (
        "Typed",
        f"{total / 1e3:.4f} MN",
        "Read as",
        "Expected from own values",
        "Follow-through",
        "began at",
    ):
        expect(teacher.locator("#step-N_pl_Rd")).to_contain_text(words)
    press(teacher, "Gradebook")
    with teacher.expect_download() as download:
        press(teacher, "Download CSV")
    (row,) = csv.DictReader(io.StringIO(download.value.path().read_text(encoding="utf-8-sig")))
    assert row["Email address"] == "student@example.org"
    assert next(cell for column, cell in row.items() if column.startswith("Sheet 1")) == earned
