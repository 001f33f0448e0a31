"""An elastic ring plate under uniform load, simply supported at its outer rim and free at the hole.

Radii are fractions of the outer radius r0: p = r/r0 and beta = ri/r0. With beta = 0 the plate is solid. Sagging
moments and downward deflections are positive.
"""

from math import log, sqrt

from solver.functions import function
from solver.messages import Message
from solver.numbers import NOISE

THEORY = Message("Kirchhoff plate theory, closed-form solution for rotational symmetry")


def _hole_constant(beta: float, nu: float) -> float:
    """The constant of integration that frees the inner rim of radial moment."""
    if not 0 <= beta < 1:
        raise ValueError(Message("the radius ratio beta must be at least 0 and below 1"))
    if not 0 <= nu <= 0.5:
        raise ValueError(Message("Poisson's ratio nu must lie between 0 and 0.5"))
    if beta == 0:
        return 0.0
    return beta**2 * ((3 + nu) / 16 + (1 + nu) * beta**2 * log(beta) / (4 * (1 - beta**2)))


def _singular_terms(p: float, beta: float) -> tuple[float, float]:
    """ln p and 1/p². A solid plate has no such terms, so its centre has a value too."""
    if not beta * (1 - NOISE) <= p <= 1 + NOISE:
        raise ValueError(Message("the radius p must lie on the plate, between beta and 1"))
    return (log(p), 1 / p**2) if beta else (0.0, 0.0)


@function(p="1", beta="1", nu="1", returns="1", source=THEORY, tex=r"k_r\left(#p;\ #beta;\ #nu\right)")
def k_r(p: float, beta: float, nu: float) -> float:
    """The radial moment at p, as a multiple of q·r0²."""
    b = _hole_constant(beta, nu)
    ln_p, inverse = _singular_terms(p, beta)
    return (3 + nu) * (1 - p**2) / 16 + (1 + nu) * beta**2 * ln_p / 4 + b * (1 - inverse)


@function(p="1", beta="1", nu="1", returns="1", source=THEORY, tex=r"k_\varphi\left(#p;\ #beta;\ #nu\right)")
def k_phi(p: float, beta: float, nu: float) -> float:
    """The ring moment at p, as a multiple of q·r0². It falls steadily from the hole to the support."""
    b = _hole_constant(beta, nu)
    ln_p, inverse = _singular_terms(p, beta)
    return (3 + nu - (1 + 3 * nu) * p**2) / 16 + beta**2 * ((1 + nu) * ln_p - (1 - nu)) / 4 + b * (1 + inverse)


@function(p="1", beta="1", nu="1", returns="1", source=THEORY, tex=r"k_w\left(#p;\ #beta;\ #nu\right)")
def k_w(p: float, beta: float, nu: float) -> float:
    """The deflection at p, as a multiple of q·r0⁴/D."""
    b = _hole_constant(beta, nu)
    ln_p, _ = _singular_terms(p, beta)
    c = ((3 + nu) * (1 - 2 * beta**2) / 16 + b) / (2 * (1 + nu))
    return (p**4 - 1) / 64 - beta**2 * p**2 * ln_p / 8 + c * (1 - p**2) - b * ln_p / (1 - nu)


@function(beta="1", nu="1", returns="1", source=THEORY, tex=r"p_{\text{peak}}\left(#beta;\ #nu\right)")
def p_peak(beta: float, nu: float) -> float:
    """The radius at which `k_r` is largest."""
    b = _hole_constant(beta, nu)
    # dk_r/dp = 0 is a quadratic equation in p².
    half = (1 + nu) * beta**2 / (3 + nu)
    return sqrt(half + sqrt(half**2 + 16 * b / (3 + nu)))


@function(k="1", beta="1", nu="1", returns="1", source=THEORY, tex=r"p_{\text{reach}}\left(#k;\ #beta;\ #nu\right)")
def p_reach(k: float, beta: float, nu: float) -> float:
    """The radius up to which `k_phi` exceeds k: beta if it does so nowhere, 1 if everywhere."""
    if k_phi(beta, beta, nu) <= k:
        return beta
    if k_phi(1, beta, nu) >= k:
        return 1.0
    inner, outer = beta, 1.0
    while outer - inner > NOISE:
        middle = (inner + outer) / 2
        inner, outer = (middle, outer) if k_phi(middle, beta, nu) > k else (inner, middle)
    return (inner + outer) / 2
