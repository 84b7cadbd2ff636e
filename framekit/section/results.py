"""What a section's methods return. Compression is positive, in strains, stresses and forces."""

from attrs import field, frozen

from framekit.arrays import Array
from framekit.verdicts import FULL_UTILISATION, Judged, Verdict


@frozen
class BarState:
    x: float
    y: float
    area: float
    strain: float
    stress: float

    @property
    def force(self) -> float:
        return self.stress * self.area


@frozen
class StrainState:
    """A strain plane and the forces that it gives.

    At (x, y) from the centroid the strain is `strain + curvature_x * y + curvature_y * x`.
    `neutral_axis_depth` is from the most compressed fibre: negative when all is stretched, None when the
    strain is uniform. `domain` ("1" to "5", or "4a") is None unless this is an ultimate state.
    """

    strain: float
    curvature_x: float
    curvature_y: float
    curvature: float
    Nd: float
    Mx: float
    My: float
    concrete_strain: float
    neutral_axis_depth: float | None
    domain: str | None
    bars: tuple[BarState, ...] = field(repr=False)

    @property
    def concrete_force(self) -> float:
        return self.Nd - sum(bar.force for bar in self.bars)


@frozen
class SectionCheck(Judged):
    """A section under Nd, Mx and My.

    `utilisation` is 1 over the factor by which the three can grow together. `M_Rd` is the resisting moment
    at Nd in the acting moment's direction, and `state` its ultimate strain state; both are None where there
    is no such moment. `As_required` is None where no amount of steel in this pattern is enough.
    A pattern has `As_required` alone.
    """

    Nd: float
    Mx: float
    My: float
    As_required: float | None
    As_provided: float | None = None
    utilisation: float | None = None
    M_Rd: float | None = None
    state: StrainState | None = field(default=None, repr=False)

    @property
    def resists(self) -> bool:
        return self.utilisation is not None and self.utilisation <= FULL_UTILISATION

    @property
    def verdict(self) -> Verdict:
        if self.utilisation is None and self.As_required is not None:
            return Verdict.SIZED
        return Verdict.OK if self.resists else Verdict.FAILS

    @property
    def domain(self) -> str | None:
        return self.state.domain if self.state else None

    @property
    def curvature(self) -> float | None:
        return self.state.curvature if self.state else None

    @property
    def neutral_axis_depth(self) -> float | None:
        return self.state.neutral_axis_depth if self.state else None


@frozen(eq=False)
class MomentEnvelope:
    """The resisting moments at one axial force, once round; the first point is not repeated."""

    Nd: float
    Mx: Array
    My: Array


@frozen(eq=False)
class Interaction:
    """The N-M diagram about one axis with no moment about the other, once round."""

    axis: str
    Nd: Array
    M: Array
