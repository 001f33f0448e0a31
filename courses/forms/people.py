from typing import Any

from django import forms
from django.db.models import Q
from django.template.defaultfilters import filesizeformat
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from courses.forms.accounts import EmailField
from courses.models import Course, Group, Role
from courses.models.course import MembershipQuerySet
from courses.roster import FIELDS, MAX_BYTES, Person, Roster, field_label


def _group_field(course: Course) -> forms.Field:
    return forms.ModelChoiceField(course.groups.all(), label=_("Group"), required=False, empty_label=_("No group"))


class GroupChoiceForm(forms.Form):
    def __init__(self, *args: Any, course: Course, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if course.groups.exists():
            self.fields["group"] = _group_field(course)


class PlaceForm(GroupChoiceForm):
    role = forms.ChoiceField(label=_("Role"), choices=Role.choices)


class AddPersonForm(PlaceForm):
    first_name = forms.CharField(label=_("First name"), max_length=150, required=False)
    last_name = forms.CharField(label=_("Last name"), max_length=150, required=False)
    email = EmailField(required=False)
    matriculation = forms.CharField(label=_("Matriculation number"), max_length=64, required=False)

    def clean(self) -> None:
        if not (self.errors or self.cleaned_data["email"] or self.cleaned_data["last_name"]):
            raise forms.ValidationError(_("Enter an email address, or at least a last name."))

    def person(self) -> Person:
        details = dict(self.cleaned_data)
        group = details.pop("group", None)
        return Person(row=1, groups=(group.name,) if group else (), **details)


class GroupForm(forms.ModelForm):
    class Meta:
        model = Group
        fields = ["name"]

    def clean_name(self) -> str:
        name = str(self.cleaned_data["name"])
        if self.instance.course.groups.exclude(pk=self.instance.pk).filter(name=name).exists():
            raise forms.ValidationError(_("There is already a group with this name."))
        return name


class PeopleFilter(forms.Form):
    SHOWN = {
        "": (_("Everyone"), Q(removed_at=None)),
        "students": (_("Students"), Q(removed_at=None, role=Role.STUDENT)),
        "staff": (_("Tutors and instructors"), Q(removed_at=None) & ~Q(role=Role.STUDENT)),
        "waiting": (
            _("Not yet signed in"),
            Q(removed_at=None, user__is_active=True) & (Q(user__last_login=None) | Q(locked=True)),
        ),
        "removed": (_("Removed"), ~Q(removed_at=None)),
    }

    q = forms.CharField(
        label=_("Search"),
        required=False,
        widget=forms.SearchInput({"placeholder": _("Name, address or number"), "aria-label": _("Search")}),
    )
    show = forms.ChoiceField(
        required=False,
        choices=[(key, label) for key, (label, _condition) in SHOWN.items()],
        widget=forms.Select({"aria-label": _("Show")}),
    )
    group = forms.ChoiceField(required=False, widget=forms.Select({"aria-label": _("Group")}))

    def __init__(self, *args: Any, course: Course, **kwargs: Any) -> None:
        super().__init__(*args, auto_id="filter_%s", **kwargs)  # type: ignore[misc]
        self.course = course
        self.groups = list(course.groups.all())
        named = [(group.pk, group.name) for group in self.groups]
        self.fields["group"].choices = [("", _("All groups")), *named, ("none", _("No group"))]  # type: ignore[attr-defined]

    def members(self) -> MembershipQuerySet:
        # A stale filter must match nobody: "everyone who matches" is also what bulk changes act on.
        if not self.is_valid():
            return self.course.memberships.none()
        members = self.course.memberships.search(self.cleaned_data["q"]).filter(
            self.SHOWN[self.cleaned_data["show"]][1]
        )
        if group := self.cleaned_data["group"]:
            members = members.filter(group=None if group == "none" else group)
        return members


class ListForm(forms.Form):
    file = forms.FileField(
        label=_("Participant list"),
        required=False,
        help_text=_("CSV or Excel (.xlsx), as Moodle, Canvas, ILIAS or Stud.IP export it. Up to 5 MB."),
    )
    text = forms.CharField(
        label=_("Or paste rows"),
        required=False,
        strip=False,
        help_text=_("Cells copied from a spreadsheet, or one email address per line."),
        widget=forms.Textarea({"rows": 6, "spellcheck": "false"}),
    )

    def clean(self) -> None:
        if self.errors:
            return
        file, text = self.cleaned_data["file"], self.cleaned_data["text"]
        if bool(file) == bool(text.strip()):
            raise forms.ValidationError(_("Either choose a file or paste rows."))
        if file and file.size > MAX_BYTES:
            raise forms.ValidationError(_("The file is larger than %(size)s.") % {"size": filesizeformat(MAX_BYTES)})
        self.cleaned_data["data"] = file.read() if file else text.encode()
        self.cleaned_data["name"] = file.name[-255:] if file else ""


class ReadingForm(forms.Form):
    """How to read an uploaded list. It travels in the preview's address, so the confirmation reads the same."""

    header_row = forms.IntegerField(
        label=_("Row with the headings"),
        help_text=_("0 if there is none."),
        min_value=0,
        max_value=1000,
        required=False,
    )
    with_staff = forms.BooleanField(label=_("Also add the tutors and instructors in the list"), required=False)
    restore = forms.BooleanField(label=_("Take removed people back in"), required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in FIELDS:
            label = field_label(name, get_language() or "en")
            self.fields[name] = forms.IntegerField(label=label, required=False, min_value=0, widget=forms.Select)

    def reading(self) -> dict[str, Any]:
        """Arguments for `read_roster`. A field that was not sent is left for the reader to find."""
        columns = {name: self.cleaned_data[name] for name in FIELDS if name in self.data}
        return {"columns": columns, "header_row": self.cleaned_data["header_row"]}

    def showing(self, roster: Roster) -> "ReadingForm":
        """The form filled in with how the list was in fact read."""
        options = {name: self.cleaned_data.get(name) for name in ("with_staff", "restore")}
        form = ReadingForm(initial={**options, **roster.columns, "header_row": roster.header_row})
        choices = [("", "–"), *((index, f"{index + 1}: {text[:40]}") for index, text in enumerate(roster.headers))]
        for name in FIELDS:
            form.fields[name].widget.choices = choices
        for name in options:
            form.fields[name].widget.attrs["data-submit-on-change"] = True
        return form

    def column_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in FIELDS]
