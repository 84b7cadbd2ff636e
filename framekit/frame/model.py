"""The frame builder: the one mutable input."""

import copy
import math
from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import Any

from framekit.errors import FramekitError, InputError, concerning
from framekit.frame.cases import LoadCase
from framekit.frame.joints import PINNED, RIGID, JointLike
from framekit.frame.members import FULL_STIFFNESS, NO_RIGID_ENDS, Member
from framekit.frame.options import Analysis
from framekit.frame.supports import Support, as_support
from framekit.frame.ties import Tie
from framekit.limits import LIMITS, require_within
from framekit.section.profiles import as_profile
from framekit.section.section import Section
from framekit.units import cm, mm
from framekit.validation import Names, flag, from_keys, label, look_up, matching, number, pair, plausible

SectionFunction = Callable[[float], Section]
StationLike = tuple[float, Section] | Mapping[str, Any]

_SHORTEST, _LONGEST = 1e-6, 200.0


class Frame:
    """A plane frame: X right, Y up, rotations counter-clockwise. Everything in it has a name that you choose.

    Keywords are the options of its analysis, as in a model file: `Frame(order=2, shear_deformation=True)`.
    Supports, ties and loads take a name, a pattern such as "V*", or a list of these.
    """

    analysis: Analysis

    def __init__(self, **analysis: Any) -> None:
        with concerning("analysis"):
            self.analysis = from_keys(Analysis, analysis)
        self._nodes: dict[str, tuple[float, float]] = {}
        self._members: dict[str, Member] = {}
        self._supports: dict[str, Support] = {}
        self._ties: dict[str, Tie] = {}
        self._cases: dict[str, LoadCase] = {}
        self._combinations: dict[str, dict[str, float]] = {}
        self._is_generated = False  # whether a code made the combinations

    @property
    def nodes(self) -> Mapping[str, tuple[float, float]]:
        return MappingProxyType(self._nodes)

    @property
    def members(self) -> Mapping[str, Member]:
        return MappingProxyType(self._members)

    @property
    def supports(self) -> Mapping[str, Support]:
        return MappingProxyType(self._supports)

    @property
    def ties(self) -> Mapping[str, Tie]:
        return MappingProxyType(self._ties)

    @property
    def cases(self) -> Mapping[str, LoadCase]:
        return MappingProxyType(self._cases)

    @property
    def combinations(self) -> Mapping[str, Mapping[str, float]]:
        return MappingProxyType({name: MappingProxyType(terms) for name, terms in self._combinations.items()})

    def add_node(self, name: str, x: float, y: float) -> None:
        try:
            _require_room(name, self._nodes, "nodes")
            self._nodes[name] = number(x, "x"), number(y, "y")
        except FramekitError as error:
            raise error._about(f"node '{name}'") from None

    def add_member(
        self,
        name: str,
        start: str,
        end: str,
        section: Section | SectionFunction | None = None,
        *,
        sections: Sequence[StationLike] | None = None,
        start_joint: JointLike = RIGID,
        end_joint: JointLike = RIGID,
        rigid_ends: tuple[float, float] = NO_RIGID_ENDS,
        stiffness_factor: float = FULL_STIFFNESS,
        shear_deformation: bool | None = None,
        truss: bool = False,
        rigid: bool = False,
        inextensible: bool = False,
        kind: str | None = None,
    ) -> None:
        """A member whose local x runs from the node `start` to the node `end`.

        section: one for the whole length, or a function from `at` (0 to 1) to a section.
        sections: instead, (at, section) from 0 to 1. Vertices vary linearly between; a repeated `at` is a step.
        start_joint, end_joint: "rigid", "pinned", `Joint(stiffness=...)` or `Joint(fixity=...)`.
        rigid_ends: lengths that do not deform at all. The joints are at their inner faces.
        stiffness_factor: multiplies EI.
        shear_deformation: for this member, instead of the analysis's setting.
        truss: pinned at both ends.
        rigid, inextensible: no force strains it at all, or none stretches it. Temperature still does.
        kind: "beam" or "column", for design. By default a member steeper than 45 degrees is a column.
        """
        try:
            member = self._new_member(name, start, end, section, sections)
            # Most members have no option at all, and a large frame is built much sooner for not checking them.
            is_plain = (
                start_joint is end_joint is RIGID
                and rigid_ends is NO_RIGID_ENDS
                and stiffness_factor is FULL_STIFFNESS
                and shear_deformation is None
                and kind is None
                and truss is rigid is inextensible is False
            )
            if not is_plain:
                if flag(truss, "truss"):
                    if start_joint is not RIGID or end_joint is not RIGID or any(pair(rigid_ends, "rigid_ends")):
                        raise InputError("a truss member is pinned at its nodes; give it no joints and no rigid ends")
                    start_joint = end_joint = PINNED
                member = member._with(
                    start_joint=start_joint,
                    end_joint=end_joint,
                    rigid_ends=rigid_ends,
                    stiffness_factor=stiffness_factor,
                    given_kind=kind,
                    shear_deformation=shear_deformation,
                    truss=truss,
                    rigid=rigid,
                    inextensible=inextensible,
                )
        except FramekitError as error:
            raise error._about(f"member '{name}'") from None
        self._members[name] = member

    def add_support(
        self, node: Names, kind: str | Support | Mapping[str, Any] | None = None, **directions: Any
    ) -> None:
        """Hold a node: "fixed", "pinned" or "roller" (holds y), or by `ux`, `uy`, `rz` and `angle_deg`.

        Each direction is "fixed", "free" or a spring's stiffness, in axes turned by `angle_deg`.
        """
        with concerning(f"support '{node}'"):
            if kind is not None and directions:
                raise InputError("give either a kind or its directions, not both")
            for name in matching(self._nodes, node, "node"):
                _require_new(name, self._supports)
                self._supports[name] = as_support(directions if kind is None else kind)

    def add_tie(self, name: str, nodes: Names, directions: str | Sequence[str] = "ux") -> None:
        """Make nodes move alike in global "ux", "uy" or "rz". The default is a floor that is rigid in its plane."""
        with concerning(f"tie '{name}'"):
            _require_new(name, self._ties)
            self._ties[name] = Tie(matching(self._nodes, nodes, "node"), directions)

    def add_case(
        self,
        name: str,
        kind: str = "permanent",
        *,
        occupancy: str | None = None,
        self_weight: bool = False,
        exclusive: str | None = None,
    ) -> LoadCase:
        """A load case, to add loads to. `kind` is "permanent", "variable", "wind" or "temperature".

        Generated combinations never have two cases with the same `exclusive` label. Winds share one, and so do
        temperatures.
        """
        with concerning(f"case '{name}'"):
            _require_new(name, self._cases, self._combinations)
            require_within(len(self._cases) + 1, "load cases")
            self._cases[name] = LoadCase(name, self, kind, occupancy, self_weight, exclusive)
        return self._cases[name]

    def add_combination(self, name: str, factors: Mapping[str, float]) -> None:
        """A sum of cases, each times its factor: `{"G": 1.4, "Q": 1.4}`."""
        with concerning(f"combination '{name}'"):
            _require_new(name, self._cases, self._combinations)
            require_within(len(self._combinations) + 1, "combinations")
            if not isinstance(factors, Mapping) or not factors:
                raise InputError(f"give it at least one case with its factor, not {factors!r}")
            for case in factors:
                look_up(self._cases, case, "case")
            self._combinations[name] = {
                case: number(factor, f"the factor on '{case}'") for case, factor in factors.items()
            }

    def copy(self) -> "Frame":
        """An independent frame with the same contents."""
        twin = Frame()
        twin.analysis = self.analysis
        twin._nodes, twin._members = dict(self._nodes), dict(self._members)
        twin._supports, twin._combinations = dict(self._supports), dict(self._combinations)
        twin._ties, twin._is_generated = dict(self._ties), self._is_generated
        for name, case in self._cases.items():
            twin._cases[name] = same = copy.copy(case)
            same._frame, same._loads = twin, list(case._loads)
        return twin

    def _new_member(self, name: str, start: str, end: str, section: Any, sections: Any) -> Member:
        _require_room(name, self._members, "members")
        if type(section) is not Section or sections is not None:
            if (section is None) == (sections is None):
                raise InputError("give either `section` or `sections`")
            section = as_profile(sections if section is None else section, "section")
        try:
            (x0, y0), (x1, y1) = self._nodes[start], self._nodes[end]
        except (KeyError, TypeError):
            (x0, y0), (x1, y1) = (look_up(self._nodes, node, "node") for node in (start, end))
        length = math.hypot(run := abs(x1 - x0), rise := abs(y1 - y0))
        if not _SHORTEST <= length <= _LONGEST:
            if length < _SHORTEST:
                raise InputError(f"its nodes '{start}' and '{end}' are at the same place; move one")
            plausible(length, "its length", "m", 0, _LONGEST, {"cm": cm} if length < 2000 else {"mm": mm})
        return Member(start, end, length, rise > run * (1 + 1e-9), section)

    def _with_members(self, changes: Mapping[str, Mapping[str, Any]]) -> "Frame":
        """A copy in which some fields of some members differ."""
        twin = self.copy()
        for name, fields in changes.items():
            with concerning(f"member '{name}'"):
                twin._members[name] = self._members[name]._with(**fields)
        return twin

    def __repr__(self) -> str:
        return f"<Frame: {len(self._nodes)} nodes, {len(self._members)} members, {len(self._cases)} cases>"


def _require_room(name: str, taken: Mapping[str, object], what: str) -> None:
    if type(name) is not str or not name.strip() or name in taken or len(taken) >= LIMITS[what]:
        _require_new(name, taken)
        require_within(len(taken) + 1, what)


def _require_new(name: str, *taken: Mapping[str, object]) -> None:
    label(name, "its name")
    for names in taken:
        if name in names:
            raise InputError("that name is already in use; give each its own")
