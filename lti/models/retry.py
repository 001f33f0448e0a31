from datetime import timedelta

from django.db import models
from django.utils import timezone

from lti.errors import LmsFailure, Problem

FIRST_WAIT = timedelta(seconds=20)
LONGEST_WAIT = timedelta(minutes=30)
NO_FAILURE = {"problem": "", "detail": "", "failures": 0, "retry_at": None}


class Retried(models.Model):
    """Something that is tried until it succeeds, with ever longer waits."""

    problem = models.CharField(max_length=12, choices=Problem, blank=True)
    detail = models.CharField(max_length=300, blank=True)
    failures = models.PositiveIntegerField(default=0)
    retry_at = models.DateTimeField(null=True)

    class Meta:
        abstract = True

    @property
    def waits_to_retry(self) -> bool:
        return self.retry_at is not None and self.retry_at > timezone.now()

    def store(self, **fields: object) -> None:
        """Write these fields alone. The row may have been changed or deleted during a call to the LMS."""
        type(self)._default_manager.filter(pk=self.pk).update(**fields)
        for name, value in fields.items():
            setattr(self, name, value)

    def note_failure(self, failure: LmsFailure) -> None:
        retry_at = timezone.now() + min(FIRST_WAIT * 2 ** min(self.failures, 10), LONGEST_WAIT)
        self.store(problem=failure.problem, detail=failure.detail, failures=self.failures + 1, retry_at=retry_at)

    def note_success(self) -> None:
        if self.failures:
            self.store(**NO_FAILURE)
