import pytest

from solver.functions.en1993 import chi


@pytest.mark.parametrize(("alpha", "tabulated"), [(0.21, 0.6656), (0.34, 0.5970), (0.49, 0.5399), (0.76, 0.4671)])
def test_buckling_curves_at_a_slenderness_of_one(alpha, tabulated):
    assert chi(1, alpha) == pytest.approx(tabulated, abs=5e-5)


def test_a_stocky_column_yields_and_a_perfect_one_follows_euler():
    assert chi(0.1, 0.76) == 1
    assert chi(2, 0) == pytest.approx(1 / 4)


def test_a_negative_slenderness_is_named():
    with pytest.raises(ValueError, match="slenderness"):
        chi(-1, 0.21)
