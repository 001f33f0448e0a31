"""A verified launch on its way: what every step of it knows."""

from dataclasses import dataclass
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils import translation
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext as _

from courses.errors import Refused
from lti.hashing import digest
from lti.models import Launch, Platform
from lti.protocol import handshake
from lti.protocol.messages import Message


def cookie_name(launch: Launch) -> str:
    """One for each launch, so that two tabs do not disturb each other."""
    return f"lti-{launch.pk}"


@dataclass(frozen=True)
class Arrival:
    request: HttpRequest
    launch: Launch
    message: Message

    @classmethod
    def resume(cls, request: HttpRequest, ticket: str) -> "Arrival":
        """A session starts only in the browser that began the launch. The picker starts none, and uses none."""
        arrival = cls(request, *handshake.resume(ticket))
        if arrival.language:
            translation.activate(arrival.language)
        browser = digest(request.COOKIES.get(cookie_name(arrival.launch), ""))
        if not (arrival.message.is_picking or constant_time_compare(browser, arrival.launch.browser_hash)):
            raise Refused(
                _(
                    "This launch was begun in another browser, or this one did not keep Nachweis's cookie. "
                    "Allow cookies, and open the link in a new window."
                )
            )
        return arrival

    @property
    def platform(self) -> Platform:
        return self.launch.platform

    @property
    def language(self) -> str:
        """That of the LMS, unless the person has chosen one here."""
        chosen = settings.LANGUAGE_COOKIE_NAME in self.request.COOKIES
        return self.message.language if not chosen and self.message.language in dict(settings.LANGUAGES) else ""

    def posted(self, action: str) -> QueryDict | None:
        """The form's data, if this is the button that was pressed."""
        return self.request.POST if self.request.POST.get("action") == action else None

    def page(self, template: str, **context: Any) -> HttpResponse:
        return render(self.request, f"lti/{template}.html", {"lms": self.platform, "message": self.message, **context})

    def again(self) -> HttpResponse:
        """A step is done, so look for the next."""
        return redirect(self.request.path)
