"""What the rest of framekit asks of a design code."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, Protocol, runtime_checkable

from framekit.codes.member_rules import BarRules, BeamRules, ColumnDuty, Durability, ServiceRules, ShearRules
from framekit.codes.stability import Stability
from framekit.column.column import Column
from framekit.column.results import ColumnCheck
from framekit.frame.model import Frame
from framekit.materials import Concrete, Steel
from framekit.section.section import Section

Factors = Mapping[str, float]


class ServiceCombinations(NamedTuple):
    """Each by name. The `rare` ones have live load alone, for its own deflection."""

    quasi_permanent: Mapping[str, Factors]
    frequent: Mapping[str, Factors]
    rare: Mapping[str, Factors]


@runtime_checkable
class Code(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def concrete(self) -> Callable[..., Concrete]: ...

    def steel(self, grade: str) -> Steel: ...

    def equivalent_length(
        self, l: float, l0: float | None = None, h: float = 0.0, cantilever: bool = False
    ) -> float: ...

    def check_column(self, column: Column, method: str = "auto", **options: Any) -> ColumnCheck: ...

    def check_stability(self, frame: Frame, bracing: str = "frames") -> Stability: ...

    def with_combinations(self, frame: Frame) -> Frame: ...

    def service_combinations(self, frame: Frame) -> ServiceCombinations: ...

    @property
    def _rules(self) -> "Rules": ...


class Rules(Protocol):
    """What analysis and design need, and users do not."""

    def __hash__(self) -> int: ...

    def modelled(self, frame: Frame) -> Frame:
        """The frame with the code's modelling rules that its analysis options ask for."""

    def amplification(self, frame: Frame) -> dict[str, float]:
        """The factor on the horizontal loads of each combination that has some."""

    def sway(self, frame: Frame, bracing: str) -> Stability:
        """The stability check, less the critical load."""

    def durability(self, cover: float | None, exposure: str | None) -> Durability: ...

    def bars(self, aggregate: float) -> BarRules: ...

    def beam(self, section: Section) -> BeamRules: ...

    def shear(self, section: Section, face: int, strut_angle: float | None) -> ShearRules: ...

    def service(self, section: Section, face: int) -> ServiceRules: ...

    def column_options(self, options: Mapping[str, Any]) -> object:
        """Validated, for `column_duty`."""

    def column_duty(self, loadings: Sequence[Column], options: Any) -> ColumnDuty: ...
