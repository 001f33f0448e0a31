from django.db import models
from django.utils.translation import gettext_lazy as _


class Problem(models.TextChoices):
    """Why a call to an LMS failed. It is stored as a code, so that each reader gets it in their language."""

    UNREACHABLE = "unreachable", _("The LMS did not answer.")
    FAULT = "fault", _("The LMS reported a fault of its own.")
    REFUSED = "refused", _("The LMS refused the request.")
    NEWER = "newer", _("The LMS holds a later change of this grade, or its clock is ahead.")
    NO_TOKEN = "no_token", _("The LMS did not accept Nachweis's credentials.")
    NOT_ALLOWED = "not_allowed", _("The LMS does not allow Nachweis this service.")
    UNREADABLE = "unreadable", _("The answer of the LMS could not be read.")
    ADDRESS = "address", _("The LMS named an address that is not allowed.")
    OURS = "ours", _("A fault in Nachweis got in the way. The server's log has the details.")


class LmsFailure(Exception):
    """`detail` is technical and stays untranslated."""

    def __init__(self, problem: Problem, detail: str = "", *, status: int | None = None) -> None:
        super().__init__(problem, detail)
        self.problem, self.detail, self.status = problem, detail[:300], status

    def __str__(self) -> str:
        return f"{self.problem.label} ({self.detail})" if self.detail else str(self.problem.label)
