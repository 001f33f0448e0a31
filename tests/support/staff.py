"""Acting through the real pages, and working the strip by hand."""

import re
from html import unescape

from django.urls import reverse

from grading.models import Correction
from grading.services.corrections import runner
from grading.services.submitting import submit
from tests.support.sheets import STRIP, graded, sheet_of

RIGHT_MOMENT = "q_d * l^2 / 8"
FAULTY = STRIP.replace(RIGHT_MOMENT, "q_d * l^2 / 10")


def url(name, thing, *more):
    """The address of a page about an assignment, an item, a submission or a correction."""
    owner = getattr(thing, "sheet", None) or getattr(thing, "item", thing)
    course_id = getattr(owner, "assignment", owner).course_id
    return reverse(f"grading:{name}", args=[course_id, thing.pk, *more])


def by_hand(givens, divisor=8):
    """Five answers worth 7 points, from a sheet's stored givens and without the solver."""
    l, h = givens["l"], givens["h"]
    g_k = 25 * h + givens["g_1"] / 1e3
    q_d = 1.35 * g_k + 1.5 * givens["q_k"] / 1e3
    m_d = q_d * l**2 / divisor
    values = {"g_k": g_k, "q_d": q_d, "m_d": m_d, "v_d": q_d * l / 2, "a_s_req": m_d / (0.9 * (h - 0.04) * 435) * 1e3}
    return {key: f"{value:.2f}" for key, value in values.items()}


def hand_in(member, assignment, divisor=8, seed=None, **more):
    sheet = sheet_of(member, assignment, seed=seed)
    return graded(submit(sheet, {**by_hand(sheet.stored_variant["givens"], divisor), **more})[0])


def points(submission):
    submission.refresh_from_db()
    return submission.points


def seen_on(response):
    return unescape(re.search(r'name="seen" value="([^"]*)"', response.text)[1])


def send_correction(client, item, key, **changes):
    """Post the step's form as a browser would, with some fields changed."""
    form = client.get(url("correct", item, key)).context["form"]
    data = {name: form[name].value() or "" for name in form.fields}
    assert changes.keys() <= data.keys()
    return client.post(url("correct", item, key), {**data, **changes})


def finish():
    """Do the background work, which a test's transaction keeps from starting. Returns the newest correction."""
    for pk in Correction.objects.order_by("pk").values_list("pk", flat=True):
        runner.run(pk)
    return Correction.objects.latest("pk")


def preview(client, item, key, **changes):
    response = send_correction(client, item, key, **changes)
    assert response.status_code == 302, response.context["form"].errors
    return finish()


def apply(client, correction, reason="The key was wrong."):
    response = client.post(url("correction", correction), {"reason": reason})
    assert response.status_code == 302, response.context["form"].errors
    correction.refresh_from_db()
    return correction


def correct(client, item, key, **changes):
    apply(client, preview(client, item, key, **changes))
    item.refresh_from_db()
    return finish()
