import numpy as np
import pytest

from solver.functions.en1994 import filled_tube_M_n, web_opening

TUBE = {"b": 0.22, "t": 0.01, "dia": 0.02, "e_s": 0.06, "f_yd": 235e6 / 1.1, "f_sd": 500e6 / 1.15, "f_cd": 20e6}
IPE_400 = {
    "h_a": 0.4,
    "b_f": 0.18,
    "t_f": 0.0135,
    "t_w": 0.0086,
    "A_a": 84.5e-4,
    "W_pl_a": 1307e-6,
    "f_yd": 235e6,
    "h_c": 0.15,
}


@pytest.mark.parametrize("dia", [0, 0.02])
def test_the_whole_interaction_curve_agrees_with_strips(dia):
    z = 0.11 - (np.arange(4400) + 0.5) * 5e-5
    core = np.where(abs(z) < 0.1, 0.2, 0)
    bars = 4 * np.sqrt(np.clip(dia**2 / 4 - (abs(z) - 0.06) ** 2, 0, None))
    gained = (2 * (0.22 - core) * TUBE["f_yd"] + 2 * bars * TUBE["f_sd"] + (core - bars) * TUBE["f_cd"]) * 5e-5
    forces, moments = np.cumsum(gained) - gained.sum() / 2, np.cumsum(gained * z)
    found = [filled_tube_M_n(force, **TUBE | {"dia": dia}) for force in forces[::50]]
    assert found == pytest.approx(moments.max() - moments[::50], abs=20)


def test_the_published_point_b():
    assert filled_tube_M_n(387.43e3, **TUBE) == pytest.approx(5982.4, rel=1e-4)


@pytest.mark.parametrize(("change", "named"), [({"t": 0}, "t must"), ({"b": 0.02}, "b must"), ({"e_s": 0.1}, "e_s")])
def test_an_impossible_tube_is_named(change, named):
    with pytest.raises(ValueError, match=named):
        filled_tube_M_n(0, **TUBE | change)


def test_the_published_web_opening():
    assert web_opening(524.31e3, **IPE_400, N_pl_c=7650e3) == pytest.approx(0.2073, rel=2e-4)


def test_no_opening_without_a_reserve():
    assert web_opening(700e3, **IPE_400, N_pl_c=7650e3) == 0


def test_without_a_slab_the_opening_follows_from_the_plastic_modulus():
    moment = (1307e-6 - 0.0086 * 0.2**2 / 4) * 235e6
    assert web_opening(moment, **IPE_400, N_pl_c=1e-3) == pytest.approx(0.2)


def test_an_impossible_beam_is_named():
    with pytest.raises(ValueError, match="t_w"):
        web_opening(500e3, **IPE_400 | {"t_w": 0}, N_pl_c=7650e3)
