import pytest
from django.contrib.sessions.models import Session
from django.utils import timezone
from playwright.sync_api import expect

from grading.models import Submission
from grading.services import jobs
from grading.services.drafts import draft_answers
from tests.support.sheets import STRIP, graded, png, sheet_of

pytestmark = pytest.mark.browser

expect.set_options(timeout=20_000)


@pytest.fixture
def sheet(make_assignment, student):
    return sheet_of(student, make_assignment(STRIP))


@pytest.fixture
def open_sheet(new_page, client_for, student, sheet, live_server):
    def open_(**options):
        page = new_page(**options)
        session = client_for(student).cookies["sessionid"].value
        page.context.add_cookies([{"name": "sessionid", "value": session, "url": live_server.url}])
        page.goto(sheet.get_absolute_url())
        return page

    return open_


def state(page, name):
    return page.locator(f"[data-state={name}]")


def test_typing_is_read_back_and_survives_a_reload_and_a_dropped_connection(open_sheet, sheet):
    page = open_sheet(viewport={"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.get_by_label("Permanent load").fill("7,125")
    page.get_by_role("button", name="7.125").click()
    expect(page.locator("#reading-g_k")).to_have_text("Read as 7.125 kN/m²")
    page.keyboard.press("Enter")
    expect(page.get_by_label("Design load")).to_be_focused()
    page.keyboard.type("15")
    page.reload()
    expect(page.get_by_label("Design load")).to_have_value("15")
    expect(state(page, "saved")).to_be_visible()

    page.context.set_offline(True)
    page.get_by_label("Span moment").fill("47.8")
    expect(state(page, "offline")).to_be_visible()
    page.context.set_offline(False)
    expect(state(page, "saved")).to_be_visible()
    assert draft_answers(sheet)["m_d"] == "47.8"

    # Unlike Playwright's offline mode, this also stops the request that a page sends as it is left.
    page.evaluate("window.fetch = () => Promise.reject(new TypeError('offline')); null")
    page.get_by_label("At the top").check()
    expect(state(page, "offline")).to_be_visible()
    assert "face" not in draft_answers(sheet)
    page.reload()
    expect(page.get_by_label("At the top")).to_be_checked()
    page.wait_for_function("() => localStorage.length === 0")
    expect(state(page, "saved")).to_be_visible()
    assert draft_answers(sheet) == {"g_k": "7.125", "q_d": "15", "m_d": "47.8", "face": "top"}
    assert not Submission.objects.exists()


def test_the_back_button_shows_the_sheet_as_it_was_left(open_sheet):
    page = open_sheet()
    page.get_by_label("Design load").fill("15")
    expect(state(page, "saved")).to_be_visible()
    page.get_by_role("link", name="← Assignments").click()
    page.wait_for_url("**/work/")
    page.go_back()
    expect(page.get_by_label("Design load")).to_have_value("15")


def test_a_student_who_is_removed_while_typing_is_told_and_loses_nothing(open_sheet, student):
    page, member = open_sheet(), student.course.memberships.filter(pk=student.pk)
    member.update(removed_at=timezone.now())
    page.get_by_label("Design load").fill("15")
    page.click("#submit")
    expect(state(page, "gone")).to_be_visible()
    member.update(removed_at=None)
    page.reload()
    expect(page.get_by_label("Design load")).to_have_value("15")


def test_a_submit_after_the_sign_in_expired_loses_nothing(open_sheet, student, sign_in, monkeypatch):
    monkeypatch.setattr(jobs, "send", lambda grading_id: True)  # as with workers, the result comes later
    page = open_sheet()
    Session.objects.all().delete()
    page.get_by_label("Permanent load").fill("8")
    expect(state(page, "signed-out")).to_be_visible()
    page.get_by_role("button", name="Submit").click()
    page.wait_for_url("**/accounts/login/**")
    sign_in(page, student)
    expect(page.get_by_text("not yet submitted")).to_be_visible()
    page.get_by_role("button", name="Submit").dblclick()
    expect(page.get_by_text("Submitted. Marking…")).to_be_visible()
    assert graded(Submission.objects.get()).answers == {"g_k": "8"}
    expect(page.locator("#score")).to_be_visible()


def test_a_submit_whose_reply_was_lost_can_be_repeated(open_sheet):
    def lose_reply(route):
        route.fetch()
        route.abort()

    page = open_sheet()
    page.get_by_label("Permanent load").fill("eight")
    page.locator("#step-sketch [type=file]").set_input_files(
        {"name": "a.png", "mimeType": "image/png", "buffer": png()}
    )
    page.get_by_role("button", name="Submit").click()
    expect(page.get_by_text("1 answer cannot be read")).to_be_visible()
    page.route("**/send/", lose_reply, times=1)
    page.get_by_role("button", name="Submit anyway").click()
    expect(page.get_by_text("The submission was not confirmed")).to_be_visible()
    page.get_by_role("button", name="Submit anyway").click()
    expect(page.locator("#receipt")).to_have_text(Submission.objects.get().receipt)
    expect(page.locator("#step-sketch").get_by_role("link", name="a.png")).to_be_visible()

    page.go_back()
    page.get_by_label("Permanent load").fill("8")
    expect(page.locator("#reading-g_k")).to_have_text("Read as 8 kN/m²")


def test_the_receipt_shows_at_once_and_the_result_when_a_worker_has_it(open_sheet, monkeypatch, settings):
    settings.CELERY_TASK_ALWAYS_EAGER = False
    monkeypatch.setattr(jobs, "send", lambda grading_id: False)
    page = open_sheet()
    page.get_by_label("Permanent load").fill("8 kN/m² + 50 % & more")
    page.get_by_role("button", name="Submit").click()
    with page.expect_response(lambda response: response.status == 204):
        page.get_by_role("button", name="Submit anyway").click()
    submission = Submission.objects.get()
    assert submission.answers == {"g_k": "8 kN/m² + 50 % & more"}
    expect(page.locator("#receipt")).to_have_text(submission.receipt)
    expect(page.locator("#summary")).to_be_focused()
    assert page.url.endswith(submission.get_absolute_url())
    expect(page.locator(".receipt time")).to_be_visible()
    expect(page.locator("header [name=next]")).to_have_value(submission.get_absolute_url())
    cookies = page.context.cookies()
    page.context.clear_cookies()
    expect(page.locator("#signed-out")).to_be_visible()
    page.context.add_cookies(cookies)

    graded(submission)
    expect(page.locator("#score")).to_have_text("0 of 13 points")
    expect(page.locator("#step-g_k")).to_contain_text("50 % & more")


def test_an_old_tab_asks_before_it_replaces_newer_work(open_sheet, sheet):
    old, new = open_sheet(), open_sheet()
    new.get_by_label("Permanent load").fill("8")
    new.get_by_label("Design load").fill("15")
    expect(new.locator("#reading-q_d")).to_contain_text("15")
    old.get_by_label("Permanent load").fill("7")
    expect(old.locator("#step-g_k [data-conflict]")).to_contain_text("device: 8")
    expect(old.get_by_label("Design load")).to_have_value("15")
    assert draft_answers(sheet) == {"g_k": "8", "q_d": "15"}
    old.get_by_role("button", name="Keep this one").click()
    expect(state(old, "saved")).to_be_visible()
    assert draft_answers(sheet) == {"g_k": "7", "q_d": "15"}


def test_without_javascript_enter_saves_and_the_button_submits(open_sheet, sheet):
    page = open_sheet(java_script_enabled=False)
    page.get_by_label("Permanent load").fill("8")
    page.keyboard.press("Enter")
    expect(page.get_by_text("Your draft is saved")).to_be_visible()
    assert not Submission.objects.exists()
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#score")).to_be_visible()
    assert Submission.objects.get().answers == {"g_k": "8"}
