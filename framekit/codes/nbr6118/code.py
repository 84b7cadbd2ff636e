"""The code as users meet it: one edition, with its partial factors."""

from typing import Any

from attrs import frozen

from framekit.codes.nbr6118 import (
    approximate_envelope,
    columns,
    combinations,
    end_supports,
    imperfections,
    materials,
    secant,
    slenderness,
    stability,
)
from framekit.codes.nbr6118.column_options import Options
from framekit.codes.nbr6118.rules import Rules
from framekit.codes.protocol import ServiceCombinations
from framekit.codes.stability import Stability
from framekit.column.column import Column
from framekit.column.results import ColumnCheck
from framekit.errors import InputError
from framekit.frame.model import Frame
from framekit.materials import Concrete, Steel
from framekit.section.curves import MomentCurvature
from framekit.section.results import MomentEnvelope
from framekit.section.section import Section
from framekit.units import MPa
from framekit.validation import checked, flag, from_keys, instance_of, number, positive, whole_number

EDITIONS = (2014, 2023, 2026)


def _edition(value: Any, name: str) -> int:
    if str(value) not in map(str, EDITIONS):
        raise InputError(f"there is no edition {value!r} of NBR 6118 here; use 2014, 2023 or 2026")
    return int(value)


def _partial_factor(value: Any, name: str) -> float:
    if not 1 <= number(value, name) <= 2:
        raise InputError(f"{name} must be from 1 to 2, not {value}")
    return float(value)


@frozen
class NBR6118:
    """`NBR6118(2023)`. The partial factors default to those of normal combinations (Table 12.1)."""

    edition: int = checked(_edition)
    gamma_c: float = checked(_partial_factor, default=1.4, kw_only=True)
    gamma_s: float = checked(_partial_factor, default=1.15, kw_only=True)

    @property
    def name(self) -> str:
        return f"NBR6118:{self.edition}"

    def concrete(
        self,
        grade: str | float | None = None,
        *,
        fck: float | None = None,
        E: float | None = None,
        aggregate: str | None = None,
        nu: float = 0.2,
        unit_weight: float = 25.0,
        alpha: float = 1e-5,
    ) -> Concrete:
        """A grade from "C20" to "C90", or any `fck` between. `E` defaults to Ecs for the `aggregate` (granite)."""
        if (grade is None) == (fck is None):
            raise InputError('give either a grade, such as "C30", or fck')
        if E is not None and aggregate is not None:
            raise InputError("the aggregate only serves to estimate E; give one or the other")
        fck = materials.strength_of(fck if grade is None else grade)
        if E is None:
            E = materials.secant_share(fck) * materials.initial_modulus(
                fck, "granite" if aggregate is None else aggregate
            )
        fcd = fck / self.gamma_c
        return Concrete(
            E,
            nu,
            unit_weight,
            alpha,
            name=f"C{fck / MPa:g}",
            code=self.name,
            fck=fck,
            fcd=fcd,
            usual_steel=self.steel("CA-50"),
            **materials.design_diagrams(fck, fcd, self.edition),
        )

    def steel(self, grade: str) -> Steel:
        """The grades are "CA-25", "CA-50" and "CA-60", and the older "CA-50A" and "CA-50B"."""
        return materials.steel(grade, self.gamma_s)

    def equivalent_length(self, l: float, l0: float | None = None, h: float = 0.0, cantilever: bool = False) -> float:
        """From the length `l` between axes, the clear length `l0` and the column's depth `h` (15.6)."""
        return slenderness.equivalent_length(l, l0, h, cantilever)

    def check_column(self, column: Column, method: str = "auto", **options: Any) -> ColumnCheck:
        """Check a column, and find the steel that it needs. docs/columns.md lists the methods and the options."""
        for section in instance_of(Column, "a Column")(column, "column")._sections:
            self._own(section)
        return columns.check(column, from_keys(Options, {"method": method, **options}), self.edition)

    def moment_curvature(
        self, section: Section, Nd: float, axis: str | float = "x", points: int = 100
    ) -> MomentCurvature:
        """The diagram for deformations (15.3.1): at Nd / 1.1, with a peak of 1.10 fcd, and its secant at M_Rd / 1.1."""
        return secant.moment_curvature(self._own(section), number(Nd, "Nd"), axis, points)

    def approximate_envelope(self, section: Section, Nd: float, points: int = 72) -> MomentEnvelope:
        """(Mx / MRd,xx)^a + (My / MRd,yy)^a = 1, with a = 1.2 for a rectangle and 1 otherwise (17.2.5)."""
        count = whole_number(points, "points", least=4)
        return approximate_envelope.envelope(self._own(section), number(Nd, "Nd"), count)

    def accidental_eccentricity(self, le: float, cantilever: bool = False) -> float:
        """Of a column that is not straight, or of a cantilever out of plumb (11.3.3.4.2)."""
        return imperfections.accidental_eccentricity(positive(le, "le"), flag(cantilever, "cantilever"))

    def end_support_moments(
        self,
        fixed_end_moment: float,
        *,
        beam: tuple[float, float],
        above: tuple[float, float] | None = None,
        below: tuple[float, float] | None = None,
        weights: str = "code",
    ) -> end_supports.EndSupportMoments:
        """A beam's fixed-end moment shared out at an end column (14.6.6.1). Each member is (I, its whole length).

        The "code" weighs them as I / (l / 2) and I / l; the "textbook" as 3 I / (l / 2) and 4 I / l.
        """
        return end_supports.end_support_moments(fixed_end_moment, beam, above, below, weights)

    def check_stability(self, frame: Frame, bracing: str = "frames") -> Stability:
        """Sway or non-sway, the global tilt, and the drifts under wind.

        `bracing` is "frames", "mixed" or "walls", for the limit on alpha from four storeys up.
        """
        return stability.check(instance_of(Frame, "a Frame")(frame, "frame"), bracing)

    def with_combinations(self, frame: Frame) -> Frame:
        """A copy of the frame with the normal ultimate combinations of its cases, and the global tilt in them."""
        return combinations.with_combinations(instance_of(Frame, "a Frame")(frame, "frame"))

    def service_combinations(self, frame: Frame) -> ServiceCombinations:
        """The `quasi_permanent`, `frequent` and `rare` ones, each a mapping from names to factors."""
        return combinations.service(instance_of(Frame, "a Frame")(frame, "frame"))

    @property
    def _rules(self) -> Rules:
        return Rules(self.name, self.edition, self.gamma_c, self.gamma_s)

    def _own(self, section: Section) -> Section:
        return self._rules.own(instance_of(Section, "a Section")(section, "section"))
