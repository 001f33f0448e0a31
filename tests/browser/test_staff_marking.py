import pytest
from playwright.sync_api import expect

from tests.support.fixtures import staff
from tests.support.staff import RIGHT_MOMENT, hand_in, points, url

pytestmark = [pytest.mark.browser, pytest.mark.django_db(transaction=True)]

faulty = staff.faulty
strip = staff.strip


def test_a_tutor_marks_by_keyboard(page, sign_in, tutor, strip, make_member):
    work = [hand_in(make_member(), strip, sketch=text) for text in ("First", "Second", "Third")]

    def press(*keys, then):
        with page.expect_navigation():
            for key in keys:
                page.keyboard.press(key)
        expect(page.locator("main")).to_contain_text(then)

    sign_in(page, tutor)
    page.goto(url("queue", strip))
    expect(page.get_by_role("link", name="Start marking")).to_be_focused()
    press("Enter", then="First")
    page.keyboard.type("121")
    expect(page.locator("#sum")).to_have_text("1")
    page.keyboard.type("cSee 1 as above")
    press("Enter", then="Second")
    press("s", then="Third")
    press("a", "Enter", then="Second")
    press("b", then="Third")
    expect(page.get_by_label("Bars anchored over the wall")).to_be_checked()
    press("s", then="Second")
    press("1", "0", "Enter", then="3 of 3 marked")
    assert [points(each) for each in work] == [8, 7, 9]
    assert work[0].manual_marks.values_list("criteria", "comment").get() == ([1], "See 1 as above")


def test_the_queue_works_without_javascript(new_page, sign_in, tutor, strip, student):
    work, page = hand_in(student, strip, sketch="Bars"), new_page(java_script_enabled=False)
    sign_in(page, tutor)
    page.goto(url("queue_next", strip))
    page.get_by_label("Main bars at the bottom").check()
    page.get_by_role("button", name="Save and go on").click()
    expect(page.locator("main")).to_contain_text("1 of 1 marked")
    assert points(work) == 8


def test_an_instructor_corrects_previews_and_regrades(page, sign_in, instructor, faulty, student):
    work = hand_in(student, faulty)
    sign_in(page, instructor)
    page.goto(url("submissions", faulty))
    page.get_by_role("link", name="Correct and regrade").click()
    page.get_by_role("link", name="Edit m_d").click()
    page.get_by_label("Formula").fill("q_d * L^2 / 8")
    page.get_by_role("button", name="Preview the effect").click()
    expect(page.get_by_label("Formula")).to_have_attribute("aria-invalid", "true")
    page.get_by_label("Formula").fill(RIGHT_MOMENT)
    page.get_by_role("button", name="Preview the effect").click()
    expect(page.locator(".effect summary")).to_contain_text("5 → 7", timeout=20_000)
    assert points(work) == 5
    page.get_by_label("Reason").fill("The slab is simply supported.")
    page.get_by_role("button", name="Apply and regrade").click()
    expect(page.locator("main")).to_contain_text("All scores are up to date", timeout=20_000)
    assert points(work) == 7
    page.get_by_role("link", name="Grade log").click()
    expect(page.get_by_role("row", name="Regraded")).to_contain_text("The slab is simply supported.")
