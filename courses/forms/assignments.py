from copy import copy
from datetime import timedelta
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from courses.deadlines import shift, window
from courses.forms.fields import MomentField
from courses.models import Assignment, TermsChange


class AssignmentForm(forms.ModelForm):
    reason = forms.CharField(
        label=_("Reason"), help_text=_("Optional. Seen only by staff."), max_length=300, required=False
    )
    release_now = forms.BooleanField(label=_("Show the worked solution now"), required=False)
    # The last logged change that the page knew of.
    seen = forms.IntegerField(widget=forms.HiddenInput, required=False)

    class Meta:
        model = Assignment
        fields = [
            *("title", "instructions", "published"),
            *("opens_at", "due_at", "late_until", "late_penalty", "auto_hand_in"),
            *("max_attempts", "counting", "follow_through_credit", "require_units", "min_digits", "other_numbers"),
            *("show_score", "show_outcomes", "show_diagnosis", "release", "practice"),
        ]
        field_classes = dict.fromkeys(["opens_at", "due_at", "late_until"], MomentField)
        widgets = {"instructions": forms.Textarea({"rows": 2})}
        help_texts = {
            "published": _("Students see the title and dates at once, and the exercises from the opening date."),
            "opens_at": _("Empty: at once."),
            "due_at": _("Empty: no deadline."),
            "late_until": _("Empty: no late work."),
            "late_penalty": _("Taken off the points that a late attempt earns."),
            "auto_hand_in": _(
                "Answers that were typed but not submitted are handed in when the assignment closes. "
                "They count as late only if changed after the due date."
            ),
            "max_attempts": _("For each exercise. Empty: no limit."),
            "follow_through_credit": _("For a step that is right given the student's own earlier error."),
            "require_units": _("Otherwise a bare number is read in the unit shown beside the field."),
            "min_digits": _("With two, 12 mm is right for 12.49 mm."),
            "other_numbers": _("Copied or invented numbers follow through too. Nothing is refused automatically."),
            "practice": _("Practice shows worked solutions for other numbers."),
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # A form from before these settings leaves them as they are.
        self.fields["min_digits"].required = self.fields["other_numbers"].required = False
        self.log = list(self.instance.terms_changes.filter(membership=None).order_by("pk")) if self.instance.pk else []
        self.initial["seen"] = self.log[-1].pk if self.log else 0
        self.unseen: list[TermsChange] = []

    def clean_min_digits(self) -> int:
        return int(self.cleaned_data["min_digits"] or self.instance.min_digits)

    def clean_other_numbers(self) -> str:
        return str(self.cleaned_data["other_numbers"] or self.instance.other_numbers)

    def clean(self) -> None:
        super().clean()
        self._check_dates()
        self._check_feedback()
        if not self.errors:
            self._check_release()
        self._check_unseen()

    def _check_release(self) -> None:
        """A mistyped year would show everyone the solution, and whoever opens it can never submit again."""
        proposed, now = copy(self.instance), timezone.now()
        for name in self.Meta.fields:
            setattr(proposed, name, self.cleaned_data[name])
        was_out, is_out = (
            each.published and each.is_graded and window(each).shows_solution(now) for each in (self.instance, proposed)
        )
        if is_out and not was_out and not self.cleaned_data["release_now"]:
            message = _("With these dates, students get the worked solution at once. Correct them, or confirm this.")
            self.add_error("release_now", message)

    def _check_unseen(self) -> None:
        """An old tab would silently put back the deadline that a colleague has just moved."""
        if (seen := self.cleaned_data.get("seen")) is not None:
            self.unseen = [change for change in self.log if change.pk > seen]
        if self.unseen:
            self.add_error(None, _("This was changed while you had the page open. Check the form, and save again."))
            self.data = copy(self.data)
            self.data["seen"] = self.initial["seen"]  # type: ignore[index]

    def _check_dates(self) -> None:
        opens, due, late = (self.cleaned_data.get(name) for name in ("opens_at", "due_at", "late_until"))
        if "due_at" in self.errors:
            return
        if opens and due and due <= opens:
            self.add_error("due_at", _("The due date must be after the opening date."))
        if late and not (due and late > due):
            self.add_error("late_until", _("Late work needs an earlier due date."))
        elif self.cleaned_data.get("late_penalty") and not late and "late_until" not in self.errors:
            self.add_error("late_until", _("With a late penalty, say until when late work is accepted."))
        if not due and self.cleaned_data.get("release") == Assignment.Release.CLOSED:
            self.add_error("release", _("Without a due date the assignment never closes."))

    def _check_feedback(self) -> None:
        order = Assignment.Moment.values
        for coarse, fine in (("show_score", "show_outcomes"), ("show_outcomes", "show_diagnosis")):
            first, second = self.cleaned_data.get(coarse), self.cleaned_data.get(fine)
            if first and second and order.index(second) < order.index(first):
                message = _("This cannot show earlier than “%(other)s”.") % {"other": self.fields[coarse].label}
                self.add_error(fine, message)


class ExtensionForm(forms.Form):
    days = forms.IntegerField(
        label=_("Extra days"),
        help_text=_("Counted from the class's due date."),
        min_value=1,
        max_value=730,
        required=False,
    )
    due_at = MomentField(label=_("Or a new due date"), required=False)
    extra_attempts = forms.IntegerField(label=_("Extra attempts"), min_value=0, max_value=99, required=False)
    reason = forms.CharField(label=_("Reason"), help_text=_("Seen only by staff."), max_length=300, required=False)

    def __init__(self, *args: Any, assignment: Assignment, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.assignment = assignment
        self.fields["days"].disabled = self.fields["due_at"].disabled = assignment.due_at is None
        self.fields["extra_attempts"].disabled = assignment.max_attempts is None

    def clean(self) -> None:
        if self.errors:
            return
        terms, class_due = self.cleaned_data, self.assignment.due_at
        terms["extra_attempts"] = terms["extra_attempts"] or 0
        if (days := terms.pop("days")) and class_due:
            if terms["due_at"] and "due_at" in self.changed_data:
                raise forms.ValidationError(_("Enter either extra days or a new due date."))
            terms["due_at"] = shift(class_due, timedelta(days=days), self.assignment.course.zone)
        if terms["due_at"] and class_due and terms["due_at"] <= class_due:
            self.add_error("due_at", _("The new date must be after the class's due date."))
        elif not (terms["due_at"] or terms["extra_attempts"]):
            raise forms.ValidationError(_("Give more time or more attempts."))
