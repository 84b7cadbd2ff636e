"""Loads, and the load cases that hold them."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Self

from attrs import frozen

from framekit.errors import InputError, concerning
from framekit.frame.members import SAME_PLACE, Member
from framekit.validation import checked, choice, flag, items, look_up, number, one_of

Intensity = float | Sequence[float]

KINDS = ("permanent", "variable", "wind", "temperature")
OCCUPANCIES = ("residential", "office", "storage")


def _parabola(value: Any, name: str) -> tuple[float, float, float]:
    """One, two or three values, as those at the start, the middle and the end."""
    is_list = isinstance(value, Iterable) and not isinstance(value, str)
    values = [number(one, name) for one in (items(value, name) if is_list else [value])]
    if not 1 <= len(values) <= 3:
        raise InputError(f"{name} takes one value (uniform), two (linear) or three (a parabola), not {len(values)}")
    return values[0], values[1] if len(values) == 3 else (values[0] + values[-1]) / 2, values[-1]


@frozen
class NodalLoad:
    node: str
    fx: float = checked(number)
    fy: float = checked(number)
    mz: float = checked(number)


@frozen
class PointLoad:
    member: str
    at: float
    fx: float = checked(number)
    fy: float = checked(number)
    mz: float = checked(number)
    axes: str = checked(one_of("global", "local"))


@frozen
class DistributedLoad:
    """Each intensity is at `from_`, half way, and at `to`."""

    member: str
    qx: tuple[float, float, float]
    qy: tuple[float, float, float]
    from_: float
    to: float
    axes: str = checked(one_of("global", "local", "projected"))


Load = NodalLoad | PointLoad | DistributedLoad


class LoadCase:
    """Loads that act together. Made by `Frame.add_case`; each `add_` method returns the case, for chaining."""

    def __init__(
        self,
        name: str,
        nodes: Mapping[str, object],
        members: Mapping[str, Member],
        kind: str,
        occupancy: str | None,
        self_weight: bool,
    ) -> None:
        self.name = name
        self.kind = choice(kind, "kind", KINDS)
        if occupancy is not None and self.kind != "variable":
            raise InputError('only a variable case has an occupancy; remove it, or set kind = "variable"')
        default = OCCUPANCIES[0] if self.kind == "variable" else None
        self.occupancy = default if occupancy is None else choice(occupancy, "occupancy", OCCUPANCIES)
        self.self_weight = flag(self_weight, "self_weight")
        self._nodes, self._members = nodes, members
        self._loads: list[Load] = []

    @property
    def loads(self) -> tuple[Load, ...]:
        return tuple(self._loads)

    def add_nodal(self, node: str, *, fx: float = 0.0, fy: float = 0.0, mz: float = 0.0) -> Self:
        """Forces and a couple on a node, in global axes."""
        with self._concerning(node):
            look_up(self._nodes, node, "node")
            self._loads.append(NodalLoad(node, fx, fy, mz))
        return self

    def add_point(
        self, member: str, at: float, *, fx: float = 0.0, fy: float = 0.0, mz: float = 0.0, axes: str = "global"
    ) -> Self:
        """Forces and a couple at the length `at` from a member's start node, in "global" or "local" axes."""
        with self._concerning(member):
            place = look_up(self._members, member, "member").place(number(at, "at"), "at")
            self._loads.append(PointLoad(member, place, fx, fy, mz, axes))
        return self

    def add_distributed(
        self,
        member: str,
        *,
        qx: Intensity = 0.0,
        qy: Intensity = 0.0,
        from_: float = 0.0,
        to: float | None = None,
        axes: str = "global",
    ) -> Self:
        """A line load between two lengths from the start node; by default over the whole member.

        Each intensity is one value (uniform), two (linear) or three (a parabola through start, middle and end).
        `axes` is "global" (per member length), "local", or "projected" (qy per horizontal length, qx per vertical).
        """
        with self._concerning(member):
            loaded = look_up(self._members, member, "member")
            first = loaded.place(number(from_, "from"), "from")
            last = loaded.length if to is None else loaded.place(number(to, "to"), "to")
            if last - first <= 10 * SAME_PLACE * loaded.length:
                raise InputError(f"`from` ({first:g} m) must be less than `to` ({last:g} m)")
            self._loads.append(DistributedLoad(member, _parabola(qx, "qx"), _parabola(qy, "qy"), first, last, axes))
        return self

    def _concerning(self, item: str) -> Any:
        return concerning(f"case '{self.name}', load on '{item}'")

    def __repr__(self) -> str:
        return f"<LoadCase '{self.name}': {self.kind}, {len(self._loads)} loads>"
