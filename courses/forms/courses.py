from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.utils.translation import gettext_lazy as _

from courses.models import Course


@cache
def _zones() -> list[tuple[str, str]]:
    regions = ("Africa", "America", "Asia", "Atlantic", "Australia", "Europe", "Indian", "Pacific", "UTC")
    return [(name, name.replace("_", " ")) for name in sorted(available_timezones()) if name.startswith(regions)]


class CourseForm(forms.ModelForm):
    time_zone = forms.ChoiceField(
        label=_("Time zone"), choices=_zones, help_text=_("All dates are entered and shown in this zone.")
    )

    class Meta:
        model = Course
        fields = ["title", "term", "time_zone", "decimal_mark"]
        help_texts = {"decimal_mark": _("Students may type either. This one decides how a number like 1,293 is read.")}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            self.fields["time_zone"].help_text = _(
                "All dates are entered and shown in this zone. Changing it moves no deadline, only how it is written."
            )
        elif not self.is_bound:
            self.initial["time_zone"] = self.instance.time_zone
            self.fields["time_zone"].widget.attrs["data-local-zone"] = True


class CopyForm(forms.Form):
    title = forms.CharField(label=_("Title"), max_length=200)
    term = forms.CharField(label=_("Semester"), max_length=100, required=False)
    weeks = forms.IntegerField(
        label=_("Move all dates by this many weeks"),
        help_text=_("Weekdays and times stay the same. 26 is half a year, 52 a year."),
        initial=26,
        min_value=0,
        max_value=520,
    )
    with_staff = forms.BooleanField(label=_("Keep the tutors and the other instructors"), required=False)
