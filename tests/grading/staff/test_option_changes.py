from grading.services.corrections.checks import check_source
from solver.messages import from_stored
from tests.support.sheets import STRIP


def test_a_version_that_gives_an_options_key_another_text_is_warned_of():
    (warning,) = check_source(STRIP.replace("At mid-depth", "On both faces"), STRIP, [])
    assert "option middle of face has another text" in str(from_stored(warning))


def test_a_new_key_is_not():
    assert check_source(STRIP.replace("middle: {text: {en: At mid-depth", "both: {text: {en: On both"), STRIP, []) == []
