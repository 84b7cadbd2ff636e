"""The worst point of an ellipse of moments at one axial force."""

import math
from typing import NamedTuple

import numpy as np

from framekit.section.kernel.body import Body, Forces
from framekit.section.kernel.compiled import compiled, inner
from framekit.section.kernel.rays import utilisation

# Utilisation is convex in the moments, so between samples 15 degrees apart it rises less than 1 %.
_SAMPLES = 24
_RISE_BETWEEN = 1.01
_GOLDEN = (math.sqrt(5) - 1) / 2


class Ellipse(NamedTuple):
    """The semi-axes lie along Mx and My, turned by `tilt` from Mx towards My."""

    Nd: float
    first: float
    second: float
    tilt: float


@compiled
def worst_on_ellipse(body: Body, ellipse: Ellipse) -> Forces:
    step = 2 * math.pi / _SAMPLES
    sampled = np.empty(_SAMPLES)
    highest = 0.0
    is_mirrored = body.is_symmetric and ellipse.tilt == 0
    for sample in range(_SAMPLES):
        twin = min(sample % (_SAMPLES // 2), -sample % (_SAMPLES // 2)) if is_mirrored else sample
        sampled[sample] = sampled[twin] if twin < sample else utilisation(body, _point(ellipse, sample * step))
        if math.isnan(sampled[sample]):
            return _point(ellipse, sample * step)
        highest = max(highest, sampled[sample])

    worst_angle, worst, last_refined = 0.0, -1.0, -1.0
    for sample in range(_SAMPLES):
        here = sampled[sample]
        if here > worst:
            worst_angle, worst = sample * step, here
        is_peak = here >= sampled[sample - 1] and here >= sampled[(sample + 1) % _SAMPLES]
        # Equal peaks are mirror images in a symmetric section.
        if is_peak and here * _RISE_BETWEEN >= highest and abs(here - last_refined) > 1e-9 * here:
            last_refined = here
            angle, peak = _climb(body, ellipse, (sample - 1) * step, (sample + 1) * step)
            if not peak <= worst:
                worst_angle, worst = angle, peak
    return _point(ellipse, worst_angle)


@inner
def _point(ellipse: Ellipse, angle: float) -> Forces:
    first, second = ellipse.first * math.sin(angle), ellipse.second * math.cos(angle)
    cos, sin = math.cos(ellipse.tilt), math.sin(ellipse.tilt)
    return Forces(ellipse.Nd, cos * first - sin * second, sin * first + cos * second)


@inner
def _climb(body: Body, ellipse: Ellipse, near: float, far: float) -> tuple[float, float]:
    """Golden-section search for the angle of greatest utilisation."""
    best = far + _GOLDEN * (near - far)
    peak = utilisation(body, _point(ellipse, best))
    while abs(far - near) > 3e-4:
        trial = near + _GOLDEN * (far - near)
        value = utilisation(body, _point(ellipse, trial))
        if value > peak:
            near, best, peak = best, trial, value
        else:
            near, far = trial, near
    return best, peak
