"""The addresses that a platform is given."""

from urllib.parse import urlsplit

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from courses.errors import Refused
from lti.hashing import new_secret
from lti.protocol import handshake, registration, tool_keys, web
from lti.protocol.messages import text
from lti.views.arrival import cookie_name
from lti.views.outside import addresses, opened_by_lms


@login_not_required
@require_safe
def keys(request: HttpRequest) -> JsonResponse:
    return JsonResponse({"keys": [key.public_jwk for key in tool_keys.published()]})


@opened_by_lms
def login(request: HttpRequest) -> HttpResponse:
    parameters = (request.POST if request.method == "POST" else request.GET).dict()
    platform, tool = handshake.platform_for(parameters), addresses(request)
    picking = str(parameters.get("target_link_uri", "")).partition("?")[0].rstrip("/") == tool.pick.rstrip("/")
    framed = request.headers.get("Sec-Fetch-Dest") in ("iframe", "frame", "object", "embed")
    # Browsers may block cookies in a frame, so the launch starts afresh in a window of its own. The picker has to
    # answer inside its frame, and needs no cookie.
    if framed and not picking:
        url = web.with_query(reverse("lti:login"), {name: str(value) for name, value in parameters.items()})
        return render(request, "lti/new_window.html", {"url": url})
    browser = new_secret()
    # Moodle and Canvas check the redirect URI against their list, which always holds the launch URL.
    started, url = handshake.begin(platform, parameters, redirect_uri=tool.launch, browser=browser)
    response = HttpResponseRedirect(url)
    response.set_cookie(
        cookie_name(started),
        browser,
        max_age=handshake.FINISH_WITHIN,
        path=urlsplit(tool.launch).path,
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )
    return response


@opened_by_lms
def launch(request: HttpRequest) -> HttpResponse:
    """Cookies do not come with this POST from another site, but they do with the GET that follows."""
    if error := text(request.POST.get("error_description") or request.POST.get("error"), 300):
        raise Refused(_("The LMS did not sign you in. It says: %(error)s") % {"error": error})
    if not request.POST.get("id_token"):
        raise Refused(_("This address is for an LMS. Open Nachweis through a link in your course there."))
    ticket = handshake.accept(request.POST.get("state", ""), request.POST.get("id_token", ""))
    return HttpResponseRedirect(reverse("lti:proceed", args=[ticket]), status=303)


@opened_by_lms
def register(request: HttpRequest, code: str) -> HttpResponse:
    invitation = registration.invitation_for(code)
    url, token = text(request.GET.get("openid_configuration")), text(request.GET.get("registration_token"), 16000)
    if not url:
        raise Refused(_("This invitation is valid, but not for opening directly. Paste it into the LMS's settings."))
    if not web.is_allowed(url):
        raise Refused(_("The LMS named an address that is not allowed."))
    done = request.method == "POST" and registration.register(
        code, configuration_url=url, token=token, tool=addresses(request)
    )
    response = render(request, "lti/register.html", {"name": invitation.name, "site": web.origin(url), "done": done})
    response["Cross-Origin-Opener-Policy"] = "unsafe-none"  # a platform that opened a window waits for its message
    return response
