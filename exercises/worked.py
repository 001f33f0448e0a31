"""The worked solution of a variant: for each step its formula, the numbers put in, the result and the clause."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from exercises.exercise import Exercise, Part
from exercises.kinds import Step
from exercises.presentation import Presenter
from exercises.schema import Text
from exercises.typeset.boxes import Box, items, mathml, plain, row
from exercises.typeset.formulas import Writer
from exercises.typeset.markup import Html, clean
from exercises.typeset.numbers import number_text
from exercises.typeset.terms import quantity, symbol
from exercises.typeset.words import word
from exercises.typeset.working import Line, applying, equation, findings, joined, worked_out
from exercises.variants import Variant
from solver.choices import Choice
from solver.formula import Formula
from solver.formula.syntax import Call, Node
from solver.functions import find_function


@dataclass(frozen=True)
class Words:
    """Something to show: `html` for a page, `text` for a terminal."""

    html: Html = Html()  # noqa: RUF009
    text: str = ""

    def __bool__(self) -> bool:
        return bool(self.html)


NOTHING = Words()


@dataclass(frozen=True)
class Check:
    line: Words
    holds: bool
    outcome: str


@dataclass(frozen=True, kw_only=True)
class WorkedStep:
    key: str
    label: Words
    points: str  # "2 points"; empty if the step is not asked
    cases: tuple[Words, ...]  # why this case of the formula applies
    clause: Words
    note: Words
    # The step's kind fills in those of these that it has.
    working: Words = NOTHING  # symbol = formula = numbers = result
    checks: tuple[Check, ...] = ()
    answer: Words = NOTHING  # the pick, the verdict or the right option
    answer_comes_last: bool = False  # it follows from the checks, where otherwise they justify it
    rubric: tuple[tuple[Words, str], ...] = ()


@dataclass(frozen=True)
class WorkedPart:
    key: str
    title: Words
    steps: tuple[WorkedStep, ...]
    solution: Words


class SolutionWriter:
    """Writes the lines that worked steps are made of. Each kind of step picks its own in `Step.work_out`."""

    def __init__(self, variant: Variant, language: str, decimal: str, figures: bool) -> None:
        self.show = Presenter(variant, language, decimal, figures=figures)
        self.typesetter = Writer(self.show.values)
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
        facts = (fact for tree in conditions for fact, _ in findings(self.typesetter, tree))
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
        used = [found for formula in formulas for found in applying(self.typesetter, formula.tree)]
        functions = [find_function(tree.name) for tree, _ in used if isinstance(tree, Call)]
        source = "; ".join(dict.fromkeys(each.source_in(self.language) for each in functions if each and each.source))
        common = WorkedStep(
            key=step.key,
            label=self.words(step.label),
            points=self.points(step.points),
            cases=self.cases([tree for tree, is_condition in used if is_condition]),
            clause=self.words(step.clause) if step.clause else Words(self.show.literal(source), source),
            note=self.words(step.note, block=True),
        )
        worked = step.work_out(self, common, formulas)
        return replace(worked, note=NOTHING) if as_data else worked

    def sentences(self, texts: Sequence[Text]) -> Words:
        parts = [self.words(text) for text in texts if text]
        return Words(Html(" ".join(part.html for part in parts)), " ".join(part.text for part in parts))

    def calculation(self, step: Step, formula: Formula | None) -> Words:
        value, box = self.variant.values[step.key], self.show.values.symbol(step.key)
        assert isinstance(value, float)
        assert box
        start, result = symbol(box), quantity(value, step.unit, step.digits)
        if formula:
            return self.line(worked_out(self.typesetter, formula.tree, start, result), result=True)
        return self.line(equation(start, result), result=True)

    def facts(self, conditions: Sequence[Formula]) -> list[tuple[Line | str, bool]]:
        """The comparisons in these conditions, or the keys of other verdicts, and whether each holds."""
        return [found for condition in conditions for found in findings(self.typesetter, condition.tree)]

    def checks(self, conditions: Sequence[Formula], *, with_outcomes: bool) -> tuple[Check, ...]:
        def outcome(holds: bool) -> str:
            return word("passes" if holds else "fails", self.language) if with_outcomes else ""

        return tuple(
            Check(self.outcome(fact, with_label=True), holds, "")
            if isinstance(fact, str)
            else Check(self.line(fact), holds, outcome(holds))
            for fact, holds in self.facts(conditions)
        )

    def value(self, key: str, figures: Sequence[str] = ()) -> Words:
        drawn = "".join(f'<span class="figure">{self.show.figure(name)}</span>' for name in figures)
        return Words(Html(self.show.value(key) + drawn), self.show.plain_value(key))

    def chosen(self, key: str) -> Words:
        lead, name, value = word("Chosen", self.language), self.show.symbol(key), self.value(key)
        if not name:
            return Words(Html(f"{lead}: {value.html}"), f"{lead}: {value.text}")
        return Words(Html(f"{lead}: {name} = {value.html}"), f"{lead}: {self.show.plain_symbol(key)} = {value.text}")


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
    exercise, writer = variant.exercise, SolutionWriter(variant, language, decimal, figures)
    seen = {step.key for part in exercise.parts for step in part.steps}
    carried = tuple(writer.step(s, as_data=True) for s in exercise.steps.values() if s.show and s.key not in seen)
    parts = tuple(writer.part(part, list(_with_borrowed(exercise, part, seen))) for part in exercise.parts)
    if not carried:
        return parts
    return (WorkedPart("", writer.words(Text(en=word("From other parts", language))), carried, Words()), *parts)


def worked_step(variant: Variant, key: str, language: str = "en", decimal: str = "point") -> WorkedStep:
    return SolutionWriter(variant, language, decimal, figures=True).step(variant.exercise.steps[key])


def _step_text(step: WorkedStep) -> Iterator[str]:
    points = f" ({step.points})" if step.points else ""
    yield f"  {step.label.text} [{step.key}]{points}" if step.label else f"  [{step.key}]{points}"
    checks = [f"{check.line.text}: {check.outcome}" if check.outcome else check.line.text for check in step.checks]
    lines = [*checks, step.answer.text] if step.answer_comes_last else [step.answer.text, *checks]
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
