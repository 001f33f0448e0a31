"""One line for each request. It names the view and not the path, since some paths are secret links."""

import logging
import time

from django.http import HttpRequest, HttpResponse

from nachweis.middleware import Handler

logger = logging.getLogger("nachweis.requests")

SLOW_SECONDS = 5.0
LIMITED = (411, 413, 429)


def log_requests(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        began = time.monotonic()
        response = get_response(request)
        seconds, status, match = time.monotonic() - began, response.status_code, request.resolver_match
        if seconds > SLOW_SECONDS or status >= 500 or status in LIMITED:
            level = logging.WARNING
        else:
            level = logging.DEBUG if match and match.route.startswith("health/") else logging.INFO
        if logger.isEnabledFor(level):
            arguments = match.kwargs if match else {}
            ids: dict[str, object] = {name: value for name, value in arguments.items() if isinstance(value, int)}
            ids["user"] = getattr(request, "user_id", None) or "-"  # set by SignInRequiredMiddleware
            details = " ".join(f"{name}={value}" for name, value in ids.items())
            view = match.view_name if match else "-"
            logger.log(level, "%s %s %s %.0f ms %s", request.method, view, status, 1000 * seconds, details)
        return response

    return middleware
