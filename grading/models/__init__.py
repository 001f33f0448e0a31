from grading.models.adjustment import GradeChange, HoldDecision, ManualMark, Override, Void
from grading.models.copying import CopyCheck, CopyFlag
from grading.models.correction import Correction, Effect
from grading.models.review import Claim, ReviewRequest
from grading.models.sheet import Draft, Sheet, Upload
from grading.models.submission import Grading, Submission

__all__ = [
    "Claim",
    "CopyCheck",
    "CopyFlag",
    "Correction",
    "Draft",
    "Effect",
    "GradeChange",
    "Grading",
    "HoldDecision",
    "ManualMark",
    "Override",
    "ReviewRequest",
    "Sheet",
    "Submission",
    "Upload",
    "Void",
]
