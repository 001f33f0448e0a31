"""The ways in which a student can have arrived at each step, given their answers to the earlier ones."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import combinations, product
from math import prod

from exercises.variants import Variant
from grading.marking.lines import Computed, Line, slips_of
from solver.errors import Undefined
from solver.formula import Formula
from solver.graph import Graph
from solver.values import Value

# Each further way to reach a step is a further chance for a wrong number to match by luck, so they are bounded.
MAX_WAYS = 32
MAX_SLIPS_MIXED_FREELY = 4

# For each answered step with more than one line: the line that the student went on with.
World = Mapping[str, Line]


class Working:
    """Filled in step by step, in the graph's order: `begin` each step, and `settle` those that are answered."""

    def __init__(self, variant: Variant, graph: Graph) -> None:
        self.variant = variant
        self.graph = graph
        # Free of slips, but solved for the student's own admissible choices and method.
        self.true: dict[str, Line] = {k: Line(v) for k, v in variant.values.items() if k not in graph.rules}
        self.lines: dict[str, Sequence[Line]] = {}  # of answered steps; the one on the sheet comes first
        self._forks: dict[str, frozenset[str]] = {}  # the nearest answered steps that have more than one line
        self._changed: set[str] = set()  # keys whose true value is not the variant's

    def begin(self, key: str) -> None:
        inputs = self.graph.inputs[key]
        self._forks[key] = frozenset().union(*[self._forks_through(name) for name in inputs])
        if self.as_in_variant(key):
            self.true[key] = self._wrap(key, self.variant.values[key], {name: self.true[name] for name in inputs})
            return
        if line := self._line(key, self.true):
            self.true[key] = line
        if line is None or line.value != self.variant.values[key]:
            self._changed.add(key)

    def assume(self, key: str, option: Value) -> None:
        """Work on with this option, if it is admissible, for a choice that the sheet leaves open."""
        values = {name: self.true[name].value for name in self.graph.inputs[key] if name in self.true}
        if self.graph.accepts(key, option, values):
            self.true[key] = Line(option)
            self._changed.add(key)

    def as_in_variant(self, key: str) -> bool:
        """Whether nothing that the student chose so far touches this step."""
        usual = self.variant.exercise.rules
        if any(self.graph.rules[name] is not usual.get(name) for name in (key, *self.graph.inner.get(key, ()))):
            return False
        return self._changed.isdisjoint(self.graph.inputs[key])

    def _forks_through(self, name: str) -> frozenset[str]:
        if name in self.lines:
            return frozenset({name} if len(self.lines[name]) > 1 or name not in self.true else ())
        return self._forks.get(name, frozenset())

    def settle(self, key: str, on_sheet: Line, own: Line | None = None) -> None:
        """Record an answer. Later steps may follow it, the true value, or `own`: what the sheet's inputs give."""
        if not on_sheet.slips:
            self.true[key] = on_sheet
            if on_sheet.value != self.variant.values[key]:
                self._changed.add(key)
        lines = [on_sheet]
        if on_sheet.slips and key in self.true:
            lines.append(self.true[key])
        if own is not None and 0 < len(own.slips) < MAX_SLIPS_MIXED_FREELY and all(own.value != l.value for l in lines):
            lines.append(own)
        self.lines[key] = lines

    def _wrap(self, key: str, value: Value, parents: Mapping[str, Line]) -> Line:
        rule = self.graph.rules[key]
        if isinstance(rule, Formula):
            return Computed(value, rule, parents, self.variant.exercise.quantities[key].unit)
        return Line(value, slips_of(parents))

    def _line(self, key: str, known: Mapping[str, Line]) -> Line | None:
        parents = {name: known[name] for name in self.graph.inputs[key] if name in known}
        values = {name: parent.value for name, parent in parents.items()}
        with suppress(Undefined):
            if key in self.graph.inner:
                usual = self.true[key].value if key in self.true else self.variant.values[key]
                if self.graph.accepts(key, usual, values):
                    return Line(usual) if key in self.true else self._wrap(key, usual, parents)
            return self._wrap(key, self.graph.value(key, values), parents)
        return None

    def inputs(self, names: frozenset[str], world: World) -> dict[str, Line]:
        """The lines of `names` in a world, worked through unanswered steps. Undefined ones are absent."""
        known: dict[str, Line] = {}
        between, pending = set(), list(names)
        while pending:
            name = pending.pop()
            if name in world:
                known[name] = world[name]
            elif name in self.lines or self._forks.get(name, frozenset()).isdisjoint(world):
                if name in self.true:
                    known[name] = self.true[name]
            elif name not in between:
                between.add(name)
                pending += self.graph.inputs[name]
        for name in self.graph.order if between else ():
            if name in between and (line := self._line(name, known)) is not None:
                known[name] = line
        return {name: known[name] for name in names if name in known}

    def line(self, key: str, world: World) -> Line | None:
        """What step `key` comes to in a world, whatever was answered for it."""
        return self._line(key, self.inputs(self.graph.inputs[key], world)) if world else self.true.get(key)

    def own_world(self, key: str | None = None) -> World:
        """The world in which every answer is taken as it stands on the sheet."""
        names = self.lines if key is None else self._forks[key]
        return {name: self.lines[name][0] for name in names}

    def worlds(self, key: str) -> Iterator[World]:
        """Worlds with slips in them that bear on `key`, the nearest to the sheet first."""
        forks = sorted(self._forks[key])
        if not forks:
            return
        options = [self.lines[name] for name in forks]
        slips = sorted(frozenset().union(*[line.slips for lines in options for line in lines]))
        picks: list[tuple[int, ...]]
        if prod(map(len, options)) <= MAX_WAYS and len(slips) <= MAX_SLIPS_MIXED_FREELY:
            picks = sorted(product(*[range(len(lines)) for lines in options]), key=lambda p: sum(map(bool, p)))
        else:
            sizes = range(len(slips), 0, -1) if len(slips) <= MAX_SLIPS_MIXED_FREELY else (len(slips) - 1, 1)
            carried = [frozenset(some) for size in sizes for some in combinations(slips, size)]
            picks = [(0,) * len(forks)] + [
                tuple(next((i for i, line in enumerate(lines) if line.slips <= some), 0) for lines in options)
                for some in carried
            ]
        for pick in list(dict.fromkeys(picks))[:MAX_WAYS]:
            yield {name: lines[i] for name, lines, i in zip(forks, options, pick, strict=True)}
