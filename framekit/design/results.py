"""What the design of a frame returns."""

from collections.abc import Mapping
from typing import ClassVar

from attrs import field, frozen

from framekit.arrays import Array
from framekit.column.results import ColumnCheck
from framekit.frame.frame_results import FrameResults
from framekit.verdicts import Step, Verdict, worst


@frozen(kw_only=True, eq=False)
class MemberDesign:
    """`governing` is a combination's name. `utilisation` is None for a pattern.

    `problems` says what failed or could not be checked, and `unchecked` what this design does not cover.
    """

    kind: ClassVar[str]

    verdict: Verdict
    utilisation: float | None = None
    governing: str | None = None
    problems: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    unchecked: tuple[str, ...] = ()
    steps: tuple[Step, ...] = field(default=(), repr=False)

    @property
    def ok(self) -> bool:
        return self.verdict is Verdict.OK


@frozen(eq=False)
class SteelAlong:
    """The steel that each face needs at lengths `x` from the start node, over all combinations."""

    x: Array
    top: Array
    bottom: Array


@frozen(kw_only=True, eq=False)
class BeamDesign(MemberDesign):
    """`As_top` and `As_bottom` are the most that the local +y and -y faces need; None if they cannot be sized."""

    kind: ClassVar[str] = "beam"

    As_top: float | None = None
    As_bottom: float | None = None
    along: SteelAlong | None = field(default=None, repr=False)


@frozen(kw_only=True, eq=False)
class ColumnDesign(MemberDesign):
    """One storey's column, which may be several `members`. `check` is that of the governing combination."""

    kind: ClassVar[str] = "column"

    members: tuple[str, ...]
    As_required: float | None = None
    As_provided: float | None = None
    check: ColumnCheck | None = field(default=None, repr=False)


@frozen(eq=False)
class FrameDesign:
    members: Mapping[str, BeamDesign | ColumnDesign]
    results: FrameResults = field(repr=False)
    notices: tuple[str, ...] = ()

    @property
    def verdict(self) -> Verdict:
        return worst(member.verdict for member in self.members.values())
