"""One reading of a sheet from top to bottom, under one method."""

from collections.abc import Collection, Mapping

from exercises.exercise import Step
from exercises.variants import Variant, to_json
from grading.marking.choices import suits, why_not
from grading.marking.grounds import grounds
from grading.marking.lines import Computed, Line, Typed, slips_of
from grading.marking.marks import Mark, MarkingFault
from grading.marking.numbers import carries, diagnose, matches, signed_like
from grading.marking.working import Working
from solver.numbers import nearest, same
from solver.values import Value


class Examiner:
    def __init__(
        self,
        variant: Variant,
        answers: Mapping[str, Value],
        alternatives: tuple[str, ...],
        fillers: Collection[str],
        follow_through_credit: float,
        unstated: Mapping[str, Value],
    ) -> None:
        """`unstated` holds the options to work on with where a choice is not on the sheet."""
        self.unstated = unstated
        self.exercise = variant.exercise
        self.graph = self.exercise.method(alternatives)
        self.working = Working(variant, self.graph)
        self.answers = answers
        self.alternatives = alternatives
        self.fillers = fillers
        self.credit = follow_through_credit
        self.marks: dict[str, Mark] = {}
        self.expected: dict[str, list[Line]] = {}  # for each wrong number: what it should have been, own first

    def mark(self) -> dict[str, Mark]:
        """A mark for each asked step that has a formula. Those without an answer are `blank`."""
        judges = {"number": self.number, "choice": self.choice, "verdict": self.option, "select": self.option}
        for key in self.graph.order:
            self.working.begin(key)
            if key in self.unstated:
                self.working.assume(key, self.unstated[key])
            if step := self.exercise.asked.get(key):
                mark = self.marks[key] = Mark(key, "blank", 0.0, step.points)
                true, own = self.working.true.get(key), self.working.line(key, self.working.own_world(key))
                mark.expected = None if true is None else to_json(true.value)
                self.set_own(mark, own)
                if key in self.answers:
                    mark.outcome, mark.value = "wrong", to_json(self.answers[key])
                    judges[step.kind](step, mark, self.answers[key], own)
                    if not mark.right and key not in self.working.true:
                        raise MarkingFault(f"step {key} has no value for this student's admissible choices")
        # These look at answers further down the graph, so they come second.
        for kind, review in (("number", self.review_number), ("choice", self.review_choice)):
            for key, mark in self.marks.items():
                if key in self.answers and self.exercise.asked[key].kind == kind:
                    review(self.exercise.asked[key], mark)
        for key, mark in self.marks.items():
            if mark.right and self.exercise.asked[key].kind == "verdict":
                self.review_verdict(mark)
        for name in self.alternatives:
            replaced = self.exercise.alternatives[name].rules.keys()
            for key, mark in self.marks.items():
                if key in replaced or not self.graph.ancestors[key].isdisjoint(replaced):
                    mark.methods += (name,)
        return self.marks

    def set_own(self, mark: Mark, line: Line | None) -> None:
        mark.own = None if line is None else to_json(line.value)
        differs = line is not None and mark.own != mark.expected
        mark.origins = tuple(sorted(line.slips)) if line and differs else ()

    def award(self, mark: Mark, line: Line) -> None:
        mark.outcome = "follow_through" if line.slips else "correct"
        mark.points = mark.max_points * (self.credit if line.slips else 1.0)
        mark.reason, mark.detail = "", None
        if line.slips:
            mark.own, mark.origins = to_json(line.value), tuple(sorted(line.slips))

    def ways(self, key: str) -> list[Line]:
        lines = (self.working.line(key, world) for world in self.working.worlds(key))
        return [line for line in lines if line is not None]

    def number(self, step: Step, mark: Mark, answer: Value, own: Line | None) -> None:
        assert isinstance(answer, float) and step.unit
        key, true = step.key, self.working.true.get(step.key)
        slipped = next((line for line in self.ways(key) if line.slips and matches(step, answer, line)), None)
        if match := (true if true and matches(step, answer, true) else slipped):
            self.award(mark, match)
            # A slip can pass unseen through a step that is right either way, and show again further down.
            unseen = slipped if slipped and slipped is not match else own
            self.working.settle(key, Typed(signed_like(step, answer, match), step.unit, matches=match), unseen)
            return
        expected = self.expected[key] = [line for line in (own, true) if line]
        if key in self.fillers:
            mark.reason = "filler"
        elif not carries(step, answer, expected):
            mark.reason = "nonsense"
        else:
            self.working.settle(key, Typed(signed_like(step, answer, expected[0]), step.unit, slip=key), own)

    def review_number(self, step: Step, mark: Mark) -> None:
        answer = self.answers[step.key]
        if mark.right or mark.reason == "filler" or not isinstance(answer, float):
            return
        names = frozenset().union(*[mistake.formula.names for mistake in step.mistakes])
        inputs = []
        for world, line in zip((self.working.own_world(), {}), self.expected[step.key], strict=False):
            # A mistake may be written in terms of the step's own right value.
            inputs.append({**self.working.inputs(names, world), step.key: line})
        reason, detail, share = diagnose(step, answer, self.expected[step.key], inputs)
        if reason:
            mark.reason, mark.detail, mark.points = reason, detail, share * mark.max_points

    def choice(self, step: Step, mark: Mark, answer: Value, own: Line | None) -> None:
        key, working, names = step.key, self.working, self.graph.inputs[step.key]
        # The model's own pick is right by definition, even one that `--set` has made inadequate.
        if working.as_in_variant(key) and answer == working.variant.values[key]:
            self.take_choice(mark, Line(answer))
            return
        if step.whole and isinstance(answer, float) and not same(answer, nearest(answer)):
            mark.reason = "not_whole"
        else:
            for world in ({}, *working.worlds(key)):
                inputs = working.inputs(names, world)
                if suits(self.exercise, self.graph, key, answer, inputs):
                    self.take_choice(mark, Line(answer, slips_of(inputs)))
                    return
            mark.reason, mark.detail = why_not(self.graph, key, answer, working.inputs(names, working.own_world(key)))
        expected = [line for line in (own, working.true.get(key)) if line]
        if key in self.fillers:
            mark.reason, mark.detail = "filler", None
        elif exponent := self.unit_slip(step, answer):
            assert isinstance(answer, float)
            mark.reason, mark.detail = "power_of_ten", exponent
            working.settle(key, Line(answer / 10.0**exponent, frozenset({key})), Line(answer, frozenset({key})))
        elif not isinstance(answer, float) or carries(step, answer, expected):
            working.settle(key, Line(answer, frozenset({key})))

    def unit_slip(self, step: Step, answer: Value) -> int | None:
        """The power of ten that makes a chosen size admissible: 360 in a field for metres stands for 0.36."""
        if step.whole or not isinstance(answer, float):
            return None
        inputs = self.working.inputs(self.graph.inputs[step.key], self.working.own_world(step.key))
        exponents = (1, -1, 2, -2, 3, -3)
        return next(
            (e for e in exponents if suits(self.exercise, self.graph, step.key, answer / 10.0**e, inputs)), None
        )

    def take_choice(self, mark: Mark, line: Line) -> None:
        self.award(mark, line)
        if not line.slips:
            mark.expected = mark.own = mark.value
            mark.origins = ()
        self.working.settle(mark.key, line)

    def review_choice(self, step: Step, mark: Mark) -> None:
        if mark.reason in ("inadequate", "wasteful") and step.key in self.working.lines:
            self.excuse_choice(step, mark)
        if mark.right:
            self.insist_on_grounds(mark)

    def excuse_choice(self, step: Step, mark: Mark) -> None:
        """A demand can follow from the choice itself, as a minimum follows from the depth. A slip there costs once."""
        key, scale = step.key, {}
        for name in self.graph.inner[key]:
            if name in self.expected and name in self.working.lines:
                typed, expected = self.working.lines[name][0].value, self.expected[name][0].value
                if isinstance(typed, float) and isinstance(expected, float) and expected:
                    scale[name] = typed / expected
        inputs = self.working.inputs(self.graph.inputs[key], self.working.own_world(key))
        if scale and suits(self.exercise, self.graph, key, self.answers[key], inputs, scale):
            slips = slips_of(inputs).union(scale)
            self.award(mark, Line(self.answers[key], slips))
            for later in self.marks.values():
                if key in later.origins:
                    later.origins = tuple(sorted(slips.union(later.origins) - {key, later.key}))

    def option(self, step: Step, mark: Mark, answer: Value, own: Line | None) -> None:
        key, true = step.key, self.working.true.get(step.key)
        if step.kind == "verdict":
            # Only the student's own numbers count: "passes" beside a utilisation of 1.2 is wrong, whatever is true.
            basis = own or true
            ways = [basis] if basis else []
        else:
            ways = [line for line in (true, *self.ways(key)) if line]
        match = next((line for line in ways if isinstance(line, Computed) and line.allows(answer)), None)
        if match is None:
            self.working.settle(key, Line(answer, frozenset({key})), own)
            return
        line = Line(answer) if true and true.value == answer else Line(answer, match.slips)
        self.award(mark, line)
        self.working.settle(key, line, own)

    def review_verdict(self, mark: Mark) -> None:
        needed = self.insist_on_grounds(mark)
        behind = frozenset(needed).union(*[self.graph.ancestors[name] for name in needed])
        earned = any(self.marks[name].right or self.marks[name].points for name in behind if name in self.marks)
        if mark.right and needed and not earned:
            mark.outcome, mark.points, mark.reason, mark.related = "wrong", 0.0, "unearned", needed

    def insist_on_grounds(self, mark: Mark) -> tuple[str, ...]:
        needed = grounds(self.exercise, self.graph, mark.key)
        if missing := tuple(name for name in needed if name not in self.working.lines):
            mark.outcome, mark.points, mark.reason, mark.related = "wrong", 0.0, "missing_numbers", missing
        return needed
