"""Access without a mail server, and the limits of what an instructor's link opens."""

from datetime import timedelta

import pytest
from allauth.socialaccount.models import SocialAccount
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from courses.models import AccessLink, Membership, Role, User
from tests.support.environment import PASSWORD

NEW = {"password": "correct horse battery", "repeated": "correct horse battery"}


def password_is_new(member):
    return User.objects.get(pk=member.user_id).check_password(NEW["password"])


def opens(browser, course):
    return browser.get(course.get_absolute_url()).status_code != 404


def test_a_link_sets_the_password_once(client, instructor, listed, slip_for, course):
    link, spare = slip_for(instructor, listed), slip_for(instructor, listed)
    assert "listed@example.org" in client.get(link).text
    assert client.post(link, NEW).url == course.get_absolute_url()
    assert password_is_new(listed)
    assert client.get("/").status_code == 200
    other = {"password": "another long password", "repeated": "another long password"}
    assert Client().post(link, other).status_code == 404
    assert "already in use" in Client().post(spare, other).text
    assert password_is_new(listed)


def test_the_code_can_be_typed_from_paper(client, instructor, listed, slip_for):
    link = slip_for(instructor, listed)
    code = link.split("/")[2]
    assert client.post("/join/", {"code": f" {code.lower().replace('-', ' ')} "}).url == link
    assert code.replace("-", "") not in str(list(AccessLink.objects.values()))
    assert "not known" in client.post("/join/", {"code": "2222-2222-2222-2222"}).text


@pytest.mark.parametrize(
    ("password", "repeated", "message"),
    [("short", "short", "too short"), ("1234567890", "1234567890", "too common"), (NEW["password"], "x", "differ")],
)
def test_a_refused_password_does_not_spend_the_link(client, instructor, listed, slip_for, password, repeated, message):
    link = slip_for(instructor, listed)
    assert message in client.post(link, {"password": password, "repeated": repeated}).text
    assert client.post(link, NEW).status_code == 302


@pytest.mark.parametrize("event", ["expired", "member removed", "issuer demoted", "account blocked"])
def test_a_link_lapses(client, instructor, listed, slip_for, event):
    link = slip_for(instructor, listed)
    rows, change = {
        "expired": (AccessLink.objects.all(), {"expires_at": timezone.now() - timedelta(seconds=1)}),
        "member removed": (Membership.objects.filter(pk=listed.pk), {"removed_at": timezone.now()}),
        "issuer demoted": (Membership.objects.filter(pk=instructor.pk), {"role": Role.TUTOR}),
        "account blocked": (User.objects.filter(pk=listed.user_id), {"is_active": False}),
    }[event]
    rows.update(**change)
    assert client.post(link, NEW).status_code == 404
    assert not password_is_new(listed)


def test_an_instructor_helps_their_own_student_with_a_lost_password(client, client_for, instructor, student, slip_for):
    old_session = client_for(student)
    client.post(slip_for(instructor, student), NEW)
    assert password_is_new(student)
    assert old_session.get("/").status_code == 302


@pytest.mark.parametrize("use", ["course", "past course", "teaches", "administers", "university", "co-instructor"])
def test_no_link_sets_the_password_of_an_account_in_use_elsewhere(
    client, instructor, student, slip_for, also_elsewhere, use
):
    earlier = slip_for(instructor, student)
    if "course" in use:
        place = also_elsewhere(student)
        Membership.objects.filter(pk=place.pk).update(removed_at=timezone.now() if use == "past course" else None)
    elif use == "university":
        SocialAccount.objects.create(user=student.user, provider="university", uid="1")
    elif use == "co-instructor":
        Membership.objects.filter(pk=student.pk).update(role=Role.INSTRUCTOR)
    else:
        User.objects.filter(pk=student.user_id).update(can_teach=use == "teaches", is_administrator=use != "teaches")

    assert slip_for(instructor, student) is None
    assert "already in use" in client.post(earlier, NEW).text
    assert User.objects.get(pk=student.user_id).check_password(PASSWORD)


def test_a_student_listed_in_two_courses_opens_each_with_its_own_link(
    client, instructor, outsider, listed, slip_for, also_elsewhere
):
    there = also_elsewhere(listed)
    second = slip_for(outsider, there)
    client.post(slip_for(instructor, listed), NEW)
    assert (opens(client, instructor.course), opens(client, outsider.course)) == (True, False)
    assert "Open the personal link" in client.get("/").text

    assert "already in use" in Client().get(second).text
    client.post(second)
    assert opens(client, outsider.course)
    assert password_is_new(listed)


def test_a_claimed_account_does_not_follow_into_a_later_course(
    client, client_for, instructor, outsider, listed, slip_for
):
    client.post(slip_for(instructor, listed), NEW)
    add = reverse("courses:add_people", args=[outsider.course_id])
    page = client_for(outsider).post(add, {"email": "listed@example.org", "role": "tutor"}, follow=True)
    assert "gets in only with a link from you" in page.text
    assert not opens(client, outsider.course)


def test_an_address_can_be_changed_only_for_an_account_in_no_other_course(teacher, url, listed, also_elsewhere):
    teacher.post(url("person", listed), {"role": "student", "email": "Typo.Fixed@example.org"})
    assert User.objects.get(pk=listed.user_id).email == "typo.fixed@example.org"
    also_elsewhere(listed)
    teacher.post(url("person", listed), {"role": "student", "email": "mine@example.org"})
    assert User.objects.get(pk=listed.user_id).email == "typo.fixed@example.org"


def test_the_spreadsheet_of_links_keeps_names_as_text(teacher, url, make_member, client, link_in):
    member = make_member(last_name="=1+1", password=None)
    sheet = teacher.post(url("selected_people"), {"action": "spreadsheet", "member": member.pk}).text
    assert sheet.splitlines()[1].startswith("'=1+1,")
    client.post(link_in(sheet), NEW)
    assert password_is_new(member)
