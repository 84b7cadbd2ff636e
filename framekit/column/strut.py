"""A column cut into nodes: the bridge between a column and the compiled search for its shape."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import evolve, frozen

from framekit.arrays import Array, Indices
from framekit.column import kernel
from framekit.column.actions import Actions
from framekit.column.column import Column
from framekit.column.limits import UNLOADED, Attempt, Trial
from framekit.column.moments import BESIDE
from framekit.errors import InputError
from framekit.section.curves import Deformability
from framekit.section.resistance import Resistance
from framekit.section.section import Section

# Three nodes give a deflection of le^2 / 8 times the curvature, where the model column has le^2 / 10.
_MODEL_COLUMN = 0.8
_CROWDING = np.outer([-1, 1], [0.05, 0.125, 0.25, 0.5, 0.75, 1.5]).ravel()  # in segments


class Shape(NamedTuple):
    """A stable equilibrium. The moments are M1 + Nd w, in compression."""

    Nd: float
    M1: Array
    w: Array  # run, node, plane: one run for both planes, or one for each
    planes: Array  # run, node, 3; the last is under the laws of resistance
    worst_node: int

    @property
    def M(self) -> Array:
        return self.M1 + max(self.Nd, 0.0) * self.w.sum(axis=0)


@frozen(eq=False)
class Strut:
    at: Array
    lengths: Array
    cantilever: bool
    coupled: bool
    laws: Deformability
    sections: Sequence[Resistance]
    of_node: Indices
    on_deflections: float = 1.0

    @classmethod
    def of(cls, column: Column, segments: int, laws: Deformability, coupled: bool) -> "Strut":
        at = _nodes(column, segments)
        different: dict[Section, int] = {}
        along = [column.section] if len(column._sections) == 1 else list(map(column.section_at, at.tolist()))
        of_node = np.resize([different.setdefault(section, len(different)) for section in along], len(at))
        if not coupled and any(section.polygon._is_skew for section in different):
            raise InputError("a skew section, such as an L, cannot bend in one plane alone; leave coupled = true")
        resistances = [section._resistance for section in different]
        return cls(at, np.array(column._heights), column.cantilever, coupled, laws, resistances, of_node)

    @classmethod
    def model_column(cls, column: Column, laws: Deformability, coupled: bool) -> "Strut":
        """Its nodes are the two ends and the critical section."""
        lengths, sections = np.array([column.le_x, column.le_y]), cls.of(column, 2, laws, coupled).sections
        return cls(np.array([0, 0.5, 1]), lengths, False, coupled, laws, sections, np.zeros(3, np.intp), _MODEL_COLUMN)

    def with_steel(self, As: float) -> "Strut":
        """`As` at the base; the other sections keep their proportion to it."""
        base = self.sections[0].body.As
        return evolve(
            self, sections=[one.with_steel(As * (one.body.As / base if base else 1)) for one in self.sections]
        )

    def growing_load(self, actions: Actions) -> Trial:
        return lambda factor, start: self.attempt(actions, factor, factor, start) if factor else UNLOADED

    def growing_eccentricity(self, actions: Actions) -> Trial:
        return lambda factor, start: self.attempt(actions, 1.0, factor, start)

    def buckles_under(self, Nd: float) -> bool:
        """Whether every section carries this force, and yet the straight column has no stable shape."""
        straight = self.attempt(Actions(Nd, np.zeros((len(self.at), 2))), 1.0, 0.0)
        return math.isinf(straight.excess) and all(section.utilisation(Nd, 0, 0) < 1 for section in self.sections)

    def attempt(self, actions: Actions, on_Nd: float, on_moments: float, start: Attempt = UNLOADED) -> Attempt:
        Nd, M1 = float(on_Nd * actions.Nd), actions.first_order(on_Nd, on_moments)
        runs = np.ones((1, 2)) if self.coupled else np.eye(2)
        if start.state is None:
            w, planes = np.zeros((len(runs), *M1.shape)), np.zeros((len(runs) + 1, len(M1), 3))
        else:
            w, planes = start.state.w.copy(), start.state.planes.copy()
        for run, acts in enumerate(runs):
            lengths = self.lengths * acts * math.sqrt(self.on_deflections)
            outcome = kernel.deflect(
                self._deforming, self.at, lengths, self.cantilever, Nd, M1 * acts, w[run], planes[run]
            )
            if outcome != kernel.STABLE:
                return Attempt(math.inf, stalled=outcome == kernel.STALLED)

        if start.state is None:
            planes[-1] = planes[0]
        shape = Shape(Nd, M1, w, planes, kernel.most_strained(self._resisting, Nd, M1, w.sum(axis=0), planes[-1]))
        # The block has no strains short of the ultimate ones, so they cannot point to its worst section.
        has_block = any(section.body.laws.block_depth for section in self.sections)
        M = shape.M
        used, node = max(
            (self.sections[self.of_node[node]].utilisation(Nd, *M[node]), node)
            for node in (range(len(M)) if has_block else [shape.worst_node])
        )
        return Attempt(used - 1, shape._replace(worst_node=node))

    @cached_property
    def _deforming(self) -> kernel.Stack:
        return self._stack(self.laws)

    @cached_property
    def _resisting(self) -> kernel.Stack:
        return self._deforming if self.laws == Deformability() else self._stack(Deformability())

    def _stack(self, laws: Deformability) -> kernel.Stack:
        bodies = [section.deforming(laws).body for section in self.sections]
        edges = np.empty((len(bodies), max(len(body.edges) for body in bodies), 4))
        bars = np.empty((len(bodies), max(len(body.bars) for body in bodies), 3))
        for index, body in enumerate(bodies):
            # Padding is an edge of no length and a bar of no area, each where a real one is.
            edges[index], bars[index] = body.edges[0, [0, 1, 0, 1]], body.bars[0] * [1, 1, 0]
            edges[index, : len(body.edges)], bars[index, : len(body.bars)] = body.edges, body.bars
        numbers = np.array([[*body.laws, body.b, body.h, body.As] for body in bodies], dtype=float)
        return kernel.Stack(edges, bars, numbers, self.of_node)


def _nodes(column: Column, segments: int) -> Array:
    """Even, with one more at each kink of the moments and on each side of a change of section.

    Curvature crowds into a short length at a sharp peak or at a step, so the nodes crowd there too.
    """
    even = np.linspace(0, 1, segments + 1)
    steps = () if isinstance(column.profile, Section) else column.profile.steps
    needed = [at + side for at in steps for side in (-BESIDE, BESIDE)]
    peaks = [*steps, *([0.0] if column.cantilever else [])]
    for moments in (one for one in column._first_order if one.between):
        needed += moments._places.tolist()
        peaks.append(moments._places[np.abs(moments.ordinates).argmax()])
    if not peaks:
        return even
    nodes = np.unique(np.clip([0.0, *needed, 1.0], 0, 1).round(8))
    for wanted, room in ((even, 0.2), (np.add.outer(peaks, _CROWDING / segments).clip(0, 1).ravel(), 0.02)):
        nodes = np.union1d(nodes, wanted[np.abs(wanted[:, None] - nodes).min(axis=1) > room / segments].round(8))
    return nodes
