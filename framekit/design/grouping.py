"""Which members are designed together: a span's, a storey's, and those that the user grouped."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from attrs import asdict, evolve

from framekit.design.job import Job
from framekit.design.lines import Line
from framekit.design.options import ColumnInput
from framekit.errors import InputError, concerning
from framekit.frame.model import Frame
from framekit.frame.storeys import runs
from framekit.validation import Names, look_up, matching


class Batch(NamedTuple):
    """Lines that get the same bars."""

    kind: str
    group: str | None
    lines: list[Line]


def batches(frame: Frame, job: Job) -> list[Batch]:
    lines = [Line.upwards(frame, run) for run in runs(frame, "column")]
    lines += [Line.rightwards(frame, run) for run in runs(frame, "beam", _carried(frame, job))]
    lines = [line for line in lines if any(member.is_concrete for member in line.members)]
    grouped, group_of = [], dict[Line, str]()
    for group, names in job.options.groups.items():
        with concerning(f"design: group '{group}'"):
            alike = _lines_named(frame, lines, names)
            for line in alike:
                if group_of.setdefault(line, group) != group:
                    raise InputError(f"member '{line.names[0]}' is already in group '{group_of[line]}'; keep it in one")
                _require_alike(alike[0], line)
            grouped.append(Batch(alike[0].members[0].kind, group, alike))
    return grouped + [Batch(line.members[0].kind, None, [line]) for line in lines if line not in group_of]


def column_inputs(frame: Frame, given: Mapping[str, ColumnInput]) -> dict[str, ColumnInput]:
    """By member, each with all that was said of its storey's column. A name overrides any pattern."""
    storey_of = {name: run.members for run in runs(frame, "column") for name in run.members}
    found: dict[str, ColumnInput] = {}
    for names, one in sorted(given.items(), key=lambda entry: entry[0] in frame.members):
        with concerning(f"design: member '{names}'"):
            for case in one.My if isinstance(one.My, Mapping) else ():
                look_up(frame.cases, case, "case")
            changes = {key: value for key, value in asdict(one, recurse=False).items() if value is not None}
            for name in matching(frame.members, names, "member"):
                if name not in storey_of:
                    raise InputError(f"'{name}' is a beam, and these are a column's; give it kind = \"column\"")
                found |= dict.fromkeys(storey_of[name], evolve(found.get(name, ColumnInput()), **changes))
    return found


def _carried(frame: Frame, job: Job) -> list[tuple[str, str]]:
    """Each compressed column with its foot: it loads a beam that it stands on, and does not support it."""
    pushes = next(iter(job.ultimate.results.values())).end_forces[:, :, 0].mean(axis=1) <= 0
    return [
        (name, min(member.start, member.end, key=lambda node: frame.nodes[node][1]))
        for (name, member), is_pushing in zip(frame.members.items(), pushes, strict=True)
        if member.kind == "column" and is_pushing
    ]


def _lines_named(frame: Frame, lines: Sequence[Line], names: Names) -> list[Line]:
    wanted = set(matching(frame.members, names, "member"))
    for name in sorted(wanted - {name for line in lines for name in line.names}):
        raise InputError(f"member '{name}' is not concrete; take it out")
    return [line for line in lines if wanted.intersection(line.names)]


def _require_alike(first: Line, line: Line) -> None:
    name, kind = line.names[0], line.members[0].kind
    if line.obstacle:
        raise InputError(f"member '{name}': {line.obstacle}")
    outlines = [list(dict.fromkeys((round(at, 6), section) for at, section in one.stations)) for one in (first, line)]
    is_constant = len({section for one in outlines for _, section in one}) == 1
    if kind != first.members[0].kind or not (is_constant or outlines[0] == outlines[1]):
        raise InputError(f"'{name}' and '{first.names[0]}' differ in kind or in section, so they cannot share bars")
    if kind == "beam" and not math.isclose(first.length, line.length, abs_tol=1e-6):
        raise InputError(f"'{name}' and '{first.names[0]}' differ in span, so they cannot share bars")
