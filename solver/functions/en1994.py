"""Plastic resistance of composite sections to EN 1994-1-1:2004, where no short formula gives it."""

from solver.functions import function
from solver.mechanics.composite import Beam, FilledTube
from solver.messages import Message


def _positive(**values: float) -> None:
    for name, value in values.items():
        if value <= 0:
            raise ValueError(Message("%(name)s must be above zero", name=name))


@function(
    N_n="kN",
    b="cm",
    t="cm",
    dia="cm",
    e_s="cm",
    f_yd="MPa",
    f_sd="MPa",
    f_cd="MPa",
    returns="kNm",
    source=Message("EN 1994-1-1, 6.7.3.2(2): rectangular stress blocks"),
    tex=r"M_n(#N_n)",
)
def filled_tube_M_n(
    N_n: float, b: float, t: float, dia: float, e_s: float, f_yd: float, f_sd: float, f_cd: float
) -> float:
    """How far the exact interaction curve lies below its peak moment, at an axial force N_n away from the peak.

    For a filled square tube of width b and wall t, with four bars of diameter dia at ±e_s from both axes.
    """
    _positive(t=t, f_yd=f_yd, f_sd=f_sd, f_cd=f_cd)
    if b <= 2 * t:
        raise ValueError(Message("b must be more than twice the wall thickness t"))
    if dia < 0 or (dia > 0 and not dia / 2 <= e_s <= b / 2 - t - dia / 2):
        raise ValueError(Message("dia and e_s must put four separate bars inside the core"))
    return FilledTube(b=b, t=t, dia=dia, e_s=e_s, f_yd=f_yd, f_sd=f_sd, f_cd=f_cd).moment_lost(N_n)


@function(
    M_Ed="kNm",
    h_a="cm",
    b_f="cm",
    t_f="cm",
    t_w="cm",
    A_a="cm^2",
    W_pl_a="cm^3",
    f_yd="MPa",
    h_c="cm",
    N_pl_c="kN",
    returns="cm",
    source=Message("EN 1994-1-1, 6.2.1.2, applied to the net section"),
    tex=r"x\big(M_{pl,Rd} = #M_Ed\big)",
)
def web_opening(
    M_Ed: float,
    h_a: float,
    b_f: float,
    t_f: float,
    t_w: float,
    A_a: float,
    W_pl_a: float,
    f_yd: float,
    h_c: float,
    N_pl_c: float,
) -> float:
    """The depth of a central web opening that lowers a composite beam's plastic moment to M_Ed; 0 without a reserve.

    The neutral axis may lie in slab, flange or web. Shear is ignored, and so is whether the opening fits in the web.
    """
    sizes = {"h_a": h_a, "b_f": b_f, "t_f": t_f, "t_w": t_w, "A_a": A_a, "W_pl_a": W_pl_a, "h_c": h_c}
    _positive(M_Ed=M_Ed, f_yd=f_yd, N_pl_c=N_pl_c, **sizes)
    return Beam(f_yd=f_yd, N_pl_c=N_pl_c, **sizes).largest_opening(M_Ed)
