"""Joining two people's changes to one text, line by line."""

import time
from dataclasses import dataclass
from difflib import Match, SequenceMatcher
from typing import NamedTuple

MAX_LINES = 20_000
MAX_SECONDS = 1


@dataclass(frozen=True)
class Merged:
    text: str
    conflicts: tuple[str, ...]  # the other person's lines, wherever both changed the same ones


class _Change(NamedTuple):
    start: int
    end: int
    mine: bool
    lines: list[str]


class _Matcher(SequenceMatcher[str]):
    """A diff with a time limit, since difflib can take cubic time. Lines not compared in time count as changed."""

    def __init__(self, base: list[str], changed: list[str]) -> None:
        super().__init__(None, base, changed)
        self.deadline = time.thread_time() + (MAX_SECONDS if len(base) + len(changed) <= MAX_LINES else 0)

    def find_longest_match(self, alo: int = 0, ahi: int | None = None, blo: int = 0, bhi: int | None = None) -> Match:
        in_time = time.thread_time() < self.deadline
        return super().find_longest_match(alo, ahi, blo, bhi) if in_time else Match(alo, blo, 0)


def _changes(base: list[str], changed: list[str], mine: bool) -> list[_Change]:
    codes = _Matcher(base, changed).get_opcodes()
    return [_Change(i, j, mine, changed[k:l]) for tag, i, j, k, l in codes if tag != "equal"]


def _applied(base: list[str], start: int, end: int, changes: list[_Change]) -> str:
    lines = []
    for change in changes:
        lines += [*base[start : change.start], *change.lines]
        start = change.end
    return "".join([*lines, *base[start:end]])


def merge(base: str, mine: str, theirs: str, *, prefer_mine: bool = True) -> Merged:
    if theirs in (base, mine) or mine == base:
        return Merged(theirs if mine == base else mine, ())
    lines = base.splitlines(True)
    groups: list[list[_Change]] = []
    for change in sorted(
        _changes(lines, mine.splitlines(True), True) + _changes(lines, theirs.splitlines(True), False)
    ):
        if groups and (change.start < max(other.end for other in groups[-1]) or change.start == groups[-1][0].start):
            groups[-1].append(change)
        else:
            groups.append([change])
    pieces, conflicts, position = [], [], 0
    for group in groups:
        start, end = group[0].start, max(change.end for change in group)
        sides = {c.mine: _applied(lines, start, end, [o for o in group if o.mine == c.mine]) for c in group}
        if len(set(sides.values())) > 1:
            conflicts.append(sides[False])
        pieces += [*lines[position:start], sides.get(prefer_mine, sides[group[0].mine])]
        position = end
    return Merged("".join([*pieces, *lines[position:]]), tuple(conflicts))
