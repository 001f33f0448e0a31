"""The administrator connects platforms and looks after the keys."""

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from courses.access import access_administration
from courses.accounts.mail import site_url
from courses.views.helpers import posted
from lti.forms import InvitationForm, PlatformForm
from lti.models import Platform, RegistrationInvitation
from lti.protocol import registration, tool_keys
from lti.views.outside import addresses


@never_cache
def overview(request: HttpRequest) -> HttpResponse:
    access_administration(request)
    form = InvitationForm(posted(request))
    if form.is_valid():
        url = site_url(request) + reverse("lti:register", args=[registration.invite(form.instance.name)])
        return render(request, "lti/administration/invitation.html", {"name": form.instance.name, "url": url})
    context = {
        "form": form,
        "platforms": Platform.objects.all(),
        "invitations": registration.open_invitations(),
        "keys": tool_keys.published(),
        "public": settings.PUBLIC_URL.startswith("https:"),
    }
    return render(request, "lti/administration/overview.html", context)


def platform(request: HttpRequest, platform_id: int | None = None) -> HttpResponse:
    access_administration(request)
    stored = None if platform_id is None else get_object_or_404(Platform, pk=platform_id)
    # A copy, so that a refused name does not show in the heading.
    form = PlatformForm(posted(request), instance=stored and Platform.objects.get(pk=stored.pk))
    if form.is_valid():
        form.save()
        messages.success(request, _("Saved."))
        return redirect("lti:platforms")
    context = {"form": form, "platform": stored, "tool": addresses(request)}
    return render(request, "lti/administration/platform.html", context)


@require_POST
def delete(request: HttpRequest, platform_id: int) -> HttpResponse:
    access_administration(request)
    platform = get_object_or_404(Platform, pk=platform_id)
    if platform.enabled:
        messages.error(request, _("Switch the connection off before you delete it."))
        return redirect("lti:platform", platform.pk)
    platform.delete()
    return redirect("lti:platforms")


@require_POST
def withdraw(request: HttpRequest, invitation_id: int) -> HttpResponse:
    access_administration(request)
    RegistrationInvitation.objects.filter(pk=invitation_id).delete()
    return redirect("lti:platforms")


@require_POST
def rotate(request: HttpRequest) -> HttpResponse:
    access_administration(request)
    tool_keys.rotate(withdraw="withdraw" in request.POST)
    messages.success(request, _("Nachweis now signs with a new key."))
    return redirect("lti:platforms")
