"""All that a model file asks for, and what comes of running it."""

import math
from collections.abc import Mapping
from typing import Any

from attrs import evolve, field, frozen

from framekit.codes.protocol import Code
from framekit.codes.stability import Stability
from framekit.column.column import Column
from framekit.column.results import ColumnCheck
from framekit.design.analysis import analyse, influence_line, moving_load
from framekit.design.frames import crew_for, designed
from framekit.design.members import short_of
from framekit.design.results import FrameDesign
from framekit.errors import InputError, concerning
from framekit.frame.frame_results import FrameResults
from framekit.frame.influence import InfluenceLine
from framekit.frame.model import Frame
from framekit.frame.moving import MovingLoad
from framekit.materials import Material
from framekit.parallel import Crew, Progress
from framekit.section.results import SectionCheck
from framekit.section.section import Section
from framekit.verdicts import Verdict, worst

_BUILDABLE_STEEL = 0.08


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
class Source:
    """Of a model that came from another program: what a reader of that program's results needs to know.

    `parts` has the members, in order, of each of its frames that had to be split. `axis_angles` are in degrees, about
    a frame's own axis. `units` are the sizes of its force and its length. `skipped` says why a case was not read.
    """

    program: str
    parts: Mapping[str, tuple[str, ...]] = field(factory=dict)
    axis_angles: Mapping[str, float] = field(factory=dict)
    units: tuple[float, float] = (1.0, 1.0)
    skipped: Mapping[str, str] = field(factory=dict)

    @property
    def skipped_loads(self) -> list[str]:
        """A modal or a buckling case adds no load."""
        return [name for name, reason in self.skipped.items() if not reason.startswith(("a modal", "a buckling"))]


@frozen(kw_only=True, eq=False)
class Model:
    """What `load` returns. Each table of the file holds the keywords of the function that runs it, or None."""

    code: Code | None = None
    materials: Mapping[str, Material] = field(factory=dict)
    sections: Mapping[str, Section] = field(factory=dict)
    frame: Frame | None = None
    _generates_combinations: bool = False
    design: Mapping[str, Any] | None = None
    stability: Mapping[str, Any] | None = None
    influence_lines: Mapping[str, Mapping[str, Any]] = field(factory=dict)
    trains: Mapping[str, Mapping[str, Any]] = field(factory=dict)
    checks: Mapping[str, CheckRequest] = field(factory=dict)
    columns: Mapping[str, ColumnRequest] = field(factory=dict)
    _source: Source | None = None
    notices: tuple[str, ...] = ()  # from reading it

    def run(self, *, progress: Progress | None = None, cores: int = 1) -> "Outcome":
        """Do everything that the model asks for. `progress` and `cores` are those of `design_frame`."""
        with crew_for(None if self.design is None else self.frame, cores) as crew:
            return self._run(crew, progress)

    def _run(self, crew: Crew, progress: Progress | None) -> "Outcome":
        if self.frame is None and not self.checks and not self.columns:
            raise InputError("there is nothing to run; add a frame, [checks] or [columns]")
        only_moving_loads = self.frame is not None and not self.frame.cases and (self.influence_lines or self.trains)
        frame = self.frame
        if frame is not None and frame.cases and not frame.combinations and self._generates_combinations:
            frame = self._code.with_combinations(frame)
        results = None if frame is None or only_moving_loads else analyse(frame)
        design = (
            None
            if self.design is None
            else designed(results or self._frame("design"), self._code, self.design, crew, progress)
        )
        if design is not None and self._source is not None and self._source.skipped_loads:
            problem = f"the file's '{self._source.skipped_loads[0]}' was skipped, so this was not checked under it"
            design = evolve(design, members=short_of(design.members, Verdict.PARTLY_CHECKED, problem))
        stability = None
        if self.stability is not None:
            stability = self._code.check_stability(frame or self._frame("stability"), **self.stability)

        lines, trains = {}, {}
        for name, request in self.influence_lines.items():
            with concerning(f"influence line '{name}'"):
                lines[name] = influence_line(self._frame("influence_lines"), **request)
        for name, request in self.trains.items():
            with concerning(f"train '{name}'"):
                trains[name] = moving_load(self._frame("trains"), **request)
        checks, columns = {}, {}
        for name, check in self.checks.items():
            with concerning(f"check '{name}'"):
                checks[name] = check.section.check(check.Nd, check.Mx, check.My)
        for name, column in self.columns.items():
            with concerning(f"column '{name}'"):
                columns[name] = self._code.check_column(column.column, **column.options)
        return Outcome(self, results, design, checks, columns, stability, lines, trains)

    def _frame(self, table: str) -> Frame:
        if self.frame is None:
            raise InputError(f"[{table}] needs a frame; add one, or remove it")
        return self.frame

    @property
    def _code(self) -> Code:
        if self.code is None:
            raise InputError('design and stability need a code; add one at the top, such as code = "NBR6118:2026"')
        return self.code


@frozen(eq=False)
class Outcome:
    model: Model = field(repr=False)
    frame: FrameResults | None
    design: FrameDesign | None
    checks: Mapping[str, SectionCheck]
    columns: Mapping[str, ColumnCheck]
    stability: Stability | None
    influence_lines: Mapping[str, InfluenceLine]
    trains: Mapping[str, MovingLoad]

    @property
    def verdicts(self) -> list[Verdict]:
        """Of each member, check and column; of the stability check; and one more if the frame fails as a whole."""
        members = self.design.members if self.design is not None else {}
        buckles = any((result.buckling_factor or math.inf) <= 1 for result in (self.frame or {}).values())
        whole = [self.stability.verdict] if self.stability else []
        if (buckles or (self.design is not None and self.design.problems)) and Verdict.FAILS not in whole:
            whole.append(Verdict.FAILS)
        return whole + [item.verdict for group in (members, self.checks, self.columns) for item in group.values()]

    @property
    def verdict(self) -> Verdict | None:
        """The worst of them; None if nothing was checked."""
        return worst(self.verdicts) if self.verdicts else None

    @property
    def needs_attention(self) -> bool:
        """Whether anything failed, buckles, or could not be checked."""
        return any(verdict.needs_attention for verdict in self.verdicts)

    @property
    def notices(self) -> list[str]:
        found = [
            notice for part in (self.model, self.frame, self.design) if part is not None for notice in part.notices
        ]
        for name, check in self.checks.items():
            ratio = max(check.As_required or 0.0, check.As_provided or 0.0) / self.model.checks[name].section.polygon.A
            if ratio > _BUILDABLE_STEEL:
                found.append(f"check '{name}' takes {100 * ratio:.0f} % of steel, more than can be built")
        return list(dict.fromkeys(found))
