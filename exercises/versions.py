"""Turning an exercise's text into a stored version."""

from django.db import transaction

from exercises.models import Exercise, ExerciseVersion, digest


def publish(exercise: Exercise, source: str) -> ExerciseVersion:
    """Return the newest version if it has this text, and otherwise add one. The caller has checked the text."""
    with transaction.atomic():
        # The lock keeps two publishers from taking the same number.
        Exercise.objects.select_for_update().get(pk=exercise.pk)
        newest = exercise.versions.order_by("number").last()
        if newest and newest.sha256 == digest(source):
            return newest
        return exercise.versions.create(number=newest.number + 1 if newest else 1, source=source)


def library_version(name: str) -> ExerciseVersion:
    """Return the version that holds the installed library's text of this exercise."""
    from exercises import library

    source = library.source(name)
    exercise, _ = Exercise.objects.get_or_create(name=name, in_library=True)
    return publish(exercise, source)
