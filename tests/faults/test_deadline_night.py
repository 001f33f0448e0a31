"""Each fault strikes at a known point: a table lock holds the work there until the process has been killed."""

import json
import signal
import socket
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from urllib.parse import urlencode

import pytest
from redis import Redis

from benchmarks.stage.client import Visitor
from benchmarks.stage.processes import wait_for
from benchmarks.stage.site import Site
from nachweis.operations.request_queue import POOL_SIZE, SMALL_BODY
from tests.support.deadline_evening import Evening

pytestmark = [pytest.mark.faults, pytest.mark.xdist_group("faults")]

# The last write of a grading, and of a submission.
END_OF_GRADING, END_OF_SUBMITTING = "grading_gradechange", "grading_grading"


def test_the_compose_files_commands_make_a_healthy_site(site, evening):
    for name in ("postgres", "redis", "web", "worker", "scheduler"):
        wait_for(lambda name=name: site.is_healthy(name), name)
    wait_for(lambda: site.health("grading") == 200, "a pulse")
    assert "no issues" in site.run("nachweis", "check", "--deploy", "--fail-level", "WARNING")

    evening.submit(evening.arrive(4))
    evening.assert_nothing_is_lost()
    assert evening.failures == []
    [(receipt,), *_] = evening.rows("s.receipt")
    assert f"Submission {receipt} is stored" in site.processes["web"].output()
    assert f"Submission {receipt} is marked" in site.processes["worker"].output()

    without_tls = site.browser().request("GET", "/accounts/login/", headers={"X-Forwarded-Proto": "http"})
    assert (without_tls.status, without_tls.location) == (301, "https://nachweis.example.org/accounts/login/")


@pytest.mark.parametrize("victims", ["its children", "all of it"])
def test_a_worker_is_killed_mid_task(site, evening, victims):
    students, worker = evening.arrive(8), site.processes["worker"]
    with evening.stalled_at(END_OF_GRADING) as someone_is_there:
        evening.submit(students[:4])
        someone_is_there()
        evening.submit(students[4:])
        if victims == "all of it":
            worker.kill()
        else:
            for child in worker.family()[1:]:
                child.kill()
    evening.wait_for_acknowledgements()
    site.start()
    evening.assert_nothing_is_lost()
    assert evening.failures == []
    assert max(evening.rows("g.tries", "JOIN grading_grading g ON g.submission_id = s.id")) >= (2,)


@pytest.mark.parametrize("victims", ["its children", "all of it"])
def test_the_web_process_is_killed_mid_request(site, evening, victims):
    students, web = evening.arrive(8), site.processes["web"]
    evening.submit(students[:4])
    evening.wait_for_acknowledgements()
    with evening.stalled_at(END_OF_SUBMITTING):
        evening.submit(students[4:])
        stalled = (
            "SELECT 1 FROM pg_stat_activity WHERE wait_event = 'relation' AND query LIKE 'INSERT%grading_grading%'"
        )
        wait_for(lambda: site.query(stalled), "a submission that is half stored")
        if victims == "all of it":
            web.kill()
        else:
            for child in web.family()[1:]:
                child.kill()
        wait_for(lambda: evening.failures, "a student to notice")
        assert len(evening.acknowledged) == 4
    site.start()
    evening.assert_nothing_is_lost()


def test_the_web_process_is_killed_between_storing_and_queueing(site, evening):
    """A frozen Redis holds the request after its commit. The student submits again, and keeps the first time."""
    [student], redis = evening.arrive(1), site.processes["redis"]
    newest = "SELECT id, submitted_at FROM grading_submission ORDER BY id DESC LIMIT 1"
    before = site.query(newest)
    redis.main.send_signal(signal.SIGSTOP)
    try:
        evening.submit([student])
        wait_for(lambda: site.query(newest) != before, "the commit")
        site.processes["web"].kill()
    finally:
        redis.kill()
    first = site.query(newest)
    site.start()
    evening.assert_nothing_is_lost()
    assert evening.rows("s.id, s.submitted_at") == first


def test_redis_stops_and_comes_back_empty(site, evening):
    students, worker, redis = evening.arrive(12), site.processes["worker"], site.processes["redis"]
    with evening.stalled_at(END_OF_GRADING) as someone_is_there:
        evening.submit(students[:8])
        someone_is_there()
        evening.wait_for_acknowledgements()
        redis.kill()
    evening.submit(students[8:])
    evening.wait_for_acknowledgements()
    assert evening.failures == []
    assert {each.pk for each in evening.acknowledged[8:]} <= evening.ungraded()
    assert site.health("ready") == 200

    running = worker.main, site.processes["scheduler"].main
    site.start()
    evening.assert_nothing_is_lost()
    assert (worker.main, site.processes["scheduler"].main) == running


@pytest.mark.parametrize("state", ["down", "frozen"])
def test_a_submit_is_prompt_without_redis(site, evening, state):
    students, redis = evening.arrive(4), site.processes["redis"]
    try:
        redis.kill() if state == "down" else redis.main.send_signal(signal.SIGSTOP)
        evening.submit(students)
        evening.wait_for_acknowledgements()
    finally:
        redis.kill()
    assert evening.failures == []
    # Far above the broker's timeouts, for a busy machine. Without them the wait has no end.
    assert max(each.seconds for each in evening.acknowledged) < 15
    site.start()
    evening.assert_nothing_is_lost()


@pytest.mark.parametrize("table", [END_OF_GRADING, END_OF_SUBMITTING])
def test_postgresql_crashes_and_restarts(site, evening, table):
    students, running = evening.arrive(9), [process.main for process in site.processes.values()]
    evening.submit(students[:3])
    evening.wait_for_acknowledgements()
    with evening.stalled_at(table) as someone_is_there:
        evening.submit(students[3:6])
        someone_is_there()
        site.postgres.stop()
    evening.submit(students[6:])
    wait_for(lambda: evening.failures, "a student to notice")
    assert (site.health("live"), site.health("ready")) == (200, 503)
    site.start()
    evening.assert_nothing_is_lost()
    assert [process.main for process in site.processes.values()] == running


def test_a_task_is_delivered_twice(site, evening):
    """While its first delivery is still at work, and again when that has finished."""

    def deliver_again():
        ids = [pk for (pk,) in evening.rows("g.id", "JOIN grading_grading g ON g.submission_id = s.id")]
        site.run(
            sys.executable,
            "-c",
            f"from nachweis.celery import app\nfor pk in {ids * 2}: app.send_task('grading.tasks.grade', [pk])",
        )

    students = evening.arrive(4)
    with evening.stalled_at(END_OF_GRADING) as someone_is_there:
        evening.submit(students[:1])
        evening.wait_for_acknowledgements()
        someone_is_there()
        deliver_again()
        evening.submit(students[1:])
    evening.assert_nothing_is_lost()
    finished = sorted(evening.rows("g.id, g.finished_at", "JOIN grading_grading g ON g.submission_id = s.id"))

    deliver_again()
    with Redis("127.0.0.1", site.redis_port) as redis:
        wait_for(lambda: not redis.llen("celery"), "the queue to empty")
    evening.assert_nothing_is_lost()
    assert sorted(evening.rows("g.id, g.finished_at", "JOIN grading_grading g ON g.submission_id = s.id")) == finished


def test_one_submission_crashes_the_marker_and_staff_retry_it(site, evening):
    students, staff = evening.arrive(5), site.browser(evening.course["instructor"])
    workers = site.processes["worker"].family()
    for process in workers:
        process.suspend()
    try:
        evening.submit(students[:1])
        evening.wait_for_acknowledgements()
        [victim] = evening.acknowledged
        # No typed text is known to crash the marker, so the stored answers are damaged for a while.
        site.query(f"UPDATE grading_submission SET answers = jsonb_build_array(answers) WHERE id = {victim.pk}")
        evening.submit(students[1:])
        evening.wait_for_acknowledgements()
        assert int(staff.request("GET", "/queue/").find(r'id="length">(\d+)')) >= 5
    finally:
        for process in workers:
            process.resume()

    wait_for(lambda: evening.ungraded() == {victim.pk}, "the others' results")
    wait_for(lambda: victim.path in staff.request("GET", "/queue/").text, "the failure to be listed")
    site.query(f"UPDATE grading_submission SET answers = answers -> 0 WHERE id = {victim.pk}")
    assert "Your submission is safe" in victim.visitor.browser.request("GET", victim.path).text

    staff.post("/queue/retry/", {"grading": staff.request("GET", "/queue/").find(r'name="grading" value="(\d+)"')})
    evening.assert_nothing_is_lost()
    assert staff.request("GET", "/queue/").find(r'id="failed">(\d+)') == "0"


def race_for_attempts(site, course):
    """Twelve tabs send different work at once. Returns the paths acknowledged, and the attempts stored."""
    student = course["students"].pop()
    tab = Visitor(site.browser(student["session"]), course["sheet"], {})
    tab.open()
    field = next(name for name, text in student["fields"].items() if text.endswith(" kN"))
    texts = [str(number) for number in range(1, 13)]
    # Each tab has seen the others' text and accepts its blanks, so only the limit can refuse it.
    tab.hidden["base"] = json.dumps({field.removeprefix("answer."): ["", *texts]})
    tab.hidden["anyway"] = " ".join(name.removeprefix("answer.") for name in student["fields"])

    def press(text):
        form = {**tab.hidden, field: text, "action": "submit"}
        reply = tab.browser.post(tab.send_path, form)
        assert reply.status == 302 or "You have used all your attempts" in reply.text
        return reply.location

    with ThreadPoolExecutor(len(texts)) as pool:
        paths = set(pool.map(press, texts)) - {""}
    sheet_id = tab.send_path.split("/")[-3]
    return paths, sorted(site.query(f"SELECT attempt FROM grading_submission WHERE sheet_id = {sheet_id}"))


def test_a_submission_that_waits_for_a_busy_site_counts_from_its_arrival(site, evening):
    students = evening.arrive(2 * POOL_SIZE + 4)
    with evening.stalled_at(END_OF_SUBMITTING) as so_many_are_there:
        evening.submit(students)
        so_many_are_there(POOL_SIZE)
        time.sleep(2)
        stalled_until = datetime.now(UTC)
    evening.assert_nothing_is_lost()
    assert max(evening.rows("s.submitted_at"))[0] < stalled_until


@pytest.mark.parametrize("padding", [0, 2 * SMALL_BODY])
def test_a_form_that_breaks_off_stores_nothing(site, evening, padding):
    [student] = evening.arrive(1)
    tab = student["visitor"]
    form = {**tab.hidden, "action": "submit", "padding": "x" * padding, **tab.fields}
    form["anyway"] = " ".join(name.removeprefix("answer.") for name in tab.fields)
    body = urlencode(form).encode()
    headers = {
        **tab.browser.headers,
        "Content-Type": "application/x-www-form-urlencoded",
        "Content-Length": len(body) + 1,
    }
    head = "".join(f"{name}: {value}\r\n" for name, value in headers.items())
    with socket.create_connection(("127.0.0.1", site.port), timeout=60) as line:
        line.sendall(f"POST {tab.send_path} HTTP/1.1\r\n{head}\r\n".encode() + body)
        time.sleep(0.3)  # The view is reading by now.
    time.sleep(0.5)
    # Had the broken form been taken, this one would return it, with its earlier time.
    evening.submit([student])
    evening.assert_nothing_is_lost()


def test_parallel_submits_never_exceed_the_attempt_limit(site, evening):
    for _ in range(3):
        paths, attempts = race_for_attempts(site, evening.course)
        assert (len(paths), attempts) == (3, [(1,), (2,), (3,)])


def test_on_sqlite_the_limit_holds_and_a_killed_server_loses_nothing(tmp_path):
    with (
        Site(tmp_path, NACHWEIS_SWEEP_SECONDS="1") as site,
        Evening(site, site.enrol("composite-column", 19)) as evening,
    ):
        for _ in range(3):
            paths, attempts = race_for_attempts(site, evening.course)
            assert (len(paths), attempts) == (3, [(1,), (2,), (3,)])

        evening.submit(evening.arrive(16))
        wait_for(lambda: evening.acknowledged, "the first acknowledgement")
        site.processes["web"].kill()
        site.start()
        evening.assert_nothing_is_lost()
        assert "database is locked" not in site.processes["web"].output()
