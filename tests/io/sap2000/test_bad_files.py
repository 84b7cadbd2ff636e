"""What cannot be read is refused by name, and no damage gives another exception."""

import re
import time
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import framekit as fk
from framekit.io.sap2000.reader import read_model
from tests.io.sap2000.samples import FIXED, frames, joints, line_load, model, rectangle, s2k, said

RICH = s2k(
    joints=joints(a=(0, 0), b=(0, 3), c=(5, 3), d=(5, 0), e=(2, 3)),
    restraints=[f"Joint=a {FIXED}", "Joint=d U3=Yes"],
    springs="Joint=d CoordSys=Local U1=500 R2=100",
    joint_axes="Joint=d AngleA=0 AngleB=20 AngleC=0",
    **frames(P="ab", F="bc", H="dc")
    | {
        "assigned": [
            "Frame=P AnalSect=R",
            "Frame=F AnalSect=V NPSectType=Advanced NPSectLen=6 NPSectRD=0.1",
            "Frame=H AnalSect=R",
        ],
        "modifiers": "Frame=P AMod=2 AS2Mod=1 I33Mod=0.8 WeightMod=1",
    },
    sections=[rectangle("R", 0.2, 0.5), rectangle("D", 0.2, 0.8), "SectionName=V Shape=Nonprismatic"],
    segments=[
        "SectionName=V StartSect=D EndSect=R LengthType=Absolute AbsLength=1 EI33Var=Cubic",
        "SectionName=V StartSect=R EndSect=R LengthType=Variable VarLength=1 EI33Var=Linear",
    ],
    offsets="Frame=F LengthI=0.2 LengthJ=0.2 RigidFactor=0.5",
    releases="Frame=F M3J=Yes",
    fixities="Frame=F M3J=9000",
    mesh=[f"Frame={name} AutoMesh=Yes AtJoints=Yes AtFrames=Yes" for name in "PFH"],
    diaphragms="Name=D CoordSys=GLOBAL Axis=Z MultiLevel=Yes",
    constrained=["Joint=b Constraint=D", "Joint=c Constraint=D"],
    patterns="LoadPat=P DesignType=Dead SelfWtMult=1",
    distributed=line_load('CoordSys=GLOBAL Dir="Z Proj"', -2, -5, 0.1, 0.9),
    points="Frame=P LoadPat=P CoordSys=Local Type=Force Dir=2 DistType=AbsDist AbsDist=1 Force=4",
    heat=["Frame=F LoadPat=P Type=Temperature Temp=9", "Frame=H LoadPat=P Type=Gradient2 TempGrad2=9"],
    ground="Joint=d LoadPat=P CoordSys=GLOBAL U3=-0.01",
    combinations='ComboName=U ComboType="Linear Add" CaseName=Q ScaleFactor=1.4',
)
VALUES = [match.span(1) for match in re.finditer(r'=("[^"]*"|\S+)', RICH)]
ODD_VALUES = [
    "",
    "0",
    "-1",
    "1",
    "2",
    "90",
    "1e-29",
    "1e29",
    "1e999",
    "nan",
    "1,2,3",
    '"',
    "Yes",
    "No",
    "a",
    "F",
    "V",
    "U",
]


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"CONNECTIVITY - AREA": "Area=1 NumJoints=4"}, "shells"),
        ({"CONNECTIVITY - TENDON": "Tendon=1 JointI=a JointJ=b"}, "tendons"),
        ({"FRAME SPRING ASSIGNMENTS": "Frame=F Stiffness=5"}, "line springs"),
        ({"FRAME P-DELTA FORCE ASSIGNMENTS": "Frame=F Force=5"}, "P-Delta"),
        ({"JOINT PANEL ZONE ASSIGNMENTS": "Joint=b"}, "PANEL ZONE"),
        ({"CONSTRAINT DEFINITIONS - BODY": "Name=B", "constrained": "Joint=b Constraint=B"}, "body constraint"),
        ({"joints": joints(a=(0, 0), b=(4, 0), c=(4, 3, 2)), **frames(F="ab", H="bc")}, "3D model"),
        ({"joints": joints(a=(0, 0), b=(4, 0), c=(4, 3, 0)), **frames(F="ab", H="bc")}, "horizontal plane"),
        ({"frames": "Frame=F JointI=a JointJ=b IsCurved=Yes"}, "curved"),
        ({"frames": "Frame=F JointI=a JointJ=z"}, "no joint 'z'"),
        ({"frames": []}, "no frames"),
        ({"frame_axes": "Frame=F Angle=30"}, "turned 30 degrees"),
        ({"insertion": 'Frame=F CardinalPt="8 (top center)" Transform=Yes'}, "insertion point"),
        ({"sections": rectangle("R", 0.2, 0.5, "I23=0.0001")}, "I23"),
        ({"releases": "Frame=F PI=Yes PJ=Yes"}, "mechanism"),
        ({"control": 'CurrUnits="stone, m, C"'}, "units"),
        ({"cases": "Case=Q Type=LinBuckling"}, "buckling"),
        ({"combinations": "ComboName=U CaseName=U ScaleFactor=1"}, "contains itself"),
        ({"forces": "Joint=b LoadPat=P F3=1O"}, "not a number"),
    ],
)
def test_refusals_name_the_feature(changes, named):
    with pytest.raises(fk.InputError, match=named):
        model(**changes)


@pytest.mark.parametrize(("text", "named"), [("", "no TABLE"), ("SYSTEM\n DOF=UX\nJOINT\n 1 X=0", "version 7")])
def test_other_files_are_refused(text, named):
    with pytest.raises(fk.InputError, match=named):
        read_model(text)


def test_unused_definitions_and_empty_tables_pass_but_unknown_things_are_noticed():
    assert model(**{"AREA SECTION PROPERTIES": "Section=S", "CONNECTIVITY - AREA": []}).notices == ()
    assert said(model(NOVELTIES="Name=N").notices, "NOVELTIES", "not read")
    assert said(model(forces="Joint=b LoadPat=P F4=1").notices, "'f4'", "not read")
    assert said(model(patterns=["LoadPat=P", "LoadPat=X SelfWtMult=1"]).notices, "'X'", "not applied")


def test_the_file_to_be_damaged_runs():
    assert list(read_model(RICH).run().frame) == ["Q", "U"]


@settings(max_examples=100)
@given(st.integers(0, len(RICH.rstrip()) - 1))
def test_a_truncated_file_is_refused(length):
    with pytest.raises(fk.InputError):
        read_model(RICH[:length])


@settings(max_examples=200)
@given(st.integers(0, len(RICH)), st.integers(0, 80), st.text(' \n_="-.,0E\0é', max_size=4))
def test_garbled_text_is_read_or_refused(start, length, junk):
    with suppress(fk.InputError):
        read_model(RICH[:start] + junk + RICH[start + length :])


@settings(max_examples=300)
@given(st.dictionaries(st.sampled_from(VALUES), st.sampled_from(ODD_VALUES), min_size=1, max_size=3))
def test_odd_values_are_read_or_refused(replacements):
    text = RICH
    for (start, end), value in sorted(replacements.items(), reverse=True):
        text = text[:start] + value + text[end:]
    with suppress(fk.InputError):
        read_model(text)


def test_time_grows_in_proportion():
    def seconds(count):
        places = joints(**{f"j{index}": (index, 0) for index in range(2 * count + 1)})
        spans = frames(**{f"f{index}": (f"j{2 * index}", f"j{2 * index + 2}") for index in range(count)})
        text, start = s2k(joints=places, **spans, restraints=[], forces=[]), time.process_time()
        assert len(read_model(text).frame.members) == 2 * count
        return time.process_time() - start

    assert seconds(2000) < 30 * seconds(200)
