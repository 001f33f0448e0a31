import pytest
from django.test import Client

from nachweis.operations.limits import RateLimiter
from tests.support.sheets import STRIP, right_answers, sheet_of
from tests.support.student_pages import Tab


def test_an_allowance_is_spent_at_once_and_returns_evenly():
    now = 0.0
    limiter = RateLimiter(6, clock=lambda: now)
    assert [limiter.take(1) for _ in range(8)] == [0] * 6 + [10, 10]
    assert limiter.take(2) == 0
    now = 25.0
    assert [limiter.take(1) for _ in range(3)] == [0, 0, 5]
    now = 3600.0
    assert [limiter.take(1) for _ in range(7)] == [0] * 6 + [10]


def test_one_account_is_slowed_but_not_its_neighbour_nor_its_own_submit(settings, student, classmate, make_assignment):
    settings.REQUESTS_PER_MINUTE = 1
    sheet, client = sheet_of(student, make_assignment(STRIP)), Client()
    client.force_login(student.user)
    tab = Tab.open(client, sheet).type(**right_answers(sheet))

    refused = client.get("/")
    assert (refused.status_code, "Too many requests" in refused.text) == (429, True)
    assert 0 < int(refused["Retry-After"]) <= 60
    tab.press(follow=False, action="submit")
    assert sheet.submissions.count() == 1

    client.logout()
    assert [client.get("/accounts/login/").status_code for _ in range(3)] == [200] * 3
    client.force_login(classmate.user)
    assert client.get(f"/courses/{classmate.course_id}/work/").status_code == 200


@pytest.mark.parametrize("length", [str(100 * 2**20 + 1), "9" * 5000], ids=["just over", "absurd"])
def test_a_request_that_is_too_large_is_refused_unread(client, db, length):
    response = client.generic("POST", "/accounts/login/", b"x", CONTENT_LENGTH=length)
    assert (response.status_code, "up to 100 MB" in response.text) == (413, True)


def test_a_body_without_a_length_is_not_taken_for_an_empty_form(client, db):
    assert client.generic("POST", "/accounts/login/", HTTP_TRANSFER_ENCODING="chunked").status_code == 411
