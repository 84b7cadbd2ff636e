"""What the rest of framekit asks of a design code."""

from collections.abc import Callable
from typing import Any, Protocol, runtime_checkable

from framekit.codes.stability import Stability
from framekit.column.column import Column
from framekit.column.results import ColumnCheck
from framekit.frame.model import Frame
from framekit.materials import Concrete, Steel
from framekit.section.section import Section
from framekit.verdicts import Step


class BeamRules(Protocol):
    """For one section."""

    @property
    def depth_limit(self) -> float:
        """The greatest x / d at the ultimate state."""

    @property
    def least_area(self) -> float:
        """Of the steel in a stretched face."""

    def least_moment(self, top_stretched: bool) -> float:
        """That the steel in a stretched face must resist."""

    def steps(self, total: float, depth_ratio: float | None) -> list[Step]:
        """The limits on the total steel and, if it is known, on x / d."""

    def obstacle(self, Nd: float, le: float) -> str | None:
        """Why a beam's checks will not do, under this compression and over this equivalent length."""


@runtime_checkable
class Code(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def column_methods(self) -> tuple[str, ...]: ...

    @property
    def concrete(self) -> Callable[..., Concrete]: ...

    def steel(self, grade: str) -> Steel: ...

    def equivalent_length(
        self, l: float, l0: float | None = None, h: float = 0.0, cantilever: bool = False
    ) -> float: ...

    def check_column(self, column: Column, method: str = "auto", **options: Any) -> ColumnCheck: ...

    def check_stability(self, frame: Frame, bracing: str = "frames") -> Stability: ...

    def modelled(self, frame: Frame) -> Frame:
        """The frame with the code's modelling rules that its analysis options ask for."""

    def amplification(self, frame: Frame) -> dict[str, float]:
        """The factor on the horizontal loads of each combination that has some."""

    def column_steel_limit(self, section: Section, As: float) -> Step: ...

    def beam_rules(self, section: Section) -> BeamRules: ...

    def durability(self, section: Section, cover: float | None, exposure: str | None) -> list[Step]: ...
