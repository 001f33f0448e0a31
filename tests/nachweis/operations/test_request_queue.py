import io
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.http import FileResponse, HttpResponse
from django.utils import timezone

from benchmarks.stage.processes import wait_for
from courses.request_time import RECEIVED_AT
from nachweis.operations import request_queue
from nachweis.operations.request_queue import SMALL_BODY, RequestQueue
from nachweis.operations.thread_pool import PriorityThreadPool


def post(path, body=b"a=1"):
    return {
        "REQUEST_METHOD": "POST",
        "PATH_INFO": path,
        "CONTENT_LENGTH": str(len(body)),
        "wsgi.input": io.BytesIO(body),
    }


@pytest.fixture
def threads():
    with ThreadPoolExecutor(5) as pool:
        yield pool


def test_submissions_go_first_and_each_request_keeps_its_time_and_body(threads):
    go_on, served = threading.Event(), []

    def application(environ, start_response):
        served.append((environ["PATH_INFO"], environ[RECEIVED_AT]))
        go_on.wait(60)
        return HttpResponse(environ["wsgi.input"].read())

    queue, replies = RequestQueue(application, threads=1), []
    for path in ("/first/", "/1/draft/", "/2/send/", "/3/draft/", "/4/send/"):
        replies.append(threads.submit(queue, post(path, path.encode()), None))
        wait_for(lambda: served and queue.pool.waiting.qsize() == len(replies) - 1, path)
    opened = timezone.now()
    go_on.set()
    assert [reply.result() for reply in replies[:3]] == [[b"/first/"], [b"/1/draft/"], [b"/2/send/"]]
    threads.shutdown()
    paths, times = zip(*served, strict=True)
    assert paths == ("/first/", "/2/send/", "/4/send/", "/1/draft/", "/3/draft/")
    assert max(times) < opened


def test_neither_a_crash_nor_an_unread_download_keeps_its_thread(threads):
    def application(environ, start_response):
        return FileResponse(io.BytesIO(b"file")) if environ["PATH_INFO"] == "/file/" else 1 / 0

    queue = RequestQueue(application, threads=1)
    assert isinstance(threads.submit(queue, post("/crash/"), None).exception(60), ZeroDivisionError)
    downloads = [threads.submit(queue, post("/file/"), None).result(60) for _ in range(2)]
    assert [list(each) for each in downloads] == [[b"file"]] * 2


@pytest.mark.parametrize("busy", [False, True])
def test_slow_requests_do_not_keep_others_from_the_free_threads(threads, busy):
    pool, all_in = PriorityThreadPool(5), []

    def job():
        all_in.append(True)
        until = time.monotonic() + 60
        while len(all_in) < 5 and time.monotonic() < until:
            time.sleep(0 if busy else 0.1)
        return len(all_in)

    assert list(threads.map(pool.run, [job] * 5)) == [5] * 5


def test_a_students_files_are_timed_as_they_arrive_while_there_is_room_on_the_disk(threads, monkeypatch):
    body, started, go_on = bytes(range(256)) * (SMALL_BODY // 200), threading.Event(), threading.Event()
    monkeypatch.setattr(request_queue, "ON_DISK", 2 * len(body))

    def application(environ, start_response):
        started.set()
        go_on.wait(60)
        assert environ["wsgi.input"].read(len(body)) == body
        return HttpResponse(str(RECEIVED_AT in environ))

    queue, replies = RequestQueue(application, threads=1), []
    for path in ("/import/", "/1/files/", "/2/send/", "/3/files/"):
        replies.append(threads.submit(queue, post(path, body), None))
        wait_for(lambda: started.is_set() and queue.pool.waiting.qsize() == len(replies) - 1, path)
    go_on.set()
    assert [reply.result(60) for reply in replies] == [[b"False"], [b"True"], [b"True"], [b"False"]]
    assert queue(post("/3/files/", body), None) == [b"True"]


@pytest.mark.parametrize("length", [10, SMALL_BODY + 1])
def test_a_body_that_breaks_off_is_refused(length):
    statuses, environ = [], post("/1/send/") | {"CONTENT_LENGTH": str(length)}
    RequestQueue(None, threads=1)(environ, lambda status, headers: statuses.append(status))
    assert statuses == ["400 Bad Request"]
