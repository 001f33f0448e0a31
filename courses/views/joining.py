from allauth.core import ratelimit
from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import urlencode
from django.utils.translation import gettext as _

from courses import joining
from courses.accounts import codes, links, mail
from courses.errors import Refused
from courses.forms.accounts import CodeForm, EmailForm, NewStudentForm
from courses.forms.people import GroupChoiceForm
from courses.models import Course, User
from courses.views.helpers import posted
from courses.views.signing_in import invalid_link, sign_in

TEMPLATE = "courses/accounts/join.html"


@login_not_required
def enter_code(request: HttpRequest) -> HttpResponse:
    """Takes a course's code as well as the personal code from a slip."""
    form = CodeForm(posted(request))
    if form.is_valid():
        code = codes.normalise(form.cleaned_data["code"])
        if course := joining.course_with(code):
            return redirect(joining.path(course))
        if links.find(code):
            return redirect(links.path(code))
        form.add_error("code", _("This code is not known, or it is no longer valid."))
    return render(request, "courses/accounts/code.html", {"form": form})


@login_not_required
def join(request: HttpRequest, code: str) -> HttpResponse:
    course = joining.course_with(code)
    if course is None:
        return invalid_link(request)
    if isinstance(request.user, User):
        return _join_with_account(request, course, request.user)
    if not settings.MAIL_ENABLED:
        return _register(request, course, None)
    if "proof" not in request.GET:
        return _ask_for_address(request, course)
    email = joining.proven_email(course, request.GET["proof"])
    return _register(request, course, email) if email else invalid_link(request)


def _join_with_account(request: HttpRequest, course: Course, user: User) -> HttpResponse:
    if user.memberships.usable().filter(course=course).exists():
        return redirect(course)
    groups = GroupChoiceForm(posted(request), course=course)
    if groups.is_valid():
        try:
            joining.join(course, user, groups.cleaned_data.get("group"))
            return redirect(course)
        except Refused as refusal:
            groups.add_error(None, str(refusal))
    return render(request, TEMPLATE, {"course": course, "groups": groups})


def _ask_for_address(request: HttpRequest, course: Course) -> HttpResponse:
    form = EmailForm(posted(request))
    if form.is_valid():
        email = form.cleaned_data["email"]
        if not ratelimit.consume(request, action="reset_password", key=email):
            return render(request, "429.html", status=429)
        query = urlencode({"proof": joining.email_token(course, email)})
        if mail.send("join", email, course=course, url=f"{mail.site_url(request)}{joining.path(course)}?{query}"):
            return render(request, TEMPLATE, {"course": course, "sent_to": email})
        form.add_error(None, _("The mail could not be sent. Try again later."))
    return render(request, TEMPLATE, {"course": course, "form": form, "by_mail": True})


def _register(request: HttpRequest, course: Course, proven_email: str | None) -> HttpResponse:
    listed = User.objects.filter(email=proven_email).first() if proven_email else None
    if listed and listed.verified and listed.in_use:
        return redirect_to_login(joining.path(course))
    initial = {name: getattr(listed, name, "") for name in ("first_name", "last_name", "matriculation")}
    form = NewStudentForm(posted(request), initial={**initial, "email": proven_email})
    form.fields["email"].disabled = bool(proven_email)
    groups = GroupChoiceForm(posted(request), course=course)
    if form.is_valid() and groups.is_valid():
        group = groups.cleaned_data.get("group")
        try:
            sign_in(request, joining.register(course, form.user_fields(), group, email_proven=bool(proven_email)))
            return redirect(course)
        except Refused as refusal:
            form.add_error(None, str(refusal))
    return render(request, TEMPLATE, {"course": course, "form": form, "groups": groups})
