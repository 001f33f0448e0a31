"""The time of a request that counts for a deadline."""

from datetime import datetime

from django.http import HttpRequest
from django.utils import timezone

# The key in the WSGI environment under which the server notes when a request had arrived in full. No header can set it.
RECEIVED_AT = "nachweis.received_at"


def received_at(request: HttpRequest) -> datetime:
    """Call this after reading the form: a request that the server did not time counts as of now."""
    return request.META.get(RECEIVED_AT) or timezone.now()
