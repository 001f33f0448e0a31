"""The administrator's pages. They manage accounts and give no view into any course."""

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from courses.access import access_administration
from courses.accounts import administrators, links, mail
from courses.errors import Refused
from courses.forms.accounts import AccountAdministrationForm, PersonForm
from courses.models import AccessLink, User
from courses.models.course import matching
from courses.views.helpers import page_of, posted


@never_cache
def overview(request: HttpRequest) -> HttpResponse:
    administrator = access_administration(request)
    form = PersonForm(posted(request))
    if form.is_valid():
        try:
            user, code = administrators.invite_instructor(administrator, **form.cleaned_data)
        except Refused as refusal:
            form.add_error("email", str(refusal))
        else:
            if code:
                return _hand_over(request, user, code, by_mail=settings.MAIL_ENABLED)
            messages.success(request, _("%(name)s may now create courses.") % {"name": user.name})
            return redirect("courses:administration")
    query = request.GET.get("q", "").strip()
    users = User.objects.filter(matching(query))
    if not query:
        users = users.exclude(can_teach=False, is_administrator=False)
    page = page_of(request, users.order_by("last_name", "first_name", "pk"))
    return render(request, "courses/administration/overview.html", {"form": form, "page": page, "query": query})


def user(request: HttpRequest, user_id: int) -> HttpResponse:
    administrator = access_administration(request)
    person = get_object_or_404(User, pk=user_id)
    form = AccountAdministrationForm(posted(request), instance=User.objects.get(pk=person.pk))
    # Nobody locks themselves out, so one administrator always remains.
    form.fields["is_administrator"].disabled = form.fields["is_active"].disabled = person == administrator
    if form.is_valid():
        form.save()
        messages.success(request, _("Saved."))
        return redirect("courses:administration_user", person.pk)
    places = person.memberships.current().select_related("course")
    return render(request, "courses/administration/user.html", {"form": form, "person": person, "places": places})


@require_POST
@never_cache
def user_link(request: HttpRequest, user_id: int) -> HttpResponse:
    administrator = access_administration(request)
    person = get_object_or_404(User, pk=user_id, is_active=True)
    return _hand_over(request, person, links.issue(person, AccessLink.Source.ADMINISTRATOR, issued_by=administrator))


def _hand_over(request: HttpRequest, person: User, code: str, *, by_mail: bool = False) -> HttpResponse:
    url = mail.site_url(request) + links.path(code)
    if by_mail and mail.send("instructor", person.email, user=person, sender=request.user, url=url):
        messages.success(request, _("The invitation has been sent to %(email)s.") % {"email": person.email})
    elif by_mail:
        messages.warning(request, _("The mail could not be sent. Pass on the link yourself."))
    return render(request, "courses/administration/link.html", {"person": person, "url": url})
