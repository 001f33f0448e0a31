"""Students who submit while something breaks, and the check that none of them has lost anything."""

import re
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime

from benchmarks.stage.client import Failed, Visitor, submission_id
from benchmarks.stage.processes import wait_for


@dataclass(frozen=True)
class Acknowledged:
    visitor: Visitor
    path: str
    points: float
    sent_at: datetime
    answered_at: datetime

    @property
    def pk(self):
        return submission_id(self.path)

    @property
    def seconds(self):
        return (self.answered_at - self.sent_at).total_seconds()


class Evening:
    def __init__(self, site, course):
        self.site, self.course = site, course
        self.acknowledged, self.failures = [], []
        self._pool, self._futures, self._over = ThreadPoolExecutor(20), [], threading.Event()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._over.set()
        self._pool.shutdown(cancel_futures=True)

    def arrive(self, count):
        """So many new students, with their sheets open and saved."""
        students = [self.course["students"].pop() for _ in range(count)]
        for student in students:
            visitor = Visitor(self.site.browser(student["session"]), self.course["sheet"], student["fields"])
            visitor.open()
            visitor.save()
            student["visitor"] = visitor
        return students

    def submit(self, students):
        """They submit in the background, and press the button again until they get an answer."""
        self._futures += [self._pool.submit(self._insist, student) for student in students]

    def _insist(self, student):
        sent_at = datetime.now(UTC)

        def press():
            try:
                return student["visitor"].submit()
            except Failed as failure:
                self.failures.append(failure)
                return self._over.is_set()

        path = wait_for(press, "an acknowledgement")
        self.acknowledged.append(Acknowledged(student["visitor"], path, student["points"], sent_at, datetime.now(UTC)))

    def wait_for_acknowledgements(self):
        for future in self._futures:
            future.result()

    def rows(self, columns, joins=""):
        ids = ", ".join(str(each.pk) for each in self.acknowledged)
        return self.site.query(f"SELECT {columns} FROM grading_submission s {joins} WHERE s.id IN ({ids})")

    def ungraded(self):
        return {pk for pk, points in self.rows("s.id, s.points") if points is None}

    def assert_nothing_is_lost(self):
        """Each student has one submission, with its time, one current result, the right points and one log line."""
        self.wait_for_acknowledgements()
        wait_for(lambda: not self.ungraded(), "every result")
        columns = """s.id, s.submitted_at, s.points,
            (SELECT count(*) FROM grading_submission WHERE sheet_id = s.sheet_id),
            (SELECT count(*) FROM grading_grading WHERE submission_id = s.id AND is_current AND state = 'done'),
            (SELECT count(*) FROM grading_gradechange WHERE submission_id = s.id)"""
        stored = {pk: row for pk, *row in self.rows(columns)}
        assert len(stored) == len(self._futures) > 0
        for each in self.acknowledged:
            submitted_at, points, *counts = stored[each.pk]
            if isinstance(submitted_at, str):
                submitted_at = datetime.fromisoformat(submitted_at).replace(tzinfo=UTC)
            assert each.sent_at <= submitted_at <= each.answered_at
            assert (float(points), counts) == (each.points, [1, 1, 1])
            shown = re.search(r'id="receipt">.*?datetime="(.*?)"', each.visitor.result(each.path).text, re.DOTALL)
            assert datetime.fromisoformat(shown[1]) == submitted_at

    @contextmanager
    def stalled_at(self, table):
        """Whoever writes to this table stops there, in the middle of their transaction. Yields a wait for that."""
        waiting = f"SELECT count(*) FROM pg_locks WHERE NOT granted AND relation = '{table}'::regclass"
        with closing(self.site.connect()) as connection:
            connection.execute(f"BEGIN; LOCK TABLE {table} IN SHARE MODE")
            yield lambda count=1: wait_for(lambda: self.site.query(waiting)[0][0] >= count, f"a write to {table}")
