"""Inside an installation: `fill EXERCISE COUNT` stores a graded class, and `regrade` prints seconds and peak MB."""

import json
import sys
import time
from random import Random

import psutil
from django.core.management import call_command
from django.db import connection
from django.utils import timezone

from benchmarks.stage.course import new_item, new_member  # first, since it sets Django up
from benchmarks.stage.processes import peak_megabytes
from benchmarks.stage.slips import sheet_with_one_slip
from courses.models import AssignmentItem, Membership, Role, User
from exercises.variants import make_variant
from grading.marking import mark_sheet
from grading.models import Correction, Grading, Sheet, Submission
from grading.services.corrections import runner

DISTINCT = 200


def fill(exercise: str, count: int) -> None:
    call_command("migrate", verbosity=0)
    item, random, now = new_item(exercise), Random(1), timezone.now()
    variants = [make_variant(item.version.load(), seed) for seed in range(min(DISTINCT, count))]
    answers = [sheet_with_one_slip(variant, random)[0] for variant in variants]
    markings = [mark_sheet(*pair) for pair in zip(variants, answers, strict=True)]
    stored, results = [variant.stored() for variant in variants], [marking.to_json() for marking in markings]
    common = {"attempt": 1, "submitted_at": now, "decimal_mark": "point", "require_units": False}
    done = {"version": item.version, "follow_through_credit": 100, "state": Grading.State.DONE, "is_current": True}
    for start in range(0, count, DISTINCT):
        numbers = range(start, min(count, start + DISTINCT))
        users = User.objects.bulk_create(User(username=f"example-{number}") for number in numbers)
        members = Membership.objects.bulk_create(Membership(course=item.assignment.course, user=user) for user in users)
        sheets = Sheet.objects.bulk_create(
            Sheet(membership=member, item=item, version=item.version, stored_variant=stored[i])
            for i, member in enumerate(members)
        )
        submissions = Submission.objects.bulk_create(
            Submission(sheet=sheet, answers=answers[i], points=markings[i].points, **common)
            for i, sheet in enumerate(sheets)
        )
        Grading.objects.bulk_create(
            Grading(submission=submission, result=results[i], **done) for i, submission in enumerate(submissions)
        )
    with connection.cursor() as cursor:
        cursor.execute("ANALYZE")


def regrade() -> None:
    """As when an instructor halves the credit for follow-through, and applies that."""
    item = AssignmentItem.objects.get()
    item.version.load()
    correction = item.corrections.create(
        kind=Correction.Kind.REGRADE,
        state=Correction.State.RUNNING,
        author=new_member(item, Role.INSTRUCTOR).user,
        base=item.version,
        version=item.version,
        follow_through_credit=50,
    )
    began = time.monotonic()
    runner.run(correction.pk)
    seconds = time.monotonic() - began
    if Grading.objects.filter(is_current=True, follow_through_credit=50).count() != Submission.objects.count():
        sys.exit("Not every submission was regraded.")
    print(json.dumps([seconds, peak_megabytes(psutil.Process())]))


if __name__ == "__main__":
    if sys.argv[1] == "fill":
        fill(sys.argv[2], int(sys.argv[3]))
    else:
        regrade()
