"""The worked solution of a variant: for each step its formula, the numbers put in, the result and the clause."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from exercises.exercise import Exercise, Kind, Part, Step
from exercises.presentation import Presenter
from exercises.schema import Text
from exercises.typeset.boxes import Box, items, mathml, plain, row
from exercises.typeset.formulas import Writer
from exercises.typeset.markup import Html, clean
from exercises.typeset.numbers import number_text
from exercises.typeset.terms import quantity, symbol
from exercises.typeset.words import word
from exercises.typeset.working import applying, equation, findings, joined, worked_out
from exercises.variants import Variant
from solver.choices import Choice
from solver.formula import Formula
from solver.formula.syntax import Call, Node
from solver.functions import find_function
from solver.graph import Rule


@dataclass(frozen=True)
class Words:
    """Something to show: `html` for a page, `text` for a terminal."""

    html: Html = Html()  # noqa: RUF009
    text: str = ""

    def __bool__(self) -> bool:
        return bool(self.html)


@dataclass(frozen=True)
class Check:
    line: Words
    holds: bool
    outcome: str


@dataclass(frozen=True, kw_only=True)
class WorkedStep:
    key: str
    kind: Kind
    label: Words
    points: str  # "2 points"; empty if the step is not asked
    cases: tuple[Words, ...]  # why this case of the formula applies
    working: Words  # symbol = formula = numbers = result
    checks: tuple[Check, ...]
    answer: Words  # the pick, the verdict or the right option
    rubric: tuple[tuple[Words, str], ...]
    clause: Words
    note: Words


@dataclass(frozen=True)
class WorkedPart:
    key: str
    title: Words
    steps: tuple[WorkedStep, ...]
    solution: Words


class _Solver:
    def __init__(self, variant: Variant, language: str, decimal: str, figures: bool) -> None:
        self.show = Presenter(variant, language, decimal, figures=figures)
        self.writer = Writer(self.show.values)
        self.variant, self.language, self.decimal = variant, language, decimal

    def words(self, text: Text, block: bool = False) -> Words:
        return Words((self.show.block if block else self.show.inline)(text), self.show.plain(text, block))

    def line(self, stretches: Sequence[Box], lead: str = "", result: bool = False) -> Words:
        if result and len(stretches) > 2:
            stretches = [joined(stretches[:2]), *stretches[2:]]
        written = [mathml(box, self.decimal, large=True) for box in stretches]
        if result and len(stretches) > 1:
            sign, *value = items(stretches[-1])
            written[-1] = f'{mathml(row(sign, row()))}<span class="result">{mathml(row(*value), self.decimal)}</span>'
        html = "".join(f'<span class="stretch">{stretch}</span>' for stretch in written)
        text = " ".join(plain(box, self.decimal) for box in stretches)
        return Words(clean(f'<span class="lead">{lead}</span>{html}' if lead else html), f"{lead} {text}".strip())

    def points(self, points: float) -> str:
        unit = word("point" if points == 1 else "points", self.language)
        return f"{number_text(points, 4, self.decimal)} {unit}" if points else ""

    def outcome(self, key: str, with_label: bool) -> Words:
        label = self.words(self.variant.exercise.quantities[key].label or Text(en=f"`{key}`"))
        html, text = self.show.value(key), self.show.plain_value(key)
        if not with_label and isinstance(self.variant.values[key], str):
            return Words(html, text)
        colon = " " if label.text.endswith(("?", ":")) else ": "
        return Words(Html(label.html + colon + html), label.text + colon + text)

    def cases(self, conditions: Sequence[Node]) -> tuple[Words, ...]:
        lines, lead = [], "since"
        facts = (fact for tree in conditions for fact, _ in findings(self.writer, tree))
        for fact in dict.fromkeys(fact if isinstance(fact, str) else tuple(fact) for fact in facts):
            if isinstance(fact, str):
                case, outcome = word("Case", self.language), self.outcome(fact, with_label=False)
                lines.append(Words(Html(f"{case}: {outcome.html}"), f"{case}: {outcome.text}"))
            else:
                lines.append(self.line(fact, word(lead, self.language)))
                lead = "and"
        return tuple(lines)

    def part(self, part: Part, steps: Sequence[Step]) -> WorkedPart:
        # The author has tabulated these, and without a label they would only repeat the table.
        tabulated = self.show.printed(part.text) | self.show.printed(part.solution)
        steps = [step for step in steps if step.asked or step.label or step.key not in tabulated]
        return WorkedPart(
            part.key, self.words(part.title), tuple(map(self.step, steps)), self.words(part.solution, True)
        )

    def step(self, step: Step, as_data: bool = False) -> WorkedStep:
        rule = None if as_data else step.rule
        formulas = rule.checks if isinstance(rule, Choice) else (rule,) if rule else ()
        used = [found for formula in formulas for found in applying(self.writer, formula.tree)]
        functions = [find_function(tree.name) for tree, _ in used if isinstance(tree, Call)]
        source = "; ".join(dict.fromkeys(each.source_in(self.language) for each in functions if each and each.source))
        return WorkedStep(
            key=step.key,
            kind=step.kind,
            label=self.words(step.label),
            points=self.points(step.points),
            cases=self.cases([tree for tree, is_condition in used if is_condition]),
            working=self.working(step, rule) if step.kind == "number" else Words(),
            checks=self.checks(step, formulas),
            answer=self.answer(step),
            rubric=tuple((self.words(line.text), self.points(line.points)) for line in step.rubric),
            clause=self.words(step.clause) if step.clause else Words(self.show.literal(source), source),
            note=Words() if as_data else self.note(step),
        )

    def note(self, step: Step) -> Words:
        """Without a note, the feedback on the right option gives the reason."""
        if step.kind == "select" and not step.note and (option := step.options.get(str(self.variant.values[step.key]))):
            return self.words(option.says)
        return self.words(step.note, block=True)

    def working(self, step: Step, rule: Rule | None) -> Words:
        value, box = self.variant.values[step.key], self.show.values.symbol(step.key)
        assert isinstance(value, float)
        assert box
        start, result = symbol(box), quantity(value, step.unit, step.digits)
        if isinstance(rule, Formula):
            return self.line(worked_out(self.writer, rule.tree, start, result), result=True)
        return self.line(equation(start, result), result=True)

    def checks(self, step: Step, formulas: Sequence[Formula]) -> tuple[Check, ...]:
        if step.kind not in ("choice", "verdict"):
            return ()
        facts = [found for formula in formulas for found in findings(self.writer, formula.tree)]
        judged = step.kind == "choice" or (step.wording == "passes" and len(facts) > 1)
        return tuple(
            Check(self.outcome(fact, with_label=True), holds, "")
            if isinstance(fact, str)
            else Check(self.line(fact), holds, word("passes" if holds else "fails", self.language) if judged else "")
            for fact, holds in facts
        )

    def answer(self, step: Step) -> Words:
        if step.kind in ("number", "manual"):
            return Words()
        html, text = self.show.value(step.key), self.show.plain_value(step.key)
        if step.kind == "choice":
            name = self.show.symbol(step.key)
            lead = word("Chosen", self.language)
            html = Html(f"{lead}: {name} = {html}" if name else f"{lead}: {html}")
            text = f"{lead}: {self.show.plain_symbol(step.key)} = {text}" if name else f"{lead}: {text}"
        if step.kind == "select" and (option := step.options.get(str(self.variant.values[step.key]))) and option.figure:
            html = Html(f'{html}<span class="figure">{self.show.figure(option.figure)}</span>')
        return Words(html, text)


def _with_borrowed(exercise: Exercise, part: Part, seen: set[str]) -> Iterator[Step]:
    """The steps of a part, each after those that it needs from parts that were cut away and are not given."""
    for step in part.steps:
        borrowed, pending = set(), [step.key]
        while pending:
            known = exercise.steps[pending.pop()]
            names = known.rule.names if known.rule and not known.show else frozenset()
            fresh = {name for name in names - seen if name in exercise.steps and not exercise.steps[name].show}
            seen |= fresh
            borrowed |= fresh
            pending += fresh
        yield from (other for other in exercise.steps.values() if other.key in borrowed)
        yield step


def worked_solution(
    variant: Variant, language: str = "en", decimal: str = "point", figures: bool = True
) -> tuple[WorkedPart, ...]:
    exercise, solver = variant.exercise, _Solver(variant, language, decimal, figures)
    seen = {step.key for part in exercise.parts for step in part.steps}
    carried = tuple(solver.step(s, as_data=True) for s in exercise.steps.values() if s.show and s.key not in seen)
    parts = tuple(solver.part(part, list(_with_borrowed(exercise, part, seen))) for part in exercise.parts)
    if not carried:
        return parts
    return (WorkedPart("", solver.words(Text(en=word("From other parts", language))), carried, Words()), *parts)


def worked_step(variant: Variant, key: str, language: str = "en", decimal: str = "point") -> WorkedStep:
    return _Solver(variant, language, decimal, figures=True).step(variant.exercise.steps[key])


def _step_text(step: WorkedStep) -> Iterator[str]:
    points = f" ({step.points})" if step.points else ""
    yield f"  {step.label.text} [{step.key}]{points}" if step.label else f"  [{step.key}]{points}"
    checks = [f"{check.line.text}: {check.outcome}" if check.outcome else check.line.text for check in step.checks]
    lines = [step.answer.text, *checks] if step.kind != "verdict" else [*checks, step.answer.text]
    rubric = [f"- {text.text} ({points})" for text, points in step.rubric]
    cases = [case.text for case in step.cases]
    for line in (step.working.text, *lines, *cases, *rubric, step.clause.text, step.note.text):
        if line:
            yield textwrap.indent(line, "    ")


def as_text(variant: Variant, language: str = "en", decimal: str = "point") -> str:
    """The givens and the worked solution, for a terminal."""
    exercise, show = variant.exercise, Presenter(variant, language, decimal)
    title = show.plain(exercise.title)
    lines = [title, "=" * len(title), "", word("Given", language)]
    givens = {key: f"{key} = {show.plain_value(key)}" for key, given in exercise.givens.items() if given.show}
    column = max(map(len, givens.values()), default=0)
    lines += [f"  {text:{column}}  {show.plain(exercise.givens[key].label)}".rstrip() for key, text in givens.items()]
    for part in worked_solution(variant, language, decimal, figures=False):
        lines += ["", part.title.text, "-" * len(part.title.text)]
        lines += [line for step in part.steps for line in _step_text(step)]
        if part.solution.text:
            lines += ["", textwrap.indent(part.solution.text, "  ")]
    return "\n".join(lines).replace("\xa0", " ").replace("\u202f", " ").replace("\u2009", " ")
