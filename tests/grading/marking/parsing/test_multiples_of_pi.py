import pytest

from grading.marking.parsing import Unreadable, read_number
from solver.units import parse_unit


@pytest.mark.parametrize("typed", ["4π", "4 π cm²", "4·π", "4*pi cm2", "400π mm²"])
def test_a_multiple_of_pi_is_a_number(typed):
    assert read_number(typed, parse_unit("cm^2")).value == pytest.approx(12.566e-4, rel=1e-4)


@pytest.mark.parametrize("typed", ["400 − 4π", "1/4π", "4π/3", "4π²", "4π2", "4ππ"])
def test_any_other_term_with_pi_is_refused(typed):
    with pytest.raises(Unreadable):
        read_number(typed, parse_unit("cm^2"))
