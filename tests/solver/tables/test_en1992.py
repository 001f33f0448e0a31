import pytest
from structuralcodes.codes import ec2_2004

from solver.tables.en1992 import CONCRETE


@pytest.mark.parametrize("name", CONCRETE.rows)
def test_rows_are_the_rounded_formulas_of_the_standard(name):
    row, f_ck = CONCRETE.rows[name], int(name[1:3])
    assert row["f_ck"] == f_ck * 1e6
    assert row["f_ctm"] / 1e6 == pytest.approx(ec2_2004.fctm(f_ck), abs=0.05)
    assert row["E_cm"] / 1e6 == pytest.approx(ec2_2004.Ecm(f_ck + 8), abs=500)
