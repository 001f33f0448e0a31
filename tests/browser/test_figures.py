import pytest

from tests.support.fixtures import figures

pytestmark = pytest.mark.browser

preview = figures.preview

CLIPPED = """() => [...document.querySelectorAll("svg text, svg path")].filter(part => {
    const box = part.getBoundingClientRect(), paper = part.closest("svg").getBoundingClientRect();
    return box.width && (box.left < paper.left || box.right > paper.right
        || box.top < paper.top - 1 || box.bottom > paper.bottom + 1);
}).map(part => part.outerHTML)"""
SMALLEST_SCALE = """() => Math.min(...[...document.querySelectorAll("svg")]
    .map(svg => svg.getBoundingClientRect().width / svg.viewBox.baseVal.width).filter(Boolean))"""


def test_nothing_is_clipped_and_a_phone_stacks_legible_figures(preview, browser):
    with browser.new_page() as page:
        page.goto(preview.as_uri())
        page.evaluate("document.fonts.ready")
        for width, side_by_side in ((1200, True), (360, False)):
            page.set_viewport_size({"width": width, "height": 800})
            assert page.evaluate("document.documentElement.scrollWidth") == width
            assert page.evaluate(CLIPPED) == []
            assert page.evaluate(SMALLEST_SCALE) >= 0.8
            assert page.get_by_role("img", name="Balken").count() == 1
            left, right = (page.get_by_role("img", name=n).bounding_box() for n in ("Cross-section", "Steel section"))
            assert (right["x"] >= left["x"] + left["width"]) == side_by_side
