"""One pass over a sheet, for one method. The kinds of step judge the answers; this holds what they share."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from exercises.exercise import Exercise
from exercises.kinds import Step
from exercises.variants import to_json
from grading.marking.kinds import kind_for
from grading.marking.marks import Mark, MarkingFault
from grading.marking.numbers import Target
from grading.marking.plan import Node, Plan
from grading.marking.rounding import Slips
from grading.marking.working import Working
from solver.messages import Message
from solver.values import Value


@dataclass(kw_only=True)
class SheetMarker:
    plan: Plan
    working: Working
    answers: Mapping[str, Value]  # as read; without blank and unreadable ones
    assumed_choices: Mapping[str, Value]  # the options to work on with where a choice is not answered
    fillers: Collection[str]  # the steps that hold one and the same wrong number
    follow_through_credit: float

    marks: dict[str, Mark] = field(default_factory=dict)  # for each step that is marked automatically, inputs first
    targets: dict[str, list[Target]] = field(default_factory=dict)  # what each wrong number should be, own value first
    named_mistakes: dict[str, str] = field(default_factory=dict)  # for a wrong step, the name of the mistake it shows

    @property
    def exercise(self) -> Exercise:
        return self.working.variant.exercise

    @property
    def points(self) -> float:
        return sum(mark.points for mark in self.marks.values())

    @cached_property
    def wrong(self) -> set[str]:
        """Ask only after `run`."""
        return {key for key, mark in self.marks.items() if mark.outcome == "wrong"}

    def run(self) -> None:
        for node in self.plan.nodes.values():
            self._work_through(node)
        # These rounds look at later answers too, so they wait until every answer has a first mark.
        steps = self.exercise.asked
        for key, step in steps.items():
            if key in self.marks and self.marks[key].outcome == "wrong":
                kind_for(step).diagnose(self, step, self.marks[key])
        for key, mark in self.marks.items():
            kind_for(steps[key]).review(self, steps[key], mark)
        self._excuse_repeated_mistakes()
        for key, mark in self.marks.items():
            kind_for(steps[key]).confirm(self, steps[key], mark)

    def award(self, mark: Mark, value: Value, slips: Slips) -> None:
        """The answer is right: for the true numbers, or with `slips` for the student's own, which give `value`."""
        mark.reason, mark.detail = "", None
        if slips:
            mark.outcome, mark.points = "follow_through", mark.max_points * self.follow_through_credit
            mark.own, mark.origins = to_json(value), tuple(sorted(slips))
        else:
            mark.outcome, mark.points = "correct", mark.max_points

    def excuse(self, mark: Mark, slips: Slips) -> None:
        """Turn a wrong answer into follow-through, and trace what was worked from it back to `slips`."""
        self.award(mark, self.answers[mark.key], slips)
        for later in self.marks.values():
            if mark.key in later.origins:
                later.origins = tuple(sorted(slips.union(later.origins) - {mark.key, later.key}))

    def _work_through(self, node: Node) -> None:
        key, working = node.key, self.working
        working.compute(node)
        if key in self.assumed_choices and working.graph.accepts(key, self.assumed_choices[key], working.true):
            working.set_true(key, self.assumed_choices[key])
        if node.step is None:
            return
        mark = self.marks[key] = self._blank_mark(node.step)
        if key not in self.answers:
            return
        mark.outcome, mark.value = "wrong", to_json(self.answers[key])
        kind_for(node.step).mark(self, node.step, mark, self.answers[key])
        if mark.outcome == "wrong" and key not in working.true:
            raise MarkingFault(Message("step %(key)s has no value for this student's admissible choices", key=key))

    def _blank_mark(self, step: Step) -> Mark:
        key, working = step.key, self.working
        mark = Mark(key, "blank", 0.0, step.points)
        if used := self.plan.alternatives[key]:
            mark.methods = self.exercise.alternatives_in(used)
        if key in working.true:
            mark.expected = to_json(working.true[key])
        if key in working.own:
            mark.own = to_json(working.own[key])
            if mark.own != mark.expected:
                mark.origins = tuple(sorted(working.slips[key]))
        return mark

    def _excuse_repeated_mistakes(self) -> None:
        """One misconception can spoil steps that do not depend on each other. It costs at the first of them."""
        first: dict[str, str] = {}
        for key, name in self.named_mistakes.items():
            first.setdefault(name, key)
        for key, mark in self.marks.items():
            if key in self.named_mistakes and (origin := first[self.named_mistakes[key]]) != key:
                self.excuse(mark, frozenset({origin, *mark.origins}))
