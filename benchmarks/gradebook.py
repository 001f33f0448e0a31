"""Time, memory and queries of the gradebook and its exports: `python -m benchmarks.gradebook [--students N N]`."""

import gc
import os
import sys
import tempfile
import time
import tracemalloc
from argparse import ArgumentParser
from datetime import timedelta
from itertools import cycle
from random import Random
from typing import TYPE_CHECKING, NamedTuple

import django
from django.core.management import call_command
from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

if TYPE_CHECKING:
    from courses.models import Membership

ASSIGNMENTS = 12
EXERCISE = "composite-column"
DIFFERENT_SHEETS = 40
# Two timings of the same work differ by up to this factor on a busy machine.
NOISE = 1.25


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    queries: int


def build_course(students: int, assignments: int = ASSIGNMENTS, sheets: int = DIFFERENT_SHEETS) -> "Membership":
    """Return its instructor. A tenth of the work is missing, and a tenth of the rest has two attempts."""
    # Models can be imported only once `main` has chosen the database.
    from benchmarks.students import slipping_student
    from courses.models import Course, Membership, Role, User
    from exercises.variants import make_variant
    from exercises.versions import library_version
    from gradebook.models import Rules
    from grading.models import Grading, Sheet, Submission
    from grading.services.points import exact

    random, now, version = Random(1), timezone.now(), library_version(EXERCISE)
    variants = [make_variant(version.load(), seed) for seed in range(sheets)]
    worked = cycle([(variant.stored(), *slipping_student(variant, random)[1:]) for variant in variants])

    course = Course.objects.create(title="Benchmark")
    Rules.objects.create(course=course, threshold=50, kind=Rules.Kind.GERMAN)
    groups = cycle([course.groups.create(name=f"Group {number}") for number in range(10)])
    names = [f"example{course.pk}-{number}" for number in range(students)]
    users = User.objects.bulk_create(
        User(username=name, email=f"{name}@example.org", last_name=name, matriculation=f"{number:08}")
        for number, name in enumerate(names)
    )
    members = Membership.objects.bulk_create(Membership(course=course, user=user, group=next(groups)) for user in users)

    for number in range(assignments):
        due_at = now - timedelta(days=1)
        assignment = course.assignments.create(title=f"Sheet {number + 1}", published=True, due_at=due_at)
        item = assignment.items.create(version=version)
        rows: list[tuple[Sheet, Submission, Grading]] = []
        for member in (member for member in members if random.random() < 0.9):
            stored, answers, marking = next(worked)
            sheet = Sheet(membership=member, item=item, version=version, stored_variant=stored)
            for attempt in (1, 2) if random.random() < 0.1 else (1,):
                submission = Submission(sheet=sheet, attempt=attempt, token=str(attempt), answers=answers)
                submission.submitted_at, submission.require_units = due_at, False
                submission.points, submission.max_points = exact(marking.points), exact(marking.max_points)
                grading = Grading(submission=submission, version=version, follow_through_credit=100)
                grading.state, grading.is_current, grading.result = Grading.State.DONE, True, marking.to_json()
                rows.append((sheet, submission, grading))
        Sheet.objects.bulk_create(sheet for sheet, submission, _ in rows if submission.attempt == 1)
        Submission.objects.bulk_create(submission for _, submission, _ in rows)
        Grading.objects.bulk_create(grading for _, _, grading in rows)
    return course.memberships.create(user=User.objects.create_user(f"instructor{course.pk}"), role=Role.INSTRUCTOR)


def addresses(instructor: "Membership") -> dict[str, str]:
    course = instructor.course

    def url(name: str, *more: int) -> str:
        return reverse(f"gradebook:{name}", args=[course.pk, *more])

    return {
        "Gradebook": url("gradebook"),
        "Class insight": url("insight", course.assignments.all()[0].pk),
        "Export page": url("export") + "?assignment=all",
        "CSV": url("csv"),
        "CSV for German Excel": url("excel_csv"),
        "Moodle": url("moodle") + "?assignment=all",
        "Canvas": url("canvas") + "?assignment=all",
        "XLSX": url("xlsx"),
    }


def queries(client: Client, url: str) -> int:
    with CaptureQueriesContext(connection) as captured:
        status = client.get(url).status_code
    assert status == 200, f"{url} answered {status}"
    return len(captured)


def measure(client: Client, url: str) -> Cost:
    """Tracing memory slows Python down, so time is taken in runs of its own."""
    timings: list[float] = []
    while len(timings) < 3 and sum(timings) < 20:
        gc.collect()
        start = time.process_time()
        count = queries(client, url)
        timings.append(time.process_time() - start)
    gc.collect()
    tracemalloc.start()
    client.get(url)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return Cost(min(timings), peak / 1e6, count)


def main() -> int:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--students", nargs=2, type=int, default=[200, 2000], metavar="N")
    small, large = sorted(parser.parse_args().students)
    costs: dict[str, list[Cost]] = {}
    with tempfile.TemporaryDirectory(prefix="nachweis-benchmark-") as scratch:
        os.environ.update(DJANGO_SETTINGS_MODULE="nachweis.settings", NACHWEIS_DATA_DIR=scratch, DATABASE_URL="")
        django.setup()
        call_command("migrate", verbosity=0)
        for students in (small, large):
            with transaction.atomic():
                instructor = build_course(students)
            client = Client(HTTP_HOST="localhost")
            client.force_login(instructor.user)
            for name, url in addresses(instructor).items():
                costs.setdefault(name, []).append(measure(client, url))

    print(f"| {small} → {large} students | CPU seconds | Growth | Peak MB | Growth | Queries |\n" + "|---" * 6 + "|")
    passed = True
    for name, (few, many) in costs.items():
        slower, larger = many.seconds / few.seconds, many.megabytes / few.megabytes
        print(
            f"| {name} | {few.seconds:.2f} → {many.seconds:.2f} | {slower:.1f}× "
            f"| {few.megabytes:.1f} → {many.megabytes:.1f} | {larger:.1f}× | {few.queries} → {many.queries} |"
        )
        passed &= max(slower, larger) <= NOISE * large / small and few.queries == many.queries
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
