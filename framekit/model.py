"""All that a model file asks for, and what comes of running it."""

from collections.abc import Mapping
from typing import Any

from attrs import field, frozen

from framekit.codes.protocol import Code
from framekit.column.column import Column
from framekit.column.results import ColumnCheck
from framekit.design.frames import design_frame
from framekit.design.results import FrameDesign
from framekit.errors import InputError, concerning
from framekit.frame.analysis import analyse
from framekit.frame.model import Frame
from framekit.frame.results import FrameResults
from framekit.section.results import SectionCheck
from framekit.section.section import Section
from framekit.verdicts import Verdict


@frozen
class CheckRequest:
    section: Section
    Nd: float
    Mx: float = 0.0
    My: float = 0.0


@frozen
class ColumnRequest:
    """`options` are the keywords of the code's `check_column`."""

    column: Column
    options: Mapping[str, Any] = field(factory=dict)


@frozen(kw_only=True, eq=False)
class Model:
    """What `load` returns. `design` holds the keywords of `design_frame`, or None if no design is asked for."""

    code: Code | None = None
    sections: Mapping[str, Section] = field(factory=dict)
    frame: Frame | None = None
    design: Mapping[str, Any] | None = None
    checks: Mapping[str, CheckRequest] = field(factory=dict)
    columns: Mapping[str, ColumnRequest] = field(factory=dict)

    def run(self) -> "Outcome":
        """Do everything that the model asks for."""
        if self.frame is None and not self.checks and not self.columns:
            raise InputError("there is nothing to run; add a frame, [checks] or [columns]")
        results = None if self.frame is None else analyse(self.frame)
        design = None
        if self.design is not None:
            if results is None:
                raise InputError("[design] needs a frame; add one, or remove it")
            design = design_frame(results, self._code, **self.design)
        checks, columns = {}, {}
        for name, check in self.checks.items():
            with concerning(f"check '{name}'"):
                checks[name] = check.section.check(check.Nd, check.Mx, check.My)
        for name, request in self.columns.items():
            with concerning(f"column '{name}'"):
                columns[name] = self._code.check_column(request.column, **request.options)
        return Outcome(self, results, design, checks, columns)

    @property
    def _code(self) -> Code:
        if self.code is None:
            raise InputError('design needs a code; add one at the top, such as code = "NBR6118:2026"')
        return self.code


@frozen(eq=False)
class Outcome:
    model: Model = field(repr=False)
    frame: FrameResults | None
    design: FrameDesign | None
    checks: Mapping[str, SectionCheck]
    columns: Mapping[str, ColumnCheck]

    @property
    def verdicts(self) -> list[Verdict]:
        members = self.design.members if self.design else {}
        return [item.verdict for group in (members, self.checks, self.columns) for item in group.values()]

    @property
    def needs_attention(self) -> bool:
        """Whether anything failed, or could not be checked."""
        return any(verdict.needs_attention for verdict in self.verdicts)

    @property
    def notices(self) -> list[str]:
        return [notice for part in (self.frame, self.design) if part is not None for notice in part.notices]
