"""What `solve`, `mark` and `validate` share: naming an exercise and a variant, and reporting errors."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from typing import NoReturn

from exercises.loader import load
from exercises.variants import Variant, check_settable, make_variant
from grading.marking import MarkingFault
from grading.marking.parsing import Unreadable, read_number, read_row
from grading.marking.reading import read_on_sheet
from solver.errors import ExerciseError
from solver.messages import SOURCE_LANGUAGE, Message, languages
from solver.tables.layouts import is_bar_table
from solver.values import Table, Value


class Parser(ArgumentParser):
    def __init__(self, command: str, description: str) -> None:
        super().__init__(f"nachweis {command}", description=description)
        self.add_argument("exercise", metavar="EXERCISE", help="a library name or the path of an exercise file")
        self.add_argument("--json", action="store_true", help="print JSON")

    def add_variant_arguments(self) -> None:
        self.add_argument("--seed", type=int, metavar="N", help="draw this variant; without it, use the example")
        self.add_argument(
            "--set", action="append", default=[], metavar="K=V", help='change a given or a choice: --set "L=6 m"'
        )
        self.add_argument("--language", choices=languages(), default=SOURCE_LANGUAGE, help="language of the output")

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message} (see {self.prog} --help)\n")

    def run(self, argv: list[str], command: Callable[[Namespace], int]) -> int:
        arguments = self.parse_intermixed_args(argv)
        try:
            return command(arguments)
        except (ExerciseError, MarkingFault) as error:
            print(f"{self.prog}: {error}", file=sys.stderr)
            return 1


def variant_from(arguments: Namespace) -> Variant:
    exercise = load(arguments.exercise)
    changes: dict[str, Value] = {}
    for setting in arguments.set:
        key, equals, text = (piece.strip() for piece in setting.partition("="))
        if not equals or not text:
            raise ExerciseError(Message('--set "%(setting)s" should look like --set "L=6 m"', setting=setting))
        check_settable(exercise, key)
        quantity = exercise.quantities[key]
        try:
            if key in exercise.steps and is_bar_table(quantity.type):
                changes[key] = read_on_sheet(Variant(exercise, None, {}), exercise.steps[key], text).value
            elif isinstance(quantity.type, Table):
                changes[key] = read_row(text, quantity.type).value
            elif quantity.unit:
                changes[key] = read_number(text, quantity.unit).value
        except Unreadable as problem:
            raise ExerciseError(
                Message('--set "%(setting)s": %(reason)s', setting=setting, reason=problem.reason)
            ) from None
    return make_variant(exercise, arguments.seed, changes)
