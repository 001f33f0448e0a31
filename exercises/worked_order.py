"""The order of a worked solution: the author's, except that no value is used before it is derived."""

from collections.abc import Callable, Collection, Iterable
from functools import cache
from typing import NamedTuple

from exercises.exercise import Exercise
from solver.graph import Graph


class Entry(NamedTuple):
    key: str
    is_trial: bool = False  # a design is named first, since its checks need the steps that follow from it


class Sequencer:
    """Hands out each given and step once. `uses` names the values that the lines of one of them print."""

    def __init__(self, exercise: Exercise, graph: Graph, uses: Callable[[str], Collection[str]]) -> None:
        self.known: set[str] = set()
        self._uses = cache(uses)
        self._inner = {**exercise.graph.inner, **graph.inner}
        self._positions = {key: index for index, key in enumerate((*exercise.givens, *exercise.steps))}
        # Only these can lead back to themselves: a design by its checks, and data by an alternative.
        self._circular = self._inner.keys() | (exercise.steps.keys() - graph.rules.keys())
        self._begun: set[str] = set()

    def entries(self, keys: Iterable[str]) -> list[Entry]:
        found: list[Entry] = []
        for key in keys:
            self._add(key, found)
        return found

    def _needed_by(self, key: str) -> list[str]:
        """What is still to be derived before it, in the author's order."""
        needed, pending = set[str](), [key]
        while pending:
            fresh = set(self._uses(pending.pop())) - self.known - needed - {key}
            needed |= fresh
            pending += fresh - self._circular
        return sorted(needed, key=self._positions.__getitem__)

    def _add(self, key: str, found: list[Entry]) -> None:
        if key in self.known or key in self._begun:
            return
        if key in self._circular:
            self._begun.add(key)
        inner = self._inner.get(key, ())
        used = self._needed_by(key)
        for name in used:
            if name not in inner:
                self._add(name, found)
        if following := [name for name in used if name in inner and name not in self.known]:
            found.append(Entry(key, is_trial=True))
            for name in following:
                self._add(name, found)
        if key not in self.known:  # A design that it rests on may have needed it.
            self.known.add(key)
            found.append(Entry(key))
