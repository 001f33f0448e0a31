"""All the ways in which a student can have reached a step: rounded or not, with each slip carried or not.

Most answers are settled by the two plain workings. This is asked about the rest.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations, product
from math import prod

from grading.marking.lines import NO_SLIPS, Inputs, Line, computed, exact, line_of, slips_of
from grading.marking.working import Working
from solver.formula import Formula
from solver.values import Value

# Each further way is a further chance for a wrong number to match by luck, so they are bounded.
MAX_WAYS = 32
MAX_SLIPS_MIXED_FREELY = 4


class Ways:
    def __init__(self, working: Working, names: Iterable[str]) -> None:
        """The ways to `names`, from the nearest answers and through the steps between that are not answered."""
        self.working, self.names = working, frozenset(names)
        graph, answered = working.graph, working.answered
        self.fixed: dict[str, Line] = {}
        self.forks: dict[str, Sequence[Line]] = {}  # the line on the sheet comes first
        between, seen, pending = [], set(self.names), list(self.names)
        while pending:
            name = pending.pop()
            if name in graph.rules and name not in answered:
                between.append(name)
                pending += graph.inputs[name] - seen
                seen |= graph.inputs[name]
                continue
            lines = working.lines.get(name) or working.lines.setdefault(name, self._lines(name))
            if len(lines) > 1 or lines[0].slips:
                self.forks[name] = lines
            else:
                self.fixed[name] = lines[0]
        self.between = sorted(between, key=lambda name: len(graph.ancestors[name])) if len(between) > 1 else between

    def _lines(self, key: str) -> list[Line]:
        """Those of a given or an answer."""
        working, passed_over = self.working, self.working.passed_over.get(key)
        if key not in working.answered:
            return [Line(working.true[key])]
        unit = None if key in working.graph.inner else working.variant.exercise.quantities[key].unit
        lines = [line_of(working.own[key], working.slips.get(key, NO_SLIPS), unit, working.answered[key])]
        if key in working.slips and key in working.true:
            lines.append(line_of(working.true[key], NO_SLIPS, unit))
        if passed_over and len(passed_over[1]) < MAX_SLIPS_MIXED_FREELY:
            lines.append(line_of(*passed_over, unit))
        return lines

    def _inputs(self, picked: Mapping[str, Line], true: bool = False) -> Inputs:
        known, inputs_of = {**self.fixed, **picked}, self.working.graph.inputs
        for name in self.between:
            inputs = {n: known[n] for n in inputs_of[name] if n in known}
            if line := self._line(name, inputs, self.working.true.get(name) if true else None):
                known[name] = line
        return {name: known[name] for name in self.names if name in known}

    def _line(self, key: str, inputs: Inputs, value: Value | None = None) -> Line | None:
        """What step `key` comes to from these inputs."""
        working, rule = self.working, self.working.graph.rules[key]
        if value is None and (value := working.value(key, exact(inputs))) is None:
            return None
        identity = (key, value, *inputs.values())
        if line := working.computed.get(identity):
            return line
        if not isinstance(rule, Formula):
            line = Line(value, NO_SLIPS if value == working.true.get(key) else slips_of(inputs))
        elif isinstance(value, float):
            line = computed(value, rule, inputs, working.variant.exercise.quantities[key].unit)
        else:
            line = Line(value, slips_of(inputs))
        working.computed[identity] = line
        return line

    def true(self) -> Inputs:
        """Free of slips."""
        return self._inputs({k: l for k, lines in self.forks.items() for l in lines if not l.slips}, True)

    def own(self) -> Inputs:
        """With every answer taken as it stands on the sheet."""
        return self._inputs({name: lines[0] for name, lines in self.forks.items()}) if self.forks else self.true()

    def all(self) -> Iterator[Inputs]:
        """The true way, then those with slips in them, the nearest to the sheet first."""
        yield self.true()
        if not self.forks:
            return
        forks = sorted(self.forks)
        options = [self.forks[name] for name in forks]
        slips = sorted(NO_SLIPS.union(*[line.slips for lines in options for line in lines]))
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
            picked = {name: lines[i] for name, lines, i in zip(forks, options, pick, strict=True)}
            if slips_of(picked):
                yield self._inputs(picked)
