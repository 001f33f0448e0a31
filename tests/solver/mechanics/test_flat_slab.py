"""The series against conforming finite elements, statics and limiting cases."""

import numpy as np
import pytest
from skfem import Basis, BilinearForm, ElementQuadBFS, Functional, LinearForm, MeshQuad, condense
from skfem import solve as solve_system
from skfem.helpers import dd, ddot, trace

from solver.mechanics.flat_slab import solve

CASES = [(0.8, 1 / 6), (1.0, 0.0), (1.37, 0.3)]


def finite_elements(ratio, nu):
    """One bay by half a row spacing, in bicubic rectangles: 2 × 2 to each cell of lx/16 by ly/16."""
    mesh = MeshQuad.init_tensor(np.linspace(0, 1, 33), np.linspace(0, ratio / 2, 17))
    basis = Basis(mesh, ElementQuadBFS(), intorder=6)
    stiffness = BilinearForm(lambda u, v, _: (1 - nu) * ddot(dd(u), dd(v)) + nu * trace(dd(u)) * trace(dd(v)))
    K, f = stiffness.assemble(basis), LinearForm(lambda v, _: 1.0 * v).assemble(basis)
    x, y = mesh.p
    w, w_x, w_y, w_xy = basis.nodal_dofs
    middle, rows = np.isclose(x, 1), np.isclose(y, 0) | np.isclose(y, ratio / 2)
    edge_column, inner_column = w[(x == 0) & (y == 0)], w[middle & (y == 0)]
    held = np.concatenate([edge_column, inner_column, w_x[middle], w_y[rows], w_xy[middle | rows]])
    u = solve_system(*condense(K, f, D=held))
    field = basis.interpolate(u)
    w_xx, w_yy, twist = (
        Functional(lambda p, i=i, j=j: dd(p["w"])[i, j]).elemental(basis, w=field) * 1024 / ratio
        for i, j in ((0, 0), (1, 1), (0, 1))
    )
    moments = np.array([-(w_xx + nu * w_yy), -(w_yy + nu * w_xx), -(1 - nu) * twist]).T
    centres = mesh.p[:, mesh.t].mean(axis=1)
    cells = np.zeros((16, 8, 3))
    np.add.at(cells, ((centres[0] * 16).astype(int), (centres[1] * 16 / ratio).astype(int)), moments / 4)
    return mesh, u[w], cells, (f - K @ u)[edge_column].item() / (ratio / 2)


@pytest.mark.parametrize(("ratio", "nu"), CASES)
def test_agrees_with_finite_elements(ratio, nu):
    mesh, deflections, moments, edge_share = finite_elements(ratio, nu)
    plate = solve(ratio, nu)
    assert plate.edge_share == pytest.approx(edge_share, rel=2e-4)
    assert plate.largest_deflection == pytest.approx(deflections.max(), rel=3e-3)
    assert [plate.deflection(x, y) for x, y in mesh.p.T] == pytest.approx(deflections, abs=2e-3 * deflections.max())
    for i, j in np.ndindex(16, 8):
        series = plate.mean_moments(i / 16, (i + 1) / 16, j * ratio / 16, (j + 1) * ratio / 16)
        assert series[:2] == pytest.approx(moments[i, j, :2], abs=2e-4)
        # The mean twist of a cell is a difference of its corner deflections, which elements miss most at a column.
        assert series.xy == pytest.approx(moments[i, j, 2], abs=1e-3 if j == 0 and i in (0, 15) else 2e-4)


@pytest.mark.parametrize(("ratio", "nu"), CASES)
def test_moments_across_a_section_balance_the_load(ratio, nu):
    plate = solve(ratio, nu)
    for x0, x1 in ((0.0, 0.1), (0.3, 0.5), (0.9, 1.0)):
        beam = plate.edge_share * (x0 + x1) / 2 - (x1**3 - x0**3) / (6 * (x1 - x0))
        assert plate.mean_moments(x0, x1, -0.2, ratio - 0.2).x == pytest.approx(beam)
    # Between a column row and midspan, the mean m_y rises as in any beam under the whole load.
    near, far = (plate.mean_moments(0, 2, a * ratio, (a + 0.1) * ratio).y for a in (0.1, 0.4))
    assert far - near == pytest.approx(ratio**2 * (0.45 * 0.55 - 0.15 * 0.85) / 2, rel=1e-4)


@pytest.mark.parametrize(("ratio", "nu"), CASES)
def test_supports_free_edge_and_symmetry(ratio, nu):
    plate = solve(ratio, nu)
    assert [plate.deflection(x, k * ratio) for x in (0, 1, 2) for k in (-1, 0, 2)] == pytest.approx([0] * 9, abs=1e-12)
    assert plate.mean_moments(0, 1e-6, 0.3 * ratio, 0.5 * ratio).x == pytest.approx(0, abs=1e-6)
    left, right = plate.mean_moments(0.2, 0.3, 0.1, 0.2), plate.mean_moments(1.7, 1.8, 0.1, 0.2)
    assert right == pytest.approx((left.x, left.y, -left.xy))
    half = plate.mean_moments(0.9, 1, 0.1, 0.2)
    assert plate.mean_moments(0.9, 1.1, 0.1, 0.2) == pytest.approx((half.x, half.y, 0))


def test_close_rows_act_as_walls_under_a_two_span_beam():
    plate = solve(0.05, 0.2)
    assert plate.edge_share == pytest.approx(3 / 8, rel=1e-5)
    assert plate.largest_deflection == pytest.approx(1 / 184.6, rel=1e-3)


def test_distant_rows_leave_a_beam_fixed_at_both_ends():
    assert solve(20.0, 0.0).largest_deflection == pytest.approx(20**4 / 384, rel=2e-3)
