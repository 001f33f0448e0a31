"""Ways into an account other than its password."""

import requests
from allauth.core import ratelimit
from allauth.socialaccount.providers.openid_connect import views as oidc
from django.conf import settings
from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from courses.accounts import administrators, links, mail, single_sign_on, throttling
from courses.errors import Refused
from courses.forms.accounts import EmailForm, NewAccountForm, NewPasswordForm
from courses.models import User
from courses.views.helpers import posted


def sign_in(request: HttpRequest, user: User) -> None:
    throttling.forget_attempts(request, user)
    auth.login(request, user)


def invalid_link(request: HttpRequest) -> HttpResponse:
    return render(request, "courses/accounts/invalid_link.html", status=404)


@login_not_required
@never_cache
def access(request: HttpRequest, code: str) -> HttpResponse:
    link = links.find(code)
    if link is None:
        return invalid_link(request)
    destination = link.membership.course.get_absolute_url() if link.membership else "courses:home"
    keeps_password = bool(link.membership and request.user == link.user)
    form = (
        NewPasswordForm(posted(request), user=link.user) if links.sets_password(link) and not keeps_password else None
    )
    try:
        if keeps_password and request.method == "POST":
            links.confirm(code, link.user)
            return redirect(destination)
        if form and form.is_valid():
            sign_in(request, links.redeem(code, password_hash=form.password_hash()))
            messages.success(request, _("Your password is set. You sign in as %(login)s.") % {"login": link.user.login})
            return redirect(destination)
    except Refused:
        return invalid_link(request)
    return render(request, "courses/accounts/access.html", {"link": link, "form": form, "is_holder": keeps_password})


@login_not_required
@never_cache
def setup(request: HttpRequest, token: str) -> HttpResponse:
    if not administrators.accepts_setup(token):
        return invalid_link(request)
    form = NewAccountForm(posted(request))
    if form.is_valid():
        try:
            sign_in(request, administrators.create_first(User(**form.user_fields())))
        except Refused:
            return invalid_link(request)
        return redirect("courses:administration")
    return render(request, "courses/accounts/setup.html", {"form": form})


@login_not_required
def reset_password(request: HttpRequest) -> HttpResponse:
    form = EmailForm(posted(request))
    if settings.MAIL_ENABLED and form.is_valid():
        email = form.cleaned_data["email"]
        if not ratelimit.consume(request, action="reset_password", key=email):
            return render(request, "429.html", status=429)
        user = User.objects.filter(email=email, is_active=True).first()
        if user is None or mail.send_reset(user, mail.site_url(request)):
            return render(request, "courses/accounts/reset.html", {"sent_to": email})
        form.add_error(None, _("The mail could not be sent. Try again later."))
    return render(request, "courses/accounts/reset.html", {"form": form})


@login_not_required
@require_POST
def oidc_start(request: HttpRequest, provider_id: str) -> HttpResponse:
    try:
        return oidc.login(request, provider_id)
    except requests.RequestException as error:
        return single_sign_on.failed(request, error)


@login_not_required
def oidc_return(request: HttpRequest, provider_id: str) -> HttpResponse:
    try:
        return oidc.callback(request, provider_id)
    except requests.RequestException as error:
        return single_sign_on.failed(request, error)
