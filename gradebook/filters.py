"""Choosing and ordering the students of a page."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from courses.models import Course, Membership
from courses.models.course import MembershipQuerySet
from gradebook.book import Summary


def instant_select(label: Any) -> forms.Select:
    return forms.Select(attrs={"aria-label": label, "data-submit-on-change": True})


class GroupFilter(forms.Form):
    group = forms.ChoiceField(label=_("Group"), required=False, widget=instant_select(_("Group")))

    def __init__(self, data: QueryDict, *, course: Course) -> None:
        super().__init__(data)
        self.course = course
        self.groups = list(course.groups.all())
        self.offer("group", [("", _("All groups")), *((g.pk, g.name) for g in self.groups), ("none", _("No group"))])

    def offer(self, name: str, choices: list[tuple[Any, Any]]) -> None:
        field = self.fields[name]
        assert isinstance(field, forms.ChoiceField)
        field.choices = choices

    def chosen(self, name: str) -> Any:
        """A value that is not on offer counts as none, so an old bookmark still opens the page."""
        self.is_valid()
        return self.cleaned_data.get(name) or ""

    def members(self) -> MembershipQuerySet:
        members, group = self.course.memberships.students().by_name(), self.chosen("group")
        return members.filter(group=None if group == "none" else int(group)) if group else members


class BookFilter(GroupFilter):
    q = forms.CharField(
        required=False,
        widget=forms.SearchInput(attrs={"aria-label": _("Search"), "placeholder": _("Name, address or number")}),
    )
    order = forms.ChoiceField(
        required=False,
        choices=[("", _("By name")), ("lowest", _("Lowest total first")), ("highest", _("Highest total first"))],
        widget=instant_select(_("Order")),
    )

    def members(self) -> MembershipQuerySet:
        return super().members().search(self.chosen("q"))

    def ordered(self, members: list[Membership], summary: Summary) -> list[Membership]:
        def total(member: Membership) -> tuple[bool, Any]:
            points = summary.totals[member.pk].points
            return points is not None, points or 0

        order = self.chosen("order")
        return sorted(members, key=total, reverse=order == "highest") if order else members


class InsightFilter(GroupFilter):
    attempts = forms.ChoiceField(
        required=False,
        choices=[("", _("The attempts that count")), ("first", _("First attempts"))],
        widget=instant_select(_("Attempts")),
    )
