"""The stability of the whole frame."""

from collections.abc import Iterator
from functools import partial

from framekit import plot
from framekit.codes.stability import Stability
from framekit.report.chapters import paper
from framekit.report.chapters.steps import holds, steps_table
from framekit.report.document import Block, Cell, Chapter, Heading, Picture, Pictures, Remarks, Words, record, table
from framekit.verdicts import FULL_UTILISATION


def stability(found: Stability, title: str = "Stability") -> Chapter:
    return Chapter(title, _blocks(found), verdict=found.verdict)


def _blocks(found: Stability) -> Iterator[Block]:
    yield record(
        "Sway",
        ("The frame is", Words("sway" if found.sway else "non-sway")),
        ("Decided by", Words(found.basis)),
        ("The forces allow for sway", holds(found.sway_is_covered) if found.sway else None),
        ("Storeys", found.storeys),
        (Heading("alpha", digits=3), found.alpha),
        (Heading("Limit of alpha", digits=2), found.alpha_limit),
        (Heading("Tilt with wind", "mrad", 3), found.tilt.theta_a),
        (Heading("Tilt alone", "mrad", 3), found.tilt.theta_alone),
    )
    yield Remarks(found.problems, "Problems", "alarm")
    yield Remarks(found.notes)
    # The drifts have their own table.
    yield steps_table((step for step in found.steps if not step.name.startswith("the drift of")), "Steps of stability")
    yield Remarks(["A measure of sway past its limit is no failure if the forces allow for the sway"], style="small")

    rows: list[list[Cell]] = []
    for name in dict.fromkeys([*found.gamma_z, *found.tilt.combinations]):
        rule = found.tilt.combinations.get(name)
        tilt = (rule.wind_moment, rule.tilt_moment, Words(rule.acts)) if rule else (None, None, None)
        rows.append([name, found.gamma_z.get(name), found.growth.get(name), *tilt])
    measures = [Heading("gamma_z, cracked", digits=3), Heading("Growth of sway", digits=3)]
    moments = [Heading("Wind moment", "kNm", 1), Heading("Tilt moment", "kNm", 1)]
    yield table("Sway by combination", ["Combination", *measures, *moments, "The code takes"], rows)

    rows = []
    for one in found.drifts:
        is_within = one.drift <= one.limit * FULL_UTILISATION
        rows.append([one.case, one.storey or Words("all"), one.height, one.drift, one.limit, holds(is_within)])
    sizes = [Heading("Height", "m", 2), Heading("Drift under 0.3 of the wind", "mm", 2), Heading("Limit", "mm", 2)]
    yield table("Drifts (Table 13.3)", ["Case", "Storey", *sizes, "Holds"], rows)
    if found.drifts:
        page = paper.WIDE_CHART._replace(height=max(2.4, 0.17 * found.storeys))
        yield Pictures([Picture("Drifts", page, partial(plot.drifts, found), legend_width=paper.CHART_LEGEND)])
