"""Widgets that offer options to pick."""

from abc import ABC, abstractmethod
from collections.abc import Collection
from string import ascii_uppercase
from typing import ClassVar, TypeVar

from exercises.kinds import Step
from exercises.kinds.options import OptionsStep
from exercises.presentation import Presenter
from exercises.typeset.markup import Html
from grading.student.kinds.base import Option, ShownAnswer, Widget

S = TypeVar("S", bound=Step)
O = TypeVar("O", bound=OptionsStep)


class PickWidget(Widget[S]):
    templates = "options"
    input_type: ClassVar[str] = "radio"  # or "checkbox"
    is_wide: ClassVar[bool] = False  # the options are sentences

    @property
    def instruction(self) -> str:
        """Stands above the options, on the sheet and on paper."""
        return ""


class OptionsWidget(PickWidget[O], ABC):
    """The form holds the options' positions, separated by commas. Their keys could give the answer away."""

    css_class = "step-select"
    is_wide = True
    explains_correct = True

    @abstractmethod
    def keys_in(self, step: O, answer: str) -> Collection[str]:
        """What a stored answer names. A correction may have removed some of these options since."""

    @abstractmethod
    def answer_for(self, step: O, keys: Collection[str]) -> str:
        """The stored answer for one or more picked options."""

    def to_field(self, step: O, seed: int | None, answer: str) -> str:
        keys = self.keys_in(step, answer)
        return ",".join(str(position) for position, key in enumerate(step.order(seed)) if key in keys)

    def from_field(self, step: O, seed: int | None, text: str) -> str:
        positions = text.split(",")
        keys = [key for position, key in enumerate(step.order(seed)) if str(position) in positions]
        return self.answer_for(step, keys) if keys else ""

    def options(self, show: Presenter, step: O, text: str) -> tuple[Option, ...]:
        options = [step.options[key] for key in step.order(show.variant.seed)]
        return tuple(
            Option(
                value=str(position),
                text=show.inline(option.text),
                checked=str(position) in text.split(","),
                figure=show.figure(option.figure) if option.figure else "",
                letter=ascii_uppercase[position],
            )
            for position, option in enumerate(options)
        )

    def show_answer(self, show: Presenter, step: O, answer: str, *, decimal: str, require_units: bool) -> ShownAnswer:
        keys = tuple(self.keys_in(step, answer))
        if not (picked := step.picked(keys)):
            return ShownAnswer("")
        figures = Html("".join(show.figure(option.figure) for option in picked if option.figure))
        return ShownAnswer(show.value(step.key, keys), figure=figures)
