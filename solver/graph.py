"""The steps of an exercise as a graph, and solving it."""

from collections.abc import Iterable, Iterator, Mapping
from graphlib import CycleError, TopologicalSorter

from solver.choices import Choice, Scale, trial_of
from solver.errors import Circle, Undefined
from solver.formula import Formula
from solver.messages import Message
from solver.values import Value

Rule = Formula | Choice


def order_of(inputs: Mapping[str, Iterable[str]]) -> tuple[str, ...]:
    """Keys with their inputs first. The order depends on the keys alone, not on how an author arranged them."""
    sorter = TopologicalSorter({key: sorted(set(inputs[key]) & inputs.keys()) for key in sorted(inputs)})
    try:
        return tuple(sorter.static_order())
    except CycleError as error:
        raise Circle(error.args[1]) from None


class Graph:
    def __init__(self, rules: Mapping[str, Rule]) -> None:
        self.rules = dict(rules)
        self.inputs = {key: rule.names for key, rule in rules.items()}
        # A check may use steps that follow from the choice itself, such as the steel provided. They are worked
        # out again for each option, so they are part of the choice and not inputs to it.
        formulas = {key: rule for key, rule in rules.items() if isinstance(rule, Formula)}
        ordered = order_of({key: formula.names for key, formula in formulas.items()}) if formulas != rules else ()
        inner = {key: self._inner(key, ordered) for key in rules if key not in formulas}
        for key, steps in inner.items():
            self.inputs[key] = rules[key].names.union(*(rules[step].names for step in steps)) - steps - {key}
        self.order = order_of(self.inputs)
        self.inner = {key: tuple(step for step in self.order if step in steps) for key, steps in inner.items()}
        self.ancestors: dict[str, frozenset[str]] = {}
        for key in self.order:
            self.ancestors[key] = self.inputs[key].union(*(self.ancestors.get(name, ()) for name in self.inputs[key]))
        self.trials = {
            key: trial_of(key, self.choice(key), self.inputs[key], tuple((step, formulas[step]) for step in steps))
            for key, steps in self.inner.items()
        }

    def _inner(self, choice: str, formulas: tuple[str, ...]) -> frozenset[str]:
        follows: set[str] = {choice}
        for key in formulas:
            if not follows.isdisjoint(self.inputs[key]):
                follows.add(key)
        needed = set(self.inputs[choice])
        for key in reversed(formulas):
            if key in needed and key in follows:
                needed |= self.inputs[key]
        return frozenset(needed & follows - {choice})

    def choice(self, key: str) -> Choice:
        rule = self.rules[key]
        assert isinstance(rule, Choice)
        return rule

    def accepts(self, key: str, option: Value, values: Mapping[str, Value], scale: Scale = None) -> bool:
        return self.trials[key].accepts(option, values, scale)

    def admissible(self, key: str, values: Mapping[str, Value]) -> Iterator[Value]:
        return self.trials[key].admissible(values)

    def value(self, key: str, values: Mapping[str, Value]) -> Value:
        rule = self.rules[key]
        return rule(values) if isinstance(rule, Formula) else self.trials[key].pick(values)

    def solve(self, known: Mapping[str, Value]) -> dict[str, Value]:
        """Every value in SI units. `known` holds the givens, and any steps that are to stay as they are."""
        values = dict(known)
        for key in self.order:
            if key not in values:
                try:
                    values[key] = self.value(key, values)
                except Undefined as error:
                    raise Undefined(
                        Message(
                            "step %(key)s has no value for these numbers: %(reason)s", key=key, reason=error.message
                        )
                    ) from None
        return values
