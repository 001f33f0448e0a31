"""Expected values are those of the published model solution and of its independent recomputation."""

import numpy as np
import pytest

from exercises.loader import load
from exercises.quantities import read_value
from exercises.variants import make_variant
from grading.marking import answer_text, mark_sheet
from tests.support.released_variants import released_variants


def pairs(text):
    return dict(pair.split("=") for pair in text.split())


RECOMPUTED = pairs("""
    b_eff=3 f_yd=23.5 f_cd=1.7 N_pl_a=1985.75 N_pl_c=7650 z_pl=3.8936 M_pl_Rd=656.35 g_slab=11.25 g_fit=3 q_line=6
    g_d=20.129 q_d=9 M_Ed=524.31 P_Rd_steel=90.729 P_Rd_conc=69.443 P_Rd=69.443 n_req=28.595 n_min=29 e_stud=20
    e_min=9.5 e_max=80 M_res=132.04 c_w=20.21 qa=0.40044 qb=628.66 x_open=20.73 x_lin=21.004 h_0=15
    phi_interp=2.5587 A_c=4500 I_c=84375 a=27.5 E_P=854.92 E_S=1358.02 EI_a=48573 EI_0=1.9629e5 EI_P=1.4762e5
    EI_S=1.6403e5 N_cs=2872.22 a_cs=6.1883 M_cs=177.74 g_wet=11.91 p_perm=6.6 f_steel=6.6203 f_perm=1.2071
    f_shrink=1.9505 camber=9.778 x_geom=33.1 V_Ed=174.77 V_pl_Rd=579.76 M_Ed_wet=289.41 M_pl_a_Rd=307.14
    sigma_perm=25.097
""")
PRINTED = pairs("""
    f_yd=23.5 f_cd=1.7 g_slab=11.25
    b_eff=3 N_pl_a=1986 N_pl_c=7650 z_pl=3.9 M_pl_Rd=656 g_d=20.13 q_d=9 M_Ed=524 P_Rd=69.4 n_req=28.6 n_studs=30
    e_stud=20 M_res=132 c_w=20.2 qa=0.4 qb=628.2 x_open=20.7 x_lin=21 E_P=855 E_S=1358 EI_0=1.96e5 EI_P=1.48e5
    EI_S=1.64e5 N_cs=2872 a_cs=6.2 M_cs=178 f_steel=6.6 f_perm=1.2 f_shrink=1.95 camber=9.75
""")
# The listed result uses the unrounded area.
FLANGE = {"section": "IPE 500", "A_a": 115.52, "steel": "S355", "concrete": "C25/30", "h_c": 12, "s": 2}
WEB = {"section": "IPE 600", "steel": "S355", "concrete": "C20/25", "h_c": 10, "s": 1.5}


@pytest.fixture(scope="module")
def beam():
    return load("composite-beam")


@pytest.fixture(scope="module")
def variants(beam):
    return [make_variant(beam, seed) for seed in range(1, 201)]


def changed(beam, **changes):
    def read(key, text):
        return read_value(str(text), beam.quantities[key].unit or beam.types[key])

    return make_variant(beam, None, {key: read(key, text) for key, text in changes.items()})


def shown(variant, key):
    return variant.values[key] / variant.exercise.quantities[key].unit.factor


def sheet(variant, values=None):
    values = values or variant.values
    return {key: answer_text(step, values[key]) for key, step in variant.exercise.asked.items()}


def not_correct(marking):
    return {key: mark.outcome for key, mark in marking.marks.items() if mark.outcome != "correct"}


def test_recomputed_values(beam):
    example = make_variant(beam)
    expected = {key: float(text) for key, text in RECOMPUTED.items()}
    assert {key: shown(example, key) for key in expected} == pytest.approx(expected, rel=1e-4)
    assert example.values["pna"] == "slab"
    # The published beam's bottom flange yields in service.
    assert [key for key, step in beam.steps.items() if step.kind == "verdict" and not example.values[key]] == [
        "ok_elastic"
    ]


def test_published_values(beam):
    example = make_variant(beam)
    published = {key: float(text) for key, text in PRINTED.items()}
    assert {key: shown(example, key) for key in published} == pytest.approx(published, rel=0.006)


def test_the_published_solution_earns_full_marks(beam):
    example = make_variant(beam)
    marking = mark_sheet(example, sheet(example) | PRINTED)
    assert not_correct(marking) == {}
    assert (marking.points, marking.alternatives) == (75, ())


@pytest.mark.parametrize(
    ("key", "typed", "hint"),
    [
        ("b_eff", "1.5", "one side"),
        ("N_pl_c", "9000", "0.85"),
        ("z_pl", "3.31", "0.85"),
        ("N_pl_a", "1805", "1.1"),
        ("M_pl_Rd", "600", "1.1"),
        ("M_Ed", "508", "steel beam is missing"),
        ("P_Rd", "90.7", "smaller resistance"),
        ("P_Rd", "83.3", "German annex"),
        ("n_req", "21.9", "smaller resistance"),
        ("n_req", "110", "weaker"),
        ("e_stud", "40", "half the span"),
        ("x_open", "10.4", "radius"),
        ("x_open", "0.21", "kNcm"),
        ("E_P", "1358", "swapped"),
        ("E_S", "855", "swapped"),
        ("M_cs", "790", "lever arm"),
        ("f_steel", "2.18", "wet concrete"),
        ("f_steel", "8.94", "unfactored"),
        ("f_perm", "1.65", "Only the share"),
        ("f_perm", "1.73", "unfactored"),
        ("camber", "7.83", "Shrinkage"),
    ],
)
def test_typical_mistakes_are_named(beam, key, typed, hint):
    example = make_variant(beam)
    mark = mark_sheet(example, sheet(example) | {key: typed}).marks[key]
    assert (mark.outcome, mark.reason) == ("wrong", "mistake")
    assert hint in beam.steps[key].mistakes[mark.detail].says.en


@pytest.mark.parametrize(
    ("alternative", "listed"),
    [
        ("linear_opening", {"x_open": 21.0}),
        ("whole_studs", {"n_req": 29}),
        ("unrounded_creep", {"camber": 9.77}),
        ("annex_B", {"camber": 9.88}),
        ("early_shrinkage", {"E_S": 935, "N_cs": 1976, "M_cs": 161, "camber": 9.75}),
    ],
)
def test_alternatives_are_correct(beam, alternative, listed):
    example, graph = make_variant(beam), beam.method((alternative,))
    values = graph.solve({key: example.values[key] for key in beam.givens if key not in graph.rules})
    assert {key: values[key] / beam.steps[key].unit.factor for key in listed} == pytest.approx(listed, rel=2e-3)
    typed = sheet(example, values) | {key: str(value) for key, value in listed.items()}
    assert not_correct(mark_sheet(example, typed)) == {}


@pytest.mark.parametrize(
    ("typed", "outcome"), [("10", "correct"), ("9.8", "correct"), ("10.5", "wrong"), ("9", "wrong"), ("9.55", "wrong")]
)
def test_the_camber_may_be_rounded_to_half_a_centimetre(beam, typed, outcome):
    example = make_variant(beam)
    assert mark_sheet(example, sheet(example) | {"camber": typed}).marks["camber"].outcome == outcome


@pytest.mark.parametrize(("key", "slip"), [("f_cd", 20e6), ("f_yd", 235e6 / 1.1), ("b_eff", 1.5), ("g_slab", 3750.0)])
def test_a_slip_that_feeds_several_results_costs_once(beam, key, slip):
    example = make_variant(beam)
    values = beam.graph.solve({name: example.values[name] for name in beam.givens} | {key: slip})
    marking = mark_sheet(example, sheet(example, values))
    assert [name for name, mark in marking.marks.items() if not mark.right] == [key]


def test_two_rows_may_widen_the_slab(beam):
    narrow = changed(beam, L=8, n_rows=2)
    wider = changed(beam, L=8, n_rows=2, s=2.0475)  # L/4 + 2.5 · 1.9 cm
    typed = {key: answer_text(beam.steps[key], wider.values[key]) for key in ("b_eff", "N_pl_c", "z_pl", "M_pl_Rd")}
    assert not_correct(mark_sheet(narrow, typed | {"n_req": "28.6", "n_rows": "2"})).keys().isdisjoint(typed)


@pytest.mark.parametrize(("rows", "studs"), [(1, 29), (1, 40), (1, 63), (2, 30), (2, 126)])
def test_any_sound_stud_layout_is_right(beam, rows, studs):
    example = make_variant(beam)
    typed = {"n_rows": str(rows), "n_studs": str(studs), "e_stud": f"{600 * rows / studs:.3g}"}
    assert not_correct(mark_sheet(example, sheet(example) | typed)) == {}


@pytest.mark.parametrize(("rows", "studs"), [(1, 28), (1, 64), (2, 31), (2, 128), (1, 30.5)])
def test_an_unsound_stud_layout_costs_once(beam, rows, studs):
    example = make_variant(beam)
    typed = {"n_rows": str(rows), "n_studs": str(studs), "e_stud": f"{600 * rows / studs:.3g}"}
    marking = mark_sheet(example, sheet(example) | typed)
    assert [key for key, mark in marking.marks.items() if not mark.right] == ["n_studs"]


def test_every_variant_has_a_layout_in_one_row_and_in_two(beam, variants):
    for variant in variants:
        for rows in (1.0, 2.0):
            assert any(beam.graph.admissible("n_studs", {**variant.values, "n_rows": rows}))


@pytest.mark.parametrize(
    ("changes", "pna", "z_pl", "moment"), [(FLANGE, "flange", 12.49, 1228), (WEB, "web", 20.05, 1672)]
)
def test_neutral_axis_in_the_steel(beam, changes, pna, z_pl, moment):
    variant = changed(beam, **changes)
    assert variant.values["pna"] == pna
    assert [shown(variant, "z_pl"), shown(variant, "M_pl_Rd")] == pytest.approx([z_pl, moment], rel=5e-4)
    assert variant.values["n_req"] == pytest.approx(variant.values["N_pl_c"] / variant.values["P_Rd"])


@pytest.mark.parametrize(
    ("changes", "key", "expected"),
    [
        ({"L": 8}, "b_eff", 2),
        ({"L": 8}, "g_slab", 11.25),
        ({"s": 2.5}, "b_eff", 2.5),
        ({"h_c": 12}, "e_max", 72),
        ({"gamma_V_c": 1.25}, "P_Rd", 83.3),
        ({"gamma_V_c": 1.25}, "n_req", 23.8),
        ({"gamma_V_c": 1.25, "f_u": 45}, "P_Rd", 81.7),
        ({"f_u": 60}, "P_Rd_steel", 90.73),
        ({"h_stud": 5.7}, "P_Rd", 0.8 * 69.443),
        ({"steel": "S355"}, "x_open", 46.9),
        ({"phi_s": 4.6}, "N_cs", 1976),
        ({"phi": 2.47, "eps_cs": 0.496e-3}, "camber", 9.88),
        ({"eps_cs": 0}, "camber", 7.83),
    ],
)
def test_cases(beam, changes, key, expected):
    assert shown(changed(beam, **changes), key) == pytest.approx(expected, rel=2e-3)


def test_no_opening_without_a_reserve_and_none_beyond_the_web(beam):
    overloaded = changed(beam, q_k=5).values
    assert [overloaded[key] for key in ("x_open", "ok_bending", "ok_opening_fits", "ok_duct")] == [
        0,
        False,
        False,
        False,
    ]
    strong = changed(beam, steel="S355", d_duct=35).values
    assert [strong["ok_opening_fits"], strong["ok_duct"]] == [False, False]


def steel_strips(v):
    """Heights above the steel axis and areas of the real section, fillets included."""
    z = np.linspace(v["h_a"] / 2, -v["h_a"] / 2, 8001)
    z, dz = (z[1:] + z[:-1]) / 2, z[0] - z[1]
    into = np.clip(abs(z) - (v["h_a"] / 2 - v["t_f"] - v["r"]), 0, v["r"])
    web = v["t_w"] + 2 * (v["r"] - np.sqrt(v["r"] ** 2 - into**2))
    area = np.where(abs(z) > v["h_a"] / 2 - v["t_f"], v["b_f"], web) * dz
    return z, area * v["A_a"] / area.sum()


def moment_by_strips(v, opening=0.0):
    z, area = steel_strips(v)
    steel = np.where(abs(z) < opening / 2, 0, area) * v["f_yd"]
    z_slab = v["h_a"] / 2 + v["h_c"] * (1 - (np.arange(500) + 0.5) / 500)
    gained = np.concatenate([np.full(500, v["f_cd"] * v["b_eff"] * v["h_c"] / 500), 2 * steel])
    return np.interp(steel.sum(), np.cumsum(gained), np.cumsum(gained * np.concatenate([z_slab, z])))


def test_resistance_and_opening_agree_with_strips(beam, variants):
    heavy = [changed(beam, **FLANGE, q_k=q_k) for q_k in (12, 17)] + [changed(beam, **WEB, q_k=q_k) for q_k in (33, 36)]
    for v in (variant.values for variant in variants[:40] + heavy):
        assert 0 < v["x_open"] < v["x_geom"]
        assert v["M_pl_Rd"] == pytest.approx(moment_by_strips(v), rel=2e-3)
        assert v["M_Ed"] == pytest.approx(moment_by_strips(v, v["x_open"]), rel=2e-3)


def test_shrinkage_leaves_the_section_in_equilibrium(variants):
    """Strain and curvature from ΣN = 0 and ΣM = 0 about the steel axis, with no transformed section."""
    for v in (variant.values for variant in variants):
        slab, a = v["E_S"] * v["A_c"], v["a"]
        bending = v["E_a"] * v["I_a"] + v["E_S"] * v["I_c"] + slab * a**2
        stiffness = [[v["E_a"] * v["A_a"] + slab, slab * a], [slab * a, bending]]
        _, curvature = np.linalg.solve(stiffness, [slab * v["eps_cs"], slab * v["eps_cs"] * a])
        assert v["f_shrink"] == pytest.approx(curvature * v["L"] ** 2 / 8)


def test_the_duct_verdict_goes_either_way(variants):
    assert 0.15 < np.mean([variant.values["ok_duct"] for variant in variants]) < 0.85


def flange_stresses(v):
    """At the underside, under lasting and under full load: each stage from ΣN = 0 and ΣM = 0 about the steel axis."""
    area, a = min(v["L"] / 4, v["s"]) * v["h_c"], (v["h_a"] + v["h_c"]) / 2

    def stage(modulus, load=0.0, shrinkage=0.0):
        slab = modulus * area
        bending = v["E_a"] * v["I_a"] + slab * (v["h_c"] ** 2 / 12 + a**2)
        stiffness = [[v["E_a"] * v["A_a"] + slab, slab * a], [slab * a, bending]]
        actions = [slab * shrinkage, slab * shrinkage * a + load * v["L"] ** 2 / 8]
        shortening, curvature = np.linalg.solve(stiffness, actions)
        return v["E_a"] * (curvature * v["h_a"] / 2 - shortening)

    lasting = (
        stage(0, v["g_a"] + 25e3 * v["h_c"] * v["s"])
        + stage(v["E_cm"] / (1 + 1.1 * v["phi"]), (v["g_fin"] + v["psi"] * v["q_k"]) * v["s"])
        + stage(v["E_cm"] / (1 + 0.55 * v["phi"]), shrinkage=v["eps_cs"])
    )
    return lasting, lasting + stage(v["E_cm"], (1 - v["psi"]) * v["q_k"] * v["s"])


def test_drawn_beams_stay_elastic_with_shrinkage_and_the_full_load(variants):
    for v in (variant.values for variant in variants):
        lasting, full = flange_stresses(v)
        assert [v["sigma_perm"] + v["sigma_cs"], v["sigma_ser"]] == pytest.approx([lasting, full])
        assert full <= v["f_y"]


def test_the_solution_says_where_a_released_beam_yields():
    released = [variant.values for variant in released_variants("composite-beam")]
    yields = np.array([np.greater(flange_stresses(v), v["f_y"]) for v in released])
    assert list(yields.sum(axis=0)) == [57, 169]
    assert [not v["ok_elastic"] for v in released] == list(yields[:, 1])


def test_a_minus_sign_on_forces_moments_and_deflections_is_ignored(beam):
    example = make_variant(beam)
    negative = pairs("f_cd=-1.7 N_pl_c=-7650 N_cs=-2872 a_cs=-6.19 M_cs=-178 f_shrink=-1.95 camber=-9.78")
    assert not_correct(mark_sheet(example, sheet(example) | negative)) == {}
    lifted = {"f_shrink": "-1.95", "camber": "5.88"}
    assert not_correct(mark_sheet(example, sheet(example) | lifted)) == {"camber": "wrong"}
