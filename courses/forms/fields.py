from datetime import datetime
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class MomentField(forms.DateTimeField):
    """A date and time to the minute, in the active time zone, which is the course's."""

    widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")
    default_error_messages = {
        "ambiguous_timezone": _("The clocks change then, so this time is skipped or occurs twice. Choose another."),
        "year": _("Enter a year from 2000 to 2099."),
    }

    def to_python(self, value: Any) -> datetime | None:
        try:
            moment: datetime | None = super().to_python(value)
        except forms.ValidationError as error:
            raise forms.ValidationError(self.error_messages[error.code or "invalid"], code=error.code) from error
        if moment and not 2000 <= moment.year < 2100:
            raise forms.ValidationError(self.error_messages["year"], code="year")
        return timezone.localtime(moment).replace(second=0, microsecond=0) if moment else None
