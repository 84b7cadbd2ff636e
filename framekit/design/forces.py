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
    Mx_first_order: Array


def design_forces(combinations: Mapping[str, CaseResult], member: str) -> MemberForces:
    """At even stations, wherever a load or the section changes, and at every combination's extremes."""
    results = list(combinations.values())
    moments = [result.member(member).M for result in results]
    x, before = moments[0]._sampling(_EVEN_STATIONS, also=[peak.at for M in moments for peak in (M.max, M.min)])
    N = np.array([result.member(member).N._on_sides(x, before) for result in results])
    M = np.array([diagram._on_sides(x, before) for diagram in moments])
    M_first = M
    if results[0].frame.analysis.order == 2:
        M_first = np.array(
            [(result._first_order or result).member(member).M._on_sides(x, before) for result in results]
        )
    noise = np.array([_NOISE * result._largest_force for result in results])[:, None]
    forces = (*section_forces(N, M), section_forces(N, M_first)[1])
    return MemberForces(
        list(combinations), x, before, *(np.where(np.abs(force) > noise, force, 0.0) for force in forces)
    )
