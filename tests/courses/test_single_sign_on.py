"""Against an independent OpenID Connect provider on loopback."""

import pytest
import requests
from django.test import Client
from oidc_provider_mock import run_server_in_thread

from courses.models import Membership, User
from tests.support.environment import free_port

START = "/accounts/oidc/university/login/"
ADA = {"email": "Ada@example.org", "email_verified": True, "given_name": "Ada", "family_name": "Example"}


@pytest.fixture(scope="module")
def issuer():
    with pytest.MonkeyPatch.context() as patch, run_server_in_thread() as server:
        patch.setenv("AUTHLIB_INSECURE_TRANSPORT", "1")
        patch.setenv("no_proxy", "localhost,127.0.0.1")
        yield f"http://localhost:{server.server_port}"


def configure(settings, issuer):
    terms = {"server_url": issuer, "oauth_pkce_enabled": True}
    app = {"provider_id": "university", "name": "", "client_id": "nachweis", "secret": "secret", "settings": terms}
    settings.OIDC_ISSUER, settings.SOCIALACCOUNT_PROVIDERS = issuer, {"openid_connect": {"APPS": [app]}}


@pytest.fixture
def arrive(settings, issuer, db):
    """Go to the provider and back, and return the last page."""
    configure(settings, issuer)

    def round_trip(subject, claims, *, answer=None, tamper=str, next_page="/"):
        requests.put(f"{issuer}/users/{subject}", json=claims, timeout=10).raise_for_status()
        browser = Client()
        there = browser.post(START, {"next": next_page}).url
        back = requests.post(there, data=answer or {"sub": subject}, allow_redirects=False, timeout=10)
        return browser.get(tamper(back.headers["Location"]), follow=True)

    return round_trip


def who(page):
    return page.wsgi_request.user


def test_a_newcomer_gets_one_account_and_lands_where_they_were_going(arrive, client):
    assert "Continue with your university account" in client.get("/accounts/login/").text
    page = arrive("1", ADA, next_page="/account/")
    user = User.objects.get()
    assert (who(page), page.wsgi_request.path) == (user, "/account/")
    assert (user.email, user.name, user.verified, user.can_teach) == ("ada@example.org", "Ada Example", True, False)
    assert who(arrive("1", {**ADA, "email": "renamed@example.org"})) == user


def test_a_listed_student_needs_no_link(arrive, listed):
    assert "Structural Design" in arrive("1", {**ADA, "email": "listed@example.org"}).text
    assert User.objects.count() == 1


def test_whoever_held_an_unconfirmed_account_is_shut_out(arrive, make_member, client_for):
    member = make_member(name="ada", verified=False)
    Membership.objects.update(locked=True)
    holder = client_for(member)
    assert who(arrive("1", ADA)) == member.user
    assert holder.get("/").status_code == 302
    assert (User.objects.get().has_usable_password(), Membership.objects.get().locked) == (False, False)


def test_an_address_that_the_provider_did_not_confirm_opens_no_account(arrive, student, settings):
    claims = {**ADA, "email": "student@example.org", "email_verified": False}
    page = arrive("1", claims)
    assert "did not confirm" in page.text
    assert who(page).is_anonymous
    settings.OIDC_TRUST_EMAIL = True
    assert who(arrive("1", claims)) == student.user


def test_a_reassigned_address_does_not_inherit_the_account(arrive):
    arrive("1", ADA)
    assert who(arrive("2", ADA)).is_anonymous


def test_a_list_without_addresses_is_matched_by_the_login_claim(arrive, make_member, settings):
    settings.OIDC_LOGIN_CLAIM = "preferred_username"
    member = make_member(name="aexample", email="", password=None, verified=False)
    assert who(arrive("1", {**ADA, "preferred_username": "AExample"})) == member.user
    assert User.objects.get().email == "ada@example.org"


@pytest.mark.parametrize(
    "fault",
    [
        {"answer": {"action": "deny"}},
        {"tamper": lambda address: address.replace("state=", "state=x")},
        {"tamper": lambda address: address.replace("code=", "code=x")},
    ],
)
def test_a_refused_or_garbled_answer_signs_nobody_in(arrive, fault):
    assert "did not succeed" in arrive("1", ADA, **fault).text
    assert not User.objects.exists()


def test_a_provider_that_is_down_gets_a_clear_message(client, settings, db):
    configure(settings, f"http://127.0.0.1:{free_port()}")
    assert "did not succeed" in client.post(START, follow=True).text


def test_it_is_off_unless_configured(client, db):
    assert client.post(START).status_code == 404
    assert "university" not in client.get("/accounts/login/").text
