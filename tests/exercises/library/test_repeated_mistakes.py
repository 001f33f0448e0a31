"""A misconception that spoils several independent steps costs once. Values are worked from the published cases."""

import pytest

from exercises import library
from exercises.loader import load
from exercises.variants import make_variant
from grading.marking import mark_sheet

# The exercise, the mistake, and a sheet that begins with the only step that may lose points.
SHEETS = [
    ("composite-column", "whole beam load", "N_G_Ed=1979 N_Q_Ed=864 N_Ed=2843"),
    ("composite-column", "factored again", "N_G_Ed=1351 N_Q_Ed=648 N_Ed=1999"),
    ("composite-column", "a floor missing", "N_G_Ed=892.2 N_Q_Ed=378"),
    ("composite-column", "a storey missing", "N_G_Ed=885.6 N_Q_Ed=378"),
    ("composite-column", "bars not deducted", "N_c=800 M_c=20"),
    ("composite-beam", "multipliers swapped", "E_P=1358 E_S=855"),
    ("composite-beam", "factored loads", "f_steel=8.94 f_perm=1.728"),
    ("composite-beam", "centroid distance", "a_cs=27.5 M_cs=790"),
    ("torsion-beam", "shear not shared", "R_1=525 R_3=225"),
    ("torsion-beam", "webs swapped", "R_1=300 R_3=450"),
    ("torsion-beam", "chords not halved", "N_12=1312.5 N_34=-1312.5"),
    ("torsion-beam", "tension below", "N_12=-656 N_34=656"),
    ("torsion-beam", "beam shear", "a_sw_req=431 F_Vd=150"),
    (
        "torsion-beam",
        "sides swapped",
        "R_1=356.25 R_2=375 R_3=206.25 F_tie=650 a_s_hanger_req=574.7 v_1=593.75 v_3=343.75 a_sl_req=1365",
    ),
    ("upstand-slab", "0.9 left out", "a_s_req=765 A_s_req=660.4 a_sw_shear=364.4"),
    ("upstand-slab", "clear spans", "l=4.9 m_d=58.8 L=7"),
    ("flat-slab", "mean tensile strength", "f_ctd=2.6 m_r=50.1"),
    ("flat-slab", "half the load", "m_x_sup=-74.7 m_x_span=42.0 m_y_sup=-49.8"),
    ("flat-slab", "whole frame", "m_x_sup=-1195 m_x_span=672 m_y_sup=-797"),
    ("flat-slab", "no strip factor", "m_x_sup_core=-149.4 m_y_sup_core=-99.6"),
    ("flat-slab", "no twist", "p1_x_bot=71.07 p2_x_bot=98.21 p4_y_top=256.6 p5_y_top=163.1"),
    ("flat-slab", "signed twist", "p1_x_bot=69.75 p2_x_bot=95.87 p5_y_top=114.1"),
    ("flat-slab", "factored deflection", "w_hand=24.47 w_fe_inf=19.14"),
    ("flat-slab", "no Poisson's ratio", "w_hand=14.33 w_fe_inf=11.07"),
    ("annular-plate", "factored service load", "m_r_max=47.4 m_phi_max=182.1 m_phi_min=67.2 w_I=16.7"),
    ("annular-plate", "diameters", "v_d=88 m_d=440 m_r_pl_max=136.1 r_rad=8.33 m_r_d=127.7 m_phi_min=195.4 w_I=194.3"),
    ("octagonal-slab", "slab counted twice", "g_ring=8.44 Q_rad=47.4"),
    ("octagonal-slab", "one ring rib at a node", "V_node_0=67.5 V_node_1=142.4 dV=40.4"),
    ("octagonal-slab", "no web bars", "F_tot=10454 M_Rd=9032"),
    ("octagonal-slab", "one strut", "V_Rd_s=2571 sigma_c=16.58"),
]


def marks(name, sheet):
    answers = dict(pair.split("=") for pair in sheet.split())
    marking = mark_sheet(make_variant(load(name)), answers)
    return [marking.marks[key] for key in answers]


@pytest.mark.parametrize(("name", "sheet"), [pytest.param(name, sheet, id=what) for name, what, sheet in SHEETS])
def test_costs_at_its_first_step_only(name, sheet):
    first, *later = marks(name, sheet)
    assert (first.outcome, first.reason) == ("wrong", "mistake")
    assert {(mark.outcome, mark.origins) for mark in later} == {("follow_through", (first.key,))}


def test_two_different_mistakes_cost_twice():
    assert [mark.outcome for mark in marks("composite-column", "N_G_Ed=1979 N_Q_Ed=648")] == ["wrong", "wrong"]


@pytest.mark.parametrize(
    "sheet",
    [
        "N_Ed=3500 M_pl_N_Rd=-32.5",  # 184.9 * (3092.3 - 3500) / (3092.3 - 774.9)
        "N_cr=1000 M_II=-68.2 util=-0.576",  # 30.34 / (1 - 1445 / 1000)
    ],
)
def test_a_slip_that_overloads_the_column_may_be_carried_to_negative_values(sheet):
    first, *later = marks("composite-column", sheet)
    assert (first.outcome, {mark.outcome for mark in later}) == ("wrong", {"follow_through"})


def test_a_negative_chord_force_may_be_carried_to_a_negative_area():
    force, area = marks("torsion-beam", "N_12=-500 A_s_chord_req=-1149")
    assert (force.outcome, area.outcome) == ("wrong", "follow_through")


@pytest.mark.parametrize("name", library.names())
def test_each_name_joins_several_steps(name):
    steps = {}
    for key, step in load(name).asked.items():
        for mistake in step.mistakes if step.is_number else ():
            steps.setdefault(mistake.name, set()).add(key)
    assert [shared for shared, keys in steps.items() if len(keys) < 2] == []
