"""Rigid-plastic stress blocks in steel-concrete sections. Concrete takes no tension. All values are SI."""

from collections.abc import Callable
from dataclasses import dataclass
from math import asin, pi, sqrt


def _reach(rising: Callable[[float], float], target: float, limit: float) -> float:
    """Where a rising function reaches `target` between 0 and `limit`, or the nearer end if it does not."""
    low, high = 0.0, limit
    for _ in range(44):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < target else (low, middle)
    return low


@dataclass(frozen=True, kw_only=True)
class FilledTube:
    """A square tube with sharp corners, filled with concrete, with four bars at ±e_s from both axes."""

    b: float
    t: float
    dia: float
    e_s: float
    f_yd: float
    f_sd: float
    f_cd: float

    def band(self, h: float) -> tuple[float, float]:
        """The axial force gained and the moment lost when the neutral axis moves from the centre by h."""
        core = min(h, self.b / 2 - self.t)
        in_core = 4 * self.t * self.f_yd + (self.b - 2 * self.t) * self.f_cd
        in_wall = 2 * self.b * self.f_yd
        force = in_core * core + in_wall * (h - core)
        moment = (in_core * core**2 + in_wall * (h**2 - core**2)) / 2
        if self.dia > 0:
            r = self.dia / 2
            u = max(-1.0, min(1.0, (h - self.e_s) / r))
            segment = r**2 * (asin(u) + u * sqrt(1 - u**2) + pi / 2)
            two_bars = 2 * (2 * self.f_sd - self.f_cd)
            force += two_bars * segment
            moment += two_bars * (segment * self.e_s - 2 / 3 * r**3 * (1 - u**2) ** 1.5)
        return force, moment

    def moment_lost(self, force: float) -> float:
        return self.band(_reach(lambda h: self.band(h)[0], abs(force), self.b / 2))[1]


@dataclass(frozen=True, kw_only=True)
class Beam:
    """A doubly symmetric I-section under a solid slab, fully connected, in sagging."""

    h_a: float
    b_f: float
    t_f: float
    t_w: float
    A_a: float
    W_pl_a: float
    f_yd: float
    h_c: float
    N_pl_c: float

    def resistance(self, opening: float = 0.0) -> float:
        """The plastic moment where a web opening of this depth is centred on the steel axis."""
        steel, slab = (self.A_a - opening * self.t_w) * self.f_yd, self.N_pl_c
        a, excess = (self.h_a + self.h_c) / 2, steel - slab
        if excess <= 0:
            return steel * (a + self.h_c / 2 * (1 - steel / slab))
        if excess <= 2 * self.b_f * self.t_f * self.f_yd:
            return steel * a - excess * (self.h_c + excess / (2 * self.b_f * self.f_yd)) / 2
        web = self.t_w * self.f_yd
        above_axis = slab / (2 * web) + opening / 2
        return self.W_pl_a * self.f_yd + slab * a - web * above_axis**2

    def largest_opening(self, moment: float) -> float:
        return _reach(lambda opening: -self.resistance(opening), -moment, self.A_a / self.t_w)
