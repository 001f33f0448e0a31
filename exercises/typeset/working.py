"""Lines of working: a formula followed by its numbers, and a condition with the value of each side."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from exercises.typeset.boxes import Box, items, operator, plain, row, words
from exercises.typeset.formulas import RELATION_SIGNS, Writer, nodes
from exercises.typeset.terms import Term, quantity
from solver.formula.builtins import COMPARISONS
from solver.formula.syntax import LOOPS, Binary, Call, Compare, Field, Name, Node, Number, Unary, children, names_in
from solver.numbers import same, significant
from solver.units import Dimension, Unit, parse_unit
from solver.values import Table

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_USUAL_UNITS = ("m", "mm^2", "mm^3", "mm^4", "kN", "kNm", "kNm^2", "kN/m", "MPa", "kN/m^3", "1/m", "kg", "s")

# Stretches of one line, each but the first starting with its relation. A narrow page breaks between them.
Line = list[Box]


def equation(*sides: Term | None) -> Line:
    """a = b = c, leaving out what only repeats the side before."""
    line: Line = []
    before = None
    for side in filter(None, sides):
        if (text := plain(side.box)) != before:
            line.append(row(operator("="), *side.boxes) if line else side.box)
        before = text
    return line


def worked_out(writer: Writer, tree: Node, start: Term | None, result: Term | None) -> Line:
    writer = writer.about(chosen(writer, tree))
    return equation(start, writer.write(tree), replace(writer, numbers=True).write(tree), result)


def chosen(writer: Writer, tree: Node) -> Node:
    while isinstance(tree, Call) and tree.name == "if" and (case := writer.case(tree.args)[1]):
        tree = case
    return tree


def applying(writer: Writer, tree: Node) -> Iterator[tuple[Node, bool]]:
    """The nodes of the cases that apply, and (marked True) the conditions that decided on them."""
    if isinstance(tree, Call) and tree.name == "if":
        tested, case = writer.case(tree.args)
        yield from ((test, True) for test in tested)
        if case:
            yield from applying(writer, case)
        return
    yield tree, False
    if not (isinstance(tree, Call) and tree.name in (*LOOPS, "defined")):
        for child in children(tree):
            yield from applying(writer, child)


def conjuncts(tree: Node) -> list[Node]:
    return conjuncts(tree.left) + conjuncts(tree.right) if isinstance(tree, Binary) and tree.op == "and" else [tree]


def finding(writer: Writer, tree: Node) -> Line:
    """What is true of a condition in this variant: τ = 0.3 MPa > τ_lim = 0.22 MPa, even where it asks for ≤."""
    tree = chosen(writer, tree)
    match tree:
        case Unary("not", operand):
            return finding(writer, operand)
        case Binary(op, left, right):
            # One side settles an `or` that holds, or an `and` that does not.
            holds = writer.evaluate(tree)[1]
            if holds is (op == "or"):
                return finding(writer, left if writer.evaluate(left)[1] is holds else right)
            first, (second, *rest) = finding(writer, left), finding(writer, right)
            return [*first, row(words(f"  {writer.word('and')}  "), second), *rest]
        case Compare(ops, operands):
            sides = [writer.evaluate(operand)[1] for operand in operands]
            if all(isinstance(side, float) for side in sides):
                return _comparison(writer.about(tree), ops, operands, sides)
            if named := [operand for operand in operands if isinstance(operand, Name)]:
                return [_stated(writer, named[0])]
        case Name(key) if names_in(tree):
            return [_stated(writer, Name(key))]
    return [writer.write(tree).box]


def _stated(writer: Writer, name: Name) -> Box:
    title, value = writer.write(name).box, replace(writer, numbers=True).write(name).box
    return value if title == value else row(title, words(": "), value)


def _comparison(writer: Writer, ops: Sequence[str], operands: Sequence[Node], sides: Sequence[float]) -> Line:
    unit = _unit_for(writer, operands)
    scaled = [side / (unit.factor if unit else 1) for side in sides]
    pairs = list(zip(scaled, scaled[1:], strict=False))
    # 250 > 250 would be no reason, so sides that differ get the digits that show it.
    digits = next(
        (n for n in range(4, 10) if all(same(a, b) or significant(a, n) != significant(b, n) for a, b in pairs)), 10
    )
    line: Line = []
    for index, (operand, side) in enumerate(zip(operands, sides, strict=True)):
        value = quantity(side, unit, digits)
        own = _own_unit(writer, operand)
        if isinstance(operand, Name | Field) and own == unit:
            stretches = [row(*(box for part in equation(writer.write(operand), value) for box in items(part)))]
        else:
            stretches = worked_out(
                writer, operand, None, None if isinstance(operand, Number) and own == unit else value
            )
        if isinstance(operand, Number) and not side:
            stretches = [Box("mn", "0")]
        if index:
            op = ops[index - 1]
            op = op if COMPARISONS[op](sides[index - 1], side) else _OPPOSITE[op]
            stretches[0] = row(operator(RELATION_SIGNS[op]), *items(stretches[0]))
        line += stretches
    return line


def _own_unit(writer: Writer, tree: Node) -> Unit | None:
    match tree:
        case Number(_, unit):
            return unit or parse_unit("1")
        case Name(key) if key in writer.values.variant.exercise.quantities:
            return writer.values.variant.exercise.quantities[key].unit
        case Field(entry, column) if isinstance(entry, Name) or not names_in(entry):
            table = writer.evaluate(entry)[0]
            return table.columns[column] if isinstance(table, Table) else None
    return None


def _unit_for(writer: Writer, operands: Sequence[Node]) -> Unit | None:
    """One unit for all sides: that of a side, else of something in them, else one that the exercise uses."""
    kinds = [writer.evaluate(operand)[0] for operand in operands]
    kind = next((kind for kind in kinds if kind), kinds[0])
    assert isinstance(kind, Dimension)
    units = [_own_unit(writer, o) for o in sorted(operands, key=lambda operand: isinstance(operand, Number))]
    if kind:
        units += [_own_unit(writer, part) for operand in operands for part in nodes(operand)]
        units += [known.unit for known in writer.values.variant.exercise.quantities.values()]
        units += map(parse_unit, _USUAL_UNITS)
    fitting = (unit for unit in units if unit and unit.dimension == kind)
    return next(fitting, Unit("SI", 1.0, kind) if kind else None)
