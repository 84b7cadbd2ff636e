"""The ends of each frame: offsets, releases and partial fixity."""

import math
from typing import NamedTuple

from framekit.errors import InputError
from framekit.frame.joints import PINNED, RIGID, Joint
from framekit.io.sap2000.reading.document import Document
from framekit.io.sap2000.reading.geometry import Line
from framekit.io.sap2000.tables import BLANK


class Springs(NamedTuple):
    """Infinite where there is no release, and zero at a full one."""

    axial: float = math.inf
    shear: float = math.inf
    turning: float = math.inf

    def softened(self, flexibility: float) -> "Springs":
        """With another axial spring in series."""
        return self._replace(axial=1 / (1 / self.axial + flexibility)) if self.axial and flexibility else self

    def as_joint(self) -> Joint:
        axial, shear = ("fixed" if k == math.inf else k or "free" for k in (self.axial, self.shear))
        if axial == shear == "fixed" and self.turning in (0, math.inf):
            return RIGID if self.turning else PINNED
        return Joint(stiffness=None if self.turning == math.inf else self.turning, axial=axial, shear=shear)


class End(NamedTuple):
    """The face, where the springs are, is `offset` from the joint. The first `arm` of that does not bend."""

    offset: float
    arm: float
    springs: Springs

    @property
    def needs_node(self) -> bool:
        """A member's joint is where its rigid end stops, so a release further in needs a node of its own."""
        return self.offset - self.arm > 1e-5 and min(self.springs.shear, self.springs.turning) < math.inf


class Ends:
    def __init__(self, document: Document) -> None:
        self._units, self._notices = document.units, document.notices
        self._offsets = document.by_frame("FRAME OFFSET ALONG LENGTH ASSIGNMENTS")
        self._releases = document.by_frame("FRAME RELEASE ASSIGNMENTS 1 - GENERAL")
        self._fixities = document.by_frame("FRAME RELEASE ASSIGNMENTS 2 - PARTIAL FIXITY")

    def of(self, frame: str, line: Line) -> tuple[End, End]:
        start, end = self._end(frame, line, "I"), self._end(frame, line, "J")
        if start.offset + end.offset > 0.999 * line.length:
            raise InputError("its end offsets leave no clear length; shorten them in SAP2000")
        return start, end

    def _end(self, frame: str, line: Line, side: str) -> End:
        row, units = self._offsets.get(frame, BLANK), self._units
        offset, factor = row.size(f"Length{side}", 0.0) * units.length, row.size("RigidFactor", 0.0)
        if factor > 1:
            raise row.error(f"RigidFactor={factor:g} must be from 0 to 1; correct it")
        if factor and row.word("Type", "user").startswith("auto") and not row.has(f"Length{side}"):
            raise row.error("its automatic end offsets have no lengths listed; in SAP2000, give them as lengths")
        springs = Springs(
            self._stiffness(frame, f"P{side}") * units.per_length,
            self._stiffness(frame, f"V{line.across}{side}") * units.per_length,
            self._stiffness(frame, f"M{5 - line.across}{side}") * units.moment,
        )
        if offset and springs != Springs():
            self._notices.warn("releases act at the faces of the end offsets", "frame", frame)
        return End(offset, offset * factor, springs)

    def _stiffness(self, frame: str, field: str) -> float:
        spring = self._fixities.get(frame, BLANK).size(field, 0.0)
        if self._releases.get(frame, BLANK).yes(field):
            return spring
        if spring:
            self._notices.add("partial fixity is ignored at an end that is not released", "frame", frame)
        return math.inf
