"""The general method (15.8.3.2) and the model column as checks: the worst of the code's loadings decides."""

import math
from itertools import chain
from typing import TYPE_CHECKING

from attrs import evolve, frozen

from framekit.codes.nbr6118.assessment import Assessment, Totals, steel_to_hold
from framekit.codes.nbr6118.column_actions import MINIMUM, REAL, Loadings, Ring
from framekit.codes.nbr6118.column_planes import Setting
from framekit.column.actions import Actions
from framekit.column.limits import Limit, least_limit
from framekit.column.methods import SEGMENTS
from framekit.column.response import ColumnResponse
from framekit.errors import ConvergenceError
from framekit.section.demands import Demand
from framekit.section.section import Section
from framekit.verdicts import Step

if TYPE_CHECKING:
    from framekit.column.strut import Strut

# Round the ellipse in steps of 15 degrees, its tips first, since one of them is most often the worst.
_ANGLES = [math.radians(15 * step) for step in sorted(range(24), key=lambda step: (step % 6 > 0, step % 3 > 0))]
_FINER = [math.radians(15 / 2**halving) for halving in (1, 2, 3)]
_MOST_ROUNDS = 20

Worst = tuple[Actions, Limit]


@frozen(eq=False)
class Slender:
    loadings: Loadings
    strut: "Strut"

    @classmethod
    def of(cls, setting: Setting, *, is_model_column: bool) -> "Slender":
        from framekit.column.strut import Strut  # loads Numba

        column, options = setting.column, setting.options
        if is_model_column:
            strut = Strut.model_column(column, options.laws, options.coupled)
        else:
            strut = Strut.of(column, SEGMENTS, options.laws, options.coupled)
        strut = evolve(strut, on_deflections=strut.on_deflections * setting.on_second_order)
        return cls(Loadings(setting, strut.at, is_model_column), strut)

    def on(self, section: Section) -> "Slender":
        return Slender(self.loadings, evolve(self.strut, sections=[section._resistance]))

    def holds(self, As: float, utilisation: float, *, with_minimum: bool) -> bool:
        strut, rings = self.strut.with_steel(As), self._rings(with_minimum)
        round_rings = (ring(angle) for name, each in rings.items() for ring in each for angle in _angles(strut, name))
        every = chain([] if REAL in rings else self.loadings.real, round_rings)
        return all(strut.attempt(actions, 1 / utilisation, 1 / utilisation).holds for actions in every)

    def utilisation(self, As: float, *, with_minimum: bool) -> float:
        return max(limit.utilisation for _, limit in self._worst(self.strut.with_steel(As), with_minimum).values())

    def assess(self, As: float) -> Assessment:
        strut = self.strut.with_steel(As)
        worst = self._worst(strut)
        governing = min(worst, key=lambda name: worst[name][1].factor)
        responses = {name: ColumnResponse(strut, actions) for name, (actions, _) in worst.items()}
        limit = worst[governing][1]
        # Creep can make a smaller load end in rupture; it is still instability if that comes even without creep.
        uncrept = ColumnResponse(strut, evolve(worst[governing][0], bow=None))
        mode = "instability" if limit.factor < 1 and uncrept.failure == "instability" else limit.mode
        return Assessment(limit.utilisation, mode, governing, tuple(self._demands(strut, responses)), responses)

    def totals(self, As: float) -> Totals:
        strut, axes = self.strut.with_steel(As), self.loadings.setting.axes
        real = [ring(angle) for ring in self.loadings.rings.get(REAL, ()) for angle in _ANGLES[:4]]
        responses = [ColumnResponse(strut, actions) for actions in real or self.loadings.real]
        bends = {axis: [getattr(one, axis) for one in responses] for axis in "xy"}
        deflections = ([bend.deflection for bend in bends[axis]] for axis in "xy")
        has_minimum = axes.minimum_moment in ("envelope", "floor")
        return Totals(
            [self._step(axis, [bend.M_total for bend in bends[axis]]) for axis in "xy"],
            self._minimum_totals(strut) if has_minimum else [],
            tuple(None if None in found else max(found) for found in deflections),
        )

    def least_steel(self, As_min: float) -> float:
        """Sized for the worst loading, again and again, since which is worst depends on the steel."""
        As, Ac = As_min, self.strut.sections[0].Ac
        for _ in range(_MOST_ROUNDS):
            actions, limit = min(self._worst(self.strut.with_steel(As)).values(), key=lambda one: one[1].factor)
            if limit.factor >= 1:
                return As
            # The search for the limit may stop a hair short of it, so the steel must carry a hair more.
            As = steel_to_hold(
                lambda steel, start, on=actions: self.strut.with_steel(steel).attempt(on, 1.00003, 1.00003, start),  # type: ignore[misc]
                As * 1.00001,
                Ac,
            )
            if math.isinf(As):
                return As
        raise ConvergenceError("the column's steel did not settle on one area; check the bar pattern")

    def _rings(self, with_minimum: bool) -> dict[str, list[Ring]]:
        return {name: each for name, each in self.loadings.rings.items() if with_minimum or name != MINIMUM}

    def _worst(self, strut: "Strut", with_minimum: bool = True) -> dict[str, Worst]:
        rings = self._rings(with_minimum)
        worst = {} if REAL in rings else {REAL: _worst_of(strut, self.loadings.real)}
        for name, each in rings.items():
            worst[name] = min(
                (_worst_round(strut, ring, _angles(strut, name)) for ring in each), key=lambda one: one[1].factor
            )
        return worst

    def _minimum_totals(self, strut: "Strut") -> list[Step]:
        def total(axis: str, angle: float) -> float | None:
            actions = self.loadings.minimum(self.loadings.setting.axes, angle)
            return getattr(ColumnResponse(strut, actions), axis).M_total

        return [
            self._step(axis, [total(axis, angle), total(axis, angle + math.pi)])
            for axis, angle in (("x", 0.0), ("y", math.pi / 2))
        ]

    def _step(self, axis: str, totals: list[float | None]) -> Step:
        largest = max(math.inf if total is None else total for total in totals)
        if self.loadings.is_model_column:
            formula = "M = alpha_b M1 + Nd le^2 / 10 (1/r), with 1/r at M on the moment-curvature diagram"
            return Step(f"total moment about {axis}, by the model column", "15.8.3.3.4", formula, largest, "kNm")
        formula = "the largest M1 + Nd w, with w from the real curvature of each section"
        return Step(f"total moment about {axis}, by the general method", "15.8.3.2", formula, largest, "kNm")

    def _demands(self, strut: "Strut", responses: dict[str, ColumnResponse]) -> list[Demand]:
        """Those that exist: without a stable equilibrium, there are only the first-order moments at the ends."""

        def demand(name: str, response: ColumnResponse, node: int) -> Demand:
            shape = response._attempt.state
            Mx, My = (response._actions.moments if shape is None else shape.M)[node].tolist()
            used = strut.sections[strut.of_node[node]].utilisation(response.Nd, Mx, My)
            return Demand(name, response.Nd, Mx, My, utilisation=used)

        demands = [demand("base", responses[REAL], 0), demand("top", responses[REAL], -1)]
        for name, title in ((REAL, "critical section"), (MINIMUM, "minimum ellipse")):
            if name in responses and (shape := responses[name]._attempt.state) is not None:
                demands.append(demand(title, responses[name], shape.worst_node))
        return demands


def _angles(strut: "Strut", name: str) -> list[float]:
    """In a symmetric section, a quarter of the minimum ellipse stands for all of it."""
    is_mirrored = name == MINIMUM and all(section.body.is_symmetric for section in strut.sections)
    return [angle for angle in _ANGLES if angle <= math.pi / 2 or not is_mirrored]


def _worst_of(strut: "Strut", loadings: list[Actions]) -> Worst:
    index, limit = least_limit(map(strut.growing_load, loadings))
    return loadings[index], limit


def _worst_round(strut: "Strut", ring: Ring, angles: list[float]) -> Worst:
    index, limit = least_limit(strut.growing_load(ring(angle)) for angle in angles)
    angle = angles[index]
    for step in _FINER:
        beside = (angle - step, angle + step)
        index, limit = least_limit((strut.growing_load(ring(one)) for one in beside), limit)
        angle = angle if index < 0 else beside[index]
    return ring(angle), limit
