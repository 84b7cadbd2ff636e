"""The tables of joints: coordinates, restraints, springs, local axes and constraints."""

import math

from framekit.frame.model import Frame
from framekit.io.sap2000.labels import labels_for
from framekit.io.sap2000.writing.output import Output

# SAP2000's usual merge tolerance, in m.
_MERGED = 1e-3


def write_joints(output: Output, frame: Frame) -> dict[str, str]:
    """Returns the label of each node."""
    labels = labels_for(frame.nodes)
    first_at: dict[tuple[int, int], str] = {}
    for name, (x, y) in frame.nodes.items():
        place = {"XorR": x, "Y": 0.0, "Z": y}
        output.add("JOINT COORDINATES", Joint=labels[name], CoordSys="GLOBAL", CoordType="Cartesian", **place)
        if first_at.setdefault((round(x / _MERGED), round(y / _MERGED)), name) != name:
            output.notices.add("at the same place as another node, so SAP2000 may merge the two", "node", name)
    for name, support in frame.supports.items():
        ux, uy, rz = support.stiffness
        held = {"U1": ux, "U2": 0.0, "U3": uy, "R1": 0.0, "R2": rz, "R3": 0.0}
        restraints = {field: stiffness == math.inf for field, stiffness in held.items()}
        springs = {field: 0.0 if restraints[field] else stiffness for field, stiffness in held.items()}
        if any(restraints.values()):
            output.add("JOINT RESTRAINT ASSIGNMENTS", Joint=labels[name], **restraints)
        if any(springs.values()):
            output.add("JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED", Joint=labels[name], CoordSys="Local", **springs)
        if support.angle_deg:
            angles = {"AngleA": 0.0, "AngleB": -support.angle_deg, "AngleC": 0.0}
            output.add("JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL", Joint=labels[name], **angles)
    for name, label in labels_for(frame.ties).items():
        tie = frame.ties[name]
        if tuple(tie.directions) == ("ux",):
            output.add("CONSTRAINT DEFINITIONS - DIAPHRAGM", Name=label, CoordSys="GLOBAL", Axis="Z", MultiLevel=False)
        else:
            ux, uy, rz = (direction in tie.directions for direction in ("ux", "uy", "rz"))
            tied = {"UX": ux, "UY": False, "UZ": uy, "RX": False, "RY": rz, "RZ": False}
            output.add("CONSTRAINT DEFINITIONS - EQUAL", Name=label, CoordSys="GLOBAL", **tied)
        for node in tie.nodes:
            output.add("JOINT CONSTRAINT ASSIGNMENTS", Joint=labels[node], Constraint=label)
    return labels
