from datetime import UTC, datetime, timedelta

import pytest

from courses.deadlines import Disclosure, Phase, disclosure, may_practise, shift, window
from courses.models import Assignment, Course, Extension

ZURICH = Course(time_zone="Europe/Zurich")


def at(text):
    return datetime.fromisoformat(text).replace(tzinfo=UTC)


def sheet(**fields):
    """Opens on 1 March, due on 24 March 2027 at 18:00 in Zurich. The clocks go forward on the 28th."""
    return Assignment(course=ZURICH, **{"opens_at": at("2027-03-01 07:00"), "due_at": at("2027-03-24 17:00"), **fields})


@pytest.mark.parametrize(
    ("moment", "phase", "penalty"),
    [
        ("2027-03-01 06:59:59", Phase.UPCOMING, 0),
        ("2027-03-01 07:00:00", Phase.OPEN, 0),
        ("2027-03-24 17:00:59", Phase.OPEN, 0),
        ("2027-03-24 17:01:00", Phase.LATE, 20),
        ("2027-03-26 17:00:59", Phase.LATE, 20),
        ("2027-03-26 17:01:00", Phase.CLOSED, 20),
    ],
)
def test_phases(moment, phase, penalty):
    terms = window(sheet(late_until=at("2027-03-26 17:00"), late_penalty=20))
    assert (terms.phase(at(moment)), terms.penalty(at(moment))) == (phase, penalty)
    assert terms.accepts(at(moment)) == (phase in (Phase.OPEN, Phase.LATE))


def test_without_dates_it_is_always_open():
    terms = window(sheet(opens_at=None, due_at=None))
    assert terms.phase(at("2001-01-01")) == terms.phase(at("2090-01-01")) == Phase.OPEN


@pytest.mark.parametrize(
    ("start", "end"), [("2027-03-24 17:00", "2027-03-31 16:00"), ("2027-10-27 16:00", "2027-11-03 17:00")]
)
def test_seven_days_across_a_clock_change_keep_the_local_time(start, end):
    assert shift(at(start), timedelta(days=7), ZURICH.zone) == at(end)


def test_an_extension_moves_the_late_period_by_the_local_clock():
    terms = window(sheet(late_until=at("2027-03-26 17:00")), Extension(due_at=at("2027-03-27 17:00"), extra_attempts=2))
    assert (terms.due_at, terms.late_until) == (at("2027-03-27 17:00"), at("2027-03-29 16:00"))
    assert terms.max_attempts == 5


def test_an_extension_that_the_class_date_has_overtaken_costs_nothing():
    assert window(sheet(), Extension(due_at=at("2027-03-20 17:00"))) == window(sheet())


def test_a_release_closes_the_class_but_not_an_extension():
    assignment, later = sheet(solutions_released_at=at("2027-03-20 12:00")), at("2027-03-21 12:00")
    assert (window(assignment).accepts(later), window(assignment).shows_solution(later)) == (False, True)
    extended = window(assignment, Extension(due_at=at("2027-03-30 16:00")))
    assert (extended.accepts(later), extended.shows_solution(later)) == (True, False)
    assert extended.shows_solution(at("2027-03-30 16:01"))


@pytest.mark.parametrize("release", Assignment.Release.values)
@pytest.mark.parametrize("released_at", [None, at("2027-02-01"), at("2027-03-20"), at("2027-03-28")])
@pytest.mark.parametrize("extension", [None, Extension(extra_attempts=1), Extension(due_at=at("2027-04-02"))])
def test_nothing_is_accepted_once_the_solution_could_show(release, released_at, extension):
    terms = window(sheet(release=release, solutions_released_at=released_at, late_until=at("2027-03-26")), extension)
    moments = [at("2027-01-25") + timedelta(hours=6 * step) for step in range(320)]
    shown = [moment for moment in moments if terms.shows_solution(moment)]
    assert bool(shown) == (release == "closed" or released_at is not None)
    assert not [moment for moment in moments if shown and moment >= shown[0] and terms.accepts(moment)]


def test_no_extension_reopens_the_sheet_for_someone_who_saw_the_solution():
    terms = window(sheet(release="closed"), Extension(due_at=at("2027-04-10")), solution_seen_at=at("2027-03-25"))
    assert not terms.accepts(at("2027-03-26"))


@pytest.mark.parametrize(
    ("moment", "expected"),
    [
        ("2027-03-10", Disclosure(True, False, False, False)),
        ("2027-03-25", Disclosure(True, True, False, False)),
        ("2027-03-28", Disclosure(True, True, True, True)),
    ],
)
def test_feedback_grows_at_the_chosen_moments(moment, expected):
    assignment = sheet(show_outcomes="closed", show_diagnosis="released", solutions_released_at=at("2027-03-27"))
    assert disclosure(assignment, window(assignment), at(moment)) == expected


@pytest.mark.parametrize(
    ("practice", "expected"),
    [
        ("off", [False, False, False]),
        ("released", [False, False, True]),
        ("always", [False, True, True]),
        ("only", [False, True, True]),
    ],
)
def test_practice(practice, expected):
    assignment = sheet(practice=practice, release="closed")
    moments = map(at, ["2027-02-01", "2027-03-10", "2027-04-01"])
    assert [may_practise(assignment, window(assignment), moment) for moment in moments] == expected
