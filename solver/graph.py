"""The steps of an exercise as a graph, and solving it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

from solver.errors import Circle, Undefined
from solver.formula import Formula
from solver.numbers import NOISE
from solver.values import Value


@dataclass(frozen=True, eq=False)
class Choice:
    """A free design choice. The checks alone say what is admissible; the options are what the model picks from."""

    options: tuple[tuple[float, Value], ...]  # (weight, option), lightest first
    checks: tuple[Formula, ...]
    weight: Formula
    waste: float | None = 1.5
    prefer: Formula | None = None
    example: Value | None = None

    @property
    def names(self) -> frozenset[str]:
        return frozenset().union(*(f.names for f in (*self.checks, self.prefer) if f))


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
        inner = {key: self._inner(key) for key, rule in rules.items() if isinstance(rule, Choice)}
        for key, steps in inner.items():
            self.inputs[key] = rules[key].names.union(*(rules[step].names for step in steps)) - steps - {key}
        self.order = order_of(self.inputs)
        self.inner = {key: tuple(step for step in self.order if step in steps) for key, steps in inner.items()}
        self.ancestors: dict[str, frozenset[str]] = {}
        for key in self.order:
            self.ancestors[key] = self.inputs[key].union(*(self.ancestors.get(name, ()) for name in self.inputs[key]))
        self._stages = {key: list(self._staged(key)) for key in self.inner}

    def _staged(self, choice: str) -> Iterator[tuple[tuple[str, ...], Formula]]:
        """Each check with the inner steps that it is the first to need: most options fail early."""
        left = list(self.inner[choice])
        for check in self.choice(choice).checks:
            needed = check.names.union(*(self.ancestors[name] for name in check.names if name in left))
            yield tuple(step for step in left if step in needed), check
            left = [step for step in left if step not in needed]

    def _inner(self, choice: str) -> frozenset[str]:
        formulas = {key: rule.names for key, rule in self.rules.items() if isinstance(rule, Formula)}
        follows: set[str] = {choice}
        order = order_of(formulas)
        for key in order:
            if formulas[key] & follows:
                follows.add(key)
        needed = set(self.rules[choice].names)
        for key in reversed(order):
            if key in needed:
                needed |= formulas[key]
        return frozenset(needed & follows - {choice})

    def choice(self, key: str) -> Choice:
        rule = self.rules[key]
        assert isinstance(rule, Choice)
        return rule

    def trying(
        self, key: str, option: Value, values: Mapping[str, Value], scale: Mapping[str, float] | None = None
    ) -> dict[str, Value]:
        """What the checks of a choice see for one option. `scale` distorts steps that follow from it."""
        trial = self._start(key, option, values)
        self._follow(self.inner[key], trial, scale)
        return trial

    def _start(self, key: str, option: Value, values: Mapping[str, Value]) -> dict[str, Value]:
        trial = {name: values[name] for name in self.inputs[key] if name in values}
        trial[key] = option
        return trial

    def _follow(self, steps: Iterable[str], trial: dict[str, Value], scale: Mapping[str, float] | None) -> None:
        for step in steps:
            rule = self.rules[step]
            value = rule.maybe(trial) if isinstance(rule, Formula) else None
            if value is not None:
                trial[step] = value * scale[step] if scale and step in scale and isinstance(value, float) else value

    def failed_check(
        self, key: str, option: Value, values: Mapping[str, Value], scale: Mapping[str, float] | None = None
    ) -> int | None:
        """The position of the first check that `option` fails, or None if it passes them all."""
        trial = self._start(key, option, values)
        for position, (steps, check) in enumerate(self._stages[key]):
            if steps:
                self._follow(steps, trial, scale)
            if not check.maybe(trial):
                return position
        return None

    def wasteful(
        self, key: str, option: Value, values: Mapping[str, Value], scale: Mapping[str, float] | None = None
    ) -> bool:
        choice = self.choice(key)
        if choice.waste is None:
            return False
        weight = choice.weight.maybe({key: option})
        if not isinstance(weight, float):
            return True
        for other_weight, other in choice.options:
            if other_weight * choice.waste >= weight * (1 - NOISE):
                return False
            if self.failed_check(key, other, values, scale) is None:
                return True
        return False

    def accepts(
        self, key: str, option: Value, values: Mapping[str, Value], scale: Mapping[str, float] | None = None
    ) -> bool:
        return self.failed_check(key, option, values, scale) is None and not self.wasteful(key, option, values, scale)

    def admissible(self, key: str, values: Mapping[str, Value]) -> Iterator[Value]:
        """The options that pass every check and are not wasteful, lightest first."""
        choice, limit = self.choice(key), None
        for weight, option in choice.options:
            if limit is not None and weight > limit:
                return
            if self.failed_check(key, option, values) is None:
                if limit is None and choice.waste is not None:
                    limit = weight * choice.waste * (1 + NOISE)
                yield option

    def pick(self, key: str, values: Mapping[str, Value]) -> Value:
        """The model's choice: the lightest admissible option that is preferred, or else the lightest."""
        prefer, lightest = self.choice(key).prefer, None
        for option in self.admissible(key, values):
            if prefer is None or prefer.maybe(self.trying(key, option, values)):
                return option
            lightest = option if lightest is None else lightest
        if lightest is None:
            raise Undefined("no option is admissible")
        return lightest

    def value(self, key: str, values: Mapping[str, Value]) -> Value:
        rule = self.rules[key]
        return rule(values) if isinstance(rule, Formula) else self.pick(key, values)

    def solve(self, known: Mapping[str, Value]) -> dict[str, Value]:
        """Every value in SI units. `known` holds the givens, and any steps that are to stay as they are."""
        values = dict(known)
        for key in self.order:
            if key not in values:
                try:
                    values[key] = self.value(key, values)
                except Undefined as error:
                    raise Undefined(f"step {key} has no value for these numbers: {error}") from None
        return values
