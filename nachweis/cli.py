"""The `nachweis` command. Django is loaded only for the commands that need it."""

import os
import sys
from importlib import import_module, metadata

# Each is a module of nachweis.commands with `main(argv) -> int`.
COMMANDS = {
    "serve": "Migrate the database and serve the site",
    "solve": "Print the worked solution of an exercise",
    "mark": "Mark answer sheets",
    "validate": "Check that an exercise is fit to assign",
    "roster": "Show how a participant list is read",
}
DJANGO_COMMANDS = {
    "access_link": "Print a link with which a person sets a new password",
    "backup": "Write the database and the uploads into one file",
    "restore": "Fill an empty installation from a backup",
    "move_to_postgresql": "Move the data from SQLite to PostgreSQL",
}


def usage() -> str:
    commands = "\n".join(f"  {name:<19} {purpose}" for name, purpose in (COMMANDS | DJANGO_COMMANDS).items())
    return (
        f"usage: nachweis COMMAND [arguments]\n\n{commands}\n\n"
        "`nachweis COMMAND --help` explains a command. Django's own commands, such as migrate and\n"
        "check, work too; `nachweis help --commands` lists them."
    )


def main(argv: list[str] | None = None) -> int:
    arguments = sys.argv[1:] if argv is None else argv
    if arguments in ([], ["help"], ["-h"], ["--help"]):
        print(usage())
        return 0
    if arguments == ["--version"]:
        print(f"nachweis {metadata.version('nachweis')}")
        return 0
    if arguments[0] == "help" and arguments[1] in COMMANDS:
        arguments = [arguments[1], "--help"]
    if arguments[0] in COMMANDS:
        try:
            return int(import_module(f"nachweis.commands.{arguments[0]}").main(arguments[1:]))
        except BrokenPipeError:  # Whoever was reading, such as `head`, has had enough.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 1
    return _run_django(arguments)


def _run_django(arguments: list[str]) -> int:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "nachweis.settings")
    from django.conf import settings
    from django.core.exceptions import ImproperlyConfigured
    from django.core.management import execute_from_command_line

    try:
        settings.INSTALLED_APPS  # noqa: B018  Django would report bad settings as an unknown command.
    except ImproperlyConfigured as error:
        print(f"nachweis: {error}", file=sys.stderr)
        return 1
    execute_from_command_line(["nachweis", *arguments])
    return 0
