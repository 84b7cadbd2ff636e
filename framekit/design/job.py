"""All that the design of any one member draws on."""

from typing import Any

from attrs import frozen

from framekit.codes.member_rules import BarRules, Durability
from framekit.codes.protocol import Code, Rules
from framekit.design.forces import Stacked
from framekit.design.options import DesignOptions


@frozen(eq=False)
class ServiceResults:
    """In first order, uncracked. `live` is each rare combination less its permanent load."""

    quasi_permanent: Stacked | None
    frequent: Stacked | None
    rare: Stacked | None
    live: Stacked | None


@frozen(eq=False)
class Detailing:
    """All that the placing of bars draws on."""

    bars: BarRules
    durability: Durability


@frozen(eq=False)
class Job(Detailing):
    code: Code
    rules: Rules
    options: DesignOptions
    column_options: Any
    ultimate: Stacked
    service: ServiceResults

    @property
    def combinations(self) -> list[str]:
        return list(self.ultimate.results)
