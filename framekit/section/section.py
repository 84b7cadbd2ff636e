"""A cross-section: outline, material and bars."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

import shapely
from attrs import Factory, evolve, frozen

from framekit.errors import InputError
from framekit.limits import require_within
from framekit.materials import STRESS_UNITS, Concrete, Material, Steel
from framekit.section.bars import Bar, require_fit
from framekit.section.curves import Deformability, MomentCurvature, direction_of
from framekit.section.polygon import Polygon
from framekit.section.properties import Properties
from framekit.section.results import Interaction, MomentEnvelope, SectionCheck, StrainState
from framekit.units import GPa
from framekit.validation import (
    checked,
    choice,
    flag,
    instance_of,
    items,
    number,
    one_of,
    optional,
    plausible,
    positive,
    whole_number,
)

if TYPE_CHECKING:
    from framekit.section.resistance import Resistance

_WIDEST, _THICKEST = 20.0, 2.5
_a_bar = instance_of(Bar, "Bar(x, y, diameter)")


def _shape(value: Any, name: str) -> Polygon | Properties:
    if not isinstance(value, Polygon | Properties):
        raise InputError(f"{name} must be a shape such as rectangle(b, h), or Properties(A, I), not {value!r}")
    return value


def _bars(value: Any, name: str) -> tuple[Bar, ...]:
    given = items(value, name)
    require_within(len(given), "bars in a section")
    return tuple(_a_bar(bar, "each bar") for bar in given)


def _usual_steel(section: "Section") -> Steel | None:
    return section.material.usual_steel if isinstance(section.material, Concrete) else None


@frozen(cache_hash=True)
class Section:
    """A shape of some material, with optional bars. Bars without a size are a pattern to be sized.

    `Nd` is positive in compression. `Mx > 0` compresses the +y side and `My > 0` the +x side, both about the
    centroid of the gross concrete. `steel` defaults to the usual one of the concrete's code.
    """

    shape: Polygon | Properties = checked(_shape)
    material: Material = checked(instance_of(Material, 'Material(E), or a code\'s concrete("C30")'))
    bars: Sequence[Bar] = checked(_bars, default=(), kw_only=True)
    steel: Steel | None = checked(
        optional(instance_of(Steel, 'a code\'s steel("CA-50")')),
        default=Factory(_usual_steel, takes_self=True),
        kw_only=True,
    )
    diagram: str = checked(one_of("parabola", "block"), default="parabola", kw_only=True)
    bars_displace_concrete: bool = checked(flag, default=False, kw_only=True)

    def __attrs_post_init__(self) -> None:
        if isinstance(self.shape, Polygon):
            _require_metres(self.shape)
            plausible(self.material.E, "E", "kN/m2", 0.5 * GPa, math.inf, STRESS_UNITS)
        if self.bars:
            if not isinstance(self.material, Concrete):
                raise InputError("bars need concrete, but the material is only elastic; give it a concrete grade")
            if self.steel is None:
                raise InputError("the bars have no steel; give the section one")
            require_fit(self.bars, self.polygon)

    @property
    def polygon(self) -> Polygon:
        """The shape, where it has an outline."""
        if not isinstance(self.shape, Polygon):
            raise InputError("the section has only A and I, but this needs its outline; give it a shape")
        return self.shape

    @property
    def concrete(self) -> Concrete:
        """The material, where it is concrete."""
        if not isinstance(self.material, Concrete):
            raise InputError("the section's material is only elastic; give it a concrete grade")
        return self.material

    @property
    def As(self) -> float | None:
        """The total steel; None for a pattern, or without bars."""
        return sum(bar.As or 0.0 for bar in self.bars) or None

    def with_steel(self, As: float) -> "Section":
        """The same section with all its bars scaled alike to the total `As`."""
        total = positive(As, "As")
        shares = zip(self.bars, self._steel_shares, strict=True)
        return evolve(self, bars=[Bar(bar.x, bar.y, area=total * share) for bar, share in shares])

    def check(self, Nd: float = 0.0, Mx: float = 0.0, My: float = 0.0) -> SectionCheck:
        """Utilisation, resisting moment with its strain state, and the steel required."""
        Nd, Mx, My = _demand(Nd, Mx, My)
        As_required = self.required_steel(Nd, Mx, My)
        if self.As is None:
            return SectionCheck(Nd, Mx, My, As_required)
        state = self._sized.state_towards(Nd, Mx, My)
        M_Rd = math.hypot(state.Mx, state.My) if state else None
        return SectionCheck(Nd, Mx, My, As_required, self.As, self.utilisation(Nd, Mx, My), M_Rd, state)

    def utilisation(self, Nd: float = 0.0, Mx: float = 0.0, My: float = 0.0) -> float:
        """1 over the factor by which Nd, Mx and My can grow together."""
        return self._sized.utilisation(*_demand(Nd, Mx, My))

    def required_steel(self, Nd: float = 0.0, Mx: float = 0.0, My: float = 0.0) -> float | None:
        """The total steel, all bars scaled alike, that just resists; None if no amount does."""
        As = self._resistance.least_steel(*_demand(Nd, Mx, My))
        return As if math.isfinite(As) else None

    def strain_state(self, strain: float, curvature_x: float = 0.0, curvature_y: float = 0.0) -> StrainState:
        """The forces under a strain plane, given at the centroid. It must not pass the ultimate strains."""
        plane = number(strain, "strain"), number(curvature_x, "curvature_x"), number(curvature_y, "curvature_y")
        return self._sized.state_at(*plane)

    def state_under(self, Nd: float = 0.0, Mx: float = 0.0, My: float = 0.0) -> StrainState:
        """The strain plane under these forces, by the parabola-rectangle. The section must resist them."""
        return self._sized.deforming(Deformability()).state_under(*_demand(Nd, Mx, My))

    def moment_curvature(self, Nd: float = 0.0, axis: str | float = "x", points: int = 100) -> MomentCurvature:
        """By the parabola-rectangle. `axis` is "x", "y", "-x", "-y", or the moment's angle from Mx towards My."""
        return self._curve(Nd, axis, points, Deformability())

    def axial_limits(self) -> tuple[float, float]:
        """Nd under uniform strain: in pure tension (negative) and in pure compression."""
        return self._sized.axial_limits()

    def envelope(self, Nd: float = 0.0, points: int = 72) -> MomentEnvelope:
        """The Mx-My envelope at the axial force `Nd`."""
        return self._sized.envelope(number(Nd, "Nd"), whole_number(points, "points", least=4))

    def interaction(self, axis: str = "x", points: int = 200) -> Interaction:
        """The N-M diagram for bending about `axis`, with both signs of the moment."""
        return self._sized.interaction(choice(axis, "axis", ("x", "y")), whole_number(points, "points", least=4))

    def _curve(self, Nd: float, axis: str | float, points: int, laws: Deformability) -> MomentCurvature:
        count = whole_number(points, "points", least=2)
        curve = MomentCurvature.of(self._sized.deforming(laws), number(Nd, "Nd"), direction_of(axis), count)
        if curve is None:
            raise InputError(f"the section cannot carry Nd = {Nd:g} kN even with no moment; give a smaller force")
        return curve

    @property
    def _steel_shares(self) -> list[float]:
        if not self.bars:
            raise InputError("the section has no bars; give it bars, or a pattern of bars without sizes")
        areas = [bar.As or 1.0 for bar in self.bars]
        total = sum(areas)
        return [area / total for area in areas]

    @cached_property
    def _resistance(self) -> "Resistance":
        # Imported here because it loads Numba, which a frame analysis does not need.
        from framekit.section.resistance import Resistance

        return Resistance.of(self)

    @property
    def _sized(self) -> "Resistance":
        if self._resistance.body.As == 0:
            raise InputError("the bars are a pattern without sizes; give them diameters, or use with_steel(As)")
        return self._resistance


def _demand(Nd: float, Mx: float, My: float) -> tuple[float, float, float]:
    return number(Nd, "Nd"), number(Mx, "Mx"), number(My, "My")


def _require_metres(shape: Polygon) -> None:
    size = max(shape.b, shape.h)
    if size >= _WIDEST or 2 * shape.A / shapely.length(shape._region) >= _THICKEST:
        unit, divisor = ("cm", 100) if size < 200 else ("mm", 1000)
        raise InputError(
            f"a section of {shape.b:g} by {shape.h:g} m is not plausible; it looks like {unit}. Plain numbers "
            f'are in m: write {shape.h / divisor:g}, or "{shape.h:g} {unit}" in a file'
        )
