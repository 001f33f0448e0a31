"""The answer to a platform that asked which assignments to link."""

from collections.abc import Sequence
from decimal import Decimal

from courses.models import Assignment
from grading.services.scores import Scores
from lti.hashing import new_secret
from lti.models import Platform
from lti.protocol import tool_keys
from lti.protocol.messages import ASSIGNMENT_PARAMETER, DEEP_LINKING, LTI, VERSION, Json, Message, sequence

TAG = "nachweis"


def resource_id(assignment: Assignment) -> str:
    return f"{TAG}-{assignment.pk}"


def column_fields(assignment: Assignment, max_points: Decimal) -> Json:
    """The tag tells a column that Nachweis made from one that an instructor set up."""
    label = assignment.title
    return {"label": label, "scoreMaximum": float(max_points), "resourceId": resource_id(assignment), "tag": TAG}


def takes_links(message: Message) -> bool:
    return "ltiResourceLink" in sequence(message.picking.get("accept_types"))


def takes_several(message: Message) -> bool:
    return message.picking.get("accept_multiple") in (True, "true")


def answer(platform: Platform, message: Message, assignments: Sequence[Assignment], launch_url: str) -> str:
    scores = Scores.load(assignments)
    claims = {
        "iss": platform.client_id,
        "aud": platform.issuer,
        "nonce": new_secret(),
        LTI + "deployment_id": message.deployment_id,
        LTI + "message_type": "LtiDeepLinkingResponse",
        LTI + "version": VERSION,
        DEEP_LINKING + "content_items": [
            _item(message, each, scores.max_points(each), launch_url) for each in assignments
        ],
    }
    if "data" in message.picking:
        claims[DEEP_LINKING + "data"] = message.picking["data"]
    return tool_keys.sign(claims)


def _item(message: Message, assignment: Assignment, max_points: Decimal, launch_url: str) -> Json:
    item: Json = {
        "type": "ltiResourceLink",
        "title": assignment.title,
        "url": launch_url,
        "custom": {ASSIGNMENT_PARAMETER: str(assignment.pk)},
    }
    if "window" in sequence(message.picking.get("accept_presentation_document_targets")):
        item["window"] = {"targetName": "_blank"}
    if assignment.is_graded and max_points and message.picking.get("accept_lineitem") is not False:
        item["lineItem"] = column_fields(assignment, max_points)
    return item
