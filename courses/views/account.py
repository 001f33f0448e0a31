from allauth.core import ratelimit
from django.contrib import auth, messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from courses.access import signed_in
from courses.forms.accounts import ChangePasswordForm
from courses.views.helpers import posted


def account(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    if request.method == "POST" and not ratelimit.consume(request, action="change_password"):
        return render(request, "429.html", status=429)
    form = ChangePasswordForm(posted(request), user=user)
    if form.is_valid():
        user.password = form.password_hash()
        user.save(update_fields=["password"])
        auth.update_session_auth_hash(request, user)
        messages.success(request, _("Your password has been changed."))
        return redirect("courses:account")
    return render(request, "courses/accounts/account.html", {"form": form})
