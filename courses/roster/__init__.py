"""Reading participant lists from an LMS or a spreadsheet. Nothing here touches the database."""

from pathlib import Path

from courses.roster.columns import FIELDS, field_label
from courses.roster.files import MAX_BYTES
from courses.roster.problems import Problem, RosterError
from courses.roster.reader import read_roster
from courses.roster.records import Person, Roster
from solver.messages import add_locale_folder

__all__ = ["FIELDS", "MAX_BYTES", "Person", "Problem", "Roster", "RosterError", "field_label", "read_roster"]

add_locale_folder(Path(__file__).parents[1] / "locale")
