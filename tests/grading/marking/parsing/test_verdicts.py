import pytest

from grading.marking.parsing import Unreadable, read_verdict

YES = (
    "yes|Ja.|TRUE|OK|O.K.|passes|erfüllt|erfu\u0308llt|i.O.|i. O.|✓|✔️|ja, erfüllt ✓|Nachweis erbracht|The check is met"
)
NO = "no|Nein!|false|fails|not ok|nicht erfüllt|n.i.O.|nicht i.O.|NOK|✗|×|doesn’t pass|Der Nachweis ist nicht erfüllt"
UNCLEAR = "x|1|0|ok?|yes/no|no, ok|no ok|ok ✗|not|not not ok|maybe|n/a|Nachweis|."


@pytest.mark.parametrize("text", YES.split("|"))
def test_yes(text):
    assert read_verdict(text).value is True


@pytest.mark.parametrize("text", NO.split("|"))
def test_no(text):
    assert read_verdict(text).value is False


@pytest.mark.parametrize("text", UNCLEAR.split("|"))
def test_unclear_verdict_is_refused(text):
    with pytest.raises(Unreadable, match="Type yes or no"):
        read_verdict(text)
