"""The stirrups or ties that a line of sections needs."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from framekit.arrays import Array
from framekit.codes.member_rules import ShearForces
from framekit.design.beams.span import by_section
from framekit.design.job import Job
from framekit.section.section import Section
from framekit.section.web import BOTTOM, TOP
from framekit.verdicts import Step


class ShearNeeds(NamedTuple):
    """Arrays are by place. `shift` is that of the moment diagram."""

    Asw: Array
    most_spacing: Array
    most_leg_gap: float
    shift: float
    utilisation: float  # of the struts
    governing: int
    steps: list[Step]


def shear_needs(job: Job, sections: Sequence[Section], Nd: Array, V: Array, M: Array, is_column: bool) -> ShearNeeds:
    """Forces are combination, place. Where there is no moment, the face stretched is that of the nearest one."""
    Asw, spacing = np.zeros(len(sections)), np.full(len(sections), np.inf)
    size, stretched = np.abs(M), np.where(np.where(M == 0, _beside(M), M) < 0, TOP, BOTTOM)
    every = ShearForces(V, Nd, size, np.broadcast_to(size.max(axis=1, keepdims=True), M.shape))
    leg_gap, shift, struts, steel = np.inf, 0.0, [], []
    for section, places in by_section(sections).items():
        for face in (TOP, BOTTOM):
            rows, columns = np.nonzero(stretched[:, places] == face)
            if not rows.size:
                continue
            rules = job.rules.shear(section, face, job.options._strut_angle)
            forces = ShearForces(*(force[rows, places[columns]] for force in every))
            Vc, needed = rules.Vc(forces), rules.steel(forces)
            has_steel = (needed > 0) | rules.is_cracked(forces) | (not is_column)
            needed = np.maximum(needed, rules.least * has_steel)
            np.maximum.at(Asw, places[columns], needed)
            np.minimum.at(spacing, places[columns], np.where(has_steel, rules.most_spacing(forces.V), np.inf))

            top, heaviest = int(forces.V.argmax()), int((needed + 1e-12 * forces.V).argmax())
            leg_gap = min(leg_gap, rules.most_leg_gap(forces.V[top]))
            shift = max(shift, rules.shift(forces.V[top], Vc[top]))
            struts.append((rules.strut_step(float(forces.V[top])), int(rows[top])))
            steel.append(rules.steel_step(*(float(values[heaviest]) for values in (forces.V, Vc, needed))))
    strut, governing = min(struts, key=lambda one: one[0].margin)
    steps = [strut, max(steel, key=lambda step: (step.value, step.values["VSd"]))]
    return ShearNeeds(Asw, spacing, float(leg_gap), float(shift), 1 - strut.margin, governing, steps)


def _beside(M: Array) -> Array:
    padded = np.pad(M, ((0, 0), (1, 1)))
    return padded[:, :-2] + padded[:, 2:]
