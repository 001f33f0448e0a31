"""Measures speed and memory beside their baselines, and prints the tables of docs/performance.md. Linux only."""

import os
import platform
import resource
import signal
import sys
import tempfile
from argparse import ArgumentParser
from pathlib import Path

from benchmarks.speed import computing, load, regrading
from benchmarks.speed.report import Report, progress
from benchmarks.stage.processes import NotInstalled

IN_PROCESS = {"marking": computing.marking, "hard": computing.hard_sheets, "drawing": computing.drawing}
WITH_SERVERS = {
    "throughput": load.throughput,
    "deadline": load.deadline,
    "sqlite": load.sqlite,
    "regrading": regrading.regrading,
}
ROWS = [*IN_PROCESS, *WITH_SERVERS]


def main() -> int:
    parser = ArgumentParser(prog="benchmarks/run", description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"of {', '.join(ROWS)}; default: all")
    parser.add_argument("--scale", type=float, default=1.0, metavar="F", help="0.1 tries a tenth of every count")
    options = parser.parse_args()
    if unknown := set(options.rows) - set(ROWS):
        parser.error(f"there is no row {', '.join(sorted(unknown))}; choose from {', '.join(ROWS)}")
    if not 0.01 <= options.scale <= 1:
        parser.error("--scale lies between 0.01 and 1")
    # Unwinding is what stops the servers.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    most_files = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most_files, 16384), most_files))

    report, busy = Report(), os.getloadavg()[0]
    for row in options.rows or ROWS:
        progress(row)
        if row in IN_PROCESS:
            IN_PROCESS[row](report, options.scale)
            continue
        with tempfile.TemporaryDirectory(prefix="nachweis-benchmark-") as folder:
            try:
                WITH_SERVERS[row](report, options.scale, Path(folder))
            except (NotInstalled, RuntimeError, TimeoutError) as error:
                report.add(row, f"Not measured: {str(error).splitlines()[0]}", "", "", False)
                print(error, file=sys.stderr)
    tables = report.finish()
    machine = f"{os.cpu_count()} cores ({platform.machine()}), Python {platform.python_version()}"
    print(f"{machine}, load average {busy:.1f} at the start, scale {options.scale:g}.\n\n{tables}")
    return 0 if report.all_met else 1


if __name__ == "__main__":
    sys.exit(main())
