"""The frame builder: the one mutable input."""

import copy
import math
from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import Any

from attrs import evolve

from framekit.errors import InputError, concerning
from framekit.frame.cases import LoadCase
from framekit.frame.joints import PINNED, RIGID, JointLike
from framekit.frame.members import Member
from framekit.frame.options import Analysis
from framekit.frame.supports import Support, as_support
from framekit.frame.ties import Tie
from framekit.limits import require_within
from framekit.section.section import Section
from framekit.units import cm, mm
from framekit.validation import Names, choice, flag, from_keys, label, look_up, matching, number, pair, plausible

SectionFunction = Callable[[float], Section]
StationLike = tuple[float, Section] | Mapping[str, Any]

_SHORTEST, _LONGEST = 1e-6, 200.0


class Frame:
    """A plane frame: X right, Y up, rotations counter-clockwise. Everything in it has a name that you choose.

    Keywords are the options of its analysis, as in a model file: `Frame(order=2, shear_deformation=True)`.
    Supports, ties and loads take a name, a pattern such as "V*", or a list of these.
    """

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
        with concerning(f"node '{name}'"):
            _require_new(name, self._nodes)
            require_within(len(self._nodes) + 1, "nodes")
            self._nodes[name] = number(x, "x"), number(y, "y")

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
        rigid_ends: tuple[float, float] = (0.0, 0.0),
        stiffness_factor: float = 1.0,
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
        with concerning(f"member '{name}'"):
            _require_new(name, self._members)
            require_within(len(self._members) + 1, "members")
            if (section is None) == (sections is None):
                raise InputError("give either `section` or `sections`")
            (x0, y0), (x1, y1) = look_up(self._nodes, start, "node"), look_up(self._nodes, end, "node")
            length = math.hypot(x1 - x0, y1 - y0)
            if length < _SHORTEST:
                raise InputError(f"its nodes '{start}' and '{end}' are at the same place; move one")
            plausible(length, "its length", "m", 0, _LONGEST, {"cm": cm} if length < 2000 else {"mm": mm})
            if flag(truss, "truss"):
                if start_joint is not RIGID or end_joint is not RIGID or any(pair(rigid_ends, "rigid_ends")):
                    raise InputError("a truss member is pinned at its nodes; give it no joints and no rigid ends")
                start_joint = end_joint = PINNED
            self._members[name] = Member(
                start,
                end,
                length,
                steep=abs(y1 - y0) > abs(x1 - x0) * (1 + 1e-9),
                profile=sections if section is None else section,  # type: ignore[arg-type]
                start_joint=start_joint,  # type: ignore[arg-type]
                end_joint=end_joint,  # type: ignore[arg-type]
                rigid_ends=rigid_ends,
                stiffness_factor=stiffness_factor,
                given_kind=None if kind is None else choice(kind, "kind", ("beam", "column")),
                shear_deformation=None if shear_deformation is None else flag(shear_deformation, "shear_deformation"),
                truss=truss,
                rigid=flag(rigid, "rigid"),
                inextensible=flag(inextensible, "inextensible"),
            )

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

    def _with_members(self, changes: Mapping[str, Mapping[str, Any]]) -> "Frame":
        """A copy in which some fields of some members differ."""
        twin = self.copy()
        for name, fields in changes.items():
            with concerning(f"member '{name}'"):
                twin._members[name] = evolve(self._members[name], **fields)
        return twin

    def __repr__(self) -> str:
        return f"<Frame: {len(self._nodes)} nodes, {len(self._members)} members, {len(self._cases)} cases>"


def _require_new(name: str, *taken: Mapping[str, object]) -> None:
    label(name, "its name")
    for names in taken:
        if name in names:
            raise InputError("that name is already in use; give each its own")
