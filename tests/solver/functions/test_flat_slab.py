import pytest

from solver.functions.flat_slab import k_R, k_w, k_w_at, m_x, m_xy, m_y

NU = 1 / 6
RATIOS = (0.8, 0.9, 1.0, 1.1, 1.25)
# m/(q·lx²) in the cell (i, j) of a 16 × 16 grid, from an independent solution.
COEFFICIENTS = {
    (5, 7, m_x): (0.06420, 0.06194, 0.05946, 0.05687, 0.05299),
    (5, 7, m_y): (0.02282, 0.02849, 0.03540, 0.04350, 0.05777),
    (5, 7, m_xy): (-0.00084, -0.00100, -0.00110, -0.00115, -0.00116),
    (5, 0, m_x): (0.07599, 0.07886, 0.08217, 0.08584, 0.09180),
    (5, 0, m_y): (-0.00045, -0.00692, -0.01504, -0.02483, -0.04266),
    (5, 0, m_xy): (-0.00113, -0.00153, -0.00196, -0.00243, -0.00319),
    (15, 7, m_x): (-0.05942, -0.05178, -0.04424, -0.03686, -0.02622),
    (15, 7, m_y): (0.04265, 0.05098, 0.05954, 0.06843, 0.08256),
    (15, 7, m_xy): (0.00077, 0.00077, 0.00076, 0.00074, 0.00071),
    (15, 0, m_x): (-0.19706, -0.21505, -0.23342, -0.25205, -0.28021),
    (15, 0, m_y): (-0.16861, -0.19150, -0.21466, -0.23816, -0.27424),
    (15, 0, m_xy): (0.02244, 0.02549, 0.02840, 0.03117, 0.03509),
    (0, 0, m_x): (0.02242, 0.02334, 0.02421, 0.02504, 0.02622),
    (0, 0, m_y): (-0.10180, -0.11884, -0.13650, -0.15489, -0.18407),
    (0, 0, m_xy): (-0.03011, -0.03552, -0.04102, -0.04659, -0.05502),
}


@pytest.mark.parametrize(("i", "j", "moment"), COEFFICIENTS)
def test_moment_coefficients(i, j, moment):
    q, lx = 12e3, 7.0
    found = [moment(q, lx, r * lx, NU, (i + 0.5) * lx / 16, -(j + 0.5) * r * lx / 16, 16) / (q * lx**2) for r in RATIOS]
    assert found == pytest.approx(COEFFICIENTS[i, j, moment], abs=1e-5)


def test_deflection_coefficients():
    found = [k_w(7, 7 * ratio, NU) for ratio in RATIOS]
    assert found == pytest.approx([0.007092, 0.007917, 0.009022, 0.010468, 0.013427], abs=1e-6)
    assert max(k_w_at(8, 8, NU, x / 10, 4) for x in range(161)) == pytest.approx(0.009022, abs=2e-6)


def test_edge_column_force():
    assert k_R(8, 8, NU) * 18.675 * 64 == pytest.approx(449.1, abs=0.05)


@pytest.mark.parametrize(
    ("cells", "inner", "edge"), [(8, -184, -95), (16, -279, -163), (32, -375, -234), (64, -471, -306)]
)
def test_moments_at_a_column_grow_as_cells_shrink(cells, inner, edge):
    half = 4 / cells
    assert m_x(18.675, 8, 8, NU, 8 - half, half, cells) == pytest.approx(inner, abs=0.6)
    assert m_y(18.675, 8, 8, NU, half, half, cells) == pytest.approx(edge, abs=0.6)


def test_a_cell_ends_at_the_free_edge():
    assert m_y(1, 8, 8, NU, 16, 4, 16) == pytest.approx(m_y(1, 8, 8, NU, 0.125, 4.125, 32), rel=1e-3)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((0, 8, NU, 0, 0, 16), "spans"),
        ((8, 200, NU, 0, 0, 16), "ratio of the spans"),
        ((8, 8, 0.6, 0, 0, 16), "Poisson"),
        ((8, 8, NU, 16.1, 0, 16), "on the slab"),
        ((8, 8, NU, 0, 0, 0), "cells"),
    ],
)
def test_impossible_input_is_named(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        m_x(1, *arguments)
