"""Students over HTTP, against real processes."""

import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from statistics import median, quantiles
from typing import Any

from django.contrib.auth.hashers import PBKDF2PasswordHasher

from benchmarks.speed.report import Report, progress
from benchmarks.stage.client import Failed, Visitor, submission_id
from benchmarks.stage.processes import wait_for
from benchmarks.stage.site import ComposeSite, Site

EXERCISE = "composite-column"
CLIENTS = 16
WARM_UP = 16
# The last to arrive have the rest of the minute.
ARRIVALS, MINUTE = 55, 60
GIVE_UP_AFTER = 180
STORED_BYTES = "SELECT pg_database_size(current_database())"
OPEN_JOB = "SELECT 1 FROM grading_grading WHERE overdue_at IS NOT NULL LIMIT 1"


@dataclass
class Outcome:
    error: str = ""
    path: str = ""
    submitted_at: float = 0.0
    seen_at: float = 0.0


def _enrol(site: Site, count: int) -> tuple[list[Visitor], list[float]]:
    """A few more students go first, so that every process has loaded the exercise and its templates."""
    progress(f"enrolling {count:,} students")
    course = site.enrol(EXERCISE, count + WARM_UP)
    visitors = [Visitor(site.browser(each["session"]), course["sheet"], each["fields"]) for each in course["students"]]
    _together(lambda visitor: _work(visitor, time.time() + GIVE_UP_AFTER), visitors[count:])
    return visitors[:count], [each["points"] for each in course["students"][:count]]


def _together(action: Callable[[Visitor], Any], visitors: Sequence[Visitor]) -> list[Any]:
    with ThreadPoolExecutor(CLIENTS) as pool:
        return list(pool.map(action, visitors))


def _work(visitor: Visitor, until: float) -> Outcome:
    outcome = Outcome()
    try:
        visitor.open()
        visitor.save()
        outcome.submitted_at = time.time()
        outcome.path = visitor.submit()
        page, delay = visitor.result(outcome.path) if visitor.is_sent_on else None, 0.5
        while not page:
            if time.time() > until:
                raise Failed("no result in time")
            time.sleep(delay)  # as the page does
            delay = min(1.5 * delay, 5)
            page = visitor.result(outcome.path, polling=True)
        outcome.seen_at = time.time()
    except Failed as failure:
        outcome.error = str(failure)
    return outcome


@contextmanager
def _cpu(report: Report, site: ComposeSite, title: str, count: int) -> Iterator[None]:
    """Note the processor time that each part of the site spends on each of `count`."""

    def spent() -> list[float]:
        parts = [site.processes["web"], site.processes["worker"], site.postgres, site.processes["redis"]]
        return [*(part.cpu_seconds() for part in parts), time.process_time()]

    before = spent()
    yield
    each = [1000 * (end - start) / count for start, end in zip(before, spent(), strict=True)]
    report.processor.append([title, *(f"{ms:.1f}" for ms in [*each, sum(each)])])


def _results(site: Site) -> dict[int, tuple[float, float]]:
    """The points of each submission with a current result, and when it got that."""
    rows = site.query(
        "SELECT s.id, s.points, g.finished_at FROM grading_submission s"
        " JOIN grading_grading g ON g.submission_id = s.id AND g.is_current"
    )
    return {pk: (float(points), _timestamp(at)) for pk, points, at in rows}


def _timestamp(moment: datetime | str) -> float:
    return (datetime.fromisoformat(moment).replace(tzinfo=UTC) if isinstance(moment, str) else moment).timestamp()


def throughput(report: Report, scale: float, folder: Path) -> None:
    count = max(CLIENTS, round(400 * scale))
    with ComposeSite(folder, DJANGO_SETTINGS_MODULE="benchmarks.speed.bare_settings") as site:
        visitors, points = _enrol(site, count)
        progress("opening their sheets")
        _together(Visitor.open, visitors)
        _together(Visitor.save, visitors)

        progress("the bare view")
        with _cpu(report, site, "The bare view", 4 * count):
            began = time.time()
            _together(lambda visitor: visitor.browser.post("/bare/", {"name": "row"}).expect(200), visitors * 4)
            bare = 4 * count / (time.time() - began)

        progress("submitting")
        with site.connect() as database, _cpu(report, site, "Store and grade a submission", count):
            began = time.time()
            ids = [submission_id(path) for path in _together(Visitor.submit, visitors)]
            wait_for(lambda: not database.execute(OPEN_JOB).fetchone(), "the results")
        results = _results(site)
        rate = count / (max(results[pk][1] for pk in ids) - began)
        wrong = sum(results[pk][0] != expected for pk, expected in zip(ids, points, strict=True))
        report.note_memory(site)
    report.add(
        "Submissions stored and graded, over HTTP with workers",
        f"{rate:.0f} a second: {rate / bare:.2f} of the baseline" + f", {wrong} wrongly marked" * bool(wrong),
        f"A bare view that inserts one row: {bare:.0f} a second",
        "None wrongly marked",
        not wrong,
    )


def _rush(site: Site, visitors: Sequence[Visitor], points: Sequence[float], arrivals: float) -> tuple[str, bool, float]:
    """Students arrive evenly, however slow the site is. Returns the summary, whether all went well, and the p95."""
    began, futures = time.time(), []
    with ThreadPoolExecutor(len(visitors)) as pool:
        for number, visitor in enumerate(visitors):
            time.sleep(max(0, began + arrivals * number / len(visitors) - time.time()))
            futures.append(pool.submit(_work, visitor, began + GIVE_UP_AFTER))
            if (number + 1) % 200 == 0:
                progress(f"{number + 1} have arrived, {sum(future.done() for future in futures)} have their result")
    seconds, outcomes, results = time.time() - began, [future.result() for future in futures], _results(site)
    errors = Counter(outcome.error for outcome in outcomes if outcome.error)
    for error, times in errors.items():
        progress(f"{times} times: {error}")
    waits = [
        results[pk][1] - outcome.submitted_at
        for outcome, expected in zip(outcomes, points, strict=True)
        if outcome.path and (pk := submission_id(outcome.path)) in results and results[pk][0] == expected
    ]
    if len(waits) < 2:
        raise RuntimeError(f"hardly anybody got a result\n{site.processes['web'].output()[-3000:]}")
    lost, p95 = len(visitors) - len(waits), quantiles(waits, n=20)[-1]
    summary = (
        f"All done after {seconds:.0f} s; {errors.total()} errors, {lost} lost or wrongly marked;"
        f" submit to grade: median {median(waits):.2f} s, 95th percentile {p95:.2f} s"
    )
    return summary, not errors and not lost and seconds <= MINUTE, p95


def _password_milliseconds() -> float:
    began = time.process_time()
    PBKDF2PasswordHasher().encode("a password", "a salt")
    return 1000 * (time.process_time() - began)


def deadline(report: Report, scale: float, folder: Path) -> None:
    count = max(CLIENTS, round(1000 * scale))
    with ComposeSite(folder) as site:
        visitors, points = _enrol(site, count)
        [(before,)] = site.query(STORED_BYTES)
        with _cpu(report, site, "A student opens, saves, submits and fetches the result", count):
            summary, went_well, p95 = _rush(site, visitors, points, ARRIVALS * scale)
        [(after,)] = site.query(STORED_BYTES)
        report.note_memory(site)
    report.details.append(
        f"A sheet with one graded attempt takes {(after - before) / count / 1000:.0f} kB in PostgreSQL."
        f" Checking a password takes {_password_milliseconds():.0f} ms of processor time."
    )
    work = f"{count:,} students open, save, submit and fetch their result"
    report.add(work, summary, "", f"Within {MINUTE} s, no error, nothing lost; under 2 s", went_well and p95 < 2)


def sqlite(report: Report, scale: float, folder: Path) -> None:
    count = max(CLIENTS, round(200 * scale))
    with Site(folder) as site:
        summary, went_well, _ = _rush(site, *_enrol(site, count), arrivals=0)
        locked = site.processes["web"].output().count("database is locked")
        report.note_memory(site, " on SQLite")
    work = f"{count} students do so in the same second, on SQLite"
    report.add(work, f"{summary}; {locked} times locked", "", 'No "database is locked"', went_well and not locked)
