import re

from django.http import HttpResponse
from django.utils import timezone
from django.utils.http import content_disposition_header

CSV = "text/csv; charset=utf-8"


def file_name(*words: str, suffix: str) -> str:
    """Titles are users' text, of which only letters and digits go into the name. The date is the course's."""
    parts = ("-".join(re.findall(r"\w+", word))[:40].strip("-") for word in words)
    return "_".join([*filter(None, parts), timezone.localdate().isoformat()]) + suffix


def attachment(content: bytes, content_type: str, name: str) -> HttpResponse:
    disposition = content_disposition_header(as_attachment=True, filename=name)
    return HttpResponse(content, content_type, headers={"Content-Disposition": disposition})
