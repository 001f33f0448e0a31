"""Scores reach an LMS that is down, slow or choosy, and nothing else waits for it."""

import threading
import time
from datetime import timedelta
from decimal import Decimal

import pytest
from django.urls import reverse
from django.utils import timezone

from grading.models import Submission
from grading.services import decisions
from grading.services.drafts import write_draft
from grading.services.submitting import submit
from lti import tasks
from lti.errors import LmsFailure
from lti.models import Column, Platform
from lti.protocol import web
from nachweis import periodic
from tests.support.lti.launching import connect, enter, exchange, tie
from tests.support.lti.serving import Answer
from tests.support.lti.stand_ins import SCOPES, Canvas
from tests.support.sheets import STRIP, change, right_answers, sheet_of, submit_work

pytestmark = pytest.mark.lti


@pytest.fixture
def report(tutor, client_for):
    """The staff's page about the first column."""

    def open_page(**posted):
        url, client = reverse("lti:column", args=[tutor.course_id, Column.objects.first().pk]), client_for(tutor)
        return client.post(url, posted, follow=True).text if posted else client.get(url).text

    return open_page


def on_scores(answer):
    return lambda asked: answer(asked) if asked.path.endswith("/scores") else None


def wait_for(condition):
    deadline = time.monotonic() + 20
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def test_after_an_outage_the_latest_score_arrives(moodle, strip, instructor, report):
    submission = submit_work(enter(moodle, strip), strip)
    submit_work(enter(moodle, strip, "bo"), strip)
    moodle.meddle = on_scores(lambda asked: Answer(status=503))
    waits = []
    for _ in range(3):
        exchange(later=True)
        exchange()
        waits.append(round((Platform.objects.get().retry_at - timezone.now()).total_seconds(), -1))
    assert (len(moodle.scores), waits) == (3, [20, 40, 80])
    assert "2 not arrived" in report() and "HTTP 503" in report()
    decisions.override(submission, "tau", points=Decimal(0), reason="Copied.", by=instructor.user)
    moodle.meddle = lambda asked: None
    exchange(later=True)
    assert (moodle.grade("al"), moodle.grade("bo")) == (12, 13)
    assert "2 arrived" in report() and "HTTP 503" not in report()


def test_a_request_that_was_given_up_cannot_overwrite_its_successor(lms, strip, instructor, monkeypatch):
    submission, held = submit_work(enter(lms, strip), strip), threading.Event()
    exchange()
    decisions.override(submission, "tau", points=Decimal(0), reason="Copied.", by=instructor.user)
    lms.meddle = on_scores(lambda asked: held.wait(20) and None)
    with monkeypatch.context() as patch:
        patch.setattr(web, "TIMEOUT", 0.2)
        exchange()
    # Back to the score that did arrive. It must be sent again, since the one between may yet arrive too.
    decisions.withdraw_override(submission, "tau", reason="It was not.", by=instructor.user)
    lms.meddle = lambda asked: None
    exchange(later=True)
    verdicts, judge = [], lms.refusal
    lms.refusal = lambda stamp, last: verdicts.append(judge(stamp, last)) or verdicts[0]
    held.set()
    wait_for(lambda: verdicts)
    assert verdicts[0].status in (400, 409)
    assert ([score["scoreGiven"] for score in lms.scores], lms.grade("al")) == ([13, 12, 13], 13)


def test_one_refusal_holds_up_nobody_else_and_staff_can_resend(moodle, strip, student, report):
    members = [enter(moodle, strip, name) for name in ("al", "bo")]
    for member in (*members, student):
        submit_work(member, strip)
    moodle.meddle = on_scores(lambda asked: asked.json["userId"] == "al" and Answer({"error": "<b>locked"}, 422))
    exchange()
    exchange()
    assert (len(moodle.scores), moodle.grades) == (2, {("1", "bo"): 13})
    assert all(text in report() for text in ("2 not arrived", "&lt;b&gt;locked", "Not matched to anyone"))
    moodle.meddle = lambda asked: None
    for button, sent in [("missing", 3), ("everything", 5), ("participant", 6)]:
        report(**{button: members[0].lms_participants.get().pk})
        exchange()
        assert len(moodle.scores) == sent
    assert moodle.grade("al") == 13


def test_a_withdrawn_scope_is_reported_and_a_revoked_token_replaced(lms, strip, report):
    submit_work(enter(lms, strip), strip)
    lms.scopes = []
    exchange()
    assert "does not allow Nachweis this service" in report()
    lms.scopes = SCOPES[:1]
    exchange(later=True)
    assert lms.grade("al") == 13
    lms.tokens.clear()
    submit_work(enter(lms, strip, "bo"), strip)
    exchange()
    assert lms.grade("bo") == 13


@pytest.mark.parametrize(("faults", "grade"), [(1, 26), (4, 13)])
def test_scores_wait_a_while_for_their_columns_new_maximum(moodle, strip, faults, grade):
    submit_work(enter(moodle, strip), strip)
    strip.items.update(weight=2)
    answers = [Answer(status=500)] * faults
    moodle.meddle = lambda asked: asked.method == "PUT" and answers and answers.pop()
    for _ in range(4):
        exchange(later=True)
    assert moodle.grade("al") == grade


def test_registrations_at_one_issuer_use_their_own_tokens(start, strip, make_assignment, outsider):
    lms, other = start(Canvas), make_assignment(STRIP, course=outsider.course, max_attempts=1)
    for lms.client_id, assignment in (("client-1", strip), ("client-2", other)):
        connect(lms)
        tie(lms, assignment.course)
        subject = f"of-{lms.client_id}"
        submit_work(enter(lms, assignment, subject, column=lms.add_column(15)), assignment)
    exchange()
    posts = [asked for asked in lms.asked if asked.path.endswith("/scores")]
    owners = {asked.json["userId"]: lms.tokens[asked.headers["Authorization"].split()[1]][0] for asked in posts}
    assert owners == {"of-client-1": "client-1", "of-client-2": "client-2"}


def test_one_task_at_a_time_serves_a_platform_and_a_crashed_one_is_replaced(moodle, strip, monkeypatch):
    for name in ("al", "bo"):
        submit_work(enter(moodle, strip, name), strip)
    for state in ({"enabled": False}, {"enabled": True, "busy_until": timezone.now() + timedelta(minutes=1)}):
        Platform.objects.update(**state)
        exchange()
    assert moodle.scores == []
    Platform.objects.update(busy_until=timezone.now())
    monkeypatch.setattr(tasks, "TURN_SECONDS", 0)
    for sent in (1, 2):
        exchange()
        assert len(moodle.scores) == sent


def test_an_answer_that_trickles_in_is_given_up(moodle, monkeypatch):
    def trickle(stream, data):
        for byte in data:
            stream.write(bytes([byte]))
            time.sleep(0.05)

    moodle.write = trickle
    monkeypatch.setattr(web, "TIMEOUT", 0.2)
    with pytest.raises(LmsFailure, match="did not answer"):
        web.call("GET", f"{moodle.url}/keys", headers={})


def test_on_the_embedded_default_a_hanging_lms_delays_neither_submissions_nor_the_sweep(
    transactional_db, moodle, strip, make_assignment, settings, monkeypatch
):
    first, second = enter(moodle, strip), enter(moodle, strip, "bo")
    submit_work(first, strip)
    released, stop = threading.Event(), threading.Event()
    moodle.meddle = on_scores(lambda asked: released.wait(60) and None)
    monkeypatch.setattr(web, "TIMEOUT", 60)
    schedule = settings.CELERY_BEAT_SCHEDULE
    settings.CELERY_BEAT_SCHEDULE = {name: {**schedule[name], "schedule": 0.05} for name in ("sweep", "lms-exchange")}
    threads = periodic.start(stop)
    try:
        wait_for(lambda: moodle.scores)
        sheet = sheet_of(second, strip)
        submission, _ = submit(sheet, right_answers(sheet))
        assert Submission.objects.get(pk=submission.pk).points == 13

        closing = make_assignment(STRIP)
        drafted = sheet_of(first, closing)
        write_draft(drafted, right_answers(drafted), at=timezone.now() - timedelta(hours=2), awaits_hand_in=True)
        change(closing, due_at=timezone.now() - timedelta(hours=1))
        wait_for(lambda: drafted.submissions.filter(points=13).exists())
        assert moodle.grades == {}
        released.set()
        wait_for(lambda: moodle.grades == {("1", "al"): 13, ("1", "bo"): 13})
    finally:
        released.set()
        stop.set()
        for thread in threads:
            thread.join()
