"""Which case of a formula applies, and which of the conditions behind it a teacher would state."""

from collections.abc import Iterator, Sequence

from exercises.exercise import Exercise
from exercises.typeset.formulas import Writer
from solver.formula import Formula
from solver.formula.syntax import LOOPS, Binary, Call, Compare, Name, Node, Number, children, names_in, nodes


def _is_if(tree: Node) -> bool:
    return isinstance(tree, Call) and tree.name == "if"


def _is_closed(tree: Node) -> bool:
    """Its parts cannot be evaluated by themselves."""
    return isinstance(tree, Call) and tree.name in (*LOOPS, "defined")


def applying(writer: Writer, tree: Node) -> Iterator[Node]:
    """The nodes of the cases that apply."""
    if _is_if(tree):
        if case := writer.case(children(tree))[1]:
            yield from applying(writer, case)
        return
    yield tree
    if not _is_closed(tree):
        for child in children(tree):
            yield from applying(writer, child)


def reasons(writer: Writer, tree: Node, in_comparison: bool = False) -> Iterator[Node]:
    """The conditions that decided on the cases, without those that go without saying."""
    if not _is_if(tree):
        for child in () if _is_closed(tree) else children(tree):
            yield from reasons(writer, child, in_comparison or isinstance(tree, Compare))
        return
    args = children(tree)
    tested, case = writer.case(args)
    # A check states its limit. Why it is that number would stand far from it, below all the checks.
    if not case or (in_comparison and isinstance(case, Number)):
        return
    others = [each for each in (*args[1::2], args[-1]) if each is not case]
    conditions = [each for test in _deciding(writer, tested) for each in _conjuncts(writer, test)]
    yield from (each for each in conditions if not _is_guard(writer, each, case, others))
    yield from reasons(writer, case, in_comparison)


def names_written(writer: Writer, tree: Node) -> set[str]:
    """The givens and steps whose values the lines of a formula print."""
    shown = (node for start in (tree, *reasons(writer, tree)) for node in applying(writer, start))
    return {name for node in shown if isinstance(node, Name) or _is_closed(node) for name in names_in(node)}


def _deciding(writer: Writer, tested: Sequence[Node]) -> Sequence[Node]:
    """After "n = 3", nobody adds that n is not above 3."""
    last = tested[-1]
    if isinstance(last, Compare) and last.ops == ("==",) and writer.evaluate(last)[1]:
        return [*(test for test in tested[:-1] if names_in(test) != names_in(last)), last]
    return tested


def _conjuncts(writer: Writer, test: Node) -> list[Node]:
    if isinstance(test, Binary) and test.op == "and" and writer.evaluate(test)[1]:
        return [*_conjuncts(writer, test.left), *_conjuncts(writer, test.right)]
    return [test]


def _is_guard(writer: Writer, test: Node, case: Node, others: Sequence[Node]) -> bool:
    """Whether a condition only keeps the usual formula from a degenerate case, such as a plate without a hole."""
    if not isinstance(test, Compare) or len(test.operands) != 2 or not names_in(case):
        return False
    subject, limit = sorted(test.operands, key=lambda operand: isinstance(operand, Number))
    if not (isinstance(subject, Name) and isinstance(limit, Number)):
        return False
    key, variant = subject.key, writer.values.variant
    value, given = variant.values.get(key), variant.exercise.givens.get(key)
    if not isinstance(value, float):
        return False
    if limit.si == 0:
        # Where another case works with the same value, its sign is what tells them apart.
        is_used = bool(given) or key in names_in(case)
        return value > 0 and is_used and not any(key in names_in(other) for other in others)
    # A count of like members: the formula shows how many there are.
    return bool(given) and key in _loop_bounds(variant.exercise)


def _loop_bounds(exercise: Exercise) -> set[str]:
    trees = (rule.tree for rule in exercise.rules.values() if isinstance(rule, Formula))
    loops = (node for tree in trees for node in nodes(tree) if isinstance(node, Call) and node.name in LOOPS)
    return {name for loop in loops for bound in loop.args[2:] for name in names_in(bound)}
