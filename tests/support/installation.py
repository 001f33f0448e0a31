"""What test_backup.py does inside an installation, with the real settings: `python -m … fill|back-up-while-busy`."""

import io
import json
import os
import sys
from unittest import mock
from zipfile import ZipFile

import django

os.environ["DJANGO_SETTINGS_MODULE"] = "nachweis.settings"
django.setup()

from django.core.files.uploadedfile import SimpleUploadedFile  # noqa: E402
from django.core.management import call_command  # noqa: E402
from django.utils import timezone  # noqa: E402

from courses.models import Assignment, Course, RosterUpload, User  # noqa: E402
from exercises.models import Exercise  # noqa: E402
from exercises.versions import publish  # noqa: E402
from grading.models import Submission, Upload  # noqa: E402
from grading.services.submitting import submit  # noqa: E402
from grading.services.uploads import add_upload  # noqa: E402
from nachweis.operations.backup import writing  # noqa: E402
from tests.support.sheets import STRIP, in_parallel, png, right_answers, sheet_of  # noqa: E402


def new_sheet(name):
    assignment = Assignment.objects.get()
    user = User.objects.create_user(name, last_name="Müller-Ω 🏗", matriculation="0012345")
    return sheet_of(assignment.course.memberships.create(user=user), assignment)


def upload(sheet, shade):
    return add_upload(sheet, "", SimpleUploadedFile("sketch.png", png(shade)), at=timezone.now())


def fill():
    call_command("migrate", verbosity=0)
    course = Course.objects.create(title="Structural Design")
    assignment = Assignment.objects.create(course=course, title="Sheet 1", published=True)
    assignment.items.create(version=publish(Exercise.objects.create(name="strip"), STRIP), weight="1.25")
    sheet = new_sheet("first")
    upload(sheet, 1)
    submit(sheet, {**right_answers(sheet), "sketch": 'Two\nlines, "quoted" \\ and \u2028'})
    upload(sheet, 2)
    RosterUpload.objects.create(course=course, data=bytes(range(256)))


def back_up_while_busy():
    """Between any two steps of the backup, another connection submits; twice it also deletes an upload."""
    removable = [upload(new_sheet(f"removes-{number}"), number) for number in range(2)]
    lost = upload(new_sheet("unlucky"), 9)
    lost.file.storage.delete(lost.file.name)
    hold, write_table, before = writing._hold, writing._write_table, Submission.objects.count()

    def meanwhile(action):
        [outcome] = in_parallel(action)
        assert not isinstance(outcome, Exception), outcome

    def hold_late(*arguments):
        if len(removable) == 2:
            meanwhile(removable.pop().delete)
        return hold(*arguments)

    def write_late(archive, name, *arguments):
        if name in ("courses_user", "grading_grading", "grading_submission"):
            meanwhile(lambda: submit(new_sheet(name), {"g_k": "1"}))
        if removable:
            meanwhile(removable.pop().delete)
        return write_table(archive, name, *arguments)

    with mock.patch.multiple(writing, _hold=hold_late, _write_table=write_late):
        manifest = writing.write_backup(file := io.BytesIO())

    assert (Submission.objects.count(), Upload.objects.count()) == (before + 3, 3)
    with ZipFile(file) as archive:
        rows = {name: archive.read(f"tables/grading_{name}.jsonl").splitlines() for name in ("submission", "upload")}
        column = manifest.tables["grading_upload"].columns.index("file")
        named = {json.loads(row)[column] for row in rows["upload"]}
        held = {name.removeprefix("uploads/") for name in archive.namelist() if name.startswith("uploads/")}
    assert (len(rows["submission"]), len(named)) == (before, 4)
    assert sorted(named - held) == manifest.lost_uploads == [lost.file.name]
    print("The backup is of one moment.")


{"fill": fill, "back-up-while-busy": back_up_while_busy}[sys.argv[1]]()
