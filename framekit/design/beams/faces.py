"""The steel that one beam section needs on its top and its bottom face."""

import math
from functools import cached_property, lru_cache

import numpy as np
from attrs import frozen

from framekit.arrays import Array, Mask
from framekit.codes.member_rules import BeamRules
from framekit.codes.protocol import Rules
from framekit.section.section import Section
from framekit.section.web import BOTTOM, TOP, face_bars


@frozen(eq=False)
class Faces:
    """The bars above and below mid-depth. Bars at mid-depth belong to neither, and are not counted."""

    section: Section
    rules: BeamRules

    @property
    def holds(self) -> Mask:
        """face, bar."""
        return face_bars(self.section)

    @cached_property
    def provided(self) -> Array:
        return self.holds @ np.array([bar.As or 0.0 for bar in self.section.bars])

    def required(self, Nd: Array, Mx: Array) -> tuple[Array, Array]:
        """Rows of (top, bottom): for strength, and the code's least. Infinite where a face cannot give it."""
        strength = self._sized(np.column_stack([Nd, Mx]))
        least = self._least
        is_stretched = np.column_stack([Mx < 0, Mx > 0]) | (
            (Nd < 0)[:, None] & (strength > 0) & (strength.min(1) > 0)[:, None]
        )
        is_missing = ~self.holds.any(axis=1)
        return np.where(is_missing & (strength > 0), math.inf, strength), np.where(
            is_stretched & ~is_missing, least, 0.0
        )

    def depth_ratio(self, Nd: float, Mx: float) -> float | None:
        """x / d of the given bars, at the ultimate state for this axial force."""
        state = self.section._sized.state_towards(Nd, Mx, 0.0)
        stretched = self.holds[TOP if Mx < 0 else BOTTOM]
        if state is None or not stretched.any():
            return None
        bars = [bar for bar, is_in in zip(state.bars, stretched, strict=True) if is_in]
        strain = float(np.average([bar.strain for bar in bars], weights=[bar.area for bar in bars]))
        return state.concrete_strain / (state.concrete_strain - strain) if state.concrete_strain > strain else None

    @cached_property
    def _least(self) -> Array:
        moments = [[0.0, -self.rules.least_moment(True)], [0.0, self.rules.least_moment(False)]]
        return np.maximum(self._sized(np.array(moments)).diagonal(), self.rules.least_area)

    @cached_property
    def _both_bars(self) -> tuple[Array, Array]:
        return self._bars(TOP), self._bars(BOTTOM)

    def _sized(self, demands: Array) -> Array:
        resistance = self.section._resistance
        areas = resistance.face_steel(*self._both_bars, demands, self.rules.depth_limit)
        areas[np.abs(areas) < 1e-9 * resistance.Ac] = 0.0
        for row in np.flatnonzero(areas.min(axis=1) < 0).tolist():
            # Mostly compressed: no face is stretched, so the pattern is sized as a whole.
            total = resistance.least_steel(demands[row, 0], demands[row, 1], 0.0)
            areas[row] = [total * share if share else 0.0 for share in self.holds @ resistance.body.bars[:, 2]]
        return areas

    def _bars(self, face: int) -> Array:
        """Rows of (x, y, share). A face without bars gets a stand-in, to learn whether it needs any."""
        shape, chosen = self.section.polygon, self.holds[face]
        if not chosen.any():
            level = shape.bounds[1] + (0.9 if face == TOP else 0.1) * shape.h
            return np.array([[0.0, level - shape.centroid[1], 1.0]])
        bars = self.section._resistance.body.bars[chosen]
        return bars / [1.0, 1.0, bars[:, 2].sum()]


@lru_cache(maxsize=4096)
def faces_of(section: Section, rules: Rules) -> Faces:
    return Faces(section, rules.beam(section))
