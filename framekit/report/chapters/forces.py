"""The results of an analysis: diagrams, extremes, reactions and displacements."""

import math
from collections.abc import Iterator, Mapping
from functools import partial

import numpy as np

from framekit import plot
from framekit.frame.envelopes import Envelope
from framekit.frame.frame_results import FrameResults
from framekit.frame.model import Frame
from framekit.frame.results import CaseResult
from framekit.plot.subjects import Drawable
from framekit.report.chapters import paper
from framekit.report.document import Alarm, Block, Cell, Heading, Headings, Picture, Pictures, Remarks, Table, table

FORCES = [Heading("N", "kN", 2), Heading("V", "kN", 2), Heading("M", "kNm", 2)]
_DIAGRAMS = {"M": "Bending moment (kN.m)", "V": "Shear force (kN)", "N": "Axial force (kN)"}
_MOST_PRINTED = 60
_EXPORTED = "The forces, reactions and displacements of every case and combination are in the exported tables"


def diagrams(result: Drawable, name: str = "") -> Iterator[Block]:
    page = paper.frame_paper(result.frame)
    for force, title in _DIAGRAMS.items():
        yield Pictures([Picture(title, page, partial(plot.diagram, result, force), name)])


def pictures(results: FrameResults) -> Iterator[Block]:
    """The envelope of the combinations; with none or one, each result."""
    frame = results.frame
    shown = [results[name] for name in frame.combinations or results]
    if len(frame.combinations) > 1:
        yield from diagrams(results.envelope())
    else:
        yield from (block for result in shown for block in diagrams(result, result.name))
    page = paper.frame_paper(frame, 5.6, 6.8)
    moved = max(shown, key=lambda result: float(np.abs(result.displacements[:, :2]).max()))
    shapes = [Picture("Deformed shape under", page, partial(plot.deformed, moved), moved.name)]
    weakest = min(shown, key=lambda result: result.buckling_factor or math.inf)
    if weakest.buckling_modes:
        shapes.append(Picture("First buckling mode under", page, partial(plot.buckling_mode, weakest), weakest.name))
    yield Pictures(shapes, "halves")


def tables(results: FrameResults) -> Iterator[Block]:
    yield sway_table(results, results.frame)
    if len(results.frame.combinations) > 1:
        yield from _envelope(results.envelope())
    each = list(case_tables(results, results.frame, _MOST_PRINTED))
    yield from each
    yield Remarks([_EXPORTED] * (not all(one.printed for one in each)), style="small")


def sway_table(results: Mapping[str, CaseResult], frame: Frame) -> Table:
    rows: list[list[Cell]] = []
    for name, one in results.items():
        factor, is_combined = one.buckling_factor, name in frame.combinations
        figures = [one.gamma_z if is_combined else None, None if one.amplification == 1 else one.amplification, factor]
        if any(value is not None for value in figures):
            rows.append([name, *figures, Alarm("UNSTABLE") if (factor or math.inf) <= 1 else None])
    titles = ("gamma_z, with the model's stiffness", "Factor on horizontal loads", "Buckling factor")
    return table("Sway and buckling", ["Loading", *(Heading(title, digits=3) for title in titles), "Notes"], rows)


def case_tables(results: Mapping[str, CaseResult], frame: Frame, most: float = math.inf) -> Iterator[Table]:
    """Those with more rows than `most` are only exported."""
    ends = [
        [name, member, node, *forces]
        for name, result in results.items()
        for (member, one), both in zip(frame.members.items(), result.end_forces.tolist(), strict=True)
        for node, forces in zip((one.start, one.end), both, strict=True)
    ]
    yield table("End forces", ["Loading", "Member", "Node", *FORCES], ends, len(ends) <= most)
    reactions: list[list[Cell]] = [
        [name, node, *one.reaction(node)] for name, one in results.items() for node in frame.supports
    ]
    headings = [Heading("fx", "kN", 2), Heading("fy", "kN", 2), Heading("mz", "kNm", 2)]
    yield table("Reactions", ["Loading", "Node", *headings], reactions, len(reactions) <= most)
    moves = [
        [name, node, *moved]
        for name, result in results.items()
        for node, moved in zip(frame.nodes, result.displacements.tolist(), strict=True)
    ]
    headings = [Heading("ux", "mm", 3), Heading("uy", "mm", 3), Heading("rz", "mrad", 3)]
    yield table("Displacements", ["Loading", "Node", *headings], moves, len(moves) <= most)


def range_headings() -> list[Heading]:
    return [force._replace(title=f"{force.title}_{side}") for force in FORCES for side in ("min", "max")]


def _envelope(envelope: Envelope) -> Iterator[Table]:
    peaks = {
        name: [peak for along in envelope.member(name) for peak in (along.min, along.max)]
        for name in envelope.frame.members
    }
    rows: list[list[Cell]] = [[name, *(peak.value for peak in found)] for name, found in peaks.items()]
    yield table("Envelope of forces", ["Member", *range_headings()], rows)
    rows = [
        [name, heading.title, peak.combination, peak.at, *peak.forces]
        for name, found in peaks.items()
        for heading, peak in zip(range_headings(), found, strict=True)
    ]
    headings: Headings = ["Member", "Extreme", "Combination", Heading("x", "m", 2), *FORCES]
    yield table("Concurrent forces", headings, rows, printed=False)
    rows = [
        [node, force, least.value, least.combination, most.value, most.combination, reaction_unit(force)]
        for node in envelope.frame.supports
        for force, (least, most) in envelope.reaction(node).items()
        if least.value or most.value
    ]
    both = [Heading("Least", digits=2), Heading("Combination"), Heading("Greatest", digits=2), Heading("Combination")]
    yield table("Envelope of reactions", ["Node", "Reaction", *both, "Unit"], rows)


def reaction_unit(force: str) -> str:
    return "kN.m" if force in ("M", "mz") else "kN"
