"""Chandrupatla's bracketed root search, as steps that the caller drives.

Numba cannot cache a function that takes another, so each search writes its own short loop.
"""

from typing import NamedTuple

from framekit.section.kernel.compiled import compiled, inner

MOST_STEPS = 200


class Bracket(NamedTuple):
    """The root lies between `new` and `far`; `old` is the point last dropped."""

    new: float
    f_new: float
    far: float
    f_far: float
    old: float
    f_old: float


@compiled
def bracket(a: float, f_a: float, b: float, f_b: float) -> Bracket:
    return Bracket(a, f_a, b, f_b, a, f_a)


@inner
def narrowed(span: Bracket, x: float, f: float) -> Bracket:
    if (f > 0) == (span.f_new > 0):
        return Bracket(x, f, span.far, span.f_far, span.new, span.f_new)
    return Bracket(x, f, span.new, span.f_new, span.far, span.f_far)


@inner
def is_closed(span: Bracket) -> bool:
    return abs(span.new - span.far) <= 1e-15 * (abs(span.new) + abs(span.far))


@inner
def next_trial(span: Bracket) -> float:
    """Inverse quadratic interpolation where the three points allow it, else bisection."""
    a, f_a, b, f_b, c, f_c = span
    position = (a - b) / (c - b)
    rise = (f_a - f_b) / (f_c - f_b)
    step = 0.5
    if rise * rise < position and (1 - rise) ** 2 < 1 - position:
        step = f_a / (f_b - f_a) * f_c / (f_b - f_c) + (c - a) / (b - a) * f_a / (f_c - f_a) * f_b / (f_c - f_b)
    trial = a + step * (b - a)
    return trial if min(a, b) < trial < max(a, b) else (a + b) / 2
