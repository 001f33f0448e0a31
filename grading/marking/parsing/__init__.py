"""Reading what students type. An answer is read right or refused with its cause; the expected value never decides."""

from grading.marking.parsing.errors import Unreadable
from grading.marking.parsing.numbers import significant_digits
from grading.marking.parsing.quantities import read_number
from grading.marking.parsing.result import DecimalMark, Reading
from grading.marking.parsing.rows import read_row
from grading.marking.parsing.text import is_blank
from grading.marking.parsing.verdicts import read_verdict

__all__ = [
    "DecimalMark",
    "Reading",
    "Unreadable",
    "is_blank",
    "read_number",
    "read_row",
    "read_verdict",
    "significant_digits",
]
