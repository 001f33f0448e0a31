import re
from datetime import timedelta
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from grading.models import Submission, Upload
from grading.services import uploads
from grading.services.permissions import Refused
from grading.services.submitting import submit
from grading.services.uploads import add_upload, remove_upload
from grading.tasks import sweep
from tests.support.sheets import STRIP, change, graded, png, sheet_of

pytestmark = pytest.mark.django_db

PDF = b"%PDF-1.4\n1 0 obj<</Type/Catalog>>endobj\ntrailer<</Root 1 0 R>>\n%%EOF\n"
JPEG = b"\xff\xd8\xff\xe1\x00\x08Exif\x00\x00\xff\xd9 and what some phones append"


@pytest.fixture
def sheet(make_assignment, student, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    return sheet_of(student, make_assignment(STRIP))


def add(sheet, data, name="scan.png", step="sketch"):
    return add_upload(sheet, step, SimpleUploadedFile(name, data), at=timezone.now())


def stored(folder):
    return [path for path in Path(folder).rglob("*") if path.is_file()]


@pytest.mark.parametrize(
    ("data", "name", "content_type", "kept_name"),
    [
        (PDF, "Lösung 1.PDF", "application/pdf", "Lösung 1.PDF"),
        (JPEG, "IMG_1.png", "image/jpeg", "IMG_1.png.jpg"),
        (png(), "page\u202e.html", "image/png", "page.html.png"),
    ],
)
def test_the_content_decides_the_kind(sheet, data, name, content_type, kept_name):
    upload = add(sheet, data, name)
    assert (upload.content_type, upload.name, Path(upload.file.path).read_bytes()) == (content_type, kept_name, data)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"<svg onload='alert(1)'/>", "not a PDF, JPEG or PNG"),
        (b"<html>%PDF-1.4 %%EOF", "not a PDF, JPEG or PNG"),
        (b"PK\x03\x04 a Word file", "not a PDF, JPEG or PNG"),
        (b"\0\0\0\x18ftypheic\0\0\0\0", "HEIC"),
        (b"", "empty"),
        (PDF[:30], "incomplete"),
        (png()[:40], "incomplete"),
    ],
)
def test_anything_else_is_refused_with_its_cause(sheet, data, cause, tmp_path):
    with pytest.raises(Refused, match=cause):
        add(sheet, data)
    assert not Upload.objects.exists() and stored(tmp_path) == []


def test_twenty_megabytes_is_the_limit(sheet):
    assert add(sheet, JPEG.ljust(20 * 2**20)).size == 20 * 2**20
    with pytest.raises(Refused, match="larger than 20 MB"):
        add(sheet, JPEG.ljust(20 * 2**20 + 1))


def test_a_full_sheet_a_closed_one_and_a_number_step_take_no_file(sheet, monkeypatch, tmp_path):
    monkeypatch.setattr(uploads, "MAX_FILES", 1)
    assert add(sheet, png(1)) == add(sheet, png(1))
    with pytest.raises(Refused, match="at most 1 files"):
        add(sheet, png(2))
    with pytest.raises(Refused, match="No file is asked"):
        add(sheet, png(2), step="m_d")
    change(sheet.assignment, due_at=timezone.now() - timedelta(hours=1))
    with pytest.raises(Refused, match="closed"):
        add(sheet, png(2))
    assert len(stored(tmp_path)) == 1


@pytest.mark.parametrize(
    ("takes", "step", "outcome"), [("both", "sketch", "pending"), ("both", "", "pending"), ("text", "", "blank")]
)
def test_an_upload_answers_a_manual_step_also_as_working_for_the_sheet(make_assignment, student, takes, step, outcome):
    sheet = sheet_of(student, make_assignment(re.sub(r"( +)rubric:", rf"\1input: {takes}\n\1rubric:", STRIP)))
    add(sheet, png(), step=step)
    submission, _ = submit(sheet, {})
    assert graded(submission).current_grading().marking.marks["sketch"].outcome == outcome


def test_a_submission_keeps_a_file_that_is_taken_off_the_sheet(sheet, tmp_path, django_capture_on_commit_callbacks):
    kept = add(sheet, png(1))
    first, _ = submit(sheet, {"g_k": "8"})
    unused = add(sheet, png(2))
    with django_capture_on_commit_callbacks(execute=True):
        for upload in (kept, unused):
            remove_upload(sheet, upload.pk, at=timezone.now())
    second, _ = submit(sheet, {"g_k": "8"})
    assert (list(first.uploads.all()), list(second.uploads.all())) == ([kept], [])
    assert stored(tmp_path) == [Path(kept.file.path)]


def test_a_draft_of_only_a_file_is_handed_in(sheet):
    upload = add(sheet, png())
    change(sheet.assignment, solutions_released_at=timezone.now())
    sweep()
    assert list(Submission.objects.get().uploads.all()) == [upload]
