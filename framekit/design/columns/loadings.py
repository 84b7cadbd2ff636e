"""A storey's column under each combination, in and out of the frame's plane."""

from collections.abc import Mapping

import numpy as np
from attrs import frozen

from framekit.arrays import Array
from framekit.column.column import Column
from framekit.column.moments import Moments
from framekit.design.job import Job
from framekit.design.lines import Line, Places
from framekit.design.options import ColumnInput
from framekit.section.profiles import Profile
from framekit.section.section import Section

# A diagram this far from a straight line, as a share of its largest moment, has significant transverse load.
_BENT = 0.02
# Under a smaller eccentricity than this share of the depth, less compression is never worse.
_SMALL_ECCENTRICITY = 0.1
_CRACKING = 0.035  # of fck; below the tensile strength of every grade


@frozen(eq=False)
class Storey:
    """Forces are combination, place, from the base up."""

    job: Job
    line: Line
    given: ColumnInput
    places: Places
    Nd: Array
    V: Array
    Mx: Array

    @classmethod
    def of(cls, job: Job, line: Line, given: ColumnInput) -> "Storey":
        places = line.places(job.ultimate, line.peaks(job.ultimate))
        Nd, V, Mx = line.forces(job.ultimate, places)
        return cls(job, line, given, places, Nd, np.abs(V), Mx)

    @property
    def at(self) -> Array:
        return self.places.x / self.line.length

    def out_of_plane(self) -> list[Moments]:
        """For each combination."""
        My, combinations = self.given.My, self.line.frame.combinations
        if not isinstance(My, Mapping):
            return [My or Moments(0, 0)] * len(self.Nd)
        at = np.unique(np.concatenate([moments._places for moments in My.values()]))
        rows = [
            sum(combinations[name].get(case, 0.0) * moments._along(at) for case, moments in My.items())
            for name in self.job.combinations
        ]
        return [_diagram(at, np.asarray(row)) for row in rows]

    def works_like_a_beam(self, section: Section) -> bool:
        """Whether lasting loads across it, or a lasting pull, could crack it: a steep rafter, a wall, a hanger."""
        if self.job.service.quasi_permanent is None:
            return False
        Nd, _, Mx = self.line.forces(self.job.service.quasi_permanent, self.places)
        shape, bent = section.polygon, np.abs(Mx - _chord(self.at, Mx))
        return bool((bent * shape.h / 2 / shape.Ix - Nd / shape.A).max() > _CRACKING * section.concrete.fck)

    def loadings(self, profile: Profile, depth: float) -> list[tuple[int, Column]]:
        """Each with its combination. A column check has one axial force, so one that varies gives two loadings."""
        at, is_cantilever = self.at, self.line.free_end is not None
        le = self.job.code.equivalent_length(self.line.length, cantilever=is_cantilever)
        le_x, le_y = self.given.le_x or le, self.given.le_y or le
        # The column's own check adds second order between its ends, so only the ends take it from the frame (15.7.4).
        first_order = self.line.forces(self.job.ultimate.first_order, self.places)[2]
        moments = first_order + _chord(at, self.Mx - first_order)
        found = []
        for row, (Nd, Mx, My) in enumerate(zip(self.Nd, moments, self.out_of_plane(), strict=True)):
            least, most, diagram = float(Nd.min()), float(Nd.max()), _diagram(at, Mx)
            is_eccentric = max(map(abs, diagram.ordinates + My.ordinates)) >= _SMALL_ECCENTRICITY * depth * least
            for force in (most, least) if is_eccentric and most - least > 1e-6 * abs(most) else (most,):
                found.append((row, Column(profile, force, le_x, le_y, diagram, My, cantilever=is_cantilever)))
        return found


def _chord(at: Array, M: Array) -> Array:
    return M[..., :1] + (M[..., -1:] - M[..., :1]) * at


def _diagram(at: Array, M: Array) -> Moments:
    sizes = np.abs(M)
    is_bent = np.abs(M - _chord(at, M)).max() > _BENT * sizes.max() or sizes.max() > max(sizes[0], sizes[-1]) * (
        1 + 1e-9
    )
    return Moments(M[0], M[-1], tuple(np.column_stack([at, M])[1:-1].tolist()) if is_bent else ())
