"""Launches through Django's test client, with the platform's side over HTTP."""

import requests
from django.test import Client
from django.utils import timezone

from courses.models import Membership
from lti import tasks
from lti.models import Column, Context, Delivery, Platform
from tests.support.lti.serving import AGS, DL, INSTRUCTOR, LEARNER, LTI, NRPS, form_in


def connect(lms, **fields):
    return Platform.objects.create(**{**lms.settings(), "deployment_ids": [lms.deployment], **fields})


def tie(lms, course, key="course-1"):
    platform = Platform.objects.get(issuer=lms.issuer, client_id=lms.client_id)
    return platform.contexts.create(deployment_id=lms.deployment, key=key, title="Statics", course=course)


def link(subject, assignment=None, *, roles=(LEARNER,), column=None, columns=None, roster=None, **more):
    """The claims of a link that `subject` opens."""
    return {
        "sub": subject,
        "given_name": subject.title(),
        "family_name": "Sample",
        "email": f"{subject}@lms.example.org",
        LTI + "message_type": "LtiResourceLinkRequest",
        LTI + "roles": list(roles),
        LTI + "context": {"id": more.pop("context", "course-1"), "title": "Statics"},
        LTI + "resource_link": {"id": more.pop("key", "link-1"), "title": "Homework"},
        LTI + "custom": {"nachweis_assignment": str(assignment.pk)} if assignment else None,
        LTI + "lis": {"person_sourcedid": more.pop("number", None)},
        AGS + "claim/endpoint": {"lineitem": column, "lineitems": columns},
        NRPS + "claim/namesroleservice": {"context_memberships_url": roster},
        **more,
    }


def picker(lms, subject="ida", roles=(INSTRUCTOR,), **settings):
    usual = {"deep_link_return_url": f"{lms.url}/return?a=1", "accept_types": ["ltiResourceLink"]}
    return {
        **link(subject, roles=roles),
        LTI + "message_type": "LtiDeepLinkingRequest",
        LTI + "resource_link": None,
        DL + "deep_linking_settings": {**usual, **settings},
    }


def begin(client, lms, claims, sign=None):
    """Up to the form that the platform has the browser post."""
    response = client.post("/lti/login/", lms.login_request(claims, sign))
    assert response.status_code == 302, response.text
    return form_in(requests.get(response.url, timeout=10).text)


def launch(lms, claims, client=None, sign=None):
    """The page at which a launch comes to rest. If it got in, that is the redirect to the course."""
    client = client or Client()
    action, fields = begin(client, lms, claims, sign)
    response = client.post(action, fields)
    return client.get(response.url) if response.status_code == 303 else response


def press(page, action, **fields):
    path = page.wsgi_request.path
    response = page.client.post(path, {"action": action, **fields})
    return page.client.get(path) if response.get("Location") == path else response


def signed_in_as(response):
    return int(response.client.session.get("_auth_user_id", 0)) or None


def refusal(response):
    assert response.status_code == 403
    assert signed_in_as(response) is None
    return response.context["reason"]


def enter(lms, assignment, subject="al", **claims):
    """A new student opens a link that has the platform's first column. Returns their membership."""
    column = lms.columns["1"]["id"] if lms.columns else lms.add_column(15, tag="nachweis")
    user = signed_in_as(launch(lms, link(subject, assignment, **{"column": column, **claims})))
    return Membership.objects.get(user=user)


def exchange(*, later=False):
    """Run the periodic task; `later` is after every wait has passed."""
    if later:
        for model in (Platform, Context, Column, Delivery):
            model.objects.exclude(retry_at=None).update(retry_at=timezone.now())
    tasks.exchange.delay()
