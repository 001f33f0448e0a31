import logging
from datetime import timedelta

import pytest
from django.db import OperationalError, connection
from django.utils import timezone

from grading.models import Grading
from grading.services.submitting import submit
from nachweis.tasks import pulse
from tests.support.sheets import STRIP, graded, right_answers, sheet_of


@pytest.fixture
def queued(make_assignment):
    def make(member, minutes=0):
        sheet = sheet_of(member, make_assignment(STRIP, course=member.course))
        submission, _ = submit(sheet, right_answers(sheet))
        submission.gradings.update(requested_at=timezone.now() - timedelta(minutes=minutes))
        return submission

    return make


@pytest.fixture
def failed(queued):
    def make(member):
        submission = queued(member)
        submission.gradings.update(state=Grading.State.FAILED, error="<b>It broke</b>", overdue_at=None)
        return submission

    return make


def health(client, name):
    response = client.get(f"/health/{name}/")
    return response.status_code, response.json()["problems"]


def test_without_a_database_the_site_is_alive_but_not_ready(client, db):
    assert health(client, "ready") == (200, [])

    def refuse(*_):
        raise OperationalError("no connection")

    with connection.execute_wrapper(refuse):
        assert health(client, "live") == (200, [])
        assert health(client, "ready") == health(client, "grading") == (503, ["database"])


def test_grading_is_unhealthy_without_a_recent_pulse_or_with_an_old_job(client, student, queued, settings):
    assert health(client, "grading") == (503, ["scheduler"])
    pulse()
    queued(student, minutes=4)
    assert health(client, "grading") == (200, [])
    old = queued(student, minutes=6)
    assert health(client, "grading") == (503, ["queue"])
    graded(old)
    assert health(client, "grading") == (200, [])
    settings.SWEEP_SECONDS = 0
    assert health(client, "grading") == (503, ["scheduler"])


def test_staff_see_the_queue_of_their_own_courses_and_an_administrator_all(
    client_for, student, tutor, outsider, make_member, make_user, queued, failed
):
    stranger = make_member(course=outsider.course)
    queued(student, minutes=7), queued(student), queued(stranger, minutes=30), graded(queued(student, minutes=90))
    ours, theirs = failed(student), failed(stranger)

    page = client_for(tutor).get("/queue/").text
    assert ('"length">2<' in page, '"wait">7\xa0min<' in page, '"failed">1<' in page) == (True, True, True)
    assert (ours.get_absolute_url() in page, theirs.receipt in page) == (True, False)
    assert "&lt;b&gt;It broke" in page and "has not run yet" in page

    pulse()
    page = client_for(make_user(is_administrator=True)).get("/queue/").text
    assert ('"length">3<' in page, '"wait">30\xa0min<' in page, '"failed">2<' in page) == (True, True, True)
    assert theirs.receipt in page and "/submissions/" not in page and student.user.name not in page
    assert "has not run yet" not in page


def test_students_and_strangers_reach_neither_queue_nor_retry(client, client_for, student, failed):
    submission = failed(student)
    for visitor, status in [(client, 302), (client_for(student), 403)]:
        assert visitor.get("/queue/").status_code == status
        assert visitor.post("/queue/retry/", {"grading": "all"}).status_code == status
    assert submission.gradings.count() == 1


def test_a_retry_reaches_only_what_was_chosen_and_is_ones_own(client_for, student, tutor, outsider, failed):
    first, second = failed(student), failed(student)
    chosen = first.gradings.get().pk

    def retry(member, which):
        client_for(member).post("/queue/retry/", {"grading": which})
        return first.gradings.count(), second.gradings.count()

    assert retry(outsider, chosen) == retry(outsider, "all") == retry(tutor, "x") == retry(tutor, "9" * 40) == (1, 1)
    assert retry(tutor, chosen) == retry(tutor, chosen) == (2, 1)
    assert retry(tutor, "all") == (2, 2)
    assert graded(first).points == 13


def test_the_log_names_view_and_account_but_no_secret_link(client, client_for, student, caplog):
    with caplog.at_level(logging.INFO, "nachweis.requests"):
        client_for(student).get(f"/courses/{student.course_id}/work/")
        client.get("/access/SECRET-CODE/")
        client.get("/health/live/")
    page, link = (record.getMessage() for record in caplog.records if record.name == "nachweis.requests")
    assert page.startswith("GET grading:assignments 200 ")
    assert page.endswith(f"course_id={student.course_id} user={student.user_id}")
    assert link.startswith("GET courses:access ") and "SECRET" not in link
