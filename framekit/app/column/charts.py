"""The curves of a checked column: envelopes, moment-curvature, and its shape along the height."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from framekit.app.endpoints import Json
from framekit.codes.nbr6118.code import NBR6118
from framekit.column.highlights import most_used, sized
from framekit.column.response import ColumnResponse
from framekit.column.results import ColumnCheck
from framekit.errors import FramekitError
from framekit.section.curves import MomentCurvature
from framekit.section.results import MomentEnvelope
from framekit.section.section import Section

_ENVELOPE_POINTS, _CURVE_POINTS = 120, 40


class Drawn(NamedTuple):
    """`at` is its share of the height, if the section varies."""

    section: Section
    at: float | None = None


def drawn_section(check: ColumnCheck) -> Drawn | None:
    """A pattern at the steel required, if any is enough; and the most used section of a column that varies."""
    section = sized(check.column.section, check.As_required)
    if section is None or len(check.column._sections) == 1:
        return None if section is None else Drawn(section)
    at, section = most_used(check, check.As_required) if check.responses else (0.0, section)
    return Drawn(section, at)


def envelopes(code: NBR6118, drawn: Drawn | None, Nd: float) -> Json | None:
    """Either is empty where it does not exist at this Nd."""
    if drawn is None:
        return None
    return {
        "at": drawn.at,
        "axial_limits": drawn.section.axial_limits(),
        "real": _points(lambda: drawn.section.envelope(Nd, _ENVELOPE_POINTS)),
        "code": _points(lambda: code.approximate_envelope(drawn.section, Nd, _ENVELOPE_POINTS)),
    }


def curvatures(code: NBR6118, section: Section, check: ColumnCheck) -> list[Json]:
    """About x and about y, each in the sense of its largest first-order moment."""

    def about(axis: str) -> Json:
        return {
            "axis": axis,
            "design": _curve(lambda: section.moment_curvature(check.Nd, axis, _CURVE_POINTS)),
            "code": _curve(lambda: code.moment_curvature(section, check.Nd, axis, _CURVE_POINTS)),
        }

    peaks = (max(moments.ordinates, key=lambda M: (abs(M), M)) for moments in check.column._first_order)
    return [about("-" * (peak < 0) + axis) for axis, peak in zip("xy", peaks, strict=True)]


def shapes(general: ColumnCheck) -> list[Json]:
    return [
        {"loading": name, "governs": name == general.governing, **_shape(response)}
        for name, response in general.responses.items()
    ]


def _shape(response: ColumnResponse) -> Json:
    """Without an equilibrium, the limit state stands in."""
    is_limit = response.x.M is None
    bends = response.at_limit if is_limit else (response.x, response.y)
    keys = ("z", "M1", "M", "displacement", "deflection", "M_total")
    return {
        "is_limit": is_limit,
        "resists": bool(response.resists),
        "mode": response.mode,
        "factor": 1 / response.utilisation if response.utilisation else None,
        "bends": [] if bends[0].M is None else [{key: getattr(bend, key) for key in keys} for bend in bends],
    }


def _points(find: Callable[[], MomentEnvelope]) -> list[list[float]]:
    try:
        envelope = find()
    except FramekitError:
        return []
    return np.column_stack([envelope.Mx, envelope.My]).tolist()


def _curve(find: Callable[[], MomentCurvature]) -> Json | None:
    try:
        curve = find()
        keys = ("Nd", "curvature", "M", "secant_moment", "secant_stiffness", "kappa")
        return {key: getattr(curve, key) for key in keys}
    except (FramekitError, ZeroDivisionError):  # at the very limit of Nd, the curve is a point with no secant
        return None
