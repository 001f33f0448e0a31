"""The steps of an exercise as a graph, and solving it."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from graphlib import CycleError, TopologicalSorter

from solver.choices import Choice, Scale, Trial, trial_of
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
    """The rule of each step, by its key. A name that has no rule is a given."""

    def __init__(self, rules: Mapping[str, Rule]) -> None:
        self.rules = dict(rules)

    @classmethod
    def checked(cls, rules: Mapping[str, Rule]) -> "Graph":
        """Raises `Circle` at once, where `Graph(rules)` raises it on first use."""
        graph = cls(rules)
        _ = graph.order
        return graph

    @cached_property
    def inputs(self) -> dict[str, frozenset[str]]:
        """What each step uses directly. A choice also uses what its inner steps do."""
        inputs = {key: rule.names for key, rule in self.rules.items()}
        for key, steps in self._inner_sets.items():
            inputs[key] = inputs[key].union(*(self.rules[step].names for step in steps)) - steps - {key}
        return inputs

    @cached_property
    def order(self) -> tuple[str, ...]:
        return order_of(self.inputs)

    @cached_property
    def inner(self) -> dict[str, tuple[str, ...]]:
        """For each choice, the steps that follow from it and that its checks use, such as the steel provided.

        They are worked out again for each option, so they are part of the choice and not inputs to it.
        """
        return {key: tuple(step for step in self.order if step in steps) for key, steps in self._inner_sets.items()}

    @cached_property
    def ancestors(self) -> dict[str, frozenset[str]]:
        """The givens and steps that each step rests on, directly or not."""
        ancestors: dict[str, frozenset[str]] = {}
        for key in self.order:
            ancestors[key] = self.inputs[key].union(*(ancestors.get(name, ()) for name in self.inputs[key]))
        return ancestors

    @cached_property
    def trials(self) -> dict[str, Trial]:
        return {
            key: trial_of(key, self.choice(key), self.inputs[key], tuple((s, self._formulas[s]) for s in steps))
            for key, steps in self.inner.items()
        }

    @cached_property
    def _formulas(self) -> dict[str, Formula]:
        return {key: rule for key, rule in self.rules.items() if isinstance(rule, Formula)}

    @cached_property
    def _inner_sets(self) -> dict[str, frozenset[str]]:
        choices = [key for key in self.rules if key not in self._formulas]
        ordered = order_of({key: formula.names for key, formula in self._formulas.items()}) if choices else ()
        return {key: self._find_inner(key, ordered) for key in choices}

    def _find_inner(self, choice: str, ordered_formulas: tuple[str, ...]) -> frozenset[str]:
        follows: set[str] = {choice}
        for key in ordered_formulas:
            if not follows.isdisjoint(self.rules[key].names):
                follows.add(key)
        needed = set(self.rules[choice].names)
        for key in reversed(ordered_formulas):
            if key in needed and key in follows:
                needed |= self.rules[key].names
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
