"""From a frame member's forces to a section's."""

from collections.abc import Mapping

import numpy as np
from attrs import frozen

from framekit.arrays import Array, Mask
from framekit.frame.results import CaseResult

_EVEN_STATIONS = 21
# Forces below this share of the frame's largest are rounding error, as at a hinge.
_NOISE = 1e-10


def section_forces(N: Array, M: Array) -> tuple[Array, Array]:
    """The one conversion of signs: a frame's (N, M) is a section's (-Nd, Mx)."""
    return -N, M


@frozen(eq=False)
class MemberForces:
    """A member's design forces at its stations, under each combination. A jump has a station on each side."""

    combinations: list[str]
    x: Array
    before: Mask
    Nd: Array  # combination, station
    Mx: Array


def design_forces(combinations: Mapping[str, CaseResult], member: str) -> MemberForces:
    """At even stations, wherever a load or the section changes, and at every combination's extremes."""
    results = [result.member(member) for result in combinations.values()]
    length, breaks = results[0].length, results[0].M._stations
    peaks = [peak.at for result in results for peak in (result.M.max, result.M.min)]
    places = np.concatenate([np.linspace(0, length, _EVEN_STATIONS), peaks])
    is_apart = np.abs(places[:, None] - breaks).min(axis=1) > 1e-6 * length
    after = np.unique(np.concatenate([breaks, places[is_apart].round(12)]))

    x = np.concatenate([breaks[1:-1], after])
    order = np.argsort(x, kind="stable")
    x, before = x[order], (np.arange(len(x)) < len(breaks) - 2)[order]
    noise = np.array([_NOISE * result._largest_force for result in combinations.values()])[:, None]
    N, M = (
        np.array([np.where(before, diagram(x, before=True), diagram(x)) for diagram in diagrams])
        for diagrams in ([result.N for result in results], [result.M for result in results])
    )
    Nd, Mx = (np.where(np.abs(force) > noise, force, 0.0) for force in section_forces(N, M))
    return MemberForces(list(combinations), x, before, Nd, Mx)
