"""The load cases, and their combinations."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import partial

from framekit import plot
from framekit.column.moments import Moments
from framekit.design.results import FrameDesign
from framekit.frame.loads import DistributedLoad, Load, NodalLoad, PointLoad, Settlement, TemperatureLoad
from framekit.frame.model import Frame
from framekit.plot.subjects import given_cases
from framekit.report.chapters import paper
from framekit.report.document import Block, Cell, Heading, Picture, Pictures, Remarks, Table, Words, table, words
from framekit.units import mm, mrad

_Term = tuple[str, str, str, tuple[float | None, ...], tuple[float | None, ...], str | None]
_GENERATED = (
    "The code's combinations were generated. ULS marks the ultimate ones, and +tilt and -tilt the sense of the global "
    "tilt, whose cases are named 'tilt of' another"
)


def loads(frame: Frame, design: FrameDesign | None) -> Iterator[Block]:
    if not frame.cases:
        return
    rows = [
        [
            name,
            Words("tilt" if case._has_tilt else case.kind),
            words(None if case._has_tilt else case.occupancy),
            Words("yes" if case.self_weight else "no"),
            Words(case.exclusive) if case.exclusive == case.kind else case.exclusive,
        ]
        for name, case in frame.cases.items()
    ]
    yield table("Load cases", ["Case", "Kind", "Occupancy", "Self weight", "Excludes others of"], rows)
    yield _loads(frame)
    page = paper.frame_paper(frame, 5.6, 6.8)
    drawn = (Picture("Loads of case", page, partial(plot.frame, frame, name), name) for name in given_cases(frame))
    yield Pictures(drawn, "halves")
    yield Remarks([_GENERATED] * frame._is_generated)
    yield _combinations("Ultimate combinations", frame, frame.combinations)
    if design is not None:
        service = design.service_combinations
        yield _combinations("Quasi-permanent combinations", frame, service.quasi_permanent)
        yield _combinations("Frequent combinations", frame, service.frequent)
        yield _combinations("Rare combinations", frame, service.rare)


def column_inputs(design: FrameDesign) -> Iterator[Block]:
    rows: list[list[Cell]] = []
    for name, given in design.options.members.items():
        moments: Mapping[str, Moments | None] = given.My if isinstance(given.My, Mapping) else {"": given.My}
        rows += [
            [name, given.le_x, given.le_y, case, *((My.base, My.top) if My else (None, None))]
            for case, My in moments.items()
        ]
    lengths = [Heading("le_x", "m"), Heading("le_y", "m")]
    moments_out = [Heading("My, base", "kNm"), Heading("My, top", "kNm")]
    yield table("Data of columns", ["Column", *lengths, "Case", *moments_out], rows)


def _loads(frame: Frame) -> Table:
    """Equal loads share a row."""
    places: dict[tuple[str, _Term], list[str]] = defaultdict(list)
    for name, case in frame.cases.items():
        for load in case.loads:
            for place, term in _terms(frame, load):
                places[name, term].append(place)
    rows = [
        [
            case,
            Words(kind),
            ", ".join(on),
            Words(symbol),
            *(*values, None, None)[:3],
            unit,
            *(*reach, None, None)[:2],
            words(axes),
        ]
        for (case, (kind, symbol, unit, values, reach, axes)), on in places.items()
    ]
    values = ["Component", "Value", "In the middle", "At the end", "Unit"]
    return table("Loads", ["Case", "Load", "On", *values, Heading("From", "m"), Heading("To", "m"), "Axes"], rows)


def _terms(frame: Frame, load: Load) -> Iterator[tuple[str, _Term]]:
    """Each component that is not zero, with what it acts on."""
    if isinstance(load, NodalLoad | PointLoad):
        where = (
            ("nodal", load.node, (), "global")
            if isinstance(load, NodalLoad)
            else ("point", load.member, (load.at,), load.axes)
        )
        kind, place, at, axes = where
        forces = (("fx", "kN", load.fx), ("fy", "kN", load.fy), ("mz", "kN.m", load.mz))
        yield from ((place, (kind, symbol, unit, (value,), at, axes)) for symbol, unit, value in forces if value)
    elif isinstance(load, DistributedLoad):
        is_whole = load.from_ == 0 and load.to == frame.members[load.member].length
        for symbol, unit, values in (("qx", "kN/m", load.qx), ("qy", "kN/m", load.qy), ("qm", "kN.m/m", load.qm)):
            if any(values):
                shown, reach = values if len(set(values)) > 1 else values[:1], () if is_whole else (load.from_, load.to)
                yield load.member, ("distributed", symbol, unit, shown, reach, load.axes)
    elif isinstance(load, Settlement):
        moves = (("ux", "mm", load.ux / mm), ("uy", "mm", load.uy / mm), ("rz", "mrad", load.rz / mrad))
        yield from ((load.node, ("settlement", way, unit, (by,), (), load.axes)) for way, unit, by in moves if by)
    elif isinstance(load, TemperatureLoad):
        for face, change in (("top face", load.top), ("bottom face", load.bottom)):
            yield load.member, ("temperature", face, "°C", (change,), (), None)
    else:
        for case, factor in load.of:
            yield case, ("tilt", "theta", "mrad", (load.angle * factor / mrad,), (), "global")


def _combinations(title: str, frame: Frame, combinations: Mapping[str, Mapping[str, float]]) -> Table:
    cases = [case for case in frame.cases if any(case in factors for factors in combinations.values())]
    rows = [[name, *(factors.get(case) for case in cases)] for name, factors in combinations.items()]
    return table(title, ["Combination", *(Heading(case, is_name=True) for case in cases)], rows, style="factors")
