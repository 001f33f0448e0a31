from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from courses.forms.fields import MomentField
from courses.models import Assignment, Course
from lti.models import Platform, RegistrationInvitation
from lti.models.retry import NO_FAILURE
from lti.protocol import web

_URLS = ("login_url", "token_url", "keys_url")


class PlatformForm(forms.ModelForm):
    deployments = forms.CharField(
        label=_("Deployment IDs"),
        help_text=_("One on each line."),
        widget=forms.Textarea({"rows": 2}),
        max_length=50_000,
    )

    class Meta:
        model = Platform
        fields = [
            *("name", "issuer", "client_id", "deployments", *_URLS, "audience"),
            *("enabled", "creates_courses", "wants_fractions"),
        ]
        help_texts = {
            "name": _("What instructors and students call it, such as “Moodle”."),
            "audience": _("Empty: the access token URL, which suits Moodle and Canvas."),
            "creates_courses": _("Otherwise only those whom you have invited as instructors may."),
            "wants_fractions": _("Only for Stud.IP, which does not scale scores."),
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial["deployments"] = "\n".join(self.instance.deployment_ids)
        if self.instance.pk and not self.instance.deployment_ids:
            self.fields["deployments"].required = False
            self.fields["deployments"].help_text = _("The LMS named none. The first launch will fill it in.")
        # Its people's ids mean somebody else at another issuer.
        self.fields["issuer"].disabled = bool(self.instance.pk) and self.instance.identities.exists()

    def clean(self) -> None:
        values = self.cleaned_data
        for name in _URLS:
            if name in values and not web.is_allowed(values[name]):
                self.add_error(name, _("Enter a whole address that starts with https://."))
        others = Platform.objects.exclude(pk=self.instance.pk)
        if others.filter(issuer=values.get("issuer", ""), client_id=values.get("client_id", "")).exists():
            self.add_error("client_id", _("An LMS with this issuer and client ID is already connected."))

    def save(self, commit: bool = True) -> Platform:
        platform = self.instance
        platform.deployment_ids = list(dict.fromkeys(self.cleaned_data["deployments"].split()))
        # A correction should take effect at once.
        afresh = {**NO_FAILURE, "refused_deployment": "", "keys_fetched_at": None, "fetching_until": None}
        if platform.pk:
            edited = {name: getattr(platform, name) for name in self.fields if name != "deployments"}
            platform.store(deployment_ids=platform.deployment_ids, **edited, **afresh)
        else:
            platform.save()
        return platform


class InvitationForm(forms.ModelForm):
    class Meta:
        model = RegistrationInvitation
        fields = ["name"]
        help_texts = {"name": _("What instructors and students call it, such as “Moodle”.")}


class CodeForm(forms.Form):
    code = forms.CharField(label=_("Connection code"), max_length=100, widget=forms.TextInput({"autocomplete": "off"}))


class ExistingCourseForm(forms.Form):
    course = forms.ModelChoiceField(Course.objects.none(), label=_("Course"), widget=forms.RadioSelect)

    def __init__(self, *args: Any, courses: QuerySet[Course], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        field: Any = self.fields["course"]
        field.label_from_instance = lambda course: " · ".join(filter(None, [course.title, course.term]))
        field.queryset = courses.order_by("-pk")


class ShortAssignmentForm(forms.ModelForm):
    """What fits an LMS's dialog. Everything else keeps its default until it is edited."""

    class Meta:
        model = Assignment
        fields = ["title", "due_at", "max_attempts"]
        field_classes = {"due_at": MomentField}
        help_texts = {"due_at": _("Empty: no deadline."), "max_attempts": _("For each exercise. Empty: no limit.")}
