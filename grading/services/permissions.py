"""What a sheet's owner may do and see at one moment."""

from dataclasses import dataclass
from datetime import datetime

from django.utils.translation import gettext as _

from courses.deadlines import Disclosure, Phase, Window, disclosure, may_practise
from courses.models import Assignment
from courses.windows import window_for
from grading.models import Sheet


class Refused(Exception):
    """The message tells the student why."""


@dataclass(frozen=True)
class SheetPermissions:
    assignment: Assignment
    purpose: str
    window: Window
    # A draft that was handed in automatically uses none, so that a later extension is of use.
    attempts_used: int
    at: datetime

    @property
    def phase(self) -> Phase:
        return self.window.phase(self.at)

    @property
    def attempts_left(self) -> int | None:
        """None if there is no limit."""
        if self.purpose != Sheet.Purpose.GRADED or self.window.max_attempts is None:
            return None
        return max(0, self.window.max_attempts - self.attempts_used)

    @property
    def refusal(self) -> str:
        """Why no work is taken; empty if it is."""
        if self.purpose == Sheet.Purpose.TRIAL:
            return ""
        if self.purpose == Sheet.Purpose.PRACTICE:
            return "" if self.can_practise else _("Practice is not open for this assignment.")
        if not self.assignment.is_graded:
            return _("This assignment is for practice only.")
        if self.phase is Phase.UPCOMING:
            return _("This assignment has not opened yet.")
        if self.phase is Phase.CLOSED:
            return _("This assignment has closed.")
        return _("You have used all your attempts.") if self.attempts_left == 0 else ""

    @property
    def can_submit(self) -> bool:
        return not self.refusal

    @property
    def can_practise(self) -> bool:
        return self.purpose == Sheet.Purpose.TRIAL or may_practise(self.assignment, self.window, self.at)

    @property
    def can_see_sheet(self) -> bool:
        """A sheet that is already drawn is hidden again if the opening date is put off."""
        return self.purpose == Sheet.Purpose.TRIAL or self.phase is not Phase.UPCOMING

    @property
    def can_see_solution(self) -> bool:
        """Whoever shows it calls `results.record_solution_view` first."""
        return self.disclosure.solution

    @property
    def disclosure(self) -> Disclosure:
        if self.purpose == Sheet.Purpose.GRADED:
            return disclosure(self.assignment, self.window, self.at)
        # Some of a practice solution holds for every variant, so it waits for the graded one.
        trial = self.purpose == Sheet.Purpose.TRIAL
        solution = trial or not self.assignment.is_graded or self.window.shows_solution(self.at)
        return Disclosure(score=True, outcomes=True, diagnosis=True, solution=solution)

    @property
    def hides_guessable_marks(self) -> bool:
        """Whether the marks of verdicts and options are held back, because a graded attempt could flip them."""
        if self.purpose == Sheet.Purpose.TRIAL or self.phase is Phase.CLOSED:
            return False
        return self.attempts_left != 0 if self.purpose == Sheet.Purpose.GRADED else self.assignment.is_graded

    def check_can_see_sheet(self) -> None:
        if not self.can_see_sheet:
            raise Refused(_("This assignment has not opened yet."))

    def check_can_submit(self) -> None:
        if reason := self.refusal:
            raise Refused(reason)


def permissions_for(sheet: Sheet, at: datetime) -> SheetPermissions:
    """A caller who goes on to write must hold the sheet's lock, or the attempts may be counted too early."""
    attempts_used = sheet.submissions.filter(automatic=False).count()
    window = window_for(sheet.assignment, sheet.membership)
    return SheetPermissions(sheet.assignment, sheet.purpose, window, attempts_used, at)
