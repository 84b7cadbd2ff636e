"""Small SAP2000 models, written for these tests. The beam is 0.2 by 0.5 m, in kN and m, along X."""

import framekit as fk
from framekit.io.sap2000.reader import read_model

E, G, UNIT_WEIGHT, ALPHA = 24e6, 10e6, 25.0, 1e-5
A, I, L = 0.1, 0.2 * 0.5**3 / 12, 4.0
EA, EI, GA = E * A, E * I, G * A / 1.2
FIXED, PINNED = "U1=Yes U2=Yes U3=Yes R1=Yes R2=Yes R3=Yes", "U1=Yes U2=Yes U3=Yes"

TITLES = {
    "control": "PROGRAM CONTROL",
    "active": "ACTIVE DEGREES OF FREEDOM",
    "materials": "MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES",
    "sections": "FRAME SECTION PROPERTIES 01 - GENERAL",
    "segments": "FRAME SECTION PROPERTIES 05 - NONPRISMATIC",
    "joints": "JOINT COORDINATES",
    "restraints": "JOINT RESTRAINT ASSIGNMENTS",
    "springs": "JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED",
    "joint_axes": "JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL",
    "constrained": "JOINT CONSTRAINT ASSIGNMENTS",
    "diaphragms": "CONSTRAINT DEFINITIONS - DIAPHRAGM",
    "joint_values": "JOINT PATTERN ASSIGNMENTS",
    "frames": "CONNECTIVITY - FRAME",
    "assigned": "FRAME SECTION ASSIGNMENTS",
    "modifiers": "FRAME PROPERTY MODIFIERS",
    "frame_axes": "FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL",
    "releases": "FRAME RELEASE ASSIGNMENTS 1 - GENERAL",
    "fixities": "FRAME RELEASE ASSIGNMENTS 2 - PARTIAL FIXITY",
    "offsets": "FRAME OFFSET ALONG LENGTH ASSIGNMENTS",
    "insertion": "FRAME INSERTION POINT ASSIGNMENTS",
    "mesh": "FRAME AUTO MESH ASSIGNMENTS",
    "patterns": "LOAD PATTERN DEFINITIONS",
    "forces": "JOINT LOADS - FORCE",
    "ground": "JOINT LOADS - GROUND DISPLACEMENT",
    "distributed": "FRAME LOADS - DISTRIBUTED",
    "points": "FRAME LOADS - POINT",
    "gravity": "FRAME LOADS - GRAVITY",
    "heat": "FRAME LOADS - TEMPERATURE",
    "cases": "LOAD CASE DEFINITIONS",
    "terms": "CASE - STATIC 1 - LOAD ASSIGNMENTS",
    "combinations": "COMBINATION DEFINITIONS",
}


def rectangle(name, b, h, more=""):
    values = f"Area={b * h} I33={b * h**3 / 12} I22={h * b**3 / 12} AS2={b * h / 1.2} AS3={b * h / 1.2}"
    return f"SectionName={name} Material=C Shape=Rectangular t3={h} t2={b} {values} {more}"


def joints(**places):
    """Each is (X, Z) or (X, Y, Z)."""
    return [f"Joint={name} XorR={at[0]} Y={at[1] if len(at) == 3 else 0} Z={at[-1]}" for name, at in places.items()]


def frames(**ends):
    """With the usual section, and no shear deformation."""
    return {
        "frames": [f"Frame={name} JointI={start} JointJ={end}" for name, (start, end) in ends.items()],
        "assigned": [f"Frame={name} AnalSect=R MatProp=Default" for name in ends],
        "modifiers": [f"Frame={name} AS2Mod=0 AS3Mod=0" for name in ends],
    }


def line_load(way, first, last=None, start=0, end=1):
    letter = "M" if "Moment" in way else "F"
    sizes = f"{letter}OverLA={first} {letter}OverLB={first if last is None else last}"
    return f"Frame=F LoadPat=P {way} DistType=RelDist RelDistA={start} RelDistB={end} {sizes}"


CANTILEVER = {
    "control": 'ProgramName=SAP2000 CurrUnits="KN, m, C"',
    "materials": f"Material=C UnitWeight={UNIT_WEIGHT} E1={E} G12={G} U12=0.2 A1={ALPHA}",
    "sections": rectangle("R", 0.2, 0.5),
    "joints": joints(a=(0, 0), b=(L, 0)),
    "restraints": f"Joint=a {FIXED}",
    **frames(F="ab"),
    "patterns": "LoadPat=P DesignType=Dead SelfWtMult=0",
    "forces": "Joint=b LoadPat=P CoordSys=GLOBAL F3=-10",
    "cases": "Case=Q Type=LinStatic InitialCond=Zero",
    "terms": 'Case=Q LoadType="Load pattern" LoadName=P LoadSF=1',
}


def s2k(**changes):
    """A cantilever with 10 kN at its tip. Each keyword replaces a table, by its key in TITLES or by its title."""
    lines = ["File sample.s2k", " "]
    for key, rows in (CANTILEVER | changes).items():
        lines += [
            f'TABLE:  "{TITLES.get(key, key)}"',
            *(f"   {row}" for row in ([rows] if isinstance(rows, str) else rows)),
            " ",
        ]
    return "\n".join([*lines, "END TABLE DATA", ""])


def model(**changes):
    return read_model(s2k(**changes))


def solved(**changes):
    return fk.analyse(model(**changes).frame)["Q"]


def said(notices, *words):
    return any(all(word in notice for word in words) for notice in notices)
