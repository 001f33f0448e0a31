"""Proposing and applying what reaches a whole class. `runner` then carries it through the sheets."""

from collections.abc import Sequence
from typing import Any

from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.models import Assignment, AssignmentItem, User
from courses.offers import offers_for
from exercises import library
from exercises.editing.fields import differences
from exercises.models import Exercise, ExerciseVersion
from exercises.versions import library_version, publish
from grading.models import Correction, Grading, Void
from grading.models.rules import rules_of
from grading.services.corrections import runner
from grading.services.permissions import Refused

Kind, State = Correction.Kind, Correction.State
PROPOSED = (State.PREVIEWING, State.PREVIEWED)


def propose(
    item: AssignmentItem, kind: Correction.Kind, source: str, *, by: User, warnings: Sequence[str] = ()
) -> Correction:
    """Start the preview of a checked text, in place of the item's earlier proposal. No grade changes."""
    changed = differences(item.version.source, source) if source != item.version.source else []
    with transaction.atomic():
        _lock(item)
        _drop(item.corrections.all())
        return _start(item, kind, State.PREVIEWING, by, source=source, differences=changed, warnings=list(warnings))


def obstacle(correction: Correction) -> str:
    """Why a proposal cannot be applied; empty if it can."""
    item = correction.item
    if correction.state != State.PREVIEWED:
        return _("The preview is not ready yet.")
    if item.version_id != correction.base_id or (
        correction.kind == Kind.LIBRARY and correction.source != newer_source(item)
    ):
        return _("The exercise or the assignment has changed since this preview. Discard it and make a new one.")
    if has_earlier_rules(correction):
        return _("How answers are marked has changed since this preview, so its scores may be out of date.")
    if correction.effects.exclude(problem="").exists():
        return _("This version does not work for every student’s numbers, so it cannot be applied.")
    if item.corrections.filter(state=State.RUNNING).exists():
        return _("An earlier change to this exercise is still being applied. Wait until it has finished.")
    return ""


def has_earlier_rules(correction: Correction) -> bool:
    """Whether the assignment's settings or the marker have changed since the preview."""
    return correction.state == State.PREVIEWED and correction.rules != rules_of(correction.item.assignment)


@transaction.atomic
def preview_again(correction: Correction) -> None:
    """The same proposal, under the present rules."""
    item = _lock(correction.item)
    if found := item.corrections.filter(pk=correction.pk, state=State.PREVIEWED).first():
        found.effects.all().delete()
        now, rules = timezone.now(), rules_of(item.assignment)
        fresh = {"state": State.PREVIEWING, "cursor": 0, "sheets_done": 0, "created_at": now, "worked_at": now}
        item.corrections.filter(pk=found.pk).update(**fresh, **rules)
        runner.start(found)


@transaction.atomic
def apply(correction: Correction, *, reason: str, by: User) -> None:
    """Give the item its new version and start the regrade. Raises `Refused`."""
    item = _lock(correction.item)
    found = item.corrections.filter(pk=correction.pk).first()
    if not found:
        raise Refused(_("This preview has been discarded."))
    if found.applied_at:
        return
    if why := obstacle(found):
        raise Refused(why)
    item.version = found.version = _publish(found)
    item.save(update_fields=["version"])
    found.state, found.reason, found.author, found.source = State.RUNNING, reason, by, ""
    found.cursor = found.sheets_done = 0
    found.applied_at = found.worked_at = timezone.now()
    found.save()
    runner.start(found)


@transaction.atomic
def discard(correction: Correction) -> None:
    _drop(_lock(correction.item).corrections.filter(pk=correction.pk))


@transaction.atomic
def set_void(item: AssignmentItem, key: str, voided: bool, *, reason: str, by: User) -> Correction:
    """Void a step for the class, or let it count again."""
    item = _lock(item)
    existing = item.voids.filter(step_key=key)
    if existing.exists() == voided:
        raise Refused(_("This step has already been voided.") if voided else _("This step is not voided."))
    if voided:
        Void.objects.create(item=item, step_key=key, reason=reason, author=by)
    else:
        existing.delete()
    # A preview's scores were worked out without this.
    _drop(item.corrections.all())
    kind = Kind.VOID if voided else Kind.VOID_REMOVED
    return _start(item, kind, State.RUNNING, by, step_key=key, reason=reason, applied_at=timezone.now())


def _uncorrected(version: ExerciseVersion) -> ExerciseVersion:
    while not version.exercise.in_library:
        first = Correction.objects.filter(kind=Kind.EDIT, version__exercise=version.exercise).order_by("pk").first()
        if not first or first.base.exercise_id == version.exercise_id:
            break
        version = first.base
    return version


def newer_source(item: AssignmentItem) -> str | None:
    """The library's or the author's text, if it has changed since the version that was first assigned."""
    version = _uncorrected(item.version)
    if not version.exercise.in_library:
        offer = offers_for(item.assignment.course_id).get(version.exercise_id)
        return offer.version.source if offer and offer.version.source != version.source else None
    name = version.exercise.name
    return source if name in library.names() and (source := library.source(name)) != version.source else None


def outdated_items(assignment: Assignment) -> QuerySet[AssignmentItem]:
    """Those with results that rest on another version or other rules, and with no regrade under way."""
    results = Grading.objects.filter(
        is_current=True, submission__sheet__item=OuterRef("pk"), submission__sheet__purpose="graded"
    ).exclude(version=OuterRef("version"), **rules_of(assignment))
    running = Correction.objects.filter(item=OuterRef("pk"), state=State.RUNNING)
    return assignment.items.filter(Exists(results), ~Exists(running)).select_related("version")


def _lock(item: AssignmentItem) -> AssignmentItem:
    # `no_key` lets students open their sheets meanwhile.
    return AssignmentItem.objects.select_for_update(no_key=True).get(pk=item.pk)


def _drop(corrections: QuerySet[Correction]) -> None:
    """Delete the proposals among these. The lock keeps a running preview from adding effects meanwhile."""
    for proposal in corrections.filter(state__in=PROPOSED).select_for_update():
        proposal.delete()


def _start(item: AssignmentItem, kind: str, state: str, by: User, **fields: Any) -> Correction:
    correction = item.corrections.create(
        kind=kind, state=state, author=by, base_id=item.version_id, **rules_of(item.assignment), **fields
    )
    runner.start(correction)
    return correction


def _publish(correction: Correction) -> ExerciseVersion:
    base = correction.base
    if correction.source == base.source:
        return base
    if correction.kind == Kind.LIBRARY:
        origin = _uncorrected(base).exercise
        if origin.in_library:
            return library_version(origin.name)
        return origin.versions.filter(source=correction.source).latest("number")
    # A copied course shares its versions, so only an exercise that this item branched off is continued.
    own = correction.item.corrections.filter(kind=Kind.EDIT, version__exercise=base.exercise)
    branched = own.exclude(base__exercise=base.exercise).exists()
    return publish(base.exercise if branched else Exercise.objects.create(name=base.exercise.name), correction.source)
