"""Stored exercises. A version's text never changes, so what a student was given can always be solved again."""

import hashlib
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from django.db import models

if TYPE_CHECKING:
    from exercises import loader


def digest(source: str) -> str:
    return hashlib.sha256(source.encode()).hexdigest()


class Exercise(models.Model):
    """What the versions of one exercise have in common."""

    name = models.SlugField(max_length=100)
    in_library = models.BooleanField(default=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["name"], condition=models.Q(in_library=True), name="one_library_name")
        ]

    def __str__(self) -> str:
        return self.name


class ExerciseVersion(models.Model):
    exercise = models.ForeignKey(Exercise, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    sha256 = models.CharField(max_length=64, editable=False)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["exercise", "number"], name="one_version_number")]

    def __str__(self) -> str:
        return f"{self.exercise} v{self.number}"

    def save(self, **kwargs: Any) -> None:
        if not self._state.adding:
            raise ValueError("A version never changes; publish a new one.")
        self.sha256 = digest(self.source)
        super().save(**kwargs)

    def load(self) -> "loader.Exercise":
        from exercises import loader  # brings in Pint, which most requests and commands never need

        return loader.load_text(self.source if "source" in vars(self) else _source(self.pk, self.sha256))


@lru_cache(maxsize=64)
def _source(version_id: int, sha256: str) -> str:
    """For a version that was read without its text, which is larger than all else that a sheet's page reads."""
    return ExerciseVersion.objects.values_list("source", flat=True).get(pk=version_id, sha256=sha256)
