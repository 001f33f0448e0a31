from datetime import timedelta

from celery import shared_task
from django.contrib.sessions.backends.db import SessionStore
from django.utils import timezone

from courses.accounts import mail
from courses.models import AccessLink, RosterUpload


@shared_task(name="courses.tasks.send_invitations")
def send_invitations() -> None:
    mail.send_invitations()


@shared_task(name="courses.tasks.clear_expired")
def clear_expired() -> None:
    now = timezone.now()
    SessionStore.clear_expired()
    AccessLink.objects.filter(used_at=None, expires_at__lt=now).delete()
    RosterUpload.objects.filter(created_at__lt=now - timedelta(days=1)).delete()
