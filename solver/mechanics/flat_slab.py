"""A thin elastic plate on point supports: two equal bays in x between free edges, and endless in y.

Lengths are in units of lx, and the load and the plate stiffness are 1. Columns stand at x = 0, 1, 2 and y = k·ratio.
The deflection is Lévy's series w = w₀(x) + Σ Wₙ(x)·cos(αₙ·y) with αₙ = 2πn/ratio: w₀ is a beam on three line supports,
and the harmonics gather each line's reaction into points. Symmetry about x = 1 leaves one bay to solve.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial
from numpy.typing import NDArray

from solver.messages import Message

Array = NDArray[np.float64]

TERMS = 400  # deflections and cell means converge with 1/n³
RATIOS = (0.05, 20.0)


class Moments(NamedTuple):
    """Sagging is positive, and m_xy = −(1 − ν)·∂²w/∂x∂y with w downwards."""

    x: float
    y: float
    xy: float


def _shapes(alpha: Array, x: float, order: int) -> Array:
    """A derivative of each harmonic's four shapes, divided by α^order; order −1 is the integral.

    Shapes that decay from either end stay well conditioned where sinh and cosh would overflow.
    """
    u, v = alpha * x, alpha * (1 - x)
    left, right = (-1.0) ** order * np.exp(-u), np.exp(-v)
    return np.stack([left, (u - order) * left, right, (v - order) * right], axis=-1)


def _beam(share: float) -> Polynomial:
    """w₀ under an edge reaction `share`, level at x = 1."""
    return Polynomial([0, share / 2 - 1 / 6, 0, -share / 6, 1 / 24])


@dataclass(frozen=True, eq=False)
class Plate:
    ratio: float
    nu: float
    edge_share: float  # an edge column's force over the load on one bay
    alpha: Array
    weights: Array  # of each harmonic's four shapes

    def harmonics(self, x: float, order: int) -> Array:
        """A derivative of every Wₙ within the first bay."""
        values: Array = (_shapes(self.alpha, x, order) * self.weights).sum(axis=1) * self.alpha**order
        return values

    def deflection(self, x: float, y: float) -> float:
        beam, harmonics = _section(self, min(x, 2 - x))
        return beam + float(harmonics @ _waves(self, y)[0]) - self._at_column

    def mean_moments(self, x0: float, x1: float, y0: float, y1: float) -> Moments:
        """The means over a rectangle. They are finite at a column, where the moments themselves are not."""
        beam, w, slope, curvature = _band(self, x0, x1)
        (cos0, sin0), (cos1, sin1) = _waves(self, y0), _waves(self, y1)
        sines = (sin1 - sin0) / (y1 - y0)
        w_xx = beam + float(curvature @ (sines / self.alpha))
        w_yy = -float(w @ (sines * self.alpha))
        w_xy = float(slope @ (cos1 - cos0)) / (y1 - y0)
        return Moments(-(w_xx + self.nu * w_yy), -(w_yy + self.nu * w_xx), -(1 - self.nu) * w_xy)

    @cached_property
    def largest_deflection(self) -> float:
        """It lies midway between two rows of columns."""
        low, high, peak = 0.0, 1.0, 0.0
        for _ in range(4):
            places = np.linspace(low, high, 11).tolist()
            peak, i = max((self.deflection(x, self.ratio / 2), i) for i, x in enumerate(places))
            low, high = places[max(i - 1, 0)], places[min(i + 1, 10)]
        return peak

    @cached_property
    def beam(self) -> Polynomial:
        return _beam(self.edge_share)

    @cached_property
    def _at_column(self) -> float:
        return float(self.harmonics(0, 0).sum())


@lru_cache(maxsize=64)
def solve(ratio: float, nu: float) -> Plate:
    """The plate with ly/lx = `ratio`."""
    if not RATIOS[0] <= ratio <= RATIOS[1]:
        raise ValueError(
            Message(
                "the ratio of the spans ly/lx must lie between %(least)s and %(most)s",
                least=f"{RATIOS[0]:g}",
                most=f"{RATIOS[1]:g}",
            )
        )
    if not 0 <= nu <= 0.5:
        raise ValueError(Message("Poisson's ratio must lie between 0 and 0.5"))
    alpha = 2 * np.pi * np.arange(1.0, TERMS + 1) / ratio
    edge, middle = ([_shapes(alpha, x, order) for order in range(4)] for x in (0, 1))
    # No moment and a given Kirchhoff shear at the free edge; no slope and a given shear on the line of symmetry.
    conditions = np.stack([edge[2] - nu * edge[0], (2 - nu) * edge[1] - edge[3], middle[1], middle[3]], axis=1)
    unit = np.linalg.inv(conditions) * (2 / alpha**3)[:, None, None]

    def weights(share: float) -> Array:
        return share * unit[:, :, 1] + (1 - share) * unit[:, :, 3]

    def settlement(share: float) -> float:
        return float(_beam(share)(1) + ((middle[0] - edge[0]) * weights(share)).sum())

    # The edge columns take the share that leaves the inner ones level with them.
    share = settlement(0) / (settlement(0) - settlement(1))
    return Plate(ratio, nu, share, alpha, weights(share))


# A contour plot asks for each x and each y many times, so the two directions are cached apart.


@lru_cache(maxsize=256)
def _waves(plate: Plate, y: float) -> tuple[Array, Array]:
    return np.cos(plate.alpha * y), np.sin(plate.alpha * y)


@lru_cache(maxsize=128)
def _section(plate: Plate, x: float) -> tuple[float, Array]:
    return float(plate.beam(x)), plate.harmonics(x, 0)


@lru_cache(maxsize=256)
def _band(plate: Plate, x0: float, x1: float) -> tuple[float, Array, Array, Array]:
    """The means of w₀″, Wₙ, Wₙ′ and Wₙ″ between x0 and x1."""

    def antiderivative(x: float, order: int) -> Array:
        if x <= 1:
            return plate.harmonics(x, order - 1)
        mirrored = plate.harmonics(2 - x, order - 1)
        return mirrored if order % 2 else 2 * plate.harmonics(1, order - 1) - mirrored

    def beam_slope(x: float) -> float:
        slope = plate.beam.deriv()
        return float(slope(x) if x <= 1 else -slope(2 - x))

    w, slope, curvature = ((antiderivative(x1, order) - antiderivative(x0, order)) / (x1 - x0) for order in range(3))
    return (beam_slope(x1) - beam_slope(x0)) / (x1 - x0), w, slope, curvature
