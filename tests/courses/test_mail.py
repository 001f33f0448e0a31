from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone

from courses import tasks
from courses.models import AccessLink, Membership, User
from tests.support.environment import free_port

NEW = {"password": "correct horse battery", "repeated": "correct horse battery"}
RESET = "/accounts/password/reset/"


@pytest.fixture
def mail_server_down(settings, with_mail):
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", free_port()


def test_a_reset_by_mail_proves_the_address_and_opens_locked_courses(client, with_mail, listed, link_in):
    Membership.objects.update(locked=True)
    client.post(RESET, {"email": "LISTED@example.org"})
    [mail] = with_mail
    assert mail.to == ["listed@example.org"]
    client.post(link_in(mail.body), NEW)
    listed = Membership.objects.get()
    assert (listed.user.check_password(NEW["password"]), listed.user.verified, listed.locked) == (True, True, False)
    assert Client().get(link_in(mail.body)).status_code == 404


def test_a_reset_link_dies_with_the_address(client, with_mail, student, link_in):
    client.post(RESET, {"email": "student@example.org"})
    User.objects.update(email="new@example.org")
    assert client.post(link_in(with_mail[0].body), NEW).status_code == 404


def test_an_unknown_address_gets_the_same_page_and_no_mail(client, with_mail, db):
    assert "If nobody@example.org has an account" in client.post(RESET, {"email": "nobody@example.org"}).text
    assert with_mail == []


def test_resets_are_limited_per_address(client, with_mail, student, classmate):
    statuses = [client.post(RESET, {"email": "student@example.org"}).status_code for _ in range(4)]
    assert statuses == [200, 200, 200, 429]
    assert client.post(RESET, {"email": "classmate@example.org"}).status_code == 200
    assert len(with_mail) == 4


def test_without_a_mail_server_the_page_says_whom_to_ask(client, student):
    assert "This site sends no mail" in client.post(RESET, {"email": "student@example.org"}).text
    assert not AccessLink.objects.exists()


def test_a_mail_server_that_is_down_is_reported(client, mail_server_down, student):
    assert "could not be sent" in client.post(RESET, {"email": "student@example.org"}).text


def test_invitations_go_out_once_in_the_instructors_language(
    teacher, client, url, course, with_mail, listed, student, make_member, link_in
):
    course.title = "Stahl & Beton\nII"
    course.save()
    selected = [listed.pk, student.pk, make_member(email="").pk]
    page = teacher.post(
        url("selected_people"), {"action": "invite", "member": selected}, follow=True, headers={"accept-language": "de"}
    )
    assert "2 Einladungen sind unterwegs" in page.text
    assert "1 Person hat keine Adresse" in page.text
    tasks.send_invitations()
    tasks.send_invitations()
    mails = {mail.to[0]: mail for mail in with_mail}
    assert len(with_mail) == 2
    assert mails["listed@example.org"].subject.startswith("Einladung zu Stahl & Beton")
    assert "/access/" not in mails["student@example.org"].body
    assert client.post(link_in(mails["listed@example.org"].body), NEW).url == course.get_absolute_url()


def test_a_failed_invitation_shows_and_can_be_sent_again(teacher, url, settings, mail_server_down, with_mail, listed):
    teacher.post(url("selected_people"), {"action": "invite", "member": listed.pk})
    tasks.send_invitations()
    assert "Mail not sent" in teacher.get(url("people")).text
    settings.EMAIL_BACKEND = "django.core.mail.backends.locmem.EmailBackend"
    teacher.post(url("selected_people"), {"action": "invite", "member": listed.pk})
    tasks.send_invitations()
    assert len(with_mail) == 1


def test_only_expired_unused_links_are_cleared(instructor, listed, slip_for):
    for _ in range(3):
        slip_for(instructor, listed)
    fresh, used, expired = AccessLink.objects.order_by("pk")
    past = timezone.now() - timedelta(days=1)
    AccessLink.objects.filter(pk__in=[used.pk, expired.pk]).update(expires_at=past)
    AccessLink.objects.filter(pk=used.pk).update(used_at=past)
    tasks.clear_expired()
    assert set(AccessLink.objects.all()) == {fresh, used}
