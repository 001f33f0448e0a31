import pytest
from django.test import Client
from django.utils import timezone

from courses.models import Membership, User

NEW = {
    "first_name": "Nia",
    "last_name": "Example",
    "email": "Nia@example.org",
    "matriculation": "007",
    "password": "correct horse battery",
    "repeated": "correct horse battery",
}


@pytest.fixture
def link(teacher, url, link_in):
    return link_in(teacher.post(url("join_code"), follow=True).text)


def test_a_new_student_joins_by_code_and_picks_a_group(client, link, course):
    group = course.groups.create(name="Monday")
    assert client.post("/join/", {"code": link.split("/")[2].lower()}).url == link
    assert client.post(link, {**NEW, "group": group.pk, "role": "instructor"}).url == course.get_absolute_url()
    member = Membership.objects.get(user__email="nia@example.org")
    assert (member.role, member.group, member.user.matriculation) == ("student", group, "007")
    assert not member.user.verified


def test_someone_with_an_account_joins_once(client_for, outsider, link, course):
    browser = client_for(outsider)
    browser.get(link)
    assert not course.memberships.filter(user=outsider.user).exists()
    browser.post(link)
    browser.post(link)
    assert course.memberships.get(user=outsider.user).role == "student"


@pytest.mark.parametrize("change", [{}, {"close": ""}])
def test_a_replaced_or_closed_code_stops_working(client, teacher, url, link, change):
    teacher.post(url("join_code"), change)
    assert client.post(link, NEW).status_code == 404
    assert client.get("/join/-/").status_code == 404


@pytest.mark.parametrize(
    ("state", "message"), [({"removed_at": timezone.now()}, "You were removed"), ({"locked": True}, "personal link")]
)
def test_the_code_does_not_undo_a_removal_or_a_lock(client_for, student, link, state, message):
    Membership.objects.filter(pk=student.pk).update(**state)
    assert message in client_for(student).post(link).text
    assert not student.user.memberships.usable().exists()


def test_the_code_does_not_claim_a_listed_classmates_account(client, link, listed):
    assert "already an account" in client.post(link, {**NEW, "email": "listed@example.org"}).text
    assert not User.objects.get(pk=listed.user_id).in_use


@pytest.mark.parametrize("email", ["nia@example.org", "listed@example.org"])
def test_with_a_mail_server_the_address_is_proven_first(client, link, with_mail, link_in, listed, course, email):
    client.post(link, {**NEW, "email": email})
    assert not User.objects.filter(email=email, verified=True).exists()
    proof = link_in(with_mail[0].body)
    assert client.get(proof + "x").status_code == 404
    client.post(proof, {**NEW, "email": "someone.else@example.org"})
    user = course.memberships.get(user__email=email).user
    assert user.verified
    assert user.check_password(NEW["password"])
    assert Client().post(proof, NEW).url.startswith("/accounts/login/")
