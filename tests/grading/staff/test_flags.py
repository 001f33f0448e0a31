import pytest

from grading import tasks
from grading.models import CopyFlag
from grading.services import flags
from grading.services.submitting import submit
from tests.support.sheets import graded, sheet_of
from tests.support.staff import by_hand, correct, hand_in, points, url

EXAMPLE = {"l": 5, "h": 0.24, "g_1": 2000, "q_k": 3000}


@pytest.fixture
def copied(strip, student, classmate):
    source = hand_in(classmate, strip, seed=1)
    return graded(submit(sheet_of(student, strip, seed=2), source.answers)[0])


def test_a_copy_is_flagged_with_its_evidence_and_costs_nothing(client_for, tutor, strip, student, classmate, copied):
    before, staff = copied.points, client_for(tutor)
    assert not CopyFlag.objects.exists()
    tasks.check_copies()
    assert (CopyFlag.objects.get().source.membership, points(copied)) == (classmate, before)
    assert flags.check_pending() == 0

    assert classmate.user.sort_name in staff.get(url("flags", strip)).text
    row = staff.get(url("flag", copied)).context["evidence"][0]
    own = by_hand(copied.sheet.stored_variant["givens"])["g_k"]
    assert row["typed"] == copied.answers["g_k"] != own
    assert [float(row[name].split()[0]) for name in ("own", "source")] == [float(own), float(row["typed"])]
    assert url("flag", copied) in staff.get(copied.get_absolute_url()).text
    for page in (
        client_for(student).get(copied.get_absolute_url()),
        staff.get(copied.get_absolute_url(), {"as": student.pk}),
    ):
        assert "evidence" not in page.text and "/flag" not in page.text


def test_the_published_example_is_a_source_and_a_slip_is_not(strip, student, classmate):
    copied = graded(submit(sheet_of(student, strip, seed=2), by_hand(EXAMPLE))[0])
    hand_in(classmate, strip, divisor=10, seed=1)
    assert flags.check_pending() == 2
    assert list(CopyFlag.objects.values_list("submission", "source")) == [(copied.pk, None)]


def test_a_dismissal_outlasts_a_regrade_and_can_be_taken_back(client_for, instructor, strip, copied):
    client = client_for(instructor)
    flags.check_pending()
    client.post(url("flag", copied), {"note": "They swapped printouts."})
    correct(client, strip.items.get(), "tau", points="2")
    assert flags.check_pending() == 2
    assert url("flag", copied) not in client.get(copied.get_absolute_url()).text
    assert "They swapped printouts." in client.get(url("flag", copied)).text
    client.post(url("flag", copied), {"reopen": ""})
    assert url("flag", copied) in client.get(copied.get_absolute_url()).text


def test_a_comparison_that_fails_holds_up_nothing(copied, monkeypatch, caplog):
    monkeypatch.setattr(flags, "best_match", lambda *_: 1 / 0)
    assert (flags.check_pending(), flags.check_pending()) == (2, 0)
    assert copied.receipt in caplog.text and copied.current_grading().state == "done"
