import time
from datetime import timedelta

import jwt
import pytest
from django.test import Client
from django.utils import timezone

from courses.creation import copy_course
from courses.models import Course, Membership, Role, User
from lti import tasks
from lti.models import Launch, Platform
from lti.protocol.messages import role_of
from tests.support.lti.launching import begin, connect, launch, link, press, refusal, signed_in_as, tie
from tests.support.lti.serving import INSTRUCTOR, LEARNER, LTI, ROLES, Answer, rsa_key
from tests.support.lti.stand_ins import Canvas, Moodle

pytestmark = pytest.mark.lti
ASSISTANT = ROLES + "membership/Instructor#TeachingAssistant"


def test_a_new_student_lands_on_the_sheet(lms, strip):
    response = launch(lms, link("al", strip, number="0012399"))
    member = strip.course.memberships.get()
    assert (member.role, member.user.name, member.user.matriculation) == ("student", "Al Sample", "0012399")
    assert not (member.user.verified or member.user.can_teach or member.user.has_usable_password())
    page = response.client.get(response.url, follow=True)
    assert "Shear stress" in page.text
    assert page.request["PATH_INFO"].startswith(strip.get_absolute_url())
    assert signed_in_as(launch(lms, link("al", strip, email="changed@example.org"))) == member.user_id
    assert User.objects.count() == 1
    assert not Launch.objects.exclude(id_token="").exists()


@pytest.mark.parametrize(
    ("roles", "expected"),
    [
        ([LEARNER, ROLES + "institution/person#Instructor", ROLES + "institution/person#Administrator"], "student"),
        ([INSTRUCTOR, ASSISTANT], "tutor"),
        ([INSTRUCTOR, LEARNER], "instructor"),
        (["Instructor"], "instructor"),
        (["Learner"], "student"),
        ([ROLES + "membership#Mentor", ROLES + "system/person#Administrator"], None),
        ([ROLES + "membership/Learner#Instructor"], "student"),
        (["https://example.org/roles#Instructor", 5, None], None),
        ("Instructor", None),
    ],
)
def test_only_course_roles_count(roles, expected):
    assert role_of(roles) == expected


def test_a_change_of_role_is_followed_but_one_made_here_stands(moodle, strip, instructor):
    launch(moodle, link("al", strip))
    launch(moodle, link("al", strip, roles=[INSTRUCTOR]))
    member = Membership.objects.filter(user__first_name="Al")
    assert member.get().role == "instructor"
    member.update(role=Role.TUTOR)
    launch(moodle, link("al", strip, roles=[INSTRUCTOR]))
    assert member.get().role == "tutor"
    launch(moodle, link("al", strip))
    assert member.get().role == "student"


def test_bad_launches_are_refused_with_their_cause(moodle, strip):
    now = int(time.time())
    for changes, cause in [
        ({"aud": "another-tool"}, "wrong audience"),
        ({"aud": ["client-1", "another-tool"]}, "wrong audience"),
        ({"azp": "another-tool"}, "wrong audience"),
        ({"iss": moodle.issuer[:-1]}, "wrong issuer"),
        ({LTI + "deployment_id": "2"}, "not allowed the deployment “2”"),
        ({LTI + "deployment_id": None}, "deployment_id"),
        ({"exp": now - 120}, "expired"),
        ({"exp": None}, "“exp”"),
        ({"iat": now + 600}, "in the future"),
        ({"nonce": "another"}, "wrong nonce"),
        ({"sub": None}, "“sub”"),
        ({"sub": "x" * 300}, "“sub”"),
        ({LTI + "context": "text"}, "“context”"),
        ({LTI + "version": "1.1"}, "is neither"),
        ({LTI + "message_type": "LtiSubmissionReviewRequest"}, "is neither"),
        ({LTI + "roles": []}, "neither as a student nor as staff"),
    ]:
        assert cause in refusal(launch(moodle, {**link("al", strip), **changes})), changes
    for sign, cause in [
        (lambda claims: jwt.encode(claims, rsa_key("second"), "RS256", headers={"kid": "first"}), "signature"),
        (lambda claims: jwt.encode(claims, rsa_key("second"), "RS256", headers={"kid": "unknown"}), "signature"),
        (lambda claims: jwt.encode(claims, None, "none"), "signature"),
        (lambda claims: jwt.encode(claims, "s" * 32, "HS256", headers={"kid": "first"}), "signature"),
        (lambda claims: "not a token", "could not be read"),
    ]:
        assert cause in refusal(launch(moodle, link("al", strip), sign=sign))
    assert not User.objects.exists()
    assert Platform.objects.get().refused_deployment == "2"


def test_a_little_clock_skew_and_odd_claims_do_no_harm(moodle, strip):
    odd = {"given_name": "<b>A\0l", "family_name": ["x"], "email": "no address", "number": "$Person.sourcedId"}
    claims = link("al", strip, iat=int(time.time()) + 30, aud=["client-1", "other"], azp="client-1", sub=42, **odd)
    user = User.objects.get(pk=signed_in_as(launch(moodle, claims)))
    assert (user.name, user.email, user.matriculation) == ("<b>A l", "", "")


def test_a_launch_works_once_and_only_in_the_browser_that_began_it(moodle, strip):
    own, other = Client(), Client()
    action, fields = begin(own, moodle, link("al", strip))
    onward = other.post(action, fields).url
    assert "another browser" in refusal(other.get(onward))
    assert "spent nonce" in refusal(own.post(action, fields))
    assert own.get(onward).url == strip.get_absolute_url()
    own.logout()
    assert "already over" in refusal(own.get(onward))
    action, fresh = begin(own, moodle, link("al", strip))
    assert "wrong nonce" in refusal(own.post(action, {**fresh, "id_token": fields["id_token"]}))
    assert "not started here" in refusal(own.post(action, {**fresh, "state": "unknown\0"}))
    Launch.objects.update(started_at=timezone.now() - timedelta(hours=2))
    assert "took too long" in refusal(own.post(action, fresh))
    tasks.clear_expired()
    assert not Launch.objects.exists()


def test_two_tabs_launch_side_by_side(moodle, strip):
    client = Client()
    forms = [begin(client, moodle, link("al", strip)) for _ in range(2)]
    assert [client.get(client.post(*form).url).url for form in forms] == [strip.get_absolute_url()] * 2


def test_requests_that_are_no_launch_get_a_page_that_a_frame_can_show(moodle):
    client = Client()
    assert "for an LMS" in refusal(client.get("/lti/login/"))
    assert "for an LMS" in refusal(client.get("/lti/launch/"))
    assert "It says: login_required" in refusal(client.post("/lti/launch/", {"error": "login_required"}))
    response = client.get("/lti/login/", {**moodle.login_request({}), "client_id": "<i>"})
    assert "not connected" in refusal(response) and "<i>" not in response.text
    assert "frame-ancestors *" in response["Content-Security-Policy"] and "X-Frame-Options" not in response
    assert not response.cookies
    Platform.objects.update(enabled=False)
    assert "switched off" in refusal(client.get("/lti/login/", moodle.login_request({})))


def test_the_platforms_keys_are_kept_and_fetched_again_when_they_change(moodle, strip):
    for moodle.key_name in ("first", "first", "second"):
        assert signed_in_as(launch(moodle, link("al", strip)))
    assert [asked.path for asked in moodle.asked].count("/keys") == 2
    moodle.meddle = lambda asked: Answer(status=503) if asked.path == "/keys" else None
    Platform.objects.update(keys_fetched_at=timezone.now() - timedelta(hours=2))
    assert signed_in_as(launch(moodle, link("al", strip)))
    moodle.key_name = "first"
    assert "could not be fetched" in refusal(launch(moodle, link("al", strip)))
    assert [asked.path for asked in moodle.asked].count("/keys") == 3  # not asked again at once


def test_sites_that_share_an_issuer_share_no_people(start, strip, outsider):
    one, other = start(Canvas), start(Canvas)
    other.client_id = "client-2"
    for lms, course in ((one, strip.course), (other, outsider.course)):
        connect(lms)
        tie(lms, course)
    first, second = launch(one, link("al", strip)), launch(other, link("al", strip, email=None))
    assert signed_in_as(first) != signed_in_as(second)
    assert second.url == outsider.course.get_absolute_url()
    assert "wrong audience" in refusal(launch(one, link("al", strip, aud="client-2")))


def test_an_instructor_sets_up_the_course_and_the_link(start, make_assignment):
    lms = start(Moodle)
    connect(lms)
    assert "not set up" in refusal(launch(lms, link("al")))
    page = press(launch(lms, link("ida", roles=[INSTRUCTOR])), "new_account")
    assert "required" in press(page, "new", title="").text
    page = press(page, "new", title="Statics I", time_zone="Europe/Berlin", decimal_mark="comma")
    course = Course.objects.get(title="Statics I")
    assert launch(lms, link("al")).url == course.get_absolute_url()
    assignment, foreign = make_assignment(course=course), make_assignment()
    assert "Where should this link lead?" in press(page, "choose", assignment=foreign.pk).text
    assert press(page, "choose", assignment=assignment.pk).url == assignment.get_absolute_url()
    assert launch(lms, link("al")).url == assignment.get_absolute_url()
    assert sorted(course.memberships.values_list("role", flat=True)) == ["instructor", "student"]


def test_only_ones_own_course_can_be_connected(start, course, outsider):
    lms = start(Moodle)
    platform = connect(lms, creates_courses=False)
    assert "may not create one" in refusal(press(launch(lms, link("ida", roles=[INSTRUCTOR])), "new_account"))
    client = Client()
    client.force_login(outsider.user)
    page = launch(lms, link("out", roles=[INSTRUCTOR], email=outsider.user.email), client)
    page = press(page, "connect", account=outsider.user_id)
    assert "valid choice" in press(page, "existing", course=course.pk).text
    assert press(press(page, "existing", course=outsider.course_id), "choose", assignment="course").status_code == 302
    assert platform.contexts.get().course == outsider.course


def test_links_of_a_copied_course_lead_to_the_copies(moodle, strip, instructor):
    copy = strip.course
    for term in ("next", "the one after"):
        copy = copy_course(copy, instructor.user, title="Statics", term=term, days=0, with_staff=False)
    tie(moodle, copy, "course-2")
    response = launch(moodle, link("al", strip, context="course-2"))
    assert "not published yet" in response.client.get(response.url, follow=True).text
    copy.assignments.update(published=True)
    assert launch(moodle, link("al", strip, context="course-2")).url == copy.assignments.get().get_absolute_url()


def test_the_language_of_the_lms_is_taken_unless_one_was_chosen(moodle, strip):
    claims = {**link("al", strip), LTI + "launch_presentation": {"locale": "de-CH"}}
    client = launch(moodle, claims).client
    assert client.cookies["django_language"].value == "de"
    client.cookies["django_language"] = "en"
    assert launch(moodle, claims, client).client.cookies["django_language"].value == "en"
