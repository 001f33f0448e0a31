"""What a field for bars asks for, found from its words and from the exercise's formulas. No value plays a part."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TypeVar

from exercises import bar_words
from exercises.bar_words import Side
from exercises.exercise import Exercise
from exercises.kinds import Step
from exercises.quantities import Quantity
from exercises.typeset.placeholders import PATTERN
from solver.bar_formulas import AREA, BarFormulas, used_by
from solver.choices import Choice
from solver.formula import Formula
from solver.formula.syntax import Binary, Field, Name, Node, names_in, nodes
from solver.tables.bars import BAR, BARS_PER_METRE
from solver.tables.layouts import MM, is_bar_table
from solver.units import LENGTH
from solver.values import MixedRow, Value

V = TypeVar("V", bound=Value)

MAX_LEGS = 8

_LEG_COUNT = re.compile(r"legs|schnitt|schenkel|faces")
_COUNTS = re.compile(r"\b(?:number|how many|bars|legs|studs|n)\b|zahl\b|viele\b|stäbe|schenkel")
_STATED_SIZE = re.compile(r"(?:[ø⌀∅]|\\varnothing\$?) ?(\d{1,2})\b")
_DIAMETER = re.compile(r"\b(?:dia|diameter|size|phi)\b|durchmesser|ø")


@dataclass(frozen=True)
class BarField:
    # How many faces or legs the exercise gives the bars that are typed, or the key of the given that says so.
    copies: int | str | None = None
    in_all: bool = False  # it asks for all faces or legs together
    sides: frozenset[Side] = frozenset()
    extra_only: bool = False  # the exercise adds a mesh by itself
    has_layers: bool = False
    counts_legs: bool = False
    limits_spacing: tuple[bool, bool] = (False, False)  # its checks set a least and a greatest spacing


@lru_cache(maxsize=4096)
def bar_field(exercise: Exercise, key: str) -> BarField:
    step = exercise.steps[key]
    words = _words(step)
    # A hint often speaks of other bars, so only the label says which ones these are.
    named = bar_words.sides_in(_label(step))
    asked = BarField(
        sides=frozenset(side for side in named if bar_words.opposite(side) not in named),
        has_layers=step.type is not BARS_PER_METRE and bool(bar_words.LAYERS.search(words)),
        counts_legs=bool(_LEG_COUNT.search(_label(step))),
    )
    if not isinstance(step.rule, Choice) or not is_bar_table(step.type):
        return asked
    inner = dict(exercise.graph.trials[key].steps)
    reader = BarFormulas(key, inner.items())
    formulas = [*step.rule.checks, *(formula for name, formula in inner.items() if name not in reader.aliases)]
    copies = _copies_in_formulas(exercise, reader, formulas)
    in_all = not copies and bool(bar_words.ALL_FACES.search(words))
    limits = [reader.spacing_limits(check.tree) for check in step.rule.checks]
    return replace(
        asked,
        copies=None if in_all else copies or _copies_in_words(words),
        in_all=in_all,
        extra_only=_is_for_extra_bars(exercise, step, reader, formulas),
        limits_spacing=(any(least for least, _ in limits), any(greatest for _, greatest in limits)),
    )


def sized_for(exercise: Exercise, key: str, value: V) -> V | MixedRow:
    """Mixed bars with the `dia` that suits this exercise. Any other value stays as it is.

    That is the largest bar, to which engineers measure depths. Where the exercise works out the steel or the bars'
    width from the diameter, only the equivalent one gives the right result.
    """
    if not isinstance(value, MixedRow) or _adds_bars_up(exercise, key):
        return value
    return replace(value, fields={**value.fields, "dia": value.in_largest_size["dia"]})


@lru_cache(maxsize=4096)
def counted_size(exercise: Exercise, key: str) -> float | str | None:
    """The size of the bars that a field counts, or the key of the value that gives it. None if it is not clear."""
    step = exercise.steps[key]
    texts = " ".join(text.get(language) for text in (step.label, step.hint) for language in ("en", "de"))
    quoted = {match[1] for match in PATTERN.finditer(texts) if match[1] in exercise.quantities}
    stated: set[float | str] = {int(size) * MM for size in _STATED_SIZE.findall(texts.lower())}
    stated |= {name for name in quoted if _is_bar_size(exercise.quantities[name])}
    sizes = stated or _sizes_in_formulas(exercise, step)
    return sizes.pop() if len(sizes) == 1 else None


def counts_something(step: Step) -> bool:
    return bool(step.unit and not step.unit.label and _COUNTS.search(f"{_label(step)} {_plain(step.key)}"))


def _plain(text: str) -> str:
    return re.sub(r"[_$*\s]+", " ", text.lower())


def _label(quantity: Quantity) -> str:
    return _plain(f"{quantity.label.en} | {quantity.label.de}" if quantity.label else quantity.key)


def _words(step: Step) -> str:
    return f"{_label(step)} | {_plain(step.hint.en)} | {_plain(step.hint.de)}"


def _formulas(exercise: Exercise) -> dict[str, Formula]:
    """With their inputs first."""
    return {key: rule for key in exercise.graph.order if isinstance(rule := exercise.rules[key], Formula)}


@lru_cache(maxsize=4096)
def _adds_bars_up(exercise: Exercise, key: str) -> bool:
    reader = BarFormulas(key, _formulas(exercise).items())
    rules = [rule for each in (exercise.rules, *exercise.variations.values()) for rule in each.values()]
    return any(reader.adds_bars_up(rule.checks if isinstance(rule, Choice) else [rule]) for rule in rules)


def _copies_in_words(words: str) -> int | None:
    if legs := {bar_words.number_in(match) for match in bar_words.LEGS.finditer(words)}:
        return legs.pop() if len(legs) == 1 else None
    return 2 if bar_words.PER_FACE.search(words) else None


def _copies_in_formulas(exercise: Exercise, reader: BarFormulas, formulas: list[Formula]) -> int | str | None:
    """The factor that the steel has wherever the checks use it."""
    factors: set[float | str] = set()
    for product in (product for formula in formulas for product in reader.products(formula.tree)):
        if (times := product.times_steel) is not None:
            names = [exercise.quantities[name] for name in product.powers if name in exercise.quantities]
            legs = [each.key for each in names if _is_leg_count(each)]
            factors.add(legs[0] if legs and times == 1 else times)
    factor = factors.pop() if len(factors) == 1 else None
    if isinstance(factor, str):
        return factor
    return int(factor) if factor and factor in range(2, MAX_LEGS + 1) else None


def _is_leg_count(quantity: Quantity) -> bool:
    plain_number = quantity.unit and not quantity.unit.label
    return bool(plain_number and _LEG_COUNT.search(f"{_label(quantity)} {quantity.key}"))


def _is_for_extra_bars(exercise: Exercise, step: Step, reader: BarFormulas, formulas: list[Formula]) -> bool:
    """The label says so, or the checks add these bars to other steel."""
    label = _label(step)
    if bar_words.EXTRA.search(label) and not re.search(r"\b(?:with|and|plus|incl\w*|mit|und|inkl\w*)\b|\+", label):
        return True
    steps = _formulas(exercise)
    meshes: dict[str, set[str]] = {}  # for each step, the rows on whose area it rests

    def meshes_in(node: Node) -> set[str]:
        rows = (each.row for each in nodes(node) if isinstance(each, Field) and each.column == "area")
        own = {row.key for row in rows if isinstance(row, Name) and exercise.types.get(row.key) is step.type}
        return own.union(*(meshes.get(name, ()) for name in names_in(node)))

    for name, formula in steps.items():
        meshes[name] = meshes_in(formula.tree)
    for node in (node for formula in formulas for node in nodes(formula.tree)):
        if isinstance(node, Binary) and node.op == "+":
            for mine, other in ((node.left, node.right), (node.right, node.left)):
                theirs = meshes_in(other)
                adds_mesh = step.type is BARS_PER_METRE and theirs and step.key in meshes_in(mine)
                if step.key not in theirs and (adds_mesh or reader.product(mine).column == AREA):
                    return True
    return False


def _is_bar_size(quantity: Quantity) -> bool:
    named = _DIAMETER.search(f"{_label(quantity)} {_plain(quantity.key)}")
    return quantity.type is BAR or (quantity.type == LENGTH and bool(named))


def _sizes_in_formulas(exercise: Exercise, step: Step) -> set[float | str]:
    """The sizes in the formulas nearest to the count. Where several meet, those that the count is multiplied with."""
    steps = _formulas(exercise)
    if isinstance(step.rule, Choice):
        inner = dict(exercise.graph.trials[step.key].steps)
        formulas = [formula for check in step.rule.checks for formula in used_by(check, inner)]
    else:
        formulas = [steps[step.key]] if step.key in steps else []

    def sizes_in(names: frozenset[str]) -> set[float | str]:
        """Also those one step further up, as in the area or the force of one bar."""
        near = names.union(*(steps[name].names for name in names if name in steps and name not in counted))
        return {name for name in near if name in exercise.quantities and _is_bar_size(exercise.quantities[name])}

    counted = {step.key, *exercise.graph.inner.get(step.key, ())}
    terms = [node for formula in formulas for node in nodes(formula.tree) if isinstance(node, Binary)]
    beside = [names_in(node) for node in terms if node.op in "*/" and counted & names_in(node)]
    return sizes_in(frozenset().union(*beside)) or sizes_in(frozenset().union(*(formula.names for formula in formulas)))
