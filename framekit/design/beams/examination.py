"""Every check of one span with one set of sections."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from attrs import frozen

from framekit.arrays import Array
from framekit.design.beams import flexure, service
from framekit.design.beams.span import Span
from framekit.design.shear import ShearNeeds, shear_needs
from framekit.section.section import Section
from framekit.verdicts import Step


@frozen(eq=False)
class Examination:
    """Each part is worked out when it is first asked for. A pattern has only `needs` and `shear`."""

    span: Span
    sections: Sequence[Section]

    @property
    def is_pattern(self) -> bool:
        return self.sections[0].As is None

    @cached_property
    def different(self) -> list[Section]:
        return list(dict.fromkeys(self.sections))

    @cached_property
    def needs(self) -> flexure.Needs:
        return flexure.needs(self.span, self.sections)

    @cached_property
    def shear(self) -> ShearNeeds:
        return shear_needs(self.span.job, self.sections, self.span.Nd, self.span.V, self.span.Mx, is_column=False)

    @cached_property
    def bending(self) -> flexure.Bending:
        return flexure.check(self.span, self.sections, self.needs)

    @cached_property
    def curtailment(self) -> list[Step]:
        return list(flexure.curtailment_steps(self.span, self.needs, self.bending.provided, self.shear.shift))

    @cached_property
    def cracks(self) -> tuple[list[Step], Array]:
        return service.cracks(self.span, self.sections, self.bending.provided)

    @cached_property
    def deflections(self) -> list[service.Sag]:
        return service.deflections(self.span, self.sections)

    @property
    def stirrup_spacing(self) -> Array:
        """The most that shear allows; and compression bars are held against buckling as a column's are."""
        spacing = self.shear.most_spacing.copy()
        for place in np.flatnonzero(self.needs.has_compression_steel).tolist() if not self.is_pattern else ():
            section = self.sections[place]
            thinnest = min(bar.diameter or np.inf for bar in section.bars)
            spacing[place] = min(spacing[place], self.span.job.bars.tie_spacing(section, thinnest))
        return spacing
