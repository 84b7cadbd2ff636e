"""A load case, and the methods that add loads to it."""

from collections.abc import Mapping
from contextlib import AbstractContextManager
from typing import TYPE_CHECKING, Self

from framekit.errors import InputError, concerning
from framekit.frame.loads import (
    DistributedLoad,
    Intensity,
    Load,
    NodalLoad,
    PointLoad,
    Settlement,
    TemperatureLoad,
    Tilt,
    parabola,
)
from framekit.frame.members import SAME_PLACE, Member
from framekit.validation import Names, choice, flag, label, look_up, matching, number

if TYPE_CHECKING:
    from framekit.frame.model import Frame

KINDS = ("permanent", "variable", "wind", "temperature")
OCCUPANCIES = ("residential", "office", "storage")


class LoadCase:
    """Loads that act together. Made by `Frame.add_case`; each `add_` method returns the case, for chaining."""

    name: str
    kind: str
    occupancy: str | None
    self_weight: bool
    exclusive: str | None

    def __init__(
        self, name: str, frame: "Frame", kind: str, occupancy: str | None, self_weight: bool, exclusive: str | None
    ) -> None:
        self.name = name
        self.kind = choice(kind, "kind", KINDS)
        if occupancy is not None and self.kind != "variable":
            raise InputError('only a variable case has an occupancy; remove it, or set kind = "variable"')
        default = OCCUPANCIES[0] if self.kind == "variable" else None
        self.occupancy = default if occupancy is None else choice(occupancy, "occupancy", OCCUPANCIES)
        self.self_weight = flag(self_weight, "self_weight")
        if exclusive is not None and self.kind == "permanent":
            raise InputError("a permanent case always acts, so it excludes none; remove `exclusive`")
        usual = self.kind if self.kind in ("wind", "temperature") else None
        self.exclusive = usual if exclusive is None else label(exclusive, "exclusive")
        self._frame = frame
        self._loads: list[Load] = []

    @property
    def loads(self) -> tuple[Load, ...]:
        return tuple(self._loads)

    @property
    def _has_tilt(self) -> bool:
        return any(isinstance(load, Tilt) for load in self._loads)

    def add_nodal(self, node: Names, *, fx: float = 0.0, fy: float = 0.0, mz: float = 0.0) -> Self:
        """Forces and a couple on a node, in global axes."""
        with self._concerning(node):
            self._loads += [NodalLoad(name, fx, fy, mz) for name in matching(self._frame._nodes, node, "node")]
        return self

    def add_point(
        self, member: Names, at: float, *, fx: float = 0.0, fy: float = 0.0, mz: float = 0.0, axes: str = "global"
    ) -> Self:
        """Forces and a couple at the length `at` from a member's start node, in "global" or "local" axes."""
        members = self._frame._members
        with self._concerning(member):
            self._loads += [
                PointLoad(name, members[name]._place(number(at, "at"), "at"), fx, fy, mz, axes)
                for name in matching(members, member, "member")
            ]
        return self

    def add_distributed(
        self,
        member: Names,
        *,
        qx: Intensity = 0.0,
        qy: Intensity = 0.0,
        qm: Intensity = 0.0,
        from_: float = 0.0,
        to: float | None = None,
        axes: str = "global",
    ) -> Self:
        """A line load between two lengths from the start node; by default over the whole member.

        Each intensity is one value (uniform), two (linear) or three (a parabola through start, middle and end).
        `axes` is "global" (per member length), "local", or "projected" (qy per horizontal length, qx per vertical).
        `qm` is a couple per member length, counter-clockwise.
        """
        members = self._frame._members
        with self._concerning(member):
            names, start = matching(members, member, "member"), number(from_, "from")
            end = None if to is None else number(to, "to")
            along, across, turning = parabola(qx, "qx"), parabola(qy, "qy"), parabola(qm, "qm")
            axes, loads = choice(axes, "axes", ("global", "local", "projected")), []
            for name in names:
                first, last = (
                    _stretch(members[name], start, end) if start or end is not None else (0.0, members[name].length)
                )
                loads.append(DistributedLoad(name, along, across, first, last, axes, turning))
        self._loads += loads
        return self

    def add_settlement(
        self, node: Names, *, ux: float = 0.0, uy: float = 0.0, rz: float = 0.0, axes: str = "global"
    ) -> Self:
        """A movement of the ground under a support or its spring, in "global" axes or the support's "local" ones."""
        with self._concerning(node):
            self._loads += [Settlement(name, ux, uy, rz, axes) for name in matching(self._frame._nodes, node, "node")]
        return self

    def add_temperature(self, member: Names, temperature: float | Mapping[str, float]) -> Self:
        """A uniform change, or those at the local +y and -y faces as `{"top": ..., "bottom": ...}`."""
        with self._concerning(member):
            faces = temperature if isinstance(temperature, Mapping) else {"top": temperature, "bottom": temperature}
            if faces.keys() != {"top", "bottom"}:
                raise InputError(f"give one temperature, or both top and bottom, not {temperature!r}")
            self._loads += [TemperatureLoad(name, **faces) for name in matching(self._frame._members, member, "member")]
        return self

    def add_tilt(self, tilt: float, of: Mapping[str, float]) -> Self:
        """The frame out of plumb by `tilt` (rad, towards +X), as horizontal loads.

        They are `tilt` times the downward loads of the cases in `of`, each times its factor.
        """
        with concerning(f"case '{self.name}', tilt"):
            if not abs(number(tilt, "it")) <= 0.1:
                raise InputError(f"{tilt:g} rad is not plausible; give a small angle, such as 0.005 for 1/200")
            if not isinstance(of, Mapping) or not of:
                raise InputError(f"`of` must give at least one case with its factor, not {of!r}")
            for case in of:
                look_up(self._frame._cases, case, "case")
            self._loads.append(Tilt(tilt, tuple((case, number(factor, "a factor")) for case, factor in of.items())))
        return self

    def _concerning(self, item: Names) -> AbstractContextManager[None]:
        is_many = isinstance(item, (list, tuple)) and len(item) > 10
        return concerning(f"case '{self.name}', load on {f'{item[0]!r} and others' if is_many else repr(item)}")

    def __repr__(self) -> str:
        return f"<LoadCase '{self.name}': {self.kind}, {len(self._loads)} loads>"


def _stretch(member: Member, start: float, end: float | None) -> tuple[float, float]:
    first, last = member._place(start, "from"), member.length if end is None else member._place(end, "to")
    if last - first <= 10 * SAME_PLACE * member.length:
        raise InputError(f"`from` ({first:g} m) must be less than `to` ({last:g} m)")
    return first, last
