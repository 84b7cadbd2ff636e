"""Deflections that are more than one span's own: a cantilever's with what it hangs from, and a transfer beam's.

Once every span has its bars, the frame is solved again with each as soft as its cracks and its creep make it.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping

import numpy as np
from attrs import evolve

from framekit.codes.protocol import Factors
from framekit.design import basis
from framekit.design.job import Job
from framekit.design.lines import Line
from framekit.design.results import BeamDesign, ColumnDesign
from framekit.frame.model import Frame
from framekit.frame.storeys import runs
from framekit.verdicts import Verdict

_ADVICE = "stiffen what carries it, or shorten it"


def checked(
    job: Job, frame: Frame, combinations: Mapping[str, Factors], designs: Mapping[str, BeamDesign | ColumnDesign]
) -> Iterator[tuple[str, BeamDesign]]:
    """The beams whose design this adds to."""
    beams = {name: one for name, one in designs.items() if isinstance(one, BeamDesign) and one.deflection is not None}
    lines = [
        line
        for line in (Line.rightwards(frame, run) for run in runs(frame, "beam", _posts(frame)))
        if all(name in beams for name in line.names)
        and (line.free_end is not None or line.names != beams[line.names[0]].members)
    ]
    softened = frame._with_members(
        {name: {"stiffness_factor": 1 / one._softening} for name, one in beams.items() if lines}
    )
    results = basis.combined(basis.service_solver(softened), combinations) if lines else None
    for line in lines if results else ():
        assert results is not None
        sag, span = (
            float(np.abs(line.sag(results, line.places(results))).max()),
            line.length * (1 + (line.free_end is not None)),
        )
        section = beams[line.names[0]].section
        assert section is not None
        step = job.rules.service(section, 0).frame_deflection(sag, span)
        for name in line.names:
            beam = evolve(
                beams[name], steps=(*beams[name].steps, step), deflection=max(beams[name].deflection or 0.0, sag)
            )
            if not step.holds:
                beam = evolve(
                    beam, verdict=Verdict.FAILS, problems=(*beam.problems, str(step)), advice=(*beam.advice, _ADVICE)
                )
            yield name, beam


def _posts(frame: Frame) -> list[tuple[str, str]]:
    """Each end of the columns that reach no support but through a beam."""
    columns_at = defaultdict(list)
    for name, member in frame.members.items():
        for node in (member.start, member.end) if member.kind == "column" else ():
            columns_at[node].append(name)
    reached, waiting = set(frame.supports), list(frame.supports)
    while waiting:
        for member in map(frame.members.__getitem__, columns_at[waiting.pop()]):
            waiting += {member.start, member.end} - reached
            reached |= {member.start, member.end}
    return [(name, node) for node, names in columns_at.items() if node not in reached for name in names]
