"""The marking rules, on exercises small enough to check in one's head."""

import json
from pathlib import Path

import pytest

from exercises.loader import load, load_text
from exercises.variants import make_variant
from grading.marking import Marking, MarkingFault, explain, mark_sheet

STRIP = make_variant(load(str(Path(__file__).parents[2] / "samples/strip.yaml")))
STRIP_RIGHT = {
    "g_k": "8",
    "q_d": "15.3",
    "m_d": "47.8",
    "v_d": "38.3",
    "a_s_req": "611",
    "bars": "Ø12@150",
    "a_s_prov": "754",
    "tau": "0.191",
    "ok_shear": "yes",
    "face": "bottom",
}


def variant(alternatives=None, **steps):
    """A step is a formula worth one point, or a dict of its fields."""
    steps = {k: {"points": 1} | (s if isinstance(s, dict) else {"formula": s}) for k, s in steps.items()}
    document = {"format": 1, "title": "Test", "parts": [{"key": "p", "title": "Part", "steps": steps}]}
    document["alternatives"] = {name: {"title": name, "replace": r} for name, r in (alternatives or {}).items()}
    return make_variant(load_text(json.dumps(document)))


def unasked(formula):
    return {"formula": formula, "points": 0}


def outcomes(variant, **answers):
    marks = mark_sheet(variant, {key: str(text) for key, text in answers.items()}).marks
    return " ".join(marks[key].outcome.replace("follow_through", "follows") for key in answers)


def strip(**changes):
    return mark_sheet(STRIP, STRIP_RIGHT | changes).marks


class TestTolerance:
    @pytest.mark.parametrize(
        ("formula", "unit", "tolerance", "typed", "outcome"),
        [
            ("120 [kN]", "kN", "2 kN", "121000 N", "correct"),
            ("120 [kN]", "kN", "2 kN", "0.122 MN", "correct"),
            ("120 [kN]", "kN", "2 kN", "122001 N", "wrong"),
            ("0.1029 [cm^3]", "cm^3", "0 %", "102.9 mm³", "correct"),
            ("0.1029 [cm^3]", "cm^3", "0 %", "103.0 mm³", "wrong"),
            ("1e-9", "1", "1 %", "1e-11", "wrong"),
            ("100", "1", "1 %", "101", "correct"),
            ("100", "1", "1 %", "101.01", "wrong"),
            ("100", "1", "1 %", "-100", "wrong"),
            ("100", "1", {"relative": "1 %", "absolute": "3"}, "103", "correct"),
            ("1000", "1", {"relative": "1 %", "absolute": "3"}, "1010", "correct"),
            ("0.3 - 0.1 - 0.2", "1", "1 %", "0", "correct"),
            ("0", "1", "1 %", "1e-12", "wrong"),
        ],
    )
    def test_is_per_step_with_no_hidden_floor(self, formula, unit, tolerance, typed, outcome):
        assert outcomes(variant(a={"formula": formula, "unit": unit, "tolerance": tolerance}), a=typed) == outcome

    def test_a_waived_sign_is_not_carried(self):
        marks = strip(v_d="-38.3")
        assert (marks["v_d"].outcome, marks["tau"].outcome) == ("correct", "correct")

    def test_does_not_grow_along_a_chain(self):
        chain = variant(s0="1.23456", **{f"s{i}": f"s{i - 1} * 1.1" for i in range(1, 30)})
        sheet = {f"s{i}": f"{1.23456 * 1.1**i:.8f}" for i in range(29)}
        assert outcomes(chain, **sheet, s29=f"{1.23456 * 1.1**29 * 1.016:.8f}").endswith("correct wrong")


class TestAnErrorCostsOnce:
    def test_through_unasked_and_blank_steps(self):
        exercise = variant(a="10", b=unasked("2 * a"), c="b + 5", d="c * 2")
        assert outcomes(exercise, a=12, c="", d=58) == "wrong blank follows"

    def test_one_slip_feeds_two_later_values(self):
        assert outcomes(variant(a="10", b="2 * a", c="3 * a"), a=12, b=24, c=36) == "wrong follows follows"

    def test_a_second_slip_costs_again_and_both_are_traced(self):
        marks = mark_sheet(variant(a="10", b="2 * a", c="a + b"), {"a": "12", "b": "30", "c": "42"}).marks
        assert [mark.points for mark in marks.values()] == [0, 0, 1]
        assert (marks["b"].expected, marks["b"].own, marks["c"].origins) == (20, 24, ("a", "b"))

    def test_across_a_case_distinction(self):
        exercise = variant(a="10", b=unasked("if(a > 11, 300, 200)"), c="600 / b")
        assert outcomes(exercise, a=12, c=2) == "wrong follows"

    def test_across_a_case_that_the_student_selects(self):
        case = {"options": {"low": {"text": "l"}, "high": {"text": "h"}}, "formula": 'if(a > 11, "high", "low")'}
        exercise = variant(a="10", case=case, c='if(case == "high", 2, 3) * a')
        assert outcomes(exercise, a=12, case="high", c=24) == "wrong follows follows"
        assert outcomes(exercise, a=10, case="high", c=20) == "correct wrong follows"

    @pytest.mark.parametrize("total", [620, 630, 640, 650, 660, 670, 610])
    def test_with_some_slips_carried_and_others_not(self, total):
        exercise = variant(a="100", b="200", c="300", d={"formula": "a + b + c", "tolerance": "1"})
        assert outcomes(exercise, a=110, b=220, c=340, d=total) == "wrong wrong wrong follows"

    def test_with_many_slips_of_which_one_is_not_carried(self):
        exercise = variant(**dict.fromkeys("abcdef", "10"), g="a + b + c + d + e + f")
        assert outcomes(exercise, a=11, b=12, c=13, d=14, e=15, f=26, g=75).endswith("follows")

    def test_when_a_value_was_copied_out_wrongly_but_carried_rightly(self):
        assert outcomes(variant(a="10", b="2 * a", c="b + 1"), a=12, b=42, c=25) == "wrong wrong follows"

    def test_through_steps_that_are_right_either_way(self):
        b, c = ({"formula": formula, "sign": "any"} for formula in ("2 * a", "2 * b"))
        exercise = variant(a="10", b=b, c=c, d="100 + c")
        assert outcomes(exercise, a=-10, b=-20, c=-40, d=60) == "wrong correct correct follows"

    def test_the_true_value_is_always_right(self):
        assert outcomes(variant(a="10", b="2 * a", c="b + 1"), a=12, b=20, c=21) == "wrong correct correct"

    def test_whatever_the_order_of_the_steps(self):
        assert outcomes(variant(c="b + 1", b="2 * a", a="10"), a=12, b=24, c=25) == "wrong follows follows"

    def test_an_assignment_may_give_less(self):
        marking = mark_sheet(variant(a="10", b="2 * a"), {"a": "12", "b": "24"}, follow_through_credit=0.5)
        assert (marking.points, marking.max_points) == (0.5, 2)

    def test_an_unreadable_step_leaves_the_rest_marked(self):
        assert outcomes(variant(a="10", b="2 * a"), a="12 or 13", b=20) == "unreadable correct"


class TestRounding:
    @pytest.mark.parametrize(("a", "b"), [("1004.9", "995.4"), ("1000", "995"), ("", ""), ("1000", "")])
    @pytest.mark.parametrize("difference", ["9.5", "5"])
    def test_costs_nothing_where_near_equal_numbers_are_subtracted(self, a, b, difference):
        assert outcomes(variant(a="1004.9", b="995.4", c="a - b"), a=a, b=b, c=difference).endswith("correct")

    def test_of_unasked_steps(self):
        exercise = variant(a=unasked("1004.9"), b=unasked("995.4"), c=unasked("a - b"), d="100 / c")
        assert [outcomes(exercise, d=d) for d in (10.5, 20, 23, 9)] == ["correct", "correct", "wrong", "wrong"]

    @pytest.mark.parametrize("difference", [10, 15, 20])
    def test_of_a_half_either_way(self, difference):
        assert outcomes(variant(a=unasked("1785"), b="a - 1770"), b=difference) == "correct"

    def test_round_numbers_leave_no_slack(self):
        assert outcomes(variant(a="1000", b="995", c="a - b"), a=1000, b=995, c=6) == "correct correct wrong"

    def test_of_a_slip(self):
        assert outcomes(variant(a="2000", b="a - 995"), a=1000, b=9.9) == "wrong follows"

    def test_the_longest_chain_that_a_file_may_hold(self):
        steps = [
            {f"s{i}": {"formula": f"s{i - 1} + 1" if i else "1"} for i in part}
            for part in (range(200), range(200, 400))
        ]
        steps[1]["s399"]["points"] = 1
        parts = [{"key": f"p{i}", "title": "Part", "steps": part} for i, part in enumerate(steps)]
        chain = make_variant(load_text(json.dumps({"format": 1, "title": "Test", "parts": parts})))
        assert outcomes(chain, s399=500) == "wrong"


class TestChoices:
    @pytest.mark.parametrize(("bars", "area"), [("Ø14@200", "770"), ("Ø12@130", "870"), ("Ø10@125", "628")])
    def test_any_admissible_design_is_correct_throughout(self, bars, area):
        marks = strip(bars=bars, a_s_prov=area)
        assert (marks["bars"].outcome, marks["a_s_prov"].outcome) == ("correct", "correct")

    @pytest.mark.parametrize(
        ("bars", "area", "reason"),
        [("Ø10@200", "393", "inadequate"), ("Ø16@300", "670", "inadequate"), ("Ø16@200", "1005", "wasteful")],
    )
    def test_a_poor_design_is_wrong_once(self, bars, area, reason):
        marks = strip(bars=bars, a_s_prov=area)
        assert (marks["bars"].outcome, marks["bars"].reason) == ("wrong", reason)
        assert (marks["a_s_prov"].outcome, marks["a_s_prov"].origins) == ("follow_through", ("bars",))

    def test_a_choice_that_suits_a_wrong_demand_follows_through(self):
        marks = strip(a_s_req="380", bars="Ø10@200", a_s_prov="393")
        assert [marks[key].origins for key in ("bars", "a_s_prov")] == [("a_s_req",), ("a_s_req",)]
        assert marks["bars"].points == 2

    @pytest.mark.parametrize("demand", ["", "what?", "0"])
    def test_a_choice_earns_nothing_without_its_demand(self, demand):
        marks = strip(a_s_req=demand, bars="Ø14@200", a_s_prov="770")
        assert (marks["bars"].points, marks["bars"].related) == (0, ("a_s_req",))
        assert marks["a_s_prov"].outcome == "correct"

    def test_a_slip_in_a_demand_that_follows_from_the_choice_costs_once(self):
        exercise = variant(n={"choose": {"from": 1, "to": 40, "step": 1}, "accept": "n >= need"}, need="10 + n / 10")
        assert outcomes(exercise, n=7, need=6.7) == "follows wrong"
        assert outcomes(exercise, n=7, need=10.7) == "wrong follows"

    def thickness(self):
        h = {"choose": {"from": 0.2, "to": 0.6, "step": 0.01}, "unit": "m", "accept": "h >= 0.32 [m]"}
        return variant(h=h, g="25 * h / 1 [m]", i="(h / 1 [m])^3")

    @pytest.mark.parametrize("typed", ["360", "36", "0.36 mm"])
    def test_a_unit_slip_in_a_chosen_size_costs_once(self, typed):
        assert outcomes(self.thickness(), h=typed, g=9, i=0.0467) == "wrong follows follows"

    def test_a_design_left_off_the_sheet_costs_only_its_own_points(self):
        assert outcomes(self.thickness(), h="", g=9, i=0.0467) == "blank correct correct"
        assert outcomes(self.thickness(), h="", g=9, i=0.0328) == "blank wrong correct"

    def test_a_count_must_be_whole(self):
        exercise = variant(n={"choose": {"from": 1, "to": 60, "step": 1}, "accept": "n >= 28.6"})
        assert [outcomes(exercise, n=n) for n in (28, 28.6, 29, 43, 44)] == [
            "wrong",
            "wrong",
            "correct",
            "correct",
            "wrong",
        ]

    def test_a_dead_end_after_an_admissible_choice_is_our_fault(self):
        exercise = variant(n={"choose": ["2", "3"], "accept": "n >= 2"}, b="1 / (3 - n)")
        with pytest.raises(MarkingFault, match="step b"):
            outcomes(exercise, n=3, b=1)


class TestAlternatives:
    def exercise(self):
        alternatives = {"reduced": {"k": "0.85"}, "safe": {"d": "2 * total"}}
        return variant(alternatives, k=unasked("1"), a="500", c="k * 800", m="k * 20", total="a + c", d="total")

    def test_a_listed_method_is_correct(self):
        assert outcomes(self.exercise(), c=680, m=17, total=1180, d=1180) == "correct correct correct correct"

    def test_a_method_that_rounds_may_go_either_way_on_a_half(self):
        exercise = variant({"rounded": {"b": "round(a, 0.5)"}}, a="2.7496", b="a")
        assert [outcomes(exercise, a=2.75, b=b).split()[1] for b in (2.5, 3, 3.5)] == ["correct", "correct", "wrong"]

    def test_methods_combine(self):
        assert outcomes(self.exercise(), c=680, total=1180, d=2360) == "correct correct correct"

    def test_a_slip_under_a_method_costs_once(self):
        assert outcomes(self.exercise(), a=400, c=680, total=1080) == "wrong correct follows"

    def test_a_method_never_hides_a_slip_that_lands_near_it(self):
        assert outcomes(self.exercise(), c=800, total=1180, d=1180) == "correct wrong follows"
        assert outcomes(self.exercise(), a=380, c=800, total=1180) == "wrong correct follows"

    def test_a_method_holds_for_the_whole_sheet(self):
        assert outcomes(self.exercise(), c=680, m=20, total=1180) == "wrong correct follows"


class TestVerdicts:
    def exercise(self):
        return variant(a="8", util="a / 10", ok={"verdict": "util <= 1"})

    @pytest.mark.parametrize(
        ("a", "util", "ok", "outcome"),
        [
            (8, 0.8, "yes", "correct"),
            (8, 0.8, "no", "wrong"),
            (12, 1.2, "no", "follows"),
            (12, 1.2, "yes", "wrong"),
            (8, 0.5, "yes", "correct"),
            (8, "", "yes", "wrong"),
            (8, 0, "yes", "wrong"),
            (3, 0.5, "yes", "wrong"),
            ("", 0.5, "yes", "wrong"),
        ],
    )
    def test_are_judged_against_the_students_own_numbers(self, a, util, ok, outcome):
        assert outcomes(self.exercise(), a=a, util=util, ok=ok).split()[-1] == outcome

    def test_that_rounding_tips_are_correct(self):
        exercise = variant(util="1.003", ok={"verdict": "util <= 1"})
        assert outcomes(exercise, util="1.00", ok="yes") == "correct correct"


class TestNonsense:
    @pytest.mark.parametrize(
        ("a", "outcome"),
        [*((a, "follows") for a in (7000, 0.007, -50, 7e6, -7e-9)), *((a, "wrong") for a in (7100, 0.0068, 3e6, 0))],
    )
    def test_does_not_carry(self, a, outcome):
        assert outcomes(variant(a="7", b="2 * a"), a=a, b=2 * a) == f"wrong {outcome}"

    def test_a_false_zero_as_divisor_breaks_nothing(self):
        assert outcomes(variant(a="4", b="8 / a", c="5"), a=0, b=0, c=5) == "wrong wrong correct"

    def test_a_carried_value_that_leaves_a_formula_undefined_breaks_nothing(self):
        exercise = variant(a="9", b=unasked("sqrt(a - 5)"), c="b + 1", d="c * 2")
        assert outcomes(exercise, a=4, c=7, d=14) == "wrong wrong follows"
        assert outcomes(exercise, a=4, c=3, d=6) == "wrong correct correct"

    def test_a_filler_earns_nothing(self):
        exercise = variant(a="7", b="a", c="b", d="c")
        assert outcomes(exercise, a=5, b=5, c=5) == "wrong follows follows"
        assert outcomes(exercise, a=5, b=5, c=5, d=5) == "wrong wrong wrong wrong"

    def test_lucky_hits_of_one_number_in_every_field_earn_five_percent_at_most(self):
        exercise = variant(a="5", b="5", **{f"x{i}": str(20 + i) for i in range(18)})
        everywhere = dict.fromkeys(exercise.exercise.asked, "5")
        assert mark_sheet(exercise, everywhere).points == 1
        assert mark_sheet(exercise, everywhere | {"x0": "20"}).points == 3

    def test_a_repeated_slip_on_a_long_sheet_is_no_filler(self):
        others = {f"x{i}": str(20 + i) for i in range(8)}
        exercise = variant(a="7", b="a", c="b", d="c", **others)
        assert outcomes(exercise, a=5, b=5, c=5, d=5, **others).startswith("wrong follows follows follows")


class TestExplanations:
    @pytest.mark.parametrize(
        ("changes", "points", "words"),
        [
            ({"m_d": "31.9"}, 0, "moment at a fixed end"),
            ({"q_d": "24", "m_d": "50"}, 0, "moment at a fixed end"),
            ({"m_d": "-47.8"}, 1, "with the wrong sign"),
            ({"m_d": "47.8 Nm/m"}, 0, "power of ten"),
            ({"q_d": "24", "m_d": "75"}, 2, "began at “Design load”"),
            ({"q_d": "24", "m_d": "90"}, 0, "a new error"),
        ],
    )
    def test_name_the_cause(self, changes, points, words):
        mark = strip(**changes)["m_d"]
        assert mark.points == points
        assert words in explain(STRIP.exercise, mark)
        assert explain(STRIP.exercise, mark, "de") != explain(STRIP.exercise, mark)

    def test_hold_no_expected_value(self):
        marks = strip(q_d="24", m_d="90", a_s_req="1", bars="Ø8@250", ok_shear="no", face="top")
        assert not any(c.isdigit() for mark in marks.values() for c in explain(STRIP.exercise, mark))

    def test_a_manual_step_awaits_a_person(self):
        assert [strip(sketch=text)["sketch"].outcome for text in ("See photo", " ")] == ["pending", "blank"]

    def test_a_marking_survives_json(self):
        marking = mark_sheet(STRIP, STRIP_RIGHT | {"q_d": "24", "m_d": "50", "tau": "?", "ok_shear": "no", "g_k": "0"})
        assert Marking.from_json(json.loads(json.dumps(marking.to_json()))) == marking


class TestARepeatedMistake:
    @pytest.fixture
    def reactions(self):
        def step(value):
            mistakes = [
                {"formula": f"2 * {value}", "says": "The whole load", "name": "whole"},
                {"formula": f"3 * {value}", "says": "Something else"},
            ]
            return {"formula": str(value), "mistakes": mistakes}

        return variant(a=step(10), b=step(7), total="a + b")

    def test_costs_at_its_first_step(self, reactions):
        assert outcomes(reactions, a=20, b=14, total=34) == "wrong follows follows"
        assert mark_sheet(reactions, {"a": "20", "b": "14", "total": "34"}).marks["total"].origins == ("a",)
        assert outcomes(reactions, a=10, b=14, total=24) == "correct wrong follows"

    def test_needs_the_same_name(self, reactions):
        assert outcomes(reactions, a=30, b=21) == "wrong wrong"
        assert outcomes(reactions, a=30, b=14) == "wrong wrong"


def test_rounding_beside_a_slip_is_follow_through_only_where_the_slip_matters():
    gap = variant(a="100", b="10.04", untouched="b - 9.5 + min(a, 0)", scaled="(b - 9.5) * a")
    assert outcomes(gap, a=150, b=10.0, untouched=0.5, scaled=75) == "wrong correct correct follows"
