"""Loads, cases, combinations and units, against statics and closed forms."""

import pytest
from pytest import approx

import framekit as fk
from framekit.io.sap2000.reader import read_model
from tests.io.sap2000.samples import ALPHA, EI, FIXED, A, L, joints, line_load, model, rectangle, s2k, said, solved

SLOPING = joints(a=(0, 0), b=(4, 3))
TWO_CASES = {
    "patterns": ["LoadPat=P DesignType=Dead", "LoadPat=W DesignType=Wind"],
    "cases": ["Case=Q Type=LinStatic", "Case=V Type=LinStatic"],
    "terms": ["Case=Q LoadName=P LoadSF=1", "Case=V LoadName=W LoadSF=2"],
    "forces": ["Joint=b LoadPat=P F3=-10", "Joint=b LoadPat=W F1=3"],
}


@pytest.mark.parametrize(
    ("way", "reaction"),
    [
        ("CoordSys=GLOBAL Dir=Gravity", (0, 10, 20)),
        ("CoordSys=GLOBAL Dir=Z", (0, -10, -20)),
        ("CoordSys=GLOBAL Dir=X", (-10, 0, 15)),
        ('CoordSys=GLOBAL Dir="Z Proj"', (0, -8, -16)),
        ('CoordSys=GLOBAL Dir="Grav Proj"', (0, 8, 16)),
        ('CoordSys=GLOBAL Dir="X Proj"', (-6, 0, 9)),
        ("CoordSys=Local Dir=1", (-8, -6, 0)),
        ("CoordSys=Local Dir=2", (6, -8, -25)),
        ("CoordSys=GLOBAL Type=Moment Dir=Y", (0, 0, 10)),
        ("CoordSys=Local Type=Moment Dir=3", (0, 0, -10)),
    ],
)
def test_each_direction_of_a_line_load(way, reaction):
    assert solved(joints=SLOPING, forces=[], distributed=line_load(way, 2)).reaction("a") == approx(reaction, abs=1e-9)


@pytest.mark.parametrize(
    ("tip", "angle", "axis_2"),
    [((-4, 0), 0, (0, 1)), ((0, 4), 0, (1, 0)), ((0, -4), 0, (1, 0)), ((4, 0), 180, (0, -1))],
)
def test_axis_2_points_up_or_along_x(tip, angle, axis_2):
    result = solved(
        joints=joints(a=(0, 0), b=tip),
        frame_axes=f"Frame=F Angle={angle}",
        forces=[],
        points="Frame=F LoadPat=P CoordSys=Local Type=Force Dir=2 DistType=AbsDist AbsDist=1 Force=-1",
    )
    assert result.reaction("a")[:2] == approx(axis_2)


def test_a_partial_triangle_across_a_split():
    changes = {"joints": joints(a=(0, 0), b=(L, 0), c=(2, 0)), "forces": []}
    result = solved(**changes, distributed=line_load("Dir=Gravity", 0, 6, start=0.25))
    assert result.reaction("a") == approx((0, 9, 27))


def test_self_weight_stays_self_weight_only_where_that_is_exact():
    weight = 25 * A * L
    for changes, total, is_own in [
        ({"patterns": "LoadPat=P SelfWtMult=1"}, weight, True),
        ({"patterns": "LoadPat=P SelfWtMult=1.1"}, 1.1 * weight, False),
        ({"patterns": "LoadPat=P SelfWtMult=1", "sections": rectangle("R", 0.2, 0.5, "WMod=0.5")}, weight / 2, False),
        ({"gravity": "Frame=F LoadPat=P CoordSys=GLOBAL MultiplierZ=-2"}, 2 * weight, False),
    ]:
        assert model(**changes).frame.cases["Q"].self_weight == is_own
        assert solved(**changes, forces=[]).reaction("a").fy == approx(total)


def test_ground_displacement_acts_only_where_the_joint_is_held():
    changes = {"restraints": [f"Joint=a {FIXED}", "Joint=b U3=Yes"], "forces": []}
    changes["ground"] = "Joint=b LoadPat=P CoordSys=GLOBAL U1=0.5 U3=-0.01"
    assert solved(**changes).reaction("a") == approx((0, 0.03 * EI / L**3, 0.03 * EI / L**2))
    assert said(model(**changes).notices, "joint 'b'", "not held")


def test_temperature_by_a_joint_pattern_and_a_gradient():
    heat = ["Frame=F LoadPat=P Type=Temperature Temp=2 JtPattern=J", "Frame=F LoadPat=P Type=Gradient2 TempGrad2=20"]
    tip = solved(joints=joints(a=(L, 0), b=(0, 0)), forces=[], heat=heat, joint_values="Joint=b Pattern=J Value=30")
    assert tip.node("b")[:2] == approx((-ALPHA * 30 * L, -ALPHA * 20 * L**2 / 2))


def test_kips_inches_and_fahrenheit():
    result = solved(
        control='CurrUnits="Kip, in, F"',
        materials="Material=C UnitWeight=0.0001 E1=3600 G12=1500 U12=0.2 A1=0.000006",
        sections=rectangle("R", 12, 20),
        joints=joints(a=(0, 0), b=(100, 0)),
        patterns="LoadPat=P SelfWtMult=1",
        forces="Joint=b LoadPat=P M2=50",
        releases="Frame=F M3I=Yes",
        fixities="Frame=F M3I=1000000",
        heat=["Frame=F LoadPat=P Type=Temperature Temp=40", "Frame=F LoadPat=P Type=Gradient2 TempGrad2=2"],
    )
    stiffness, weight = 3600 * 8000, 0.0001 * 240
    turn = (50 * 100 + weight * 100**3 / 6) / stiffness + (50 + weight * 100**2 / 2) / 1e6 + 6e-6 * 2 * 100
    assert (result.node("b").ux, result.node("b").rz) == approx((6e-6 * 40 * 100 * 0.0254, -turn))
    assert result.reaction("a").fy == approx(weight * 100 * 4.4482216152605)


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.replace("sample.s2k", "").replace(".", ","),
        str.upper,
        str.lower,
        lambda text: text.replace(" Area=", " _\n        Area=").replace("\n", "\r\n"),
        lambda text: "\ufeff" + text.replace("AnalSect=R", "AnalSect=r"),
    ],
    ids=["commas", "upper", "lower", "continued", "mixed"],
)
def test_files_as_people_save_them(saved):
    [result] = fk.analyse(read_model(saved(s2k())).frame).values()
    assert result.displacements[1, 1] == approx(-10 * L**3 / (3 * EI))


def test_cases_have_their_kinds_and_factors_and_combinations_nest():
    combinations = [
        'ComboName=Outer ComboType="Linear Add" CaseName=Inner ScaleFactor=2',
        "ComboName=Outer CaseName=Q ScaleFactor=1",
        'ComboName=Inner ComboType="Linear Add" CaseName=Q ScaleFactor=1.5',
        "ComboName=Inner CaseName=V ScaleFactor=-1",
        "ComboName=Worst ComboType=Envelope CaseName=Q ScaleFactor=1",
        'ComboName=Uses ComboType="Linear Add" CaseName=Worst ScaleFactor=1',
    ]
    read = model(**TWO_CASES, combinations=combinations)
    assert {name: case.kind for name, case in read.frame.cases.items()} == {"Q": "permanent", "V": "wind"}
    assert read.frame.combinations == {"Outer": {"Q": 4, "V": -2}, "Inner": {"Q": 1.5, "V": -1}}
    assert read._source.skipped.keys() == {"Worst", "Uses"}
    assert read.run().frame["Outer"].reaction("a")[:2] == approx((12, 40))


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"cases": ["Case=Q Type=LinStatic", "Case=V Type=LinModal"]}, "modal"),
        ({"cases": ["Case=Q Type=LinStatic", "Case=V Type=NonStatic"]}, "nonlinear"),
        ({"cases": ["Case=Q Type=LinStatic", "Case=V Type=LinStatic InitialCond=PD"]}, "'PD'"),
        ({"terms": ["Case=Q LoadName=P LoadSF=1", "Case=V LoadType=Accel LoadName=UX LoadSF=1"]}, "Accel"),
        ({"patterns": ["LoadPat=P", "LoadPat=W AutoLoad=ASCE"]}, "automatic"),
        ({"forces": "Joint=b LoadPat=W F2=1"}, "out-of-plane"),
        ({"points": "Frame=F LoadPat=W CoordSys=Local Type=Moment Dir=1 RelDist=1 Moment=1"}, "torsion"),
        ({"heat": "Frame=F LoadPat=W Type=Gradient3 TempGrad3=1"}, "out-of-plane"),
        ({"FRAME LOADS - STRAIN": "Frame=F LoadPat=W Strain=1"}, "FRAME LOADS - STRAIN"),
        ({"joints": joints(a=(0, 0), b=(L, 0), c=(9, 9)), "forces": "Joint=c LoadPat=W F1=1"}, "on no frame"),
    ],
)
def test_a_case_that_cannot_run_is_skipped_and_the_others_run(changes, reason):
    read = model(**TWO_CASES | changes)
    assert list(read.run().frame) == ["Q"]
    assert reason in read._source.skipped["V"]
    assert said(read.notices, "case 'V'", "skipped", reason)
