"""The loadings that the general method and the model column must each carry: real, minimum, imperfect and crept."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import product

import numpy as np
from attrs import frozen

from framekit.arrays import Array
from framekit.codes.nbr6118.column_demands import Planes
from framekit.codes.nbr6118.column_planes import Setting
from framekit.codes.nbr6118.slenderness import Bending
from framekit.column.actions import Actions
from framekit.column.moments import bow_shape

REAL, MINIMUM = "real moments", "minimum moments"

Ring = Callable[[float], Actions]  # from an imperfection's direction


@frozen(eq=False)
class Loadings:
    """On the nodes `at`. Those of a model column are its two ends, and between them its critical section."""

    setting: Setting
    at: Array
    is_model_column: bool

    @property
    def real(self) -> list[Actions]:
        """With each sense of the creep, and of any moment that the minimum raises."""
        axes = self.setting.axes
        senses = [(1.0, -1.0) if plane.creep else (0.0,) for plane in axes.both]
        return [
            self._actions(axes.both, diagrams, creep)
            for diagrams in product(*map(self.diagrams, axes.both))
            for creep in product(*senses)
        ]

    @property
    def rings(self) -> dict[str, list[Ring]]:
        """Loadings whose worst direction has to be searched for."""
        axes, principal = self.setting.axes, self.setting.principal
        if axes.minimum_moment == "accidental":
            return {REAL: [partial(self._imperfect, pair) for pair in product(*map(self.diagrams, axes.both))]}
        # With the floor too, since opposite end moments just above it would leave no imperfection between them.
        pairs = [axes, *filter(None, [principal])]
        return {MINIMUM: [partial(self.minimum, pair) for pair in pairs]} if axes.has_minimum else {}

    def minimum(self, pair: Planes, angle: float) -> Actions:
        """One point of the ellipse, constant along the height."""
        parts = _parts(angle)
        diagrams = [np.full_like(self.at, part * plane.M_min) for part, plane in zip(parts, pair.both, strict=True)]
        return self._actions([plane.under_minimum() for plane in pair.both], diagrams, parts)

    def _imperfect(self, diagrams: Sequence[Array], angle: float) -> Actions:
        planes, parts = self.setting.axes.both, _parts(angle)
        bowed = [
            M + part * max(plane.Nd, 0.0) * plane.e_a * self._bow
            for M, part, plane in zip(diagrams, parts, planes, strict=True)
        ]
        return self._actions(planes, bowed, [math.copysign(1, part) for part in parts])

    def diagrams(self, plane: Bending) -> list[Array]:
        floor = plane.M_min if plane.minimum_moment == "floor" else 0.0
        given = np.array([plane.moments.base, plane.moments.top])
        found = []
        for raised in (np.where(np.abs(given) < floor, sense * floor, given) for sense in (1, -1)):
            if self.is_model_column:
                middles = [sense * plane.alpha_b * max(size, floor) for sense, size in plane.peaks]
                found += [(raised[0], middle, raised[1]) for middle in middles]
            else:
                found.append(tuple(plane.moments._along(self.at) + np.interp(self.at, [0, 1], raised - given)))
        return [np.array(diagram) for diagram in dict.fromkeys(found)]

    def _actions(self, planes: Sequence[Bending], diagrams: Sequence[Array], creep: Sequence[float]) -> Actions:
        moments = np.column_stack(diagrams) @ [plane.direction for plane in planes]
        has_creep = any(plane.creep for plane in planes)
        return Actions(self.setting.Nd, moments, partial(_crept, planes, creep, self._bow) if has_creep else None)

    @property
    def _bow(self) -> Array:
        return bow_shape(self.at, self.setting.column.cantilever and not self.is_model_column)


def _parts(angle: float) -> tuple[float, float]:
    return round(math.cos(angle), 15), round(math.sin(angle), 15)


def _crept(planes: Sequence[Bending], parts: Sequence[float], shape: Array, Nd: float) -> Array:
    crest = sum(part * one.e_cc_under(Nd) * np.array(one.direction) for part, one in zip(parts, planes, strict=True))
    return np.outer(shape, crest)
