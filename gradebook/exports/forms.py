"""What to put in a file."""

import re

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from courses.models import Assignment, Membership
from gradebook.book import Book
from gradebook.exports.lms import Identifier, Item, Request
from gradebook.filters import GroupFilter, instant_select

ALL, TOTAL = "all", "total"


class ExportForm(GroupFilter):
    """Sent by GET, so that a page and its download links carry the same choices."""

    assignment = forms.ChoiceField(label=_("Grades of"), required=False, widget=instant_select(_("Grades of")))
    identifier = forms.ChoiceField(
        label=_("Find students by"),
        required=False,
        choices=Identifier,
        widget=instant_select(_("Find students by")),
    )
    zeros = forms.BooleanField(
        label=_("Send 0 for missing work once a student’s time is over"),
        required=False,
        widget=forms.CheckboxInput({"data-submit-on-change": True}),
    )
    without = forms.CharField(
        label=_("Leave out"),
        required=False,
        max_length=2000,
        help_text=_("Addresses, login names or numbers of students who are not in the LMS’s course."),
        widget=forms.TextInput({"data-submit-on-change": True}),
    )

    def __init__(self, data: QueryDict, *, book: Book) -> None:
        self.book = book
        # By default a file for an LMS holds one assignment, since only then does it need no empty cells.
        past = [c for c in book.columns if c.assignment.due_at and c.assignment.due_at < book.at]
        data = data.copy()
        if not data.get("assignment"):
            data["assignment"] = str((past[-1] if past else book.columns[0]).assignment.pk) if book.columns else TOTAL
        super().__init__(data, course=book.course)
        each = [(column.assignment.pk, column.assignment.title) for column in book.columns]
        self.offer("assignment", [*each, (TOTAL, _("The course’s total")), (ALL, _("All assignments in one file"))])

    @property
    def only(self) -> Assignment | None:
        chosen = self.chosen("assignment")
        return next((each for each, _points in self.book.columns if str(each.pk) == chosen), None)

    def students(self) -> list[Membership]:
        return list(self.members().select_related("anonymisation"))

    def request(self) -> Request:
        book, only = self.book, self.only
        items = [Item(each.title, points, each) for each, points in book.columns if only in (None, each)]
        return Request(
            items=[Item(book.course.title, book.max_points, None)] if self.chosen("assignment") == TOTAL else items,
            zero_for_missing=bool(self.chosen("zeros")),
            identifier=Identifier(self.chosen("identifier") or Identifier.EMAIL),
            without=frozenset(re.findall(r"[^\s,;]+", self.chosen("without").lower())),
        )
