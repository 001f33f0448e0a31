"""What the pages have in common that an LMS opens."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from csp.decorators import csp_replace
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.clickjacking import xframe_options_exempt
from django.views.decorators.csrf import csrf_exempt

from courses.accounts.mail import site_url
from courses.errors import Refused
from lti.protocol.addresses import Addresses

View = Callable[..., HttpResponse]


def opened_by_lms(view: View) -> Any:
    """No sign-in, no CSRF token, any frame: each of these views acts only on a secret in the request itself.

    Any site may frame them, since Canvas's issuer does not say under which host a university runs it. Their templates
    must not use a CSRF token: the cookie does not come along from another site, and would be replaced.
    """

    @wraps(view)
    def refusing(request: HttpRequest, **arguments: Any) -> HttpResponse:
        try:
            return view(request, **arguments)
        except Refused as refusal:
            return render(request, "lti/refused.html", {"reason": str(refusal)}, status=403)

    framed = csp_replace({"frame-ancestors": ["*"]})(xframe_options_exempt(refusing))
    return login_not_required(csrf_exempt(never_cache(framed)))


def addresses(request: HttpRequest) -> Addresses:
    return Addresses.at(site_url(request))
