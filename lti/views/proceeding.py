"""From a verified launch to the assignment. A step that needs an answer shows its page, and posts back here."""

from django.conf import settings
from django.contrib import auth, messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.accounts import trust
from courses.errors import Refused
from courses.forms.courses import CourseForm
from courses.models import Membership, Role, User
from lti import accounts, enrolment, linking
from lti.forms import ExistingCourseForm
from lti.models import Context, Link
from lti.protocol import handshake
from lti.views import picking
from lti.views.arrival import Arrival, cookie_name
from lti.views.identifying import identify
from lti.views.outside import opened_by_lms


@opened_by_lms
def proceed(request: HttpRequest, ticket: str) -> HttpResponse:
    arrival = Arrival.resume(request, ticket)
    platform, message, person = arrival.platform, arrival.message, arrival.message.person
    context = linking.context_of(platform, message)
    if person.role is None:
        raise Refused(_("The LMS names you neither as a student nor as staff of this course."))
    if message.is_picking and person.role != Role.INSTRUCTOR:
        raise Refused(_("Only the course's instructors can choose assignments."))
    if context is None and person.role != Role.INSTRUCTOR:
        raise Refused(_("This course is not set up in Nachweis yet. An instructor has to open the link first."))

    participant = None
    if context:
        linking.refresh(context, message)
        participant = enrolment.record_participant(context, person, launched_at=timezone.now())
    user = identify(arrival, participant)
    if not isinstance(user, User):
        return user
    member = enrolment.enrol(participant, user) if participant else None
    accounts.enter(platform, person.subject, user)
    if not (context and member):
        return _choose_course(arrival, user)
    enrolment.check_admitted(member)
    if message.is_picking:
        return picking.pick(arrival, member)
    link = linking.link_of(context, message)
    if link is None and member.is_instructor:
        return _choose_target(arrival, context)
    return _land(arrival, member, link)


def _choose_course(arrival: Arrival, user: User) -> HttpResponse:
    courses, may_create = trust.taught_by(user), user.can_teach or arrival.platform.creates_courses
    if not (may_create or courses.exists()):
        raise Refused(_("You teach no course in Nachweis, and may not create one. Ask its administrator."))
    existing = ExistingCourseForm(arrival.posted("existing"), courses=courses)
    new = CourseForm(arrival.posted("new"), initial={"title": arrival.message.context_title})
    if existing.is_valid() or (may_create and new.is_valid()):
        course = existing.cleaned_data["course"] if existing.is_bound else new.instance
        linking.connect_course(arrival.platform, arrival.message, course, user)
        return arrival.again()
    return arrival.page("choose_course", existing=courses.exists() and existing, new=may_create and new)


def _choose_target(arrival: Arrival, context: Context) -> HttpResponse:
    assignments = list(context.course.assignments.all())
    targets = {"course": None, **{str(assignment.pk): assignment for assignment in assignments}}
    if (data := arrival.posted("choose")) and data.get("assignment") in targets:
        linking.choose(context, arrival.message, targets[str(data["assignment"])])
        return arrival.again()
    created = picking.create_assignment(arrival, context.course)
    if created.assignment:
        linking.choose(context, arrival.message, created.assignment)
        return arrival.again()
    return arrival.page("pick", course=context.course, assignments=assignments, created=created, for_link=True)


def _land(arrival: Arrival, member: Membership, link: Link | None) -> HttpResponse:
    request, message = arrival.request, arrival.message
    assignment = link.assignment if link else None
    if link and assignment:
        linking.note_column(link.context, assignment, link_key=message.link_key, url=message.column_url)
    handshake.finish(arrival.launch)
    # Signing in again would change the CSRF token under the sheets that are open in other tabs.
    if request.user != member.user:
        auth.login(request, member.user)
    if assignment and not (assignment.published or member.is_staff):
        messages.info(request, _("This assignment is not published yet."))
        assignment = None
    elif link is None:
        messages.info(request, _("Your instructor has not yet chosen an assignment for this link."))
    response = redirect(assignment or member.course)
    response.delete_cookie(cookie_name(arrival.launch), path=reverse("lti:launch"))
    if arrival.language:
        response.set_cookie(
            settings.LANGUAGE_COOKIE_NAME, arrival.language, secure=settings.LANGUAGE_COOKIE_SECURE, samesite="Lax"
        )
    return response
