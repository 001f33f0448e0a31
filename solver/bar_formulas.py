"""What an author's formulas do with chosen bars. That decides how bars of several sizes, or on two faces, count."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from math import isclose

from solver.formula import Formula
from solver.formula.syntax import Binary, Compare, Field, Name, Node, Number, children, names_in
from solver.values import MixedRow, Row

# A product's columns are named with their dot, which no key can hold.
AREA, COUNT, DIA, SPACING = ".area", ".count", ".dia", ".spacing"
_DIA_IN_SUM, _OTHER = "(.dia + …)", "(…)"
MAX_POWER = 4


@dataclass
class Product:
    """A term, as the whole numbers in it and the powers of its other factors."""

    number: float = 1.0
    powers: Counter[str] = field(default_factory=Counter)

    @property
    def column(self) -> str | None:
        """The column, if the term is nothing else."""
        (name, power), *others = self.powers.items() or [("", 0)]
        return name if name.startswith(".") and power == 1 and not others and self.number == 1 else None

    @property
    def adds_bars_up(self) -> bool:
        """It is a bar's area, or the width of all bars."""
        powers = self.powers
        return powers[DIA] == 2 or (powers[COUNT] > 0 and (powers[DIA] > 0 or powers[_DIA_IN_SUM] > 0))

    @property
    def times_steel(self) -> float | None:
        """2 for `2 * bars.area * f` and for `2 * pi * bars.dia^2 / 4`. None if the term holds no steel."""
        if self.powers[AREA] > 0:
            return self.number
        if self.powers[DIA] == 2:
            return self.number * (4 if self.powers["pi"] else 1)
        return None

    @property
    def is_just_steel(self) -> bool:
        return self.times_steel == 1 and self.powers.keys() <= {AREA, COUNT, DIA, SPACING, "pi"}


class BarFormulas:
    """Reads formulas for what they do with the row `key`. `steps` come with their inputs first."""

    def __init__(self, key: str, steps: Iterable[tuple[str, Formula]]) -> None:
        self.key = key
        self.aliases: dict[str, Product] = {}  # the steps that only name a column, a radius, or the steel
        for name, formula in steps:
            product = self.product(formula.tree)
            if product.column or product.is_just_steel or product.powers == {DIA: 1}:
                self.aliases[name] = product

    def product(self, node: Node) -> Product:
        match node:
            case Field(row, column) if self.key in names_in(row):
                return Product(1.0, Counter({f".{column}": 1}))
            case Name(key):
                return self.aliases.get(key) or Product(1.0, Counter({key: 1}))
            case Number(_, None) if node.si.is_integer() and 0 < node.si < 100:
                return Product(node.si)
            case Binary("*" | "/" as op, left, right):
                return _times(self.product(left), self.product(right), 1 if op == "*" else -1)
            case Binary("^", base, Number() as power) if power.si in range(1, MAX_POWER + 1):
                return _times(Product(), self.product(base), int(power.si))
            case Binary("+" | "-", left, right) if DIA in (self.product(left).column, self.product(right).column):
                return Product(1.0, Counter({_DIA_IN_SUM: 1}))
        return Product(1.0, Counter({_OTHER: 1}))

    def products(self, node: Node) -> Iterator[Product]:
        """Every term in a formula, each taken whole."""
        yield self.product(node)
        for factor in _factors(node):
            for child in children(factor):
                yield from self.products(child)

    def adds_bars_up(self, formulas: Iterable[Formula]) -> bool:
        return any(product.adds_bars_up for formula in formulas for product in self.products(formula.tree))

    def compares(self, node: Node, column: str) -> bool:
        """Whether the column stands alone on one side of a comparison."""
        if isinstance(node, Compare) and any(self.product(side).column == column for side in node.operands):
            return True
        return any(self.compares(child, column) for child in children(node))

    def spacing_limits(self, node: Node) -> tuple[bool, bool]:
        """Whether a check sets a least spacing, and whether a greatest, whatever else holds."""
        least = greatest = False
        if isinstance(node, Binary) and node.op == "and":
            left, right = self.spacing_limits(node.left), self.spacing_limits(node.right)
            return left[0] or right[0], left[1] or right[1]
        if isinstance(node, Compare):
            for op, a, b in zip(node.ops, node.operands, node.operands[1:], strict=False):
                if op[0] in "<>":
                    small, large = (a, b) if op[0] == "<" else (b, a)
                    clear = large.left if isinstance(large, Binary) and large.op == "-" else large
                    least |= self.product(clear).column == SPACING
                    greatest |= self.product(small).column == SPACING
        return least, greatest


def _times(a: Product, b: Product, power: int) -> Product:
    powers = a.powers.copy()
    powers.update({name: each * power for name, each in b.powers.items()})
    number = a.number * b.number**power if 1e-9 < b.number < 1e9 else 0.0
    return Product(float(round(number)) if number < 1e9 and isclose(number, round(number)) else number, powers)


def _factors(node: Node) -> Iterator[Node]:
    match node:
        case Binary("*" | "/", left, right):
            yield from _factors(left)
            yield from _factors(right)
        case Binary("^", base, Number()):
            yield from _factors(base)
        case _:
            yield node


def used_by(check: Formula, steps: Mapping[str, Formula]) -> list[Formula]:
    """A check with those of `steps` that it rests on. They come with their inputs first."""
    needed, found = set(check.names), [check]
    for name, formula in reversed(list(steps.items())):
        if name in needed:
            needed |= formula.names
            found.append(formula)
    return found


def stand_ins(row: MixedRow, adds_up: bool) -> tuple[Row, ...]:
    """The rows for which a check must hold too.

    A limit on size or spacing holds for every bar, and a depth for the thickest. Only where the bars are added up
    would that count too much or too little steel.
    """
    return (row.in_largest_size,) if adds_up else row.extremes


def checks_that_add_up(key: str, checks: Iterable[Formula], steps: Mapping[str, Formula]) -> tuple[bool, ...]:
    """For each check, whether it adds the bars up. One that also limits size or spacing is taken for a limit."""
    reader = BarFormulas(key, steps.items())
    return tuple(
        reader.adds_bars_up(used_by(check, steps))
        and not (reader.compares(check.tree, DIA) or reader.compares(check.tree, SPACING))
        for check in checks
    )
