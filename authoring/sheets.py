"""A variant's sheet outside an assignment's pages: for the preview, the trial marking and paper."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from django.utils.translation import pgettext

from exercises.exercise import Part, Step
from exercises.presentation import GivenRow, Presenter
from grading.marking import Mark, Marking, answer_text, explain
from solver.messages import SOURCE_LANGUAGE

_TONES = {"correct": "good", "follow_through": "info", "wrong": "bad", "unreadable": "warn", "pending": "warn"}


@dataclass
class Option:
    value: str
    letter: str
    text: str
    figure: str = ""


@dataclass
class Row:
    show: Presenter
    step: Step
    typed: str = ""
    mark: Mark | None = None

    @property
    def label(self) -> str:
        return self.show.inline(self.step.label) or self.step.key

    @property
    def hint(self) -> str:
        return self.show.inline(self.step.hint)

    @property
    def symbol(self) -> str:
        return self.show.symbol(self.step.key) if self.step.rule else ""

    @cached_property
    def options(self) -> list[Option]:
        step, show = self.step, self.show
        if step.kind == "verdict":
            return [Option("yes", "", show.value(step.key, True)), Option("no", "", show.value(step.key, False))]
        options = [(key, step.options[key]) for key in show.variant.options(step)]
        return [
            Option(key, letter, show.inline(option.text), show.figure(option.figure) if option.figure else "")
            for letter, (key, option) in zip("ABCDEFGHIJKL", options, strict=False)
        ]

    @property
    def answer(self) -> str:
        return self.show.value(self.step.key)

    @property
    def letter(self) -> str:
        return next((each.letter for each in self.options if each.value == self.show.variant.values[self.step.key]), "")

    @property
    def leeway(self) -> str:
        value = self.show.variant.values.get(self.step.key)
        if self.step.kind != "number" or not isinstance(value, float):
            return ""
        return self.show.values.written(self.step.tolerance.around(value), self.step.unit, 2)

    @property
    def rubric(self) -> list[tuple[str, float]]:
        return [(self.show.inline(line.text), line.points) for line in self.step.rubric]

    @property
    def tone(self) -> str:
        return _TONES.get(self.mark.outcome, "") if self.mark else ""

    @property
    def outcome(self) -> str:
        assert self.mark
        if self.mark.outcome == "wrong" and self.mark.points:
            return pgettext("outcome", "Partly right")
        return {
            "correct": pgettext("outcome", "Correct"),
            "follow_through": pgettext("outcome", "Follow-through"),
            "wrong": pgettext("outcome", "Wrong"),
            "blank": pgettext("outcome", "Blank"),
            "unreadable": pgettext("outcome", "Unreadable"),
            "pending": pgettext("outcome", "Awaits marking"),
        }[self.mark.outcome]

    @property
    def why(self) -> str:
        assert self.mark
        if self.mark.problem:
            return self.mark.problem.get(self.show.language) or self.mark.problem[SOURCE_LANGUAGE]
        if self.mark.outcome == "blank" or (self.mark.outcome == "correct" and not self.mark.methods):
            return ""
        return self.show.inline(explain(self.show.variant.exercise, self.mark, self.show.language))


@dataclass
class SheetPart:
    show: Presenter
    part: Part
    rows: list[Row]

    @property
    def title(self) -> str:
        return self.show.inline(self.part.title)

    @property
    def text(self) -> str:
        return self.show.block(self.part.text)

    @property
    def data(self) -> list[GivenRow]:
        return self.show.data(self.part)


@dataclass
class Sheet:
    show: Presenter
    answers: Mapping[str, str] = field(default_factory=dict)
    marking: Marking | None = None

    @property
    def title(self) -> str:
        return self.show.inline(self.show.variant.exercise.title)

    @property
    def task(self) -> str:
        return self.show.block(self.show.variant.exercise.task)

    def row(self, step: Step) -> Row:
        return Row(
            self.show, step, self.answers.get(step.key, ""), self.marking.marks[step.key] if self.marking else None
        )

    @property
    def parts(self) -> list[SheetPart]:
        parts = self.show.variant.exercise.parts
        return [SheetPart(self.show, part, [self.row(step) for step in part.steps if step.asked]) for part in parts]


def right_answers(show: Presenter) -> dict[str, str]:
    variant = show.variant
    texts = {
        key: answer_text(step, variant.values[key], 5) for key, step in variant.exercise.asked.items() if step.rule
    }
    comma = show.decimal == "comma"
    return {
        k: text.replace(".", ",") if comma and variant.exercise.steps[k].unit else text for k, text in texts.items()
    }
