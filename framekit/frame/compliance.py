"""How much each Gauss point of each member strains under force, weight and temperature."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from attrs import frozen

from framekit.arrays import Array, Indices
from framekit.errors import ConvergenceError, concerning
from framekit.frame.pieces import NODES, POINTS, Pieces, evaluate, fit
from framekit.section.polygon import Polygon
from framekit.section.profiles import Law, Profile, Stations
from framekit.section.section import Section

# A piece is cut again while its polynomial's error, times its share of the member, is above this.
_TOLERANCE = 1e-8
_PROBES = np.array([-1 + 1e-9, 0.0, 1 - 1e-9])
_MOST_PIECES = 2000


class Compliance(NamedTuple):
    """NaN stands for what the section does not define."""

    axial: Array  # 1 / EA
    shear: Array  # 1 / G Av
    bending: Array  # 1 / EI
    weight: Array  # per length
    expansion: Array  # strain per degree
    expansion_from_top: Array  # the same, per degree by which the top alone is warmer
    warping: Array  # curvature per degree between the faces


def _of_section(section: Section) -> list[float]:
    shape, material = section.shape, section.material
    if isinstance(shape, Polygon):
        I, shear_area, h = shape.Ix, shape.A / shape.shear_factor, shape.h
        centroid_height = (shape.centroid[1] - shape.bounds[1]) / h
    else:
        I, shear_area, h = (math.nan if value is None else value for value in (shape.I, shape.shear_area, shape.h))
        centroid_height = 0.5
    unit_weight = math.nan if material.unit_weight is None else material.unit_weight
    alpha = math.nan if material.alpha is None else material.alpha
    flexibility = [1 / (material.E * shape.A), 1 / (material.G * shear_area), 1 / (material.E * I)]
    return [*flexibility, unit_weight * shape.A, alpha, alpha * centroid_height, alpha / h]


@frozen(eq=False)
class _Table:
    """A varying profile's compliance as polynomials between breaks."""

    breaks: Array
    coefficients: Array  # property, piece, power

    @classmethod
    def of(cls, profile: Stations | Law) -> "_Table":
        pending = list(pairwise(sorted(set(profile.breaks))))[::-1]
        breaks, polynomials = [0.0], []
        while pending:
            start, end = pending.pop()
            places = start + (end - start) * (np.append(NODES, _PROBES) + 1) / 2
            values = np.array([_of_section(profile.section_at(at, bars=False)) for at in places]).T
            coefficients = fit(values[:, :POINTS])
            error = np.abs(evaluate(coefficients, _PROBES) - values[:, POINTS:]) * (end - start)
            if (error > _TOLERANCE * np.abs(values).max(axis=1, keepdims=True)).any():
                pending += [((start + end) / 2, end), (start, (start + end) / 2)]
            else:
                breaks.append(end)
                polynomials.append(coefficients)
            if len(breaks) > _MOST_PIECES + len(profile.breaks):
                raise ConvergenceError("its section varies too wildly to integrate; give it as `sections`")
        return cls(np.array(breaks), np.stack(polynomials, axis=1))

    def at(self, places: Array) -> Array:
        """For rows of places, each row within one of the table's pieces."""
        piece = np.searchsorted(self.breaks, places.mean(axis=1)) - 1
        start, end = self.breaks[piece, None], self.breaks[piece + 1, None]
        return evaluate(self.coefficients[:, piece], 2 * (places - start) / (end - start) - 1)


# A design solves one frame several times. A function is not remembered, since it may give other sections next time.
_table_of = lru_cache(maxsize=1024)(_Table.of)


@frozen(eq=False)
class Profiles:
    """The frame's distinct profiles, each worked out once however many members share it."""

    of_member: Indices
    constants: Array  # property, profile
    tables: dict[int, _Table]

    @classmethod
    def of(cls, names: Sequence[str], profiles: Sequence[Profile]) -> "Profiles":
        distinct: dict[Profile, int] = {}
        by_identity = dict(zip(map(id, profiles), profiles, strict=True))  # hashing a section takes far longer
        places = {key: distinct.setdefault(profile, len(distinct)) for key, profile in by_identity.items()}
        of_member = np.fromiter(map(places.__getitem__, map(id, profiles)), np.intp, len(profiles))
        first_user = np.unique(of_member, return_index=True)[1]
        constants, tables = np.zeros((len(Compliance._fields), len(distinct))), {}
        for profile, index in distinct.items():
            if isinstance(profile, Section):
                constants[:, index] = _of_section(profile)
            else:
                with concerning(f"member '{names[first_user[index]]}'"):
                    tables[index] = _table_of(profile) if isinstance(profile, Stations) else _Table.of(profile)
        return cls(of_member, constants, tables)

    def cuts(self, lengths: Array) -> list[tuple[Indices, Array]]:
        cuts = []
        for index, table in self.tables.items():
            members = np.flatnonzero(self.of_member == index)
            cuts.append((np.repeat(members, len(table.breaks)), np.outer(lengths[members], table.breaks).ravel()))
        return cuts

    def compliance(self, pieces: Pieces) -> Compliance:
        """At each Gauss point; or, if no member varies, one value for all of a piece's."""
        of_piece = self.of_member[pieces.member]
        values = np.repeat(self.constants[:, of_piece, None], POINTS if self.tables else 1, axis=2)
        for index, table in self.tables.items():
            chosen = of_piece == index
            values[:, chosen] = table.at(pieces.at[chosen])
        return Compliance(*values)
