"""A column's end moments, as the historic codes read them."""

from framekit.codes.nbr6118.slenderness import Bending


def end_ratio(plane: Bending) -> float | None:
    """MB / MA, positive in single curvature. None with transverse load or sway, where the largest moment counts."""
    if plane.cantilever or plane.moments.between:
        return None
    smaller, larger = sorted((plane.moments.base, plane.moments.top), key=abs)
    return smaller / larger if larger else 1.0


def equivalent_moment(plane: Bending) -> float:
    """0.6 MA + 0.4 MB >= 0.4 MA, in NB-1/78 and in ACI 318-77."""
    ratio = end_ratio(plane)
    return plane.M_A * (1.0 if ratio is None else max(0.6 + 0.4 * ratio, 0.4))
