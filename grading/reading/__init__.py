"""Reading what students type. An answer is read right or refused with its cause; the expected value never decides."""

from grading.reading.errors import Unreadable
from grading.reading.quantities import read_number
from grading.reading.result import DecimalMark, Reading
from grading.reading.rows import read_row
from grading.reading.text import is_blank
from grading.reading.verdicts import read_verdict

__all__ = ["DecimalMark", "Reading", "Unreadable", "is_blank", "read_number", "read_row", "read_verdict"]
