"""What the design of a frame returns."""

from collections.abc import Mapping
from typing import ClassVar

from attrs import field, frozen

from framekit.arrays import Array
from framekit.codes.protocol import ServiceCombinations
from framekit.codes.stability import Stability
from framekit.column.column import Column
from framekit.column.results import ColumnCheck
from framekit.design.options import DesignOptions
from framekit.design.quantities import Quantities
from framekit.frame.frame_results import FrameResults
from framekit.frame.model import Frame
from framekit.section.bars import Bar
from framekit.section.polygon import Point
from framekit.section.profiles import Profile
from framekit.section.section import Section
from framekit.verdicts import Judged, Step, Verdict, worst


@frozen
class BarGroup:
    """Bars of one face, between two lengths from the member's start node. Anchorage is not included."""

    face: str
    count: int
    diameter: float | None
    start: float
    end: float


@frozen
class Stirrups:
    """Between two lengths from the member's start node."""

    diameter: float
    legs: int
    spacing: float
    start: float
    end: float


@frozen
class SkinBars:
    """On each side of the web, all along the span."""

    count: int
    diameter: float


@frozen
class Ties:
    """A hoop at each `spacing`, with `cross_ties` between these points of the section at the base."""

    diameter: float
    spacing: float
    cross_ties: tuple[tuple[Point, Point], ...]


@frozen(kw_only=True, eq=False)
class MemberDesign(Judged):
    """One of the `members` of a span or of a storey's column, which are designed together.

    `governing` is a combination's name. `problems` says what failed or could not be checked, and `advice` what would
    help. The bars were `chosen` here, or else given. `section` is the governing one, with its bars.
    """

    kind: ClassVar[str]

    verdict: Verdict
    members: tuple[str, ...]
    utilisation: float | None = None
    governing: str | None = None
    group: str | None = None
    chosen: bool = False
    Asw: float | None = None
    problems: tuple[str, ...] = ()
    advice: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    section: Section | None = field(default=None, repr=False)
    quantities: Quantities = field(factory=Quantities, repr=False)
    steps: tuple[Step, ...] = field(default=(), repr=False)
    _profile: Profile | None = field(default=None, repr=False)  # with the chosen bars


@frozen(eq=False)
class SteelAlong:
    """At lengths `x` from the start node: what each face and the web need, and what the faces have."""

    x: Array
    top: Array
    bottom: Array
    Asw: Array
    top_provided: Array
    bottom_provided: Array


@frozen(kw_only=True, eq=False)
class BeamDesign(MemberDesign):
    """`As_top`, `As_bottom` and `Asw` are the most that the local +y and -y faces and the web need.

    `forces` are the (Nd, Mx) of the governing section. `deflection` is the span's final one.
    """

    kind: ClassVar[str] = "beam"

    As_top: float | None = None
    As_bottom: float | None = None
    bars: tuple[BarGroup, ...] = ()
    stirrups: tuple[Stirrups, ...] = ()
    skin: SkinBars | None = None
    deflection: float | None = None
    crack_width: float | None = None
    forces: tuple[float, float] | None = field(default=None, repr=False)
    along: SteelAlong | None = field(default=None, repr=False)
    _softening: float = field(default=1.0, repr=False)  # by cracks and creep


@frozen(kw_only=True, eq=False)
class ColumnDesign(MemberDesign):
    """The areas and the `bars` are those at the storey's base. `check` is that of the governing combination."""

    kind: ClassVar[str] = "column"

    As_required: float | None = None
    As_provided: float | None = None
    bars: tuple[Bar, ...] = field(default=(), repr=False)
    ties: Ties | None = None
    check: ColumnCheck | None = field(default=None, repr=False)
    _forces: Mapping[str, Column] = field(factory=dict, repr=False)

    @property
    def loadings(self) -> dict[str, Column]:
        """The column with its bars under each combination, the governing one first."""
        profile = self.check.column.profile if self.check is not None else None
        return {name: column._with_profile(profile) for name, column in self._forces.items() if profile}


@frozen(kw_only=True, eq=False)
class FrameDesign(Judged):
    """`results` are the forces that it was designed on, and `basis` says what they are.

    `problems` are those of the frame as a whole. `left_out` lists what neither the design nor the quantities cover.
    """

    members: Mapping[str, BeamDesign | ColumnDesign] = field(repr=False)
    basis: str
    cover: float
    quantities: Quantities = field(repr=False)
    cost: float | None
    problems: tuple[str, ...]
    notices: tuple[str, ...]
    left_out: tuple[str, ...] = field(repr=False)
    stability: Stability | None = field(repr=False)
    results: FrameResults = field(repr=False)
    service_combinations: ServiceCombinations = field(repr=False)
    options: DesignOptions = field(repr=False)
    _given: Frame = field(repr=False)

    @property
    def verdict(self) -> Verdict:
        return Verdict.FAILS if self.problems else worst(member.verdict for member in self.members.values())

    @property
    def steel_mass(self) -> float:
        return self.quantities.steel_mass

    @property
    def steel(self) -> Mapping[float | None, float]:
        """The mass of each diameter; None stands for steel that was only sized."""
        return self.quantities.steel

    @property
    def concrete_volume(self) -> float:
        return self.quantities.concrete_volume

    @property
    def formwork_area(self) -> float:
        return self.quantities.formwork_area

    def frame_with_bars(self) -> Frame:
        """The frame with the chosen bars in its sections, to change and to design again."""
        chosen = {name: one._profile for name, one in self.members.items() if one._profile is not None}
        return self._given._with_members({name: {"profile": profile} for name, profile in chosen.items()})

    def __repr__(self) -> str:
        return f"<FrameDesign of {len(self.members)} members: {self.verdict.value}>"
