"""The steps that tutors have yet to mark, and which of them comes next."""

from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property
from typing import NamedTuple

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from courses.models import Assignment, AssignmentItem, Role, User
from exercises.kinds import Step
from grading.models import Claim, CopyFlag, ManualMark, Override, ReviewRequest, Sheet, Submission, Upload, Void
from grading.services.holds import waiting_submissions
from grading.services.jobs import upload_keys_for

CLAIM_LASTS = timedelta(minutes=10)


class QueueEntry(NamedTuple):
    submission_id: int
    key: str


@dataclass(frozen=True)
class StepQueue:
    """One manual step, and the submissions that hold work for it."""

    item: AssignmentItem
    step: Step
    submissions: QuerySet[Submission]

    @property
    def name(self) -> str:
        return f"{self.item.pk}-{self.step.key}"

    @property
    def unmarked(self) -> QuerySet[Submission]:
        same = {"submission": OuterRef("pk"), "step_key": self.step.key}
        return self.submissions.filter(
            ~Exists(ManualMark.objects.filter(**same)), ~Exists(Override.objects.filter(**same))
        )

    # Counted in students, since one mark serves all of a student's attempts that hold the same work.
    @cached_property
    def total(self) -> int:
        return self.submissions.values("sheet").distinct().count()

    @cached_property
    def left(self) -> int:
        return self.unmarked.values("sheet").distinct().count()

    @property
    def done(self) -> int:
        return self.total - self.left


@dataclass(frozen=True)
class MarkingQueue:
    assignment: Assignment
    only: str = ""  # the name of a StepQueue
    group_id: int | None = None

    @cached_property
    def step_queues(self) -> list[StepQueue]:
        voided = set(Void.objects.filter(item__assignment=self.assignment).values_list("item", "step_key"))
        step_queues = [
            StepQueue(item, step, self._submissions_with_work(item, step))
            for item in self.assignment.items.select_related("version")
            for step in item.version.load().only(item.parts).asked.values()
            if step.marked_by_person and (item.pk, step.key) not in voided
        ]
        return [step_queue for step_queue in step_queues if self.only in ("", step_queue.name)]

    @property
    def total(self) -> int:
        return sum(step_queue.total for step_queue in self.step_queues)

    @property
    def left(self) -> int:
        return sum(step_queue.left for step_queue in self.step_queues)

    @property
    def done(self) -> int:
        return self.total - self.left

    def _submissions_with_work(self, item: AssignmentItem, step: Step) -> QuerySet[Submission]:
        uploaded = Upload.objects.filter(submissions=OuterRef("pk"), step_key__in=upload_keys_for(step))
        found = Submission.objects.for_grades().filter(
            Q(answers__has_key=step.key) | Exists(uploaded),
            sheet__item=item,
            sheet__membership__role=Role.STUDENT,
            sheet__membership__removed_at=None,
            points__isnull=False,
        )
        if self.group_id:
            found = found.filter(sheet__membership__group=self.group_id)
        if self.assignment.counting == Assignment.Counting.LAST:
            later = Submission.objects.filter(sheet=OuterRef("sheet"), attempt__gt=OuterRef("attempt"))
            return found.filter(~Exists(later))
        return found

    def next_for(self, tutor: User, after: tuple[Submission, str] | None = None) -> QueueEntry | None:
        """The next unmarked step that no other tutor has open. What was skipped comes round again at the end."""
        ranges = [(step_queue, Q()) for step_queue in self.step_queues]
        if after:
            last, key = after
            for at, step_queue in enumerate(self.step_queues):
                if (step_queue.item.pk, step_queue.step.key) == (last.sheet.item_id, key):
                    ahead, behind = (step_queue, Q(pk__gt=last.pk)), (step_queue, Q(pk__lt=last.pk))
                    ranges = [ahead, *ranges[at + 1 :], *ranges[:at], behind]
                    break
        others = Claim.objects.filter(sheet=OuterRef("sheet"), until__gt=timezone.now()).exclude(holder=tutor)
        for step_queue, id_range in ranges:
            free = step_queue.unmarked.filter(id_range, ~Exists(others.filter(step_key=step_queue.step.key)))
            if found := free.order_by("pk").values_list("pk", flat=True).first():
                return QueueEntry(found, step_queue.step.key)
        return None


class OpenTasks(NamedTuple):
    """How much of an assignment waits for staff."""

    unmarked: int
    requests: int
    flags: int
    holds: int


def open_tasks(assignment: Assignment) -> OpenTasks:
    work = {"submission__sheet__item__assignment": assignment}
    return OpenTasks(
        unmarked=MarkingQueue(assignment).left,
        requests=ReviewRequest.objects.filter(**work, answered_at=None).count(),
        flags=CopyFlag.objects.filter(**work, dismissed_at=None).count(),
        holds=waiting_submissions(assignment).count(),
    )


def claim(sheet: Sheet, key: str, tutor: User) -> User | None:
    """Note that the tutor has this step open and no other. Returns a colleague who has it open too."""
    now = timezone.now()
    Claim.objects.update_or_create(holder=tutor, defaults={"sheet": sheet, "step_key": key, "until": now + CLAIM_LASTS})
    other = sheet.claims.filter(step_key=key, until__gt=now).exclude(holder=tutor).select_related("holder").first()
    return other.holder if other else None


def release(tutor: User) -> None:
    Claim.objects.filter(holder=tutor).delete()
