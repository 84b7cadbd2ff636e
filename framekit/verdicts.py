"""How a check tells what it found, and how it got there."""

import math
from collections.abc import Iterable, Mapping
from enum import StrEnum
from typing import TYPE_CHECKING, NoReturn

from attrs import define, field, frozen

from framekit import units

# Roots are found to about 1e-10, so a section sized to just resist may come back that far above 1.
FULL_UTILISATION = 1 + 1e-8


class Verdict(StrEnum):
    """From best to worst. Only OK says that something is safe."""

    OK = "ok"
    PARTLY_CHECKED = "partly checked"
    SIZED = "sized"
    NOT_CHECKED = "not checked"
    FAILS = "fails"

    @property
    def needs_attention(self) -> bool:
        """Whether what was asked for failed, or could not be done."""
        return self in (Verdict.NOT_CHECKED, Verdict.FAILS)


class Judged:
    """Has a verdict, and no truth value.

    Were it true, `if check:` would pass a failure. Were a failure false, filtering out None would drop it unseen.
    """

    __slots__ = ()

    if TYPE_CHECKING:  # a field in some subclasses, and a property in others

        @property
        def verdict(self) -> Verdict: ...

    @property
    def ok(self) -> bool:
        return self.verdict is Verdict.OK

    def __bool__(self) -> NoReturn:
        raise TypeError(
            f"a {type(self).__name__} is neither true nor false; "
            "test `.ok` for whether it is safe, or `is not None` for whether there is one"
        )


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=list(Verdict).index)


@frozen
class Step:
    """One line of a calculation. `value`, `values` and the limits are in base units.

    `unit` is the one in which engineers read the value, by its name in `framekit.units`.
    """

    name: str
    clause: str
    formula: str
    value: float
    unit: str = ""
    values: Mapping[str, float] = field(factory=dict)
    least: float | None = None
    most: float | None = None

    @property
    def margin(self) -> float:
        """How far the value is within its limits, as a share of them; negative past one."""
        above = math.inf if not self.least else (self.value - self.least) / abs(self.least)
        below = math.inf if self.most is None else (self.most - self.value) / abs(self.most)
        return -math.inf if math.isnan(self.value) else min(above, below)

    @property
    def holds(self) -> bool:
        return self.margin >= 1 - FULL_UTILISATION

    def __str__(self) -> str:
        limits = (("at least", self.least), ("at most", self.most))
        bounds = " and ".join(f"{word} {self._show(limit)}" for word, limit in limits if limit is not None)
        text = f"{self.name} is {self._show(self.value)}" + (f"; it must be {bounds}" if bounds else "")
        return f"{text} ({self.clause})" if self.clause else text

    def _show(self, value: float) -> str:
        digits = 4 if abs(self.margin) > 1e-3 or self.holds else 9
        sign = self.unit.replace("_per_", "/").replace("kNm", "kN.m")
        return f"{value / getattr(units, self.unit, 1.0):.{digits}g} {sign}".strip()


def tightest(steps: Iterable[Step]) -> list[Step]:
    """Of the steps with one name, the one nearest to its limit, or furthest past it."""
    by_name: dict[str, Step] = {}
    for step in steps:
        if step.name not in by_name or step.margin < by_name[step.name].margin:
            by_name[step.name] = step
    return list(by_name.values())


@define
class Findings:
    """Collects a check's steps and problems. Its verdict can only get worse."""

    verdict: Verdict
    steps: list[Step] = field(factory=list)
    problems: list[str] = field(factory=list)

    def add(self, verdict: Verdict, *problems: str) -> None:
        self.verdict = worst([self.verdict, verdict])
        self.problems += [problem for problem in problems if problem not in self.problems]

    def record(self, *steps: Step, otherwise: Verdict = Verdict.FAILS) -> None:
        """Keep the steps; one that does not hold is a problem."""
        self.steps += steps
        for step in steps:
            if not step.holds:
                self.add(otherwise, str(step))
