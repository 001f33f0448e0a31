"""The web process of test_workers.py: `python -m tests.support.on_real_services REDIS_PORT`.

It runs with the real settings, which the suite's own process cannot take on.
"""

import socket
import sys
import time
from datetime import timedelta

import django

import nachweis.celery  # noqa: F401

django.setup()

from django.conf import settings  # noqa: E402
from django.core.management import call_command  # noqa: E402
from django.test import Client  # noqa: E402
from django.utils import timezone  # noqa: E402
from redis import Redis  # noqa: E402

from courses.models import Assignment, Course, User  # noqa: E402
from exercises.models import Exercise  # noqa: E402
from exercises.versions import publish  # noqa: E402
from grading.models import Grading, Sheet, Submission  # noqa: E402
from grading.services import broker  # noqa: E402
from grading.services.submitting import submit  # noqa: E402
from grading.tasks import grade, sweep  # noqa: E402
from tests.support.servers import redis_server, running, wait_for  # noqa: E402
from tests.support.sheets import STRIP, in_parallel, right_answers, sheet_of  # noqa: E402
from tests.support.student_pages import Tab, words  # noqa: E402

port = int(sys.argv[1])
call_command("migrate", verbosity=0)
course = Course.objects.create(title="Structural Design")
assignment = Assignment.objects.create(course=course, title="Sheet 1", published=True, max_attempts=2)
assignment.items.create(version=publish(Exercise.objects.create(name="strip"), STRIP))


def new_sheet(name):
    return sheet_of(course.memberships.create(user=User.objects.create_user(name)), assignment)


def submit_through_the_page(name):
    sheet, client = new_sheet(name), Client(HTTP_HOST="localhost")
    client.force_login(sheet.membership.user)
    tab = Tab.open(client, sheet).type(**{**right_answers(sheet), "face": ""})
    broker._retry_at = 0.0
    started = time.monotonic()
    page = tab.submit()
    # Loose enough for a busy machine; a wait for the broker without a timeout never ends.
    assert time.monotonic() - started < 15, name
    submission = sheet.submissions.get()
    assert submission.receipt in page.words and submission.points is None, name
    return client, submission


submitted = [submit_through_the_page("redis-is-down")]
with socket.create_server(("127.0.0.1", port)):
    submitted.append(submit_through_the_page("redis-hangs"))

with redis_server(port, settings.DATA_DIR):
    submitted.append(submit_through_the_page("redis-is-up"))
    assert Redis(host="127.0.0.1", port=port).llen("celery") == 1
    grade.delay(submitted[-1][1].gradings.get().pk)  # delivered twice

    racing = new_sheet("racing")
    in_parallel(*[lambda n=n: submit(Sheet.objects.get(pk=racing.pk), {"g_k": str(n)}) for n in range(6)])
    assert sorted(racing.submissions.values_list("attempt", flat=True)) == [1, 2]

    Grading.objects.filter(submission__in=[each for _, each in submitted[:2]]).update(
        overdue_at=timezone.now() - timedelta(seconds=1)
    )
    sweep.delay()
    worker = "-m celery -A nachweis.celery worker --concurrency=2 --without-mingle --without-gossip"
    with running([sys.executable, *worker.split()]):
        wait_for(lambda: not Submission.objects.filter(points=None).exists(), "the worker")

for client, submission in submitted:
    assert "11 of 13 points" in words(client.get(submission.get_absolute_url()))
    stored = Submission.objects.get(pk=submission.pk)
    assert (stored.points, stored.submitted_at) == (12, submission.submitted_at)
    assert (stored.gradings.get().is_current, stored.changes.count()) == (True, 1)
print("All were graded once.")
