"""Marking a batch of sheets anew. The preview and the regrade share it, so they cannot disagree."""

import logging
from collections import defaultdict
from collections.abc import Sequence

from django.db import Error as DatabaseError
from django.db.models import Prefetch

from exercises.models import ExerciseVersion
from grading.marking import Marking, MarkingFault
from grading.models import Sheet, Submission
from grading.models.rules import MarkingRules
from grading.services.jobs import mark_submission
from solver.errors import ExerciseError, message_of
from solver.messages import Message

logger = logging.getLogger(__name__)


class RegradeError(Exception):
    """The version cannot solve or mark a sheet. The message is for staff."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


def submissions_by_sheet(sheets: Sequence[Sheet], *related: str | Prefetch) -> dict[int, list[Submission]]:
    by_pk, found = {sheet.pk: sheet for sheet in sheets}, defaultdict(list)
    for submission in Submission.objects.filter(sheet__in=sheets).order_by("pk").prefetch_related(*related):
        submission.sheet = by_pk[submission.sheet_id]
        found[submission.sheet_id].append(submission)
    return found


def remark(
    sheet: Sheet, submissions: Sequence[Submission], version: ExerciseVersion, rules: MarkingRules
) -> list[Marking]:
    try:
        if not submissions:
            sheet.variant(version)
        return [mark_submission(submission, version, rules) for submission in submissions]
    except DatabaseError:
        raise
    except (ExerciseError, MarkingFault) as error:
        raise RegradeError(message_of(error)) from error
    except Exception as error:
        logger.exception("Sheet %s could not be marked anew", sheet.pk)
        raise RegradeError(Message.verbatim(f"{type(error).__name__}: {error}")) from error
