"""The hand estimate of the moments where a continuous beam meets an end column (14.6.6.1 c)."""

from typing import Any, NamedTuple

from framekit.errors import InputError
from framekit.validation import choice, number, pair, positive

# On I / l, for a column and for the beam. A column counts with half its length.
_WEIGHTS = {"code": (2.0, 1.0), "textbook": (6.0, 4.0)}


class EndSupportMoments(NamedTuple):
    beam: float
    above: float
    below: float


def end_support_moments(fixed_end: float, beam: Any, above: Any, below: Any, weights: str) -> EndSupportMoments:
    of_column, of_beam = _WEIGHTS[choice(weights, "weights", _WEIGHTS)]
    if above is None and below is None:
        raise InputError("give the column above, the column below, or both, each as (I, length)")
    upper, lower = (
        0.0 if given is None else of_column * _stiffness(given, name)
        for name, given in (("above", above), ("below", below))
    )
    share = number(fixed_end, "fixed_end_moment") / (of_beam * _stiffness(beam, "beam") + upper + lower)
    return EndSupportMoments(share * (upper + lower), share * upper, share * lower)


def _stiffness(given: Any, name: str) -> float:
    I, length = pair(given, f"{name} (I, length)")
    return positive(I, f"I of {name}") / positive(length, f"the length of {name}")
