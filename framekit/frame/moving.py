"""The envelopes of a load train that crosses a frame."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import field, frozen

from framekit.arrays import Array
from framekit.frame.diagrams import Diagram, Extreme
from framekit.frame.envelopes import Range
from framekit.frame.influence import Influences, Leg
from framekit.frame.model import Frame
from framekit.frame.results import CaseResult, Forces, Reaction
from framekit.frame.trains import LoadTrain, effect_range
from framekit.validation import look_up, number

_STATIONS = 21
_TIP = 3e-6  # of the path's length


@frozen(eq=False, repr=False)
class MovingLoad:
    """A train's least and greatest effects, with the `static` result added if there is one."""

    train: LoadTrain
    static: CaseResult | None
    _influences: Influences
    _members: "dict[str, MovingMember]" = field(factory=dict)  # kept, since each takes many searches

    @property
    def frame(self) -> Frame:
        return self._influences.solver.frame

    @property
    def path(self) -> tuple[Leg, ...]:
        return self._influences.path

    def member(self, name: str) -> "MovingMember":
        look_up(self.frame.members, name, "member")
        return self._members.setdefault(
            name, MovingMember(*(MovingForce(self, name, force) for force in Forces._fields))
        )

    def reaction(self, node: str) -> dict[str, Range[float]]:
        """By "fx", "fy" and "mz"."""
        at_rest = self.static.reaction(node) if self.static else (0.0, 0.0, 0.0)
        lines = {force: self._influences.of_reaction(node, force) for force in Reaction._fields}
        return {force: self._range(line, base) for (force, line), base in zip(lines.items(), at_rest, strict=True)}

    def _range(self, line: Diagram, base: float) -> Range[float]:
        least, greatest = effect_range(self.train, line)
        return Range(base + least, base + greatest)

    def __repr__(self) -> str:
        return f"<MovingLoad along {', '.join(leg.member for leg in self.path)}>"


@frozen(eq=False, repr=False)
class MovingForce:
    """One force along one member. Call it with a length from the start node for the range there."""

    _moving: MovingLoad
    _member: str
    _force: str

    def __call__(self, x: float, *, before: bool = False) -> Range[float]:
        at = self._moving.frame.members[self._member]._place(number(x, "x"), "x")
        first, last = self._reach
        line = self._moving._influences.of_force(self._member, self._force, min(max(at, first), last))
        return self._moving._range(line, self._at_rest(at, before=before))

    @cached_property
    def min(self) -> Extreme:
        return self._extreme(0, -1.0)

    @cached_property
    def max(self) -> Extreme:
        return self._extreme(1, 1.0)

    def points(self, count: int = _STATIONS) -> tuple[Array, Array, Array]:
        """Places, with the least and the greatest value at each. A static jump's place comes twice."""
        return self._sampled if count == _STATIONS else self._sample(count)

    def _sample(self, count: int) -> tuple[Array, Array, Array]:
        x, before = self._at_rest._sampling(count)
        least, greatest = np.transpose(
            [self(place, before=side) for place, side in zip(x.tolist(), before.tolist(), strict=True)]
        )
        return x, least, greatest

    @cached_property
    def _reach(self) -> tuple[float, float]:
        """An axle on the very end of the path lies beyond the last section, so N and V are taken just inside it."""
        path, length = self._moving.path, self._moving.frame.members[self._member].length
        reach, gap = [0.0, length], _TIP * (path[-1].start + path[-1].length)
        for leg, is_first in ((path[0], True), (path[-1], False)):
            member = self._moving.frame.members[leg.member]
            at_start = leg.forwards == is_first
            is_free = (member.start if at_start else member.end) not in self._moving.frame.supports
            if leg.member == self._member and self._force != "M" and is_free:
                reach[not at_start] += (gap if at_start else -gap) * length / leg.length
        return reach[0], reach[1]

    @cached_property
    def _at_rest(self) -> Diagram:
        if self._moving.static is not None:
            return getattr(self._moving.static.member(self._member), self._force)
        return Diagram(np.array([0.0, self._moving.frame.members[self._member].length]), np.zeros((1, 1)))

    @cached_property
    def _sampled(self) -> tuple[Array, Array, Array]:
        return self._sample(_STATIONS)

    def _extreme(self, side: int, sign: float) -> Extreme:
        """The best of the sampled places, improved by a search on each side of it."""
        from scipy.optimize import minimize_scalar

        x, values = self._sampled[0], sign * self._sampled[1 + side]
        best = int(values.argmax())
        found = [(float(values[best]), float(x[best]))]
        # A train with several axles has a hump for each, so the peak may be a few samples away.
        for first in (
            range(max(best - 2, 0), min(best + 2, len(x) - 1))
            if 0 < best < len(x) - 1 and np.ptp(values) > 1e-9
            else ()
        ):
            if x[first + 1] > x[first]:
                peak = minimize_scalar(
                    lambda at: -sign * self(at)[side],
                    bounds=(x[first], x[first + 1]),
                    method="bounded",
                    options={"xatol": 1e-4},
                )
                found.append((-float(peak.fun), float(peak.x)))
        value, at = max(found, key=lambda one: one[0])
        return Extreme(sign * value, at)


class MovingMember(NamedTuple):
    N: MovingForce
    V: MovingForce
    M: MovingForce
