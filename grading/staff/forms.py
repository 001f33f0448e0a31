"""The small forms of staff's decisions."""

from decimal import Decimal
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from exercises.kinds import Step
from grading.student.step_forms import text_field


class PointsField(forms.DecimalField):
    """Takes a point or a comma, whatever the page's language."""

    widget = forms.TextInput(attrs={"inputmode": "decimal", "autocomplete": "off", "size": 6})

    def __init__(self, **options: Any) -> None:
        super().__init__(**{"min_value": Decimal(0), "max_value": Decimal(1000), "decimal_places": 4, **options})

    def to_python(self, value: Any) -> Any:
        return super().to_python(value.replace(",", ".") if isinstance(value, str) else value)

    def has_changed(self, initial: Any, data: Any) -> bool:
        return super().has_changed(self.to_python(initial), data)


class EditTokenForm(forms.Form):
    seen = forms.CharField(widget=forms.HiddenInput, required=False)


class RubricForm(EditTokenForm):
    criteria = forms.TypedMultipleChoiceField(coerce=int, required=False)
    comment = text_field(_("Comment for the student"), required=False)

    def __init__(self, data: QueryDict | None, step: Step, **options: Any) -> None:
        super().__init__(data, **options)
        self.fields["criteria"].choices = [(at, at) for at in range(len(step.rubric))]  # type: ignore[attr-defined]


class OverrideForm(EditTokenForm):
    points = PointsField(label=_("Points"))
    reason = text_field(_("Reason"))


class WithdrawForm(EditTokenForm):
    reason = text_field(_("Reason"))


class AnswerForm(EditTokenForm):
    answer = text_field(_("Answer"))
    points = PointsField(label=_("New points"), help_text=_("Leave this empty if the mark stands."), required=False)


class ReasonForm(forms.Form):
    reason = text_field(_("Reason"))


class HoldForm(EditTokenForm):
    decision = forms.ChoiceField(choices=[("release", "release"), ("refuse", "refuse")])
    reason = text_field(_("Reason, which the student reads"), required=False)

    def clean_reason(self) -> str:
        reason: str = self.cleaned_data["reason"]
        if self.cleaned_data.get("decision") == "refuse" and not reason:
            raise forms.ValidationError(_("Give the student a reason for refusing the points."))
        return reason


class DismissForm(forms.Form):
    note = text_field(_("Note for other staff"), required=False)
