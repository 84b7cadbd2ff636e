"""A look at every table that has rows, so that none is dropped in silence."""

import re

from framekit.errors import InputError
from framekit.io.sap2000.notices import Notices
from framekit.io.sap2000.tables import Tables

# By the start of the table's name: the feature, and the cure.
_REFUSED = {
    "CONNECTIVITY - AREA": ("shells (area objects)", "delete them, and put their loads on the frames"),
    "CONNECTIVITY - SOLID": ("solids", "delete them"),
    "CONNECTIVITY - LINK": ("links", "replace them with joint springs, partial fixity or frames"),
    "CONNECTIVITY - CABLE": ("cables", "replace them with frames that are pinned at both ends"),
    "CONNECTIVITY - TENDON": ("tendons", "replace them with their equivalent loads"),
    "FRAME SPRING ASSIGNMENTS": ("line springs", "divide those frames, and put springs on their joints"),
    "FRAME TENSION AND COMPRESSION LIMITS": ("nonlinear tension or compression limits", "remove them"),
    "FRAME P-DELTA FORCE": ("P-Delta forces assigned to frames", "remove them, and use order = 2 in framekit"),
    "FRAME HINGE ASSIGNS": ("nonlinear frame hinges", "remove them"),
    "JOINT SPRING ASSIGNMENTS 2": ("coupled springs", "replace them with uncoupled ones"),
    "JOINT LOCAL AXES ASSIGNMENTS 2": ("advanced joint axes", "give them by their angles"),
    "FRAME LOCAL AXES ASSIGNMENTS 2": ("advanced frame axes", "give them by their angle"),
    "ANALYSIS CASE DEFINITIONS": ("the load tables of SAP2000 version 11 or earlier", "export it from a later one"),
}

_FORCES, _MOVEMENTS = "F1 F2 F3 M1 M2 M3", "U1 U2 U3 R1 R2 R3"
_RELEASES = "PI V2I V3I TI M2I M3I PJ V2J V3J TJ M2J M3J"
# The tables that are read. Where an absent field has a default, all are listed, so that a misspelt one is noticed.
_READ = {
    "ACTIVE DEGREES OF FREEDOM": "UX UY UZ RX RY RZ",
    "CASE - STATIC 1 - LOAD ASSIGNMENTS": "",
    "COMBINATION DEFINITIONS": "",
    "CONNECTIVITY - FRAME": "",
    "FRAME AUTO MESH ASSIGNMENTS": "",
    "FRAME INSERTION POINT ASSIGNMENTS": "",
    "FRAME LOADS - DISTRIBUTED": "",
    "FRAME LOADS - GRAVITY": "Frame LoadPat CoordSys MultiplierX MultiplierY MultiplierZ",
    "FRAME LOADS - POINT": "",
    "FRAME LOADS - TEMPERATURE": "Frame LoadPat Type Temp TempGrad2 TempGrad3 JtPattern",
    "FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL": "",
    "FRAME OFFSET ALONG LENGTH ASSIGNMENTS": "Frame Type LengthI LengthJ RigidFactor",
    "FRAME PROPERTY MODIFIERS": "Frame AMod AS2Mod AS3Mod JMod I22Mod I33Mod MassMod WeightMod",
    "FRAME RELEASE ASSIGNMENTS 1 - GENERAL": f"Frame {_RELEASES} PartialFix",
    "FRAME RELEASE ASSIGNMENTS 2 - PARTIAL FIXITY": f"Frame {_RELEASES}",
    "FRAME SECTION ASSIGNMENTS": "",
    "JOINT CONSTRAINT ASSIGNMENTS": "",
    "JOINT COORDINATES": "",
    "JOINT LOADS - FORCE": f"Joint LoadPat CoordSys {_FORCES}",
    "JOINT LOADS - GROUND DISPLACEMENT": f"Joint LoadPat CoordSys {_MOVEMENTS}",
    "JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL": "Joint AngleA AngleB AngleC AdvanceAxes",
    "JOINT PATTERN ASSIGNMENTS": "",
    "JOINT RESTRAINT ASSIGNMENTS": f"Joint {_MOVEMENTS}",
    "JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED": f"Joint CoordSys {_MOVEMENTS}",
    "LOAD CASE DEFINITIONS": "",
    "LOAD PATTERN DEFINITIONS": "",
}
# Definitions, settings, masses, design data and output: what matters of them is read where it is used.
_INERT = re.compile(
    r"(ANALYSIS (OPTIONS|MESSAGES)|AUTO WAVE 3|AUTO COMBINATION|CASE - |COORDINATE SYSTEMS|DATABASE |FUNCTION - "
    r"|GRID LINES|GROUPS |MASS SOURCE|MASSES |MATERIAL (PROPERTIES|LIST)|NAMED SETS|OPTIONS - |OVERWRITES - "
    r"|PREFERENCES - |PROGRAM CONTROL|PROJECT INFORMATION|REBAR SIZES|TABLES AUTOMATICALLY|JOINT PATTERN DEFINITIONS"
    r"|CONSTRAINT DEFINITIONS|SECTION (DESIGNER|CUTS)|HINGES DEF|OBJECTS AND ELEMENTS|ASSEMBLED JOINT MASSES"
    r"|(FRAME|AREA) SECTION PROPERT|(CABLE|TENDON) SECTION DEFINITIONS|(LINK|SOLID) PROPERTY DEFINITIONS"
    r"|FRAME (DESIGN PROCEDURES|LOAD TRANSFER OPTIONS|OUTPUT STATION)|(JOINT|FRAME) ADDED MASS"
    r"|(STEEL|CONCRETE|ALUMINUM|COLD FORMED) (DESIGN|DETAILS))"
)


def survey(tables: Tables, notices: Notices) -> list[str]:
    """Refuse what cannot be modelled. Returns the tables of loads that are not understood."""
    for start, (feature, cure) in _REFUSED.items():
        if any(name.startswith(start) for name in tables.names):
            raise InputError(f"the model has {feature}, which framekit cannot read; in SAP2000, {cure}")
    if tables.first("ANALYSIS OPTIONS").word("GeomMod", "no") not in ("no", "none"):
        raise InputError("the model's undeformed geometry is modified; in SAP2000, restore the original geometry")
    unknown_loads = []
    for name in tables.names:
        if name in _READ:
            _notice_other_fields(tables, name, notices)
        elif _INERT.match(name) or tables.first(name).has("OutputCase"):
            continue
        elif tables.first(name).has("LoadPat"):
            unknown_loads.append(name)
        elif tables.first(name).has("Joint") or tables.first(name).has("Frame"):
            raise InputError(f"framekit cannot read the table '{name}'; in SAP2000, remove those assignments")
        else:
            notices.add("not known, and not read", "table", name)
    return unknown_loads


def _notice_other_fields(tables: Tables, name: str, notices: Notices) -> None:
    if _READ[name]:
        known = {"guid", *_READ[name].casefold().split()}
        for field in sorted({field for row in tables.rows(name) for field in row.fields} - known):
            notices.add(f"not known in the table '{name}', and not read", "field", field)
