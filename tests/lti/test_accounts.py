"""Whose account a launch opens."""

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from courses.accounts import links
from courses.models import AccessLink, Membership, Role, User
from gradebook.personal.anonymising import anonymise
from lti.models import Delivery, Identity, Launch, Participant
from tests.support.environment import PASSWORD
from tests.support.lti.launching import exchange, launch, link, press, refusal, signed_in_as, tie
from tests.support.lti.serving import INSTRUCTOR
from tests.support.sheets import submit_work

pytestmark = pytest.mark.lti


@pytest.fixture
def listed(make_member):
    """On the roster, and never signed in."""
    return make_member(Role.STUDENT, "listed", password=None, verified=False, matriculation="0011111")


@pytest.fixture
def who_is_who(moodle, instructor, client_for):
    url = reverse("lti:people", args=[instructor.course_id, moodle.context.pk])
    return lambda **data: client_for(instructor).post(url, data, follow=True)


def pair(subject):
    participant = Participant.objects.get(subject=subject)
    return f"{participant.pk}:{participant.proposal_id}"


def sign_in_and_connect(page, user):
    to_sign_in = press(page, "sign_in")
    page = page.client.post(to_sign_in.url, {"login": user.login, "password": PASSWORD}, follow=True)
    assert "If both of these are you" in page.text
    return press(page, "connect", account=user.pk)


@pytest.mark.parametrize("victim", ["administrator", "outsider", "instructor", "student", "listed"])
def test_an_address_takes_over_no_account(request, moodle, strip, victim):
    user = getattr(found := request.getfixturevalue(victim), "user", found)
    before = User.objects.values().get(pk=user.pk)
    page = launch(moodle, link("mal", strip, email=user.email.upper()))
    assert signed_in_as(page) is None
    assert signed_in_as(press(page, "connect", account=user.pk)) is None
    newcomer = User.objects.filter(pk=signed_in_as(press(page, "new_account"))).first()
    if victim in ("student", "listed"):
        assert newcomer is None  # it would be a second place in the course
    else:
        assert newcomer != user and user.email not in (newcomer.email, newcomer.username)
    assert User.objects.values().get(pk=user.pk) == before
    assert not user.lms_identities.exists()


def test_a_student_on_the_roster_signs_in_once_and_is_not_doubled(moodle, strip, student):
    claims = link("al", strip, number="12345")
    page = launch(moodle, claims)
    assert "on this course's list already" in page.text.replace("&#x27;", "'")
    assert sign_in_and_connect(page, student.user).url == strip.get_absolute_url()
    assert signed_in_as(launch(moodle, claims)) == student.user_id
    assert list(strip.course.memberships.all()) == [student]


def test_a_session_left_open_is_not_given_to_the_next_person(moodle, strip, student, classmate, client_for):
    page = launch(moodle, link("mal", strip, email=classmate.user.email), client_for(student))
    assert press(page, "connect", account=student.user_id).status_code == 200
    assert not Identity.objects.exists()
    assert signed_in_as(launch(moodle, link("al", strip), client_for(student))) not in (None, student.user_id)


def test_one_place_belongs_to_one_login(moodle, strip, student, classmate):
    sign_in_and_connect(launch(moodle, link("al", strip, email=student.user.email)), student.user)
    second = sign_in_and_connect(launch(moodle, link("bo", strip, email=student.user.email)), student.user)
    assert "belongs to another LMS login" in second.text
    assert list(Identity.objects.values_list("subject", flat=True)) == ["al"]


def test_an_instructor_vouches_for_an_unused_account_in_their_course_only(moodle, strip, listed, outsider, who_is_who):
    elsewhere = Membership.objects.create(course=outsider.course, user=listed.user)
    claims = link("al", strip, email=listed.user.email)
    launch(moodle, claims)
    assert "0 people" in who_is_who(pair=pair("al") + "0").text
    assert "1 person is matched" in who_is_who(pair=pair("al")).text
    response = launch(moodle, claims)
    assert signed_in_as(response) == listed.user_id
    assert response.client.get(elsewhere.course.get_absolute_url()).status_code == 404
    who_is_who(separate=Participant.objects.get().pk)
    assert signed_in_as(launch(moodle, claims)) is None


def test_an_instructors_match_brings_grades_but_opens_no_account_in_use(moodle, strip, student, who_is_who):
    column = moodle.add_column(15)
    launch(moodle, link("bo", strip, column=column))
    claims = link("al", strip, email=student.user.email)
    launch(moodle, claims)
    who_is_who(pair=pair("al"))
    submit_work(student, strip)
    exchange()
    assert moodle.grade("al") == 13
    page = launch(moodle, claims)
    assert signed_in_as(press(page, "new_account")) is None
    assert signed_in_as(sign_in_and_connect(page, student.user)) == student.user_id


def test_a_lookalike_can_be_somebody_else(moodle, strip, listed, who_is_who):
    namesake = link("al", strip, given_name="Listed", family_name="Example")
    assert signed_in_as(press(launch(moodle, namesake), "new_account")) not in (None, listed.user_id)
    launch(moodle, link("bo", strip, number="11111"))
    who_is_who(new=Participant.objects.get(subject="bo").pk)
    assert signed_in_as(launch(moodle, link("bo", strip))) not in (None, listed.user_id)
    nameless = link("cy", strip, given_name=None, family_name=None, email=None)
    assert "Continue with a new account" in launch(moodle, nameless).text


def test_whoever_reads_the_mail_takes_an_account_back_from_a_login_that_claimed_the_address(moodle, strip):
    claims = link("mal", strip, email="real.owner@example.org")
    user = User.objects.get(pk=signed_in_as(launch(moodle, claims)))
    links.redeem(links.issue(user, AccessLink.Source.MAIL), password_hash="md5$new$hash")
    page = launch(moodle, claims)
    assert signed_in_as(page) is None and signed_in_as(press(page, "new_account")) is None


def test_a_list_that_fills_in_addresses_locks_nobody_out(moodle, strip):
    user = signed_in_as(launch(moodle, link("al", strip, email=None)))
    User.objects.update(email="al@example.org")
    assert signed_in_as(launch(moodle, link("al", strip, email=None))) == user


def test_removed_locked_and_blocked_people_stay_out(moodle, strip):
    launch(moodle, link("al", strip))
    Membership.objects.update(locked=True)
    assert "not confirmed" in refusal(launch(moodle, link("al", strip)))
    Membership.objects.update(locked=False, removed_at=timezone.now())
    assert "removed" in refusal(launch(moodle, link("al", strip)))
    User.objects.update(is_active=False)
    assert "blocked" in refusal(launch(moodle, link("al", strip)))


def test_a_tutor_stays_one_where_the_lms_calls_all_staff_instructors(moodle, strip, tutor, instructor):
    sign_in_and_connect(launch(moodle, link("tu", strip, roles=[INSTRUCTOR])), tutor.user)
    assert Membership.objects.get(pk=tutor.pk).role == "tutor"


@pytest.mark.parametrize("elsewhere", [False, True])
def test_anonymising_removes_the_lms_identity(moodle, strip, instructor, outsider, elsewhere):
    user = signed_in_as(launch(moodle, link("al", strip, column=moodle.add_column(15))))
    if elsewhere:
        tie(moodle, outsider.course, "course-2")
        launch(moodle, link("al", context="course-2"))
    member = strip.course.memberships.get(user=user)
    submit_work(member, strip)
    exchange()
    launch(moodle, link("al", strip, roles=[]), Client())  # stops half-way, and so keeps its token
    anonymise(member, by=instructor.user)
    assert not (moodle.context.participants.exists() or Delivery.objects.exists())
    assert not Launch.objects.exclude(id_token="").exists()
    assert list(Identity.objects.values_list("user", flat=True)) == ([user] if elsewhere else [])
    exchange()
    assert len(moodle.scores) == 1
