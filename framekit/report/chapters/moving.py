"""Influence lines and trains."""

from collections.abc import Iterator
from functools import partial

from framekit import plot
from framekit.frame.influence import InfluenceLine
from framekit.frame.moving import MovingLoad
from framekit.model import Outcome
from framekit.report.chapters import paper
from framekit.report.chapters.forces import diagrams, range_headings, reaction_unit
from framekit.report.document import Block, Cell, Chapter, Heading, Headings, Picture, Pictures, record, table


def moving_loads(outcome: Outcome) -> list[Block]:
    lines: list[Block] = [Chapter("Influence line", _line(one), name) for name, one in outcome.influence_lines.items()]
    return lines + [Chapter("Train", _train(one), name) for name, one in outcome.trains.items()]


def _line(influence: InfluenceLine) -> Iterator[Block]:
    line = influence.line
    yield record(
        "Extremes",
        ("Effect", influence.force),
        ("Node", influence.node),
        ("Member", influence.member),
        (Heading("x", "m"), influence.at),
        ("Path", ", ".join(leg.member for leg in influence.path)),
        (Heading("Least", digits=4), line.min.value),
        (Heading("With the load at", "m", 2), line.min.at),
        (Heading("Greatest", digits=4), line.max.value),
        (Heading("With the load at", "m", 2), line.max.at),
    )
    yield Pictures(
        [Picture("Influence line", paper.frame_paper(influence.frame), partial(plot.influence_line, influence))]
    )
    yield table(
        "Ordinates", [Heading("With the load at", "m"), "Value"], zip(*line.points(), strict=True), printed=False
    )


def _train(moving: MovingLoad) -> Iterator[Block]:
    yield table("Axles", [Heading("x", "m"), Heading("P", "kN")], [[one.at, one.P] for one in moving.train.axles])
    yield from diagrams(moving)
    rows: list[list[Cell]] = [
        [leg.member, *(peak.value for along in moving.member(leg.member) for peak in (along.min, along.max))]
        for leg in moving.path
    ]
    yield table("Envelope of forces", ["Member", *range_headings()], rows)
    rows = [
        [node, force, *both, reaction_unit(force)]
        for node in moving.frame.supports
        for force, both in moving.reaction(node).items()
        if any(both)
    ]
    headings: Headings = ["Node", "Reaction", Heading("Least", digits=2), Heading("Greatest", digits=2), "Unit"]
    yield table("Envelope of reactions", headings, rows)
