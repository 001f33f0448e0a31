"""Putting what a page sends into the exercise as it is now, which someone else may have changed meanwhile."""

import re
from dataclasses import dataclass, field

from pydantic import BaseModel

from authoring.editing.places import Data
from authoring.forms import GENERAL, adding, form_for
from authoring.forms.model import Form, Invalid


class Edit(BaseModel):
    at: str
    seen: dict[str, str] = {}  # every field as the page last had it from us
    changes: dict[str, str] = {}
    action: str = ""
    go: str = ""  # the form to show next
    overwrite: bool = False  # the author has seen the clash and keeps their own
    shape: str = ""


class Gone(Exception):
    """The entry has been removed or renamed."""


class Clash(Exception):
    def __init__(self, theirs: list[tuple[str, str]]) -> None:
        self.theirs = theirs  # label and value of what the other person changed


@dataclass
class Applied:
    data: Data
    at: str
    refused: dict[str, str] = field(default_factory=dict)
    removes: bool = False


def _form(data: Data, at: str) -> Form:
    if (form := form_for(data, at)) is None:
        raise Gone
    return form


def _check(form: Form, edit: Edit) -> None:
    """A field clashes where both changed it. In a list, any change does, since positions may have shifted."""
    now = form.values
    touched = [name for name, text in edit.changes.items() if text != now.get(name)] + [edit.action]
    lists = tuple(found[0] for name in touched if (found := re.match(r".*?\.(?=\d+(\.|$))", name)))
    if edit.action == "remove":
        lists = ("",)
    differing = [name for name in {**edit.seen, **now} if edit.seen.get(name) != now.get(name)]
    # A field that already holds what is sent has only lost our answer.
    others = [name for name in differing if name not in edit.changes or edit.changes[name] != now.get(name)]
    if clashing := [name for name in others if name in touched or name.startswith(lists)]:
        raise Clash([(form.fields[name].label, now[name]) for name in clashing if name in now])


def apply(data: Data, edit: Edit) -> Applied:
    if edit.go and not edit.changes:
        return Applied(data, edit.go if form_for(data, edit.go) else GENERAL)
    form, result = _form(data, edit.at), Applied(data, edit.at)
    if not edit.overwrite:
        _check(form, edit)
    _write_fields(result, form, edit.changes)
    if result.refused:
        return result
    if edit.go and form_for(result.data, edit.go):
        result.at = edit.go
    if edit.action:
        _press_button(result, edit.action)
    return result


def _write_fields(result: Applied, form: Form, changes: dict[str, str]) -> None:
    # Typed values first: a select or a key may reshape or move the entry.
    reshaping = {name for name, made in form.fields.items() if made.widget in ("select", "key")}
    for name in sorted(changes, key=lambda name: name in reshaping):
        form = _form(result.data, result.at) if name in reshaping else form
        made, text = form.fields.get(name), changes[name]
        if made is None or made.locked or text == made.value:
            continue
        try:
            result.data = made.write(result.data, text)
        except Invalid as error:
            result.refused[name] = str(error)
        else:
            result.at = made.leads_to(text) if made.leads_to else result.at


def _press_button(result: Applied, action: str) -> None:
    if (kind := action.removeprefix("new:")) != action and kind in adding.KINDS:
        result.data, result.at = adding.add(result.data, kind, result.at)
    elif button := _form(result.data, result.at).actions.get(action):
        result.data, result.at, result.removes = button.act(result.data), button.leads_to or result.at, button.removes
