"""What follows here from events in the packages above, which know nothing of this one."""

from typing import Any

from django.db.models import Q
from django.db.models.signals import post_save
from django.dispatch import receiver

from courses.creation import course_copied
from courses.models import Assignment
from gradebook.models import Anonymisation
from lti.models import Identity, Launch, Origin, Participant


@receiver(post_save, sender=Anonymisation)
def _forget_student(instance: Anonymisation, **_: Any) -> None:
    """A login stays only where it serves another course."""
    member = instance.membership
    theirs = Participant.objects.filter(Q(membership=member) | Q(proposal=member))
    logins = list(theirs.values_list("context__platform", "subject"))
    theirs.delete()
    for platform, subject in logins:
        Launch.objects.filter(platform=platform, subject=subject).delete()
        if not Participant.objects.filter(context__platform=platform, subject=subject).exists():
            Identity.objects.filter(platform=platform, subject=subject).delete()
    Identity.objects.filter(user__memberships=member).delete()


@receiver(course_copied)
def _remember_origins(assignments: dict[int, Assignment], **_: Any) -> None:
    earlier = Origin.objects.filter(assignment__in=list(assignments)).values_list("assignment", "source_id")
    pairs = [*earlier, *((pk, pk) for pk in assignments)]
    Origin.objects.bulk_create(Origin(assignment=assignments[old], source_id=source) for old, source in pairs)
