"""Marking, as pure functions. `docs/marking.md` has the rules, `docs/development/marker.md` the method."""

from grading.marking.entries import answer_text, model_answers, read_answer
from grading.marking.explain import explain
from grading.marking.marks import Mark, Marking, MarkingFault
from grading.marking.sheet import mark_sheet

__all__ = ["Mark", "Marking", "MarkingFault", "answer_text", "explain", "mark_sheet", "model_answers", "read_answer"]
