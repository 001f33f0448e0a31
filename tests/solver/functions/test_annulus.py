import numpy as np
import pytest
from pytest import approx
from skfem import Basis, BilinearForm, ElementLineHermite, LinearForm, MeshLine, condense, solve

from solver.functions.annulus import k_phi, k_r, k_w, p_peak, p_reach

PLATES = [(0.05, 0.0), (0.2, 0.2), (1 / 3, 0.3), (0.5, 1 / 6), (0.9, 0.5)]


@pytest.mark.parametrize(
    ("beta", "nu", "radial", "at_hole", "at_support", "deflection"),
    [
        (0.20, 0.2, 0.1216, 0.3558, 0.1064, 0.07568),
        (0.25, 0.2, 0.1047, 0.3383, 0.1090, 0.07634),
        (0.30, 0.2, 0.0893, 0.3196, 0.1116, 0.07576),
        (1 / 3, 0.2, 0.0798, 0.3065, 0.1131, 0.07464),
        (0.40, 0.2, 0.0626, 0.2793, 0.1152, 0.07063),
        (0.50, 0.2, 0.0414, 0.2364, 0.1153, 0.06053),
        (1 / 3, 0, 0.0757, 0.2924, 0.1313, 0.07734),
        (1 / 3, 1 / 6, 0.0791, 0.3042, 0.1161, 0.07471),
        (1 / 3, 0.3, 0.0818, 0.3135, 0.1040, 0.07543),
    ],
)
def test_tabulated_coefficients(beta, nu, radial, at_hole, at_support, deflection):
    assert k_r(p_peak(beta, nu), beta, nu) == approx(radial, abs=5e-5)
    assert k_phi(beta, beta, nu) == approx(at_hole, abs=5e-5)
    assert k_phi(1, beta, nu) == approx(at_support, abs=5e-5)
    assert k_w(beta, beta, nu) == approx(deflection, abs=5e-6)


@pytest.mark.parametrize(("beta", "nu"), PLATES)
def test_finite_elements_give_the_same_deflections_and_moments(beta, nu):
    @BilinearForm
    def bending(u, v, w):
        r = w.x[0]
        (u_r, u_phi), (v_r, v_phi) = ((f.hess[0, 0], f.grad[0] / r) for f in (u, v))
        return (u_r * v_r + u_phi * v_phi + nu * (u_r * v_phi + u_phi * v_r)) * r

    basis = Basis(MeshLine(np.geomspace(beta, 1, 61)), ElementLineHermite())
    support = basis.get_dofs(lambda x: x[0] > 1 - 1e-9).nodal["u"]
    load = LinearForm(lambda v, w: v * w.x[0]).assemble(basis)
    w = basis.interpolate(solve(*condense(bending.assemble(basis), load, D=support)))
    radii = np.asarray(basis.global_coordinates())[0]
    radial, ring = -w.hess[0, 0], -w.grad[0] / radii

    for coefficient, by_elements in ((k_w, np.asarray(w)), (k_r, radial + nu * ring), (k_phi, ring + nu * radial)):
        exact = np.vectorize(coefficient)(radii, beta, nu)
        assert np.abs(by_elements - exact).max() < 5e-3 * exact.max()


@pytest.mark.parametrize(("beta", "nu"), PLATES)
def test_the_peak_and_the_reach_agree_with_a_search(beta, nu):
    radii = np.linspace(beta, 1, 2001)
    radial, ring = (np.array([k(p, beta, nu) for p in radii]) for k in (k_r, k_phi))
    assert p_peak(beta, nu) == approx(radii[radial.argmax()], abs=5e-4)
    assert (np.diff(ring) < 0).all()
    assert p_reach(ring[700], beta, nu) == approx(radii[700])
    assert p_reach(1.01 * ring[0], beta, nu) == beta
    assert p_reach(0.99 * ring[-1], beta, nu) == 1


def test_without_a_hole_it_is_the_solid_plate():
    assert k_r(0, 0, 0.3) == k_phi(0, 0, 0.3) == approx(3.3 / 16)
    assert k_phi(1, 0, 0.3) == approx(0.7 / 8)
    assert k_w(0, 0, 0.3) == approx(5.3 / 1.3 / 64)
    assert p_peak(0, 0.3) == 0


def test_a_pinhole_doubles_the_moment_at_the_centre():
    assert k_phi(1e-5, 1e-5, 0.3) == approx(2 * 3.3 / 16)


@pytest.mark.parametrize("coefficient", [k_r, k_phi, k_w])
@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((1, 1, 0.2), "ratio beta"),
        ((0.5, -0.1, 0.2), "ratio beta"),
        ((0.5, 0.3, 0.6), "ratio nu"),
        ((0.2, 0.3, 0.2), "radius p"),
        ((1.1, 0.3, 0.2), "radius p"),
    ],
)
def test_impossible_inputs_are_named(coefficient, arguments, cause):
    with pytest.raises(ValueError, match=cause):
        coefficient(*arguments)
