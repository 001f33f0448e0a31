import pytest

from solver.messages import Message, all_of, from_stored, to_stored, with_thousands

NO_VALUE = Message("%(key)s has no value: %(reason)s", key="m_d", reason=Message("it divides by zero"))
NOT_COMPARABLE = Message("%(kind)s can only be compared with == or !=", kind=Message("a text"))


@pytest.mark.parametrize(("language", "text"), [("de", "ein Text"), ("de-ch", "ein Text"), ("fi", "a text")])
def test_a_region_falls_back_to_its_language_and_an_unknown_language_to_english(language, text):
    assert Message("a text").translate(language) == text


def test_a_sentence_starts_with_a_capital_but_a_key_keeps_its_case():
    assert NOT_COMPARABLE.capitalised("de") == "Ein Text lässt sich nur mit == oder != vergleichen"
    assert NO_VALUE.capitalised("en") == "m_d has no value: it divides by zero"


def test_a_parameter_is_never_read_as_a_template():
    assert NOT_COMPARABLE.filled(kind="5 %(kind)s %").capitalised("en").startswith("5 %(kind)s % can")


def test_lists_and_large_numbers_follow_the_language():
    assert all_of(["a", "b", "c"]).translations() == {"en": "a, b and c", "de": "a, b und c"}
    assert with_thousands(2_000_050).translations() == {"en": "2,000,050", "de": "2\u202f000\u202f050"}


@pytest.mark.parametrize("text", [NO_VALUE, with_thousands(2000), "no step has points", "{L} is odd", '"a"', "1", "{}"])
def test_what_is_stored_comes_back(text):
    assert from_stored(to_stored(text)) == text
