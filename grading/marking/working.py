"""A sheet worked through twice on plain values: free of slips, and with the student's own answers."""

from collections.abc import Mapping, Sequence

from exercises.variants import Variant
from grading.marking.lines import NO_SLIPS, Line, about_three_digits
from solver.errors import Undefined
from solver.formula import Formula
from solver.graph import Graph
from solver.values import Value


class Working:
    """Filled in in the graph's order: `work` each step, then `settle` it if its answer is carried on."""

    def __init__(self, variant: Variant, graph: Graph) -> None:
        self.variant = variant
        self.graph = graph
        # A step that has no value is absent from these two.
        self.true = dict(variant.values)  # free of slips, but for the student's own admissible choices and method
        self.own = dict(variant.values)
        self.slips: dict[str, frozenset[str]] = {}  # the wrong answers in each own value that has any
        self.changed: set[str] = set()  # the steps whose true value is not the variant's
        self.touched: set[str] = set()  # those, and all that have or had a slip
        self.answered: dict[str, float | None] = {}  # the answers that are carried on; for a number, as typed
        # What the student's own inputs gave, with its slips, where the answer is something else.
        self.passed_over: dict[str, tuple[Value, frozenset[str]]] = {}
        # What `Ways` has found, since the ways to different steps share most of their lines.
        self.lines: dict[str, Sequence[Line]] = {}
        self.computed: dict[tuple[object, ...], Line] = {}
        self.paper = dict(variant.values)  # the values on the student's paper, for the steps in `written`
        self.written: set[str] = set()

    def work(self, key: str, inputs: frozenset[str], replaced: bool) -> None:
        if replaced or self.changed:
            self.work_true(key, inputs, replaced)
        if slips := self.slips_in(inputs):
            rule = self.graph.rules[key]
            if isinstance(rule, Formula):
                value = rule.maybe(self.own)
            elif (value := self.value(key, self.own)) == self.true.get(key):
                return  # A choice that suits the student's own numbers as well as the true ones carries no slip.
            self.slips[key] = slips
            self.touched.add(key)
            if value is None:
                self.own.pop(key, None)
            else:
                self.own[key] = value

    def work_true(self, key: str, inputs: frozenset[str], replaced: bool) -> None:
        if replaced or not self.changed.isdisjoint(inputs):
            self.set_true(key, self.value(key, self.true))

    def slips_in(self, names: frozenset[str]) -> frozenset[str]:
        found, slips = NO_SLIPS, self.slips
        for name in names:
            if name in slips and slips[name] is not found:
                found = found | slips[name] if found else slips[name]
        return found

    def value(self, key: str, values: Mapping[str, Value]) -> Value | None:
        rule = self.graph.rules[key]
        if isinstance(rule, Formula):
            return rule.maybe(values)
        trial = self.graph.trials[key]
        try:
            return self.true[key] if key in self.true and trial.accepts(self.true[key], values) else trial.pick(values)
        except Undefined:
            return None

    def as_written(self, key: str) -> Value | None:
        """A formula's result from the answers as typed, and from three digits of each step that is not on the sheet."""
        rules, answered, paper = self.graph.rules, self.answered, self.paper
        for name in self.graph.inputs[key]:
            if name not in rules or name in self.written:
                continue
            self.written.add(name)
            if name in answered or name in self.graph.inner:
                value = answered.get(name) or self.own.get(name)
            elif isinstance(value := self.as_written(name), float):
                value = about_three_digits(value, self.variant.exercise.quantities[name].unit)
            if value is None:
                paper.pop(name, None)
            else:
                paper[name] = value
        return self.value(key, paper)

    def set_true(self, key: str, value: Value | None) -> None:
        if value is None:
            self.true.pop(key, None)
            self.own.pop(key, None)
        else:
            self.true[key] = self.own[key] = value
        if value != self.variant.values[key]:
            self.changed.add(key)
            self.touched.add(key)

    def settle(self, key: str, value: Value, slips: frozenset[str], typed: float | None = None) -> None:
        """Go on with `value` as the student's own."""
        if key in self.slips:
            if key in self.own and self.own[key] != value and key not in self.graph.inner:
                self.passed_over[key] = self.own[key], self.slips[key]
            del self.slips[key]
        if slips:
            self.own[key], self.slips[key] = value, slips
            self.touched.add(key)
        else:
            self.set_true(key, value)
        self.answered[key] = typed
