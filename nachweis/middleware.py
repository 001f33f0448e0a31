from collections.abc import Callable
from typing import Any

from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

Handler = Callable[[HttpRequest], HttpResponse]


class SignInRequiredMiddleware(LoginRequiredMiddleware):
    """Every view needs a sign-in unless it is marked `login_not_required`."""

    def process_view(self, request: HttpRequest, *view: Any, **named: Any) -> Any:
        to_sign_in = super().process_view(request, *view, **named)
        # For the request log, which must not fetch the user itself: the database may be what has failed.
        request.user_id = request.user.pk  # type: ignore[attr-defined]
        # A script would follow a redirect and take the sign-in page for its answer.
        return HttpResponse(status=401) if to_sign_in and "HX-Request" in request.headers else to_sign_in


def private_pages(get_response: Handler) -> Handler:
    """Keep grades out of shared caches, and make browsers ask again before they reuse a page.

    The back button ignores `no-cache`: it would show a sheet without the answers typed since, or grades after signing
    out. So only what has a validator, such as an upload, may be stored at all.
    """

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        response.headers.setdefault("Cache-Control", "private, no-cache" if "ETag" in response else "private, no-store")
        return response

    return middleware


def reset_time_zone(get_response: Handler) -> Handler:
    """Course pages activate their course's zone; the thread's next request must not inherit it."""

    def middleware(request: HttpRequest) -> HttpResponse:
        with timezone.override(None):
            return get_response(request)

    return middleware
