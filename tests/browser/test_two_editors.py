"""What the pages do with a clash, a lost connection and each other's changes."""

import pytest
from playwright.sync_api import expect

from authoring import drafts
from tests.support.fixtures import authoring

pytestmark = pytest.mark.browser

own = authoring.own


def test_nothing_typed_is_lost_to_another_editor_or_the_network(page, sign_in, instructor, own):
    def they_change(old, new):
        own.refresh_from_db()
        assert old in own.source
        drafts.restore(own, own.source.replace(old, new), instructor.user)

    def saved():
        page.wait_for_selector("#save-state[data-state=saved]")
        own.refresh_from_db()
        return own.source

    sign_in(page, instructor)
    page.goto(f"{own.url('edit')}?at=step:M_Ed")
    points = page.get_by_label("Points", exact=True)
    they_change("points: 2", "points: 5")
    page.fill("[name=label]", "Span moment")
    points.fill("3")
    expect(page.locator("#save-error")).to_contain_text("has changed this")
    page.get_by_role("button", name="Use theirs").click()
    expect(points).to_have_value("5")
    assert "label: Span moment" in saved()

    they_change("points: 5", "points: 6")
    points.fill("4")
    page.get_by_role("button", name="Keep mine").click()
    assert "points: 4" in saved()

    page.context.set_offline(True)
    points.fill("7")
    expect(page.locator("#save-error")).to_contain_text("not saved yet")
    page.context.set_offline(False)
    page.get_by_role("link", name="Source").click()
    source = page.get_by_label("Source", exact=True)
    assert "points: 7" in source.input_value()

    they_change("title: Steel beam", "title: Roof beam")
    source.press("Control+End")
    page.keyboard.type("# checked")
    assert "title: Roof beam" in saved()
    expect(source).to_have_value(own.source)
    assert own.source.endswith("# checked")
