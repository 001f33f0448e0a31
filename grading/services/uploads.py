"""Students' working and sketches. A file's kind is told by its content, never by its name."""

import hashlib
import re
from datetime import datetime

from django.core.files.base import ContentFile
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.db.models import Sum
from django.utils.translation import gettext as _

from grading.models import Sheet, Upload
from grading.services.drafts import draft_answers, write_draft
from grading.services.permissions import Refused, SheetPermissions, permissions_for

MAX_MEGABYTES = 20
MAX_BYTES = MAX_MEGABYTES * 2**20
MAX_FILES = 20
MAX_SHEET_MEGABYTES = 200

# How each kind begins, what a complete file holds further on, and its endings.
_KINDS = {
    "application/pdf": (re.compile(rb"(\xef\xbb\xbf)?\s*%PDF-\d"), b"%%EOF", (".pdf",)),
    "image/jpeg": (re.compile(rb"\xff\xd8\xff"), b"\xff\xd9", (".jpg", ".jpeg")),
    "image/png": (re.compile(rb"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), b"IEND", (".png",)),
}
_HEIC = re.compile(rb"....ftyp(hei[cx]|m[is]f1|hev[cx])", re.DOTALL)


def takes_uploads(sheet: Sheet) -> bool:
    """Nobody would look at a practice sheet's."""
    return sheet.purpose != Sheet.Purpose.PRACTICE


def add_upload(sheet: Sheet, step_key: str, file: UploadedFile, *, at: datetime) -> Upload:
    """Put a file on the sheet, for a manual step or, with an empty key, as working. Raises `Refused`."""
    name = _tidy(file.name or "")
    step = sheet.exercise().asked.get(step_key)
    if not takes_uploads(sheet) or (step_key and not (step and step.takes_files)):
        raise Refused(_("No file is asked for here."))
    data = file.read(MAX_BYTES + 1)
    content_type = _content_type(name, data)
    endings = _KINDS[content_type][2]
    upload = Upload(
        sheet=sheet,
        step_key=step_key,
        name=name if name.lower().endswith(endings) else name + endings[0],
        content_type=content_type,
        size=len(data),
        sha256=hashlib.sha256(data).hexdigest(),
    )
    # Written first, so that nobody waits on the lock for the disk.
    upload.file.save("", ContentFile(data), save=False)
    try:
        with transaction.atomic():
            permissions = _begin_change(sheet, at)
            known = sheet.uploads.filter(step_key=step_key, sha256=upload.sha256).first()
            if not (known and known.on_sheet):
                _check_room(sheet, 0 if known else upload.size)
                kept = known or upload
                kept.on_sheet = True
                kept.save()
                _note_change(sheet, permissions)
    except Exception:
        upload.file.delete(save=False)
        raise
    if known:
        upload.file.delete(save=False)
    return known or upload


def remove_upload(sheet: Sheet, upload_id: int, *, at: datetime) -> None:
    with transaction.atomic():
        permissions = _begin_change(sheet, at)
        if upload := sheet.uploads.filter(pk=upload_id, on_sheet=True).first():
            if upload.submissions.exists():
                upload.on_sheet = False
                upload.save(update_fields=["on_sheet"])
            else:
                upload.delete()
            _note_change(sheet, permissions)


def _begin_change(sheet: Sheet, at: datetime) -> SheetPermissions:
    sheet.lock()
    permissions = permissions_for(sheet, at)
    permissions.check_can_submit()
    return permissions


def _note_change(sheet: Sheet, permissions: SheetPermissions) -> None:
    write_draft(sheet, draft_answers(sheet), at=permissions.at, awaits_hand_in=not permissions.attempts_used)


def _check_room(sheet: Sheet, size: int) -> None:
    if sheet.uploads.filter(on_sheet=True).count() >= MAX_FILES:
        raise Refused(_("A sheet holds at most %(count)s files. Remove one first.") % {"count": MAX_FILES})
    if sheet.uploads.aggregate(total=Sum("size", default=0))["total"] + size > MAX_SHEET_MEGABYTES * 2**20:
        raise Refused(_("The files of all attempts may take %(limit)s MB together.") % {"limit": MAX_SHEET_MEGABYTES})


def _content_type(name: str, data: bytes) -> str:
    details = {"name": name, "limit": MAX_MEGABYTES}
    if len(data) > MAX_BYTES:
        raise Refused(_("“%(name)s” is larger than %(limit)s MB.") % details)
    if not data:
        raise Refused(_("“%(name)s” is empty.") % details)
    if _HEIC.match(data):
        raise Refused(_("“%(name)s” is a HEIC photo. Save it as JPEG or PDF first.") % details)
    for content_type, (start, end, _endings) in _KINDS.items():
        if start.match(data[:1024]):
            if end not in data:
                raise Refused(_("“%(name)s” is incomplete. Save it again and upload the new file.") % details)
            return content_type
    raise Refused(_("“%(name)s” is not a PDF, JPEG or PNG file.") % details)


def _tidy(name: str) -> str:
    return "".join(character for character in name if character.isprintable()).strip()[-140:] or "file"
