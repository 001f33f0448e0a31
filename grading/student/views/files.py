"""Adding, removing and serving uploads."""

from datetime import datetime

from django.http import FileResponse, Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.utils.cache import get_conditional_response
from django.views.decorators.http import require_POST, require_safe

from courses.access import EVERYONE, access_course
from courses.request_time import received_at
from grading.access import access_own_sheet, access_upload
from grading.models import Sheet
from grading.services.permissions import Refused
from grading.services.uploads import add_upload, remove_upload

PREFIX = "file."
# Enough for a browser's own viewer of pictures and PDFs, and no script.
POLICY = "default-src 'none'; img-src 'self'; object-src 'self'; style-src 'unsafe-inline'; page-ancestors 'self'"


def change_files(request: HttpRequest, sheet: Sheet, at: datetime) -> list[str]:
    """Do what a form asks for, and return what was refused."""
    problems = []
    if (removed := request.POST.get("remove", "")).isdecimal():
        try:
            remove_upload(sheet, int(removed[:18]), at=at)
        except Refused as refusal:
            problems.append(str(refusal))
    for name, chosen in request.FILES.lists():
        for file in chosen:
            try:
                add_upload(sheet, name.removeprefix(PREFIX), file, at=at)
            except Refused as refusal:
                problems.append(str(refusal))
    return list(dict.fromkeys(problems))


@require_POST
def files(request: HttpRequest, course_id: int, sheet_id: int) -> HttpResponse:
    """Change one step's files, and return their list."""
    owner = access_course(request, course_id, EVERYONE)
    sheet = access_own_sheet(owner, sheet_id)
    step_key = request.POST.get("step", "")
    problems = change_files(request, sheet, received_at(request))
    held = [file for file in sheet.uploads.filter(on_sheet=True) if file.step_key == step_key]
    context = {"files": held, "problems": problems, "editable": True, "course": owner.course}
    return render(request, "grading/files.html", context)


@require_safe
def upload(request: HttpRequest, course_id: int, upload_id: int) -> HttpResponseBase:
    found = access_upload(access_course(request, course_id, EVERYONE), upload_id)
    # A photo is large, and shows on every visit to its sheet.
    etag = f'"{found.sha256}"'
    if unchanged := get_conditional_response(request, etag):
        return unchanged
    try:
        response = FileResponse(found.file.open("rb"), content_type=found.content_type, filename=found.name)
    except FileNotFoundError:
        raise Http404 from None
    response["Content-Security-Policy"] = POLICY
    response["ETag"] = etag
    response["X-Frame-Options"] = "SAMEORIGIN"
    return response
