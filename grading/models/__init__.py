from grading.models.adjustment import GradeChange, ManualMark, Override, Void
from grading.models.sheet import Draft, Sheet, Upload
from grading.models.submission import Grading, Submission

__all__ = [
    "Draft",
    "GradeChange",
    "Grading",
    "ManualMark",
    "Override",
    "Sheet",
    "Submission",
    "Upload",
    "Void",
]
