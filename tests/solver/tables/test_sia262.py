import pytest

from solver.tables.sia262 import CONCRETE, STEEL


@pytest.mark.parametrize("name", CONCRETE.rows)
def test_concrete_follows_the_formulas_behind_the_table(name):
    row = CONCRETE.rows[name]
    f_ck = int(name[1:3])
    assert row["f_ck"] == f_ck * 1e6
    assert row["f_cd"] / 1e6 == pytest.approx(min(1, (30 / f_ck) ** (1 / 3)) * f_ck / 1.5, abs=0.25)
    assert row["f_ctm"] / 1e6 == pytest.approx(0.3 * f_ck ** (2 / 3), abs=0.05)
    assert row["tau_cd"] / 1e6 == pytest.approx(0.3 * f_ck**0.5 / 1.5, abs=0.025)
    assert row["E_cm"] / 1e9 == pytest.approx(round(10 * (f_ck + 8) ** (1 / 3), 1))


@pytest.mark.parametrize(
    ("name", "values"), [("C25/30", (16.5e6, 2.6e6, 1.0e6, 32.1e9)), ("C30/37", (20e6, 2.9e6, 1.1e6, 33.6e9))]
)
def test_published_concretes(name, values):
    assert [CONCRETE.rows[name][column] for column in ("f_cd", "f_ctm", "tau_cd", "E_cm")] == pytest.approx(values)


@pytest.mark.parametrize("name", STEEL.rows)
def test_steel_has_a_resistance_factor_of_1_15(name):
    row = STEEL.rows[name]
    assert row["f_sk"] == int(name[1:4]) * 1e6
    assert row["f_sd"] == pytest.approx(row["f_sk"] / 1.15, abs=2.5e6)
    assert row["E_s"] == 205e9
