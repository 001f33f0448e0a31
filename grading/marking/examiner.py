"""One reading of a sheet from top to bottom, under one method."""

from collections.abc import Collection, Mapping

from exercises.exercise import Step
from exercises.variants import Variant, to_json
from grading.marking.choices import is_fraction, suits, unit_slip
from grading.marking.lines import NO_SLIPS, Inputs, exact, nudged, reach, slips_of, written
from grading.marking.marks import Mark, MarkingFault, Plain
from grading.marking.numbers import Target, carries, diagnose, follows, matches, signed_like
from grading.marking.plan import plan_for
from grading.marking.ways import Ways
from grading.marking.working import Working
from solver.formula import Formula
from solver.values import Value

# So many times nearer to the student's own value than to the true one, an answer is taken to carry the slip.
CLEAR_OF_TRUE = 10
# Rounding seldom moves a result further. Where it does, `Ways` finds that.
USUAL_DRIFT = 0.3


class Examiner:
    def __init__(
        self,
        variant: Variant,
        answers: Mapping[str, Value],
        alternatives: tuple[str, ...],
        unstated: Mapping[str, Value],
        fillers: Collection[str],
        follow_through_credit: float,
    ) -> None:
        """`unstated` holds the options to work on with where a choice is not on the sheet."""
        self.exercise = variant.exercise
        self.method = alternatives
        self.plan = plan_for(self.exercise, alternatives)
        self.graph = self.plan.graph
        self.working = Working(variant, self.graph)
        self.answers = answers
        self.unstated = unstated
        self.fillers = fillers
        self.credit = follow_through_credit
        self.marks: dict[str, Mark] = {}  # for each asked step that has a formula; `blank` without an answer
        self.targets: dict[str, list[Target]] = {}  # for each wrong number: what it should have been, own first
        self.made: dict[str, str] = {}  # for the name of each mistake found: the first step that shows it
        self.walk()
        # These look at answers further down the graph, so they come second.
        for key in filter(self.targets.__contains__, self.exercise.asked) if self.targets else ():
            self.review_number(self.exercise.steps[key], self.marks[key])
        for key in self.plan.choices:
            self.review_choice(self.exercise.steps[key], self.marks[key])
        self.excuse_repeats()
        for key in self.plan.verdicts:
            self.review_verdict(self.marks[key])
        for key, mark in self.marks.items() if alternatives else ():
            mark.methods = self.plan.methods[key]
        self.wrong = {key for key, mark in self.marks.items() if mark.outcome == "wrong"}

    def walk(self) -> None:
        working, answers, marks = self.working, self.answers, self.marks
        true, own, slips, answered = working.true, working.own, working.slips, working.answered
        untouched = working.touched.isdisjoint
        for key, inputs, replaced, step, is_choice in self.plan.stops:
            if is_choice:
                self.walk_choice(key, inputs, replaced, step)
                continue
            if replaced or not untouched(inputs):
                working.work(key, inputs, replaced)
            if step is None:
                continue
            answer, value = answers.get(key), true.get(key)
            # Most answers are plainly right, or plainly follow from a slip.
            if type(answer) is float and type(value) is float:
                if key not in slips:
                    if abs(answer - value) <= step.tolerance.relative * abs(value):
                        marks[key] = Mark(key, "correct", step.points, step.points, "", answer, value, value)
                        answered[key] = answer
                        continue
                elif type(mine := own.get(key)) is float and follows(step, answer, mine, value):
                    self.follow_through(step, answer, value, mine, slips[key])
                    answered[key] = answer
                    continue
            elif key not in slips and isinstance(answer, (bool, str)) and answer == value:
                marks[key] = Mark(key, "correct", step.points, step.points, "", answer, answer, answer)
                answered[key] = None
                continue
            self.judge(step, answer)

    def walk_choice(self, key: str, inputs: frozenset[str], replaced: bool, step: Step | None) -> None:
        working = self.working
        if key in self.answers and self.plain_choice(key, inputs, replaced):
            return
        working.work(key, inputs, replaced)
        if key in self.unstated and self.graph.accepts(key, self.unstated[key], working.true):
            working.set_true(key, self.unstated[key])
        if step:
            self.judge(step, self.answers.get(key))

    def follow_through(
        self, step: Step, read: Plain, expected: Plain | None, own: Plain, slips: frozenset[str]
    ) -> None:
        key, points, origins = step.key, step.points, tuple(sorted(slips))
        self.marks[key] = Mark(key, "follow_through", points * self.credit, points, "", read, expected, own, origins)

    def judge(self, step: Step, answer: Value | None) -> None:
        key, working = step.key, self.working
        mark = self.marks[key] = Mark(key, "blank", 0.0, step.points)
        if key in working.true:
            mark.expected = to_json(working.true[key])
        if key in working.own:
            mark.own = to_json(working.own[key])
            if mark.own != mark.expected:
                mark.origins = tuple(sorted(working.slips[key]))
        if answer is None:
            return
        mark.outcome, mark.value = "wrong", to_json(answer)
        if step.kind == "choice":
            self.choice(step, mark, answer)
        elif isinstance(answer, float):
            self.number(step, mark, answer)
        else:
            self.option(step, mark, answer)
        if mark.outcome == "wrong" and key not in working.true:
            raise MarkingFault(f"step {key} has no value for this student's admissible choices")

    def award(self, mark: Mark, value: Value, slips: frozenset[str]) -> None:
        mark.reason, mark.detail = "", None
        if slips:
            mark.outcome, mark.points = "follow_through", mark.max_points * self.credit
            mark.own, mark.origins = to_json(value), tuple(sorted(slips))
        else:
            mark.outcome, mark.points = "correct", mark.max_points

    def number(self, step: Step, mark: Mark, answer: float) -> None:
        key, working = step.key, self.working
        true, own, around = working.true.get(key), working.own.get(key), step.tolerance.around
        as_own = isinstance(own, float) and abs(signed_like(step, answer, own) - own) <= around(own)
        if isinstance(true, float) and abs(signed_like(step, answer, true) - true) <= around(true):
            self.award(mark, true, NO_SLIPS)
            # A slip can pass unseen through a step that is right either way, and show again further down.
            if isinstance(own, float) and as_own and own != true and own * answer > 0:
                working.settle(key, own, working.slips[key], answer)
            else:
                working.settle(key, true, NO_SLIPS, signed_like(step, answer, true))
        elif isinstance(own, float) and (as_own or self.is_as_written(step, answer, own, true)):
            self.take_number(step, mark, answer, own, working.slips.get(key, NO_SLIPS))
        else:
            self.doubtful_number(step, mark, answer)

    def is_as_written(self, step: Step, answer: float, own: float, true: Value | None) -> bool:
        """Whether the answer follows from the digits on the student's paper, which is the likeliest of all ways."""
        off = abs(abs(answer) - abs(own))
        if off > USUAL_DRIFT * abs(own):
            return False
        # Near the true value, rounding alone may explain it. `Ways` tries that first.
        slipped = step.key in self.working.slips
        if slipped and isinstance(true, float) and abs(abs(answer) - abs(true)) <= CLEAR_OF_TRUE * off:
            return False
        value = self.working.as_written(step.key)
        return isinstance(value, float) and matches(step, answer, Target(value, value, value))

    def take_number(self, step: Step, mark: Mark, answer: float, value: float, slips: frozenset[str]) -> None:
        self.award(mark, value, slips)
        self.working.settle(step.key, value, slips, signed_like(step, answer, value))

    def doubtful_number(self, step: Step, mark: Mark, answer: float) -> None:
        key, working = step.key, self.working
        rule, targets = self.graph.rules[key], {}
        assert isinstance(rule, Formula)
        for inputs in Ways(working, self.graph.inputs[key]).all():
            if isinstance(value := rule.maybe(given := exact(inputs)), float):
                targets[value] = Target(value, *reach(value, rule, inputs, given))
                if matches(step, answer, targets[value]):
                    self.take_number(step, mark, answer, value, slips_of(inputs))
                    return
        values = dict.fromkeys(value for value in (mark.own, mark.expected) if isinstance(value, float))
        expected = self.targets[key] = [targets.get(value) or Target.exactly(value) for value in values]
        if key in self.fillers:
            mark.reason = "filler"
        elif not carries(step, answer, expected):
            mark.reason = "nonsense"
        else:
            typed = signed_like(step, answer, expected[0].value)
            working.settle(key, typed, frozenset({key}), typed)

    def review_number(self, step: Step, mark: Mark) -> None:
        if mark.reason == "filler" or not isinstance(mark.value, float):
            return
        targets = self.targets[step.key]
        workings = [self.working.own if target.value == mark.own else self.working.true for target in targets]
        reason, detail, share = diagnose(step, mark.value, targets, workings, self.made)
        if reason:
            mark.reason, mark.detail, mark.points = reason, detail, share * mark.max_points
        if name := self.mistake_name(mark):
            self.made.setdefault(name, step.key)

    def mistake_name(self, mark: Mark) -> str | None:
        if mark.reason != "mistake" or mark.detail is None:
            return None
        return self.exercise.steps[mark.key].mistakes[mark.detail].name

    def plain_choice(self, key: str, inputs: frozenset[str], replaced: bool) -> bool:
        """Settle a choice that suits the true numbers or the student's own, which spares the model's pick for them."""
        step, answer, working = self.exercise.steps[key], self.answers[key], self.working
        trial, read, whole = self.graph.trials[key], to_json(answer), not is_fraction(step, answer)
        # The model's own pick is right by definition, even one that `--set` has made inadequate.
        models = answer == working.variant.values[key] and not replaced and working.changed.isdisjoint(inputs)
        if models or (whole and trial.accepts(answer, working.true)):
            self.marks[key] = Mark(key, "correct", step.points, step.points, "", read, read, read)
            working.settle(key, answer, NO_SLIPS)
            return True
        if whole and (slips := working.slips_in(inputs)) and trial.accepts(answer, working.own):
            working.work_true(key, inputs, replaced)
            self.follow_through(step, read, to_json(working.true[key]) if key in working.true else None, read, slips)
            working.settle(key, answer, slips)
            return True
        return False

    def choice(self, step: Step, mark: Mark, answer: Value) -> None:
        key, working = step.key, self.working
        if is_fraction(step, answer):
            mark.reason = "not_whole"
        elif (slips := self.suited_slips(key, answer)) is not None:
            self.award(mark, answer, slips)
            if not slips:
                mark.expected, mark.own, mark.origins = mark.value, mark.value, ()
            working.settle(key, answer, slips)
            return
        if not mark.reason:
            mark.detail = self.graph.trials[key].failed_check(answer, working.own)
            mark.reason = "wasteful" if mark.detail is None else "inadequate"
        expected = [Target.exactly(value) for value in (mark.own, mark.expected) if isinstance(value, float)]
        if key in self.fillers:
            mark.reason, mark.detail = "filler", None
        elif isinstance(answer, float) and (exponent := unit_slip(self.graph, step, answer, working.own)):
            mark.reason, mark.detail = "power_of_ten", exponent
            working.settle(key, answer / 10.0**exponent, frozenset({key}))
            working.passed_over[key] = answer, frozenset({key})
        elif not isinstance(answer, float) or carries(step, answer, expected):
            working.settle(key, answer, frozenset({key}))

    def suited_slips(self, key: str, answer: Value) -> frozenset[str] | None:
        """The slips in the numbers for which this choice is admissible; None if there are no such numbers."""
        working, names = self.working, self.graph.inputs[key]
        if (slips := working.slips_in(names)) and answer == working.own.get(key) != working.true.get(key):
            return slips
        suited = (
            inputs for inputs in Ways(working, names).all() if suits(self.exercise, self.graph, key, answer, inputs)
        )
        return next(map(slips_of, suited), None)

    def review_choice(self, step: Step, mark: Mark) -> None:
        if mark.reason in ("inadequate", "wasteful") and step.key in self.working.answered:
            self.excuse_choice(step.key, mark)
        if mark.right:
            self.insist_on_grounds(mark)

    def excuse_choice(self, key: str, mark: Mark) -> None:
        """A demand can follow from the choice itself, as a minimum follows from the depth. A slip there costs once."""
        scale = {}
        for name in self.targets.keys() & self.working.answered.keys() & set(self.graph.inner[key]):
            typed, expected = self.working.answered[name], self.targets[name][0].value
            if typed and expected:
                scale[name] = typed / expected
        inputs = Ways(self.working, self.graph.inputs[key]).own()
        if scale and suits(self.exercise, self.graph, key, self.answers[key], inputs, scale):
            self.excuse(mark, slips_of(inputs).union(scale))

    def excuse_repeats(self) -> None:
        """One misconception can spoil steps that do not depend on each other. It costs at the first of them."""
        for key in self.targets if self.made else ():
            mark = self.marks[key]
            if (name := self.mistake_name(mark)) and self.made[name] != key:
                self.excuse(mark, frozenset({self.made[name], *mark.origins}))

    def excuse(self, mark: Mark, slips: frozenset[str]) -> None:
        """Turn a wrong answer into follow-through, and trace what was worked from it back to `slips`."""
        self.award(mark, self.answers[mark.key], slips)
        for later in self.marks.values():
            if mark.key in later.origins:
                later.origins = tuple(sorted(slips.union(later.origins) - {mark.key, later.key}))

    def option(self, step: Step, mark: Mark, answer: Value) -> None:
        key, working = step.key, self.working
        true, own = working.true.get(key), working.own.get(key)
        slips: frozenset[str] | None = working.slips.get(key, NO_SLIPS)
        # For a verdict only the student's own numbers count: "passes" beside a utilisation of 1.2 is wrong.
        own_only = step.kind == "verdict" and own is not None
        if answer != own and (own_only or answer != true):
            ways = Ways(working, self.graph.inputs[key])
            candidates = [ways.own()] if own_only else [ways.true()] if step.kind == "verdict" else ways.all()
            slips = next((slips_of(inputs) for inputs in candidates if self.gives(key, answer, inputs)), None)
        if slips is None:
            working.settle(key, answer, frozenset({key}))
        else:
            slips = NO_SLIPS if answer == true else slips
            self.award(mark, answer, slips)
            working.settle(key, answer, slips)

    def gives(self, key: str, answer: Value, inputs: Inputs) -> bool:
        """Whether a verdict or a case comes out as `answer` from these inputs, exact or rounded."""
        rule = self.graph.rules[key]
        assert isinstance(rule, Formula)
        return any(rule.maybe(v) == answer for v in (exact(inputs), written(inputs), *(v for _, v in nudged(inputs))))

    def review_verdict(self, mark: Mark) -> None:
        needed, marks = self.plan.grounds[mark.key], self.marks
        if mark.right and needed and self.insist_on_grounds(mark):
            behind = (name for ground in needed for name in (ground, *self.graph.ancestors[ground]) if name in marks)
            if not any(marks[name].right or marks[name].points for name in behind):
                mark.outcome, mark.points, mark.reason, mark.related = "wrong", 0.0, "unearned", needed

    def insist_on_grounds(self, mark: Mark) -> bool:
        missing = tuple(name for name in self.plan.grounds[mark.key] if name not in self.working.answered)
        if missing:
            mark.outcome, mark.points, mark.reason, mark.related = "wrong", 0.0, "missing_numbers", missing
        return not missing
