"""A sheet worked through twice on plain values: free of slips, and with the student's own answers."""

from collections.abc import Mapping

from exercises.variants import Variant
from grading.marking.lines import NO_SLIPS
from solver.errors import Undefined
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
        self.answered: dict[str, float | None] = {}  # the answers that are carried on; for a number, as typed
        # What the student's own inputs gave, with its slips, where the answer is something else.
        self.passed_over: dict[str, tuple[Value, frozenset[str]]] = {}

    def work(self, key: str, inputs: frozenset[str], replaced: bool) -> None:
        if replaced or not self.changed.isdisjoint(inputs):
            self.set_true(key, self.value(key, self.true))
        if self.slips and (slipped := self.slips.keys() & inputs):
            value = self.value(key, self.own)
            # A choice that suits the student's own numbers as well as the true ones carries no slip.
            if key not in self.graph.inner or value != self.true.get(key):
                self.slips[key] = NO_SLIPS.union(*[self.slips[name] for name in slipped])
                _put(self.own, key, value)

    def value(self, key: str, values: Mapping[str, Value]) -> Value | None:
        try:
            if key in self.graph.inner and key in self.true and self.graph.accepts(key, self.true[key], values):
                return self.true[key]
            return self.graph.value(key, values)
        except Undefined:
            return None

    def set_true(self, key: str, value: Value | None) -> None:
        _put(self.true, key, value)
        _put(self.own, key, value)
        if value != self.variant.values[key]:
            self.changed.add(key)

    def settle(self, key: str, value: Value, slips: frozenset[str], typed: float | None = None) -> None:
        """Go on with `value` as the student's own."""
        if key in self.slips:
            if key in self.own and self.own[key] != value and key not in self.graph.inner:
                self.passed_over[key] = self.own[key], self.slips[key]
            del self.slips[key]
        if slips:
            self.own[key], self.slips[key] = value, slips
        else:
            self.set_true(key, value)
        self.answered[key] = typed


def _put(values: dict[str, Value], key: str, value: Value | None) -> None:
    if value is None:
        values.pop(key, None)
    else:
        values[key] = value
