"""Regrading a class on PostgreSQL. Filling and regrading each run in a process of their own, for a clean peak."""

import json
import sys
from pathlib import Path

from benchmarks.speed.load import EXERCISE
from benchmarks.speed.report import Report, progress
from benchmarks.stage.postgres import Postgres
from benchmarks.stage.site import Site

# How much more time for each submission, and how much more memory, still count as linear and flat.
SLACK = 1.25


def regrading(report: Report, scale: float, folder: Path) -> None:
    site, found = Site(folder), []
    postgres = Postgres(folder / "postgres.log")
    try:
        postgres.start()
        for count in (round(2000 * scale), round(20_000 * scale)):
            site.env["DATABASE_URL"] = postgres.create_database(f"class_of_{count}")
            job = [sys.executable, "-m", "benchmarks.speed.graded_class"]
            progress(f"storing {count:,} graded submissions")
            site.run(*job, "fill", EXERCISE, str(count))
            progress(f"regrading them{f', which takes about {10 * found[0][1]:.0f} s' if found else ''}")
            found.append((count, *json.loads(site.run(*job, "regrade"))))
    finally:
        postgres.remove()
    small, large = (
        f"{seconds:.0f} s, {1000 * seconds / count:.1f} ms each, {peak:.0f} MB" for count, seconds, peak in found
    )
    (few, short, low), (many, long, high) = found
    met = long / many <= SLACK * short / few and high <= SLACK * low
    report.add(f"Regrade {many:,} submissions", large, f"{few:,}: {small}", "Linear time, flat memory", met)
