"""Seeded concrete frames with outlines and load cases alone."""

import numpy as np

import framekit as fk


def random_frame(seed):
    """The frame, its code and the options of its design."""
    rng = np.random.default_rng(seed)
    code = fk.NBR6118(rng.choice([2014, 2026]))
    concrete = code.concrete(f"C{rng.choice([25, 30, 40, 60])}")
    b, h, side = rng.choice([0.15, 0.2, 0.3]), rng.choice([0.45, 0.6, 0.75]), rng.choice([0.2, 0.25, 0.35])
    beams = [fk.rectangle(b, h)] * 2 + [
        fk.t_shape(0.8, h, b, 0.12),
        fk.trapezoid(b, b + 0.1, h),
        fk.box(0.6, h, 0.13, 0.13),
    ]
    columns = [fk.rectangle(side, rng.choice([0.3, 0.5]))] * 3 + [
        fk.circle(side + 0.15),
        fk.l_shape(0.45, 0.45, 0.2, 0.2),
    ]
    beam, column = (fk.Section(shapes[rng.integers(5)], concrete) for shapes in (beams, columns))
    haunch = {}
    if beam.polygon.is_rectangle and rng.random() < 0.25:
        haunch = {"haunch": fk.Section(fk.rectangle(b, h + 0.25), concrete), "haunch_length": 1.0}
    bays, storeys = rng.uniform(4, 7, rng.integers(1, 3)).round(2), rng.uniform(2.8, 4, rng.integers(1, 3)).round(2)
    joint = fk.Joint(fixity=rng.choice([1, 1, 0.6]))
    frame = fk.regular_frame(bays.tolist(), storeys.tolist(), column, beam, joint=joint, **haunch)
    dead = frame.add_case("G", self_weight=True).add_distributed("V*", qy=-rng.uniform(10, 35))
    dead.add_nodal(f"?{len(storeys)}", fy=-rng.uniform(0, 700)).add_point(
        "VA1", rng.uniform(1, 3), fy=-rng.uniform(0, 60)
    )
    if rng.random() < 0.5:
        _add_overhang(frame, rng, beam)
    frame.add_case("Q", "variable").add_distributed("V*", qy=-rng.uniform(2, 12))
    if rng.random() < 0.6:
        frame.add_case("W", "wind").add_distributed("PA*", qx=rng.uniform(1, 5))
    return frame, code, {"exposure": str(rng.choice(["I", "II"])), "shear_model": str(rng.choice(["I", "II"]))}


def _add_overhang(frame, rng, beam):
    """In two members, drawn towards each other."""
    y = frame.nodes["A1"][1]
    frame.add_node("middle", -0.9, y)
    frame.add_node("tip", -rng.uniform(1.6, 2.2), y)
    section = fk.Section(fk.rectangle(0.2, beam.polygon.h), beam.material)
    frame.add_member("Vroot", "A1", "middle", section)
    frame.add_member("Vtip", "tip", "middle", section)
    frame.cases["G"].add_distributed(["Vroot", "Vtip"], qy=-rng.uniform(5, 25))
