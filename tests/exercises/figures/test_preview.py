from tests.support.fixtures import figures

preview = figures.preview


def test_the_page_follows_the_options(preview):
    page = preview.read_text(encoding="utf-8")
    assert 'aria-label="Balken"' in page
    assert "7.5&nbsp;m" in page
    assert "Musterlösung" in page
