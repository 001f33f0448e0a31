from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError
from django.db import DatabaseError

from courses.accounts import links
from courses.models import AccessLink, User
from nachweis.data_dir import ADDRESS_FILE


class Command(BaseCommand):
    help = "Print a one-time link with which a person sets a new password."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("login", help="email address or login name")

    def handle(self, *args: Any, **options: Any) -> None:
        login, users = options["login"].strip().lower(), User.objects.filter(is_active=True)
        try:
            user = users.exclude(email="").filter(email=login).first() or users.filter(username=login).first()
        except DatabaseError as error:
            raise CommandError(f"There is no usable database yet; is NACHWEIS_DATA_DIR right? ({error})") from error
        if user is None:
            raise CommandError(f"No active account has the address or login name {login!r}.")
        noted = settings.DATA_DIR / ADDRESS_FILE
        site = settings.PUBLIC_URL or (noted.read_text(encoding="utf-8") if noted.exists() else "http://127.0.0.1:8000")
        self.stdout.write(site + links.path(links.issue(user, AccessLink.Source.ADMINISTRATOR)))
