"""Limits on the size and the rate of requests. None counts per network address, which a whole campus shares."""

import math
import threading
import time
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from nachweis.middleware import Handler


def limit_size(get_response: Handler) -> Handler:
    """Refuse by the announced length, before any of the body is read or stored."""

    def middleware(request: HttpRequest) -> HttpResponse:
        length = request.META.get("CONTENT_LENGTH") or ""
        if not length and "HTTP_TRANSFER_ENCODING" in request.META:
            # Django would take such a form for an empty one.
            return HttpResponse("A request needs a Content-Length.\n", content_type="text/plain", status=411)
        if length.isdecimal() and (len(length) > 18 or int(length) > settings.MAX_REQUEST_MEGABYTES * 2**20):
            return render(request, "operations/too_large.html", {"limit": settings.MAX_REQUEST_MEGABYTES}, status=413)
        return get_response(request)

    return middleware


class RateLimiter:
    """So many requests at once, and as many again each minute."""

    def __init__(self, per_minute: int, clock: Callable[[], float] = time.monotonic) -> None:
        self._cost, self._clock = 60 / per_minute, clock
        self._full_at: dict[int, float] = {}
        self._lock = threading.Lock()

    def take(self, account: int) -> int:
        """Zero if the request may pass, and otherwise the seconds until one may."""
        now = self._clock()
        with self._lock:
            full_at = max(self._full_at.get(account, now), now) + self._cost
            if full_at - now > 60.001:
                return math.ceil(full_at - now - 60)
            self._full_at[account] = full_at
        return 0


class RateLimitMiddleware:
    """Counts in this process's memory, so that it costs no query and needs no broker."""

    def __init__(self, get_response: Handler) -> None:
        self.get_response = get_response
        self.pages = RateLimiter(settings.REQUESTS_PER_MINUTE)
        # Apart, so that a tab that has run wild cannot keep its owner from submitting.
        self.submits = RateLimiter(settings.SUBMITS_PER_MINUTE)

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return self.get_response(request)

    def process_view(self, request: HttpRequest, *view: Any) -> HttpResponse | None:
        match = request.resolver_match
        if not match or match.route.startswith("health/") or request.user.pk is None:
            return None
        limiter = self.submits if match.view_name == "grading:send" else self.pages
        if not (wait := limiter.take(request.user.pk)):
            return None
        response = render(request, "429.html", status=429)
        response["Retry-After"] = wait
        return response
