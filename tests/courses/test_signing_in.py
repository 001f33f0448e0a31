import pytest
from django.core.management import CommandError, call_command
from django.test import Client

from courses.accounts import administrators
from courses.models import User
from tests.support.environment import PASSWORD

LOGIN = "/accounts/login/"
NEW = {"password": "correct horse battery", "repeated": "correct horse battery"}
PERSON = {"first_name": "Ada", "last_name": "Example", "email": "ada@example.org"}


def attempt(login, password=PASSWORD, **options):
    return Client().post(LOGIN, {"login": login, "password": password}, **options)


@pytest.mark.parametrize("login", ["student@example.org", " Student@Example.ORG ", "student", "STUDENT"])
def test_by_address_or_login_name(student, login):
    assert attempt(login).url == "/"


def test_wrong_passwords_lock_the_account_and_not_the_campus(student, classmate):
    for number in range(10):
        login = ["student", "student@example.org"][number % 2]
        assert "is not right" in attempt(login, "wrong", headers={"host": f"localhost:{8000 + number}"}).text
    assert "Too many wrong passwords" in attempt("student").text
    assert [attempt("classmate").status_code for _ in range(35)] == [302] * 35


def test_the_right_password_starts_the_count_anew_for_that_account_alone(student, classmate):
    for login in ["student", "classmate"] * 9:
        attempt(login, "wrong")
    assert attempt("student").status_code == 302
    assert all("is not right" in attempt("student", "wrong").text for _ in range(10))
    assert "is not right" in attempt("classmate", "wrong").text
    assert all("Too many wrong passwords" in attempt(login).text for login in ("student", "classmate"))


def test_a_new_password_ends_the_lock(client, instructor, student, slip_for):
    for _ in range(10):
        attempt("student", "wrong")
    client.post(slip_for(instructor, student), NEW)
    assert attempt("student", NEW["password"]).status_code == 302


def test_a_blocked_account_is_told_so(student):
    User.objects.update(is_active=False)
    assert "This account is blocked" in attempt("student", follow=True).text


def test_changing_the_password_needs_the_current_one(client_for, student):
    browser = client_for(student)
    assert "not your current password" in browser.post("/account/", {**NEW, "current": "wrong"}).text
    assert "has been changed" in browser.post("/account/", {**NEW, "current": PASSWORD}, follow=True).text
    assert attempt("student", NEW["password"]).status_code == 302


def test_the_setup_link_creates_one_administrator(client, db):
    link = administrators.setup_path()
    assert client.get(link[:-3] + "/").status_code == 404
    assert client.post(link, {**PERSON, **NEW}).url == "/administration/"
    assert Client().post(link, {**PERSON, **NEW, "email": "second@example.org"}).status_code == 404
    assert [(user.email, user.is_administrator) for user in User.objects.all()] == [("ada@example.org", True)]
    assert administrators.setup_path() is None


@pytest.fixture
def administrator(client_for, make_user):
    return client_for(make_user("root", is_administrator=True))


def test_an_invited_instructor_creates_courses(administrator, client, link_in, with_mail):
    link = link_in(administrator.post("/administration/", PERSON).text)
    assert link in with_mail[0].body
    client.post(link, NEW)
    assert client.get("/courses/new/").status_code == 200
    assert client.get("/administration/").status_code == 403


def test_an_unconfirmed_account_teaches_only_with_the_link(administrator, make_user, client, client_for, link_in):
    holder = client_for(make_user("ada", verified=False))
    link = link_in(administrator.post("/administration/", PERSON).text)
    assert holder.get("/courses/new/").status_code == 403
    client.post(link, NEW)
    assert (client.get("/courses/new/").status_code, holder.get("/").status_code) == (200, 302)


def test_the_administrator_finds_any_account_and_hands_out_a_link(administrator, client, student, link_in):
    assert "student@example.org" in administrator.get("/administration/?q=0012345").text
    client.post(link_in(administrator.post(f"/administration/users/{student.user_id}/link/").text), NEW)
    assert attempt("student", NEW["password"]).status_code == 302


def test_an_administrator_cannot_lock_themselves_out(administrator):
    root = User.objects.get(username="root")
    administrator.post(f"/administration/users/{root.pk}/", {"last_name": "Renamed", "email": root.email})
    root.refresh_from_db()
    assert (root.last_name, root.is_administrator, root.is_active) == ("Renamed", True, True)


def test_the_command_prints_a_working_link(client, student, capsys):
    call_command("access_link", "Student@example.org")
    client.post(capsys.readouterr().out.strip().removeprefix("http://127.0.0.1:8000"), NEW)
    assert attempt("student", NEW["password"]).status_code == 302
    with pytest.raises(CommandError, match="No active account"):
        call_command("access_link", "nobody")
