"""Member buckling to EN 1993-1-1:2005."""

from math import sqrt

from solver.functions import function
from solver.messages import Message


@function(
    slenderness="1", alpha="1", returns="1", source="EN 1993-1-1, 6.3.1.2", tex=r"\chi(#slenderness;\ \alpha = #alpha)"
)
def chi(slenderness: float, alpha: float) -> float:
    """Reduction factor for flexural buckling. alpha is 0.13, 0.21, 0.34, 0.49 or 0.76 for curves a0, a, b, c, d."""
    if slenderness < 0 or not 0 <= alpha <= 1:
        raise ValueError(Message("the slenderness cannot be negative, and alpha must be between 0 and 1"))
    if slenderness <= 0.2:
        return 1.0
    phi = (1 + alpha * (slenderness - 0.2) + slenderness**2) / 2
    return 1 / (phi + sqrt(max(phi**2 - slenderness**2, 0)))
