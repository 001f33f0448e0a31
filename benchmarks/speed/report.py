"""What a run has found so far, and its tables in Markdown."""

import sys
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from benchmarks.stage.processes import peak_megabytes
from benchmarks.stage.site import Site

MEMORY_LIMIT = 250
_began = time.monotonic()


def progress(text: str) -> None:
    print(f"[{time.monotonic() - _began:4.0f} s] {text}", file=sys.stderr, flush=True)


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join([f"| {' | '.join(head)} |", "|---" * len(head) + "|", *(f"| {' | '.join(row)} |" for row in rows)])


@dataclass
class Report:
    rows: list[list[str]] = field(default_factory=list)
    details: list[str] = field(default_factory=list)
    processor: list[list[str]] = field(default_factory=list)
    memory: dict[str, float] = field(default_factory=dict)

    def add(self, work: str, measured: str, baseline: str, target: str, met: bool) -> None:
        self.rows.append([work, measured, baseline, target, "yes" if met else "**no**"])
        progress(f"{work}: {measured}")

    @property
    def all_met(self) -> bool:
        return all(row[-1] == "yes" for row in self.rows)

    def note_memory(self, site: Site, suffix: str = "") -> None:
        for name in ("web", "worker", "scheduler"):
            if name in site.processes:
                peak = max(map(peak_megabytes, site.processes[name].family()))
                self.memory[name + suffix] = max(peak, self.memory.get(name + suffix, 0))

    def finish(self) -> str:
        if self.memory:
            peaks = ", ".join(f"{name} {peak:.0f} MB" for name, peak in self.memory.items())
            met = max(self.memory.values()) < MEMORY_LIMIT
            self.add("Peak memory of the largest process", peaks, "", f"Under {MEMORY_LIMIT} MB", met)
        if self.processor:
            head = ["Processor time, ms", "Web", "Workers", "PostgreSQL", "Redis", "Simulated browsers", "Sum"]
            self.details.append(table(head, self.processor))
        return "\n\n".join([table(["Work", "Measured", "Baseline", "Target", "Met"], self.rows), *self.details])
