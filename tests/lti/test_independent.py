"""Against lti1p3platform, with both sides over HTTP."""

import pytest
import requests

from lti.models import Platform
from lti.protocol import tool_keys
from tests.support.lti.launching import exchange
from tests.support.lti.serving import form_in
from tests.support.sheets import submit_work

pytestmark = pytest.mark.lti


def test_launch_roster_and_grades_across_a_key_rotation(campus, strip):
    def launch(session, person):
        action, fields = form_in(session.get(campus.login_url(person)).text)
        return session.post(action, fields), fields

    platform = Platform.objects.create(**campus.settings(), deployment_ids=["deployment-9"])
    platform.contexts.create(deployment_id="deployment-9", key="c-9", title="Statics", course=strip.course)
    campus.item = {"custom": {"nachweis_assignment": str(strip.pk)}, "lineItem": {"scoreMaximum": 15}}
    with requests.Session() as session:
        page, fields = launch(session, "al")
        assert "Shear stress" in page.text and "Al Sample" in page.text
        assert "spent nonce" in session.post(f"{campus.tool}/lti/launch/", fields).text
        campus.token_life = -120
        assert "has expired" in launch(session, "bo")[0].text

    exchange()
    students = strip.course.memberships.students().by_name()
    assert [member.user.name for member in students] == ["Al Sample", "Bo Sample", "Cy Sample"]
    tool_keys.rotate(withdraw=True)
    submit_work(students[2], strip, face="top")
    exchange()
    assert [(each["userId"], each["scoreGiven"], each["scoreMaximum"]) for each in campus.scores] == [("cy", 12, 15)]
