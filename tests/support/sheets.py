"""Sheets and submissions for tests, made through the real services."""

import struct
import zlib
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

from django.db import connections

from grading.marking import model_answers
from grading.services.jobs import run_grading
from grading.services.sheets import open_sheet
from grading.services.submitting import submit
from tests.support.environment import ROOT

# 15 points: 11 for numbers and the bars, 1 each for `ok_shear` and `face`, 2 for the manual step `sketch`.
STRIP = (ROOT / "tests/samples/strip.yaml").read_text(encoding="utf-8")


def sheet_of(member, assignment, position=0, seed=None):
    return open_sheet(member, assignment.items.all()[position], seed=seed)


def right_answers(sheet):
    """The model solution as typed. Manual steps stay blank."""
    return model_answers(sheet.variant())


def graded(submission):
    """Run the submission's open jobs, which a test's transaction keeps from being sent."""
    for grading in submission.gradings.order_by("pk"):
        run_grading(grading.pk)
    submission.refresh_from_db(fields=["points", "max_points", "pending_points"])
    return submission


def submit_work(member, assignment, *, position=0, at=None, **changes):
    """Submit and grade the right answers, but for `changes`. The same work twice is one submission."""
    sheet = sheet_of(member, assignment, position)
    submission, _ = submit(sheet, {**right_answers(sheet), **changes}, at=at)
    return graded(submission)


def change(assignment, **fields):
    for name, value in fields.items():
        setattr(assignment, name, value)
    assignment.save()


def in_parallel(*calls):
    """Run the calls at once, each with its own connection, and return what each returned or raised."""
    start = Barrier(len(calls))

    def run(call):
        start.wait()
        try:
            return call()
        except Exception as error:
            return error
        finally:
            connections.close_all()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(run, calls))


def png(shade=0):
    """A valid picture of one grey pixel."""

    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0))
    return b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", zlib.compress(bytes([0, shade]))) + chunk(b"IEND", b"")
