"""Looks at an installation from inside, with the real settings: `python -m tests.support.upgraded_site REPORT`.

It uses only what every release keeps: URLs, models and the names of Celery's tasks. Nothing here calls the LMS.
"""

import hashlib
import io
import json
import os
import sys
import time
from pathlib import Path
from zipfile import ZipFile

import django
from django.apps import apps
from django.test import Client

from nachweis.celery import app

PASSWORD = "a-throwaway-password"
COURSE = "/courses/1"

# The columns that hold a student's work or decide their grade.
RECORDS = {
    "courses.Extension": "assignment membership due_at extra_attempts",
    "grading.Sheet": "membership item purpose version parts stored_variant",
    "grading.Draft": "answers saved_at awaits_hand_in",
    "grading.Upload": "sheet step_key file name size sha256 on_sheet",
    "grading.Submission": "sheet attempt answers submitted_at automatic receipt points max_points pending_points",
    "grading.Grading": "submission version follow_through_credit state is_current",
    "grading.ManualMark": "submission step_key criteria points comment author",
    "grading.Override": "submission step_key points reason author",
    "grading.Void": "item step_key reason",
    "grading.GradeChange": "submission kind step_key points_before points_after reason at",
    "grading.ReviewRequest": "submission step_key message answer answered_at",
    "grading.CopyFlag": "submission source fit_source fit_own",
    "grading.Correction": "item kind state base version reason",
    "grading.Effect": "correction sheet before after",
    "lti.Delivery": "column participant points max_points arrived",
}
MARK = (
    "outcome",
    "points",
    "max_points",
    "typed",
    "value",
    "expected",
    "own",
    "origins",
    "reason",
    "detail",
    "related",
    "methods",
)
EXPORTS = ("grades.csv", "grades-excel-de.csv", "moodle.csv?assignment=all", "canvas.csv?assignment=all")


def rows(model):
    return apps.get_model(model).objects.order_by("pk")


def signed_in(user):
    client = Client(HTTP_HOST="localhost")
    client.force_login(user)
    return client


def fetch(client, path, **options):
    response = client.get(path, follow=True, **options)
    assert response.status_code == 200, f"{path} answered {response.status_code}"
    assert not response.request["PATH_INFO"].startswith("/accounts/"), f"{path} asks for a sign-in"
    return response.getvalue()


def sign_in_by_password(username):
    client = Client(HTTP_HOST="localhost")
    client.post("/accounts/login/", {"login": username, "password": PASSWORD})
    fetch(client, f"{COURSE}/")
    return client


def records():
    return {model: list(rows(model).values("pk", *fields.split())) for model, fields in RECORDS.items()}


def marks(grading):
    grading.refresh_from_db()
    assert grading.state == "done", f"Job {grading.pk} is {grading.state}. {grading.error}"
    return {mark["key"]: {name: mark[name] for name in MARK if name in mark} for mark in grading.result["marks"]}


def grades_in(archive):
    """A student's data archive without its wording, which may change."""

    def attempt(submission):
        steps = {key: [step["outcome"], step["points"]] for key, step in submission.get("steps", {}).items()}
        return {"points": submission.get("points"), "steps": steps}

    with ZipFile(io.BytesIO(archive)) as files:
        assignments = json.loads(files.read("data.json"))["assignments"]
    return {
        assignment["title"]: {
            "score": assignment.get("score"),
            "attempts": [attempt(each) for sheet in assignment["sheets"] for each in sheet["submissions"]],
        }
        for assignment in assignments
    }


def scores(instructor):
    """Each student's points, as staff see them and as the student does."""
    found = {}
    for member in rows("courses.Membership").filter(role="student"):
        address = f"{COURSE}/gradebook/students/{member.pk}"
        found[member.user.username] = {
            "for_staff": grades_in(fetch(instructor, f"{address}/full-data.zip")),
            "for_student": grades_in(fetch(signed_in(member.user), f"{address}/data.zip")),
        }
    return found


def exports(instructor):
    return {name: fetch(instructor, f"{COURSE}/gradebook/{name}").decode() for name in EXPORTS}


def downloads(instructor):
    return {
        upload.pk: hashlib.sha256(fetch(instructor, f"{COURSE}/uploads/{upload.pk}/")).hexdigest()
        for upload in rows("grading.Upload")
    }


def staff_paths():
    yield from ("", "people/", "exercises/", "lms/", "gradebook/", "gradebook/rules/", "gradebook/export/")
    for assignment in rows("courses.Assignment"):
        for page in ("", "edit/", "extensions/", "submissions/", "marking/", "requests/", "flags/", "log/", "insight/"):
            yield f"assignments/{assignment.pk}/{page}"
        yield f"assignments/{assignment.pk}/corrections/"
    for submission in rows("grading.Submission").filter(sheet__purpose="graded"):
        yield from (f"submissions/{submission.pk}/", f"submissions/{submission.pk}/history/")
    for mark in rows("grading.ManualMark"):
        yield f"submissions/{mark.submission_id}/steps/{mark.step_key}/mark/"
    yield from (f"submissions/{flag.submission_id}/flag/" for flag in rows("grading.CopyFlag"))
    yield from (f"corrections/{correction.pk}/" for correction in rows("grading.Correction"))
    for own in rows("authoring.OwnExercise"):
        yield from (f"exercises/{own.pk}/{page}" for page in ("", "source/", "preview/", "versions/"))
    yield from (f"exercises/{each.owner_id}/reports/{each.pk}/" for each in rows("authoring.Publication"))


def student_paths(member):
    yield "work/"
    for sheet in rows("grading.Sheet").filter(membership=member):
        graded = f"assignments/{sheet.item.assignment_id}/sheet/{sheet.item_id}/"
        yield graded if sheet.purpose == "graded" else f"sheets/{sheet.pk}/"
        if sheet.purpose == "graded" and sheet.item.assignment.solutions_released_at:
            yield f"{graded}solution/"
        yield from (f"submissions/{submission.pk}/" for submission in sheet.submissions.all())


def pages(instructor):
    """The English pages by viewer and path. Those that show stored messages must also open in German."""
    found = {f"staff {path}": fetch(instructor, f"{COURSE}/{path}").decode() for path in staff_paths()}
    for path in staff_paths():
        if path.startswith("corrections/") or "/reports/" in path:
            fetch(instructor, f"{COURSE}/{path}", headers={"Accept-Language": "de"})
    for member in rows("courses.Membership").filter(role="student"):
        client = signed_in(member.user)
        for path in student_paths(member):
            found[f"{member.user.username} {path}"] = fetch(client, f"{COURSE}/{path}").decode()
    return found


def totals():
    return list(rows("grading.Submission").values("pk", "points", "max_points", "pending_points"))


def run_queued_job():
    job = rows("grading.Grading").get(state="queued")
    app.tasks["grading.tasks.sweep"]()
    return {"marks": marks(job), "totals": totals()}


def mark_again(gradings):
    """Under the stored settings. Oldest first, so that each submission ends on the version that counts."""
    found = {}
    for grading in gradings:
        job = rows("grading.Grading").create(submission=grading.submission, version=grading.version, **grading.rules)
        app.tasks["grading.tasks.grade"](job.pk)
        found[grading.pk] = marks(job)
    return {"marks": found, "totals": totals()}


def wait_for(correction, state):
    deadline = time.monotonic() + 120
    while not rows("grading.Correction").filter(pk=correction.pk, state=state).exists():
        assert time.monotonic() < deadline, f"The correction is not {state}"
        time.sleep(0.1)


def apply_previewed_correction(instructor):
    correction = rows("grading.Correction").get(state="previewed")
    address = f"{COURSE}/corrections/{correction.pk}/"
    if b'name="again"' in fetch(instructor, address):
        instructor.post(address, {"again": "1"})
        wait_for(correction, "previewed")
    response = instructor.post(address, {"reason": "The tolerance was too narrow."})
    assert response.status_code == 302, "The correction was refused"
    wait_for(correction, "done")
    return {"totals": totals(), "exports": exports(instructor)}


def regrade_everything(instructor):
    """Under the present rules, as the instructor is offered after an upgrade."""
    for item in rows("courses.AssignmentItem"):
        address = f"{COURSE}/items/{item.pk}/regrade/"
        if address.encode() in fetch(instructor, f"{COURSE}/assignments/{item.assignment_id}/submissions/"):
            instructor.post(address)
            correction = rows("grading.Correction").last()
            wait_for(correction, "previewed")
            instructor.post(f"{COURSE}/corrections/{correction.pk}/", {"reason": "New rules."})
            wait_for(correction, "done")
    return totals()


def report():
    done = list(rows("grading.Grading").filter(state="done"))
    instructor = sign_in_by_password("ida")
    # In this order: the last four change the installation.
    return {
        "records": records(),
        "marks": {grading.pk: marks(grading) for grading in done},
        "scores": scores(instructor),
        "exports": exports(instructor),
        "downloads": downloads(instructor),
        "lms_keys": json.loads(fetch(instructor, "/lti/keys/")),
        "pages": pages(instructor),
        "queued_job": run_queued_job(),
        "marked_again": mark_again(done),
        "corrected": apply_previewed_correction(instructor),
        "regraded": regrade_everything(instructor),
        "digits": sorted(set(rows("courses.Assignment").values_list("min_digits", flat=True))),
    }


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "nachweis.settings"
    django.setup()
    app.loader.import_default_modules()
    Path(sys.argv[1]).write_text(json.dumps(report(), default=str), encoding="utf-8")
