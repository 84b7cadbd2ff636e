"""Sections, ends, supports and meshing, against closed forms."""

import math

import pytest
from pytest import approx

import framekit as fk
from tests.io.sap2000.samples import (
    ALPHA,
    EA,
    EI,
    FIXED,
    GA,
    PINNED,
    A,
    E,
    G,
    I,
    L,
    frames,
    joints,
    line_load,
    model,
    rectangle,
    s2k,
    said,
    solved,
)

TIP = -10 * L**3 / (3 * EI)
PULL = "Joint=b LoadPat=P F1=100"
NONPRISMATIC = "SectionName=R Shape=Nonprismatic"
TEE = "SectionName=R Material=C Shape=Tee t3=0.5 t2=0.6 tf=0.1 tw=0.2 Area=0.14 I33={} AS2=0.1"
TEE_I = 0.6 * 0.1**3 / 12 + 0.2 * 0.4**3 / 12 + 0.06 * 0.08 / 0.14 * 0.25**2


def test_a_rectangle_keeps_its_outline_its_names_and_shear_deformation():
    read = model(modifiers=[])
    assert read.sections == {"R": fk.Section(fk.rectangle(0.2, 0.5), read.materials["C"])}
    assert (read.code, read._source.program, read.notices) == (None, "SAP2000", ())
    assert solved(modifiers=[]).node("b").uy == approx(TIP - 10 * L / GA)


def test_inertia_modifiers_multiply_into_the_stiffness_factor():
    changes = {"sections": rectangle("R", 0.2, 0.5, "I3Mod=0.5"), "modifiers": "Frame=F AS2Mod=0 I33Mod=0.8"}
    member = model(**changes).frame.members["F"]
    assert member.stiffness_factor == approx(0.4)
    assert member.profile.polygon.is_rectangle
    assert solved(**changes).node("b").uy == approx(TIP / 0.4)


def test_an_area_modifier_stiffens_but_adds_no_weight():
    result = solved(modifiers="Frame=F AMod=1000", patterns="LoadPat=P SelfWtMult=1", forces=PULL)
    assert result.node("b").ux == approx(100 * L / (1000 * EA))
    assert result.reaction("a").fy == approx(25 * A * L)


def test_listed_values_win_over_the_dimensions():
    sections = "SectionName=R Material=C Shape=Rectangular t3=0.5 t2=0.2 Area=0.1 I33=0.001"
    assert solved(sections=sections).node("b").uy == approx(TIP * I / 0.001)


@pytest.mark.parametrize(("places", "flange_side"), [(((0, 0), (L, 0)), 1), (((L, 0), (0, 0)), -1)])
def test_a_tee_has_its_flange_up_and_its_listed_shear_area(places, flange_side):
    changes = {"sections": TEE.format(TEE_I), "modifiers": [], "joints": joints(a=places[0], b=places[1])}
    assert flange_side * model(**changes).sections["R"].polygon.centroid[1] > 0
    assert solved(**changes).node("b").uy == approx(TIP * I / TEE_I - 10 * L / (G * 0.1))


def test_a_circle_keeps_its_outline():
    area, inertia = math.pi * 0.04, math.pi * 0.4**4 / 64
    read = model(
        sections=f"SectionName=R Material=C Shape=Circle t3=0.4 Area={area} I33={inertia} AS2={0.9 * area}",
        modifiers=[],
    )
    assert read.sections["R"] == fk.Section(fk.circle(0.4), read.materials["C"])


def test_a_quarter_turn_bends_the_weak_axis_with_a_warning():
    assert solved(frame_axes="Frame=F Angle=90").node("b").uy == approx(TIP * (0.5 / 0.2) ** 2)
    assert said(model(frame_axes="Frame=F Angle=90").notices, "warning", "I22")


@pytest.mark.parametrize(
    ("variation", "integral"), [("Cubic", 3 / 8), ("Linear", math.log(8) / 7), ("Parabolic", 1 / math.sqrt(8))]
)
def test_a_root_of_the_inertia_is_linear_along_a_segment(variation, integral):
    changes = {
        "sections": [NONPRISMATIC, rectangle("S", 0.2, 0.5), rectangle("D", 0.2, 1.0)],
        "segments": f"SectionName=R StartSect=D EndSect=S LengthType=Variable VarLength=1 EI33Var={variation}",
        "forces": "Joint=b LoadPat=P F1=100 M2=-7",
    }
    tip = solved(**changes).node("b")
    assert (tip.rz, tip.ux) == approx((7 * L / EI * integral, 100 * L / EA * math.log(2)))
    assert isinstance(model(**changes).sections["D"].shape, fk.Polygon) == (variation == "Cubic")


def test_a_taper_keeps_its_law_when_split_and_curves_evenly_under_a_gradient():
    changes = {
        "sections": [NONPRISMATIC, rectangle("S", 0.2, 0.5), rectangle("D", 0.2, 1.0)],
        "segments": [
            "SectionName=R StartSect=D EndSect=S LengthType=Absolute AbsLength=3 EI33Var=Cubic",
            "SectionName=R StartSect=S EndSect=S LengthType=Variable VarLength=2 EI33Var=Linear",
        ],
        "joints": joints(a=(0, 0), b=(L, 0), c=(1, 0)),
    }
    assert solved(**changes, forces="Joint=b LoadPat=P M2=-7").node("b").rz == approx(7 / EI * (3 * 3 / 8 + 1))
    heated = solved(**changes, forces=[], heat="Frame=F LoadPat=P Type=Gradient2 TempGrad2=20")
    assert heated.node("b") == approx((0, -ALPHA * 20 * L**2 / 2, -ALPHA * 20 * L))


def test_partial_fixity_is_springs_in_series():
    result = solved(releases="Frame=F V2I=Yes M3I=Yes", fixities="Frame=F V2I=5000 M3I=20000")
    assert result.node("b").uy == approx(TIP - 10 / 5000 - 10 * L**2 / 20000)


@pytest.mark.parametrize("factor", [0, 0.5, 1])
def test_an_end_offset_is_rigid_in_bending_but_stretches_and_expands(factor):
    result = solved(
        offsets=f"Frame=F Type=User LengthI=0.4 LengthJ=0 RigidFactor={factor}",
        forces="Joint=b LoadPat=P F1=100 F3=-10",
        heat="Frame=F LoadPat=P Type=Temperature Temp=30",
    )
    assert result.node("b")[:2] == approx((100 * L / EA + ALPHA * 30 * L, TIP * (1 - 0.1 * factor) ** 3))


@pytest.mark.parametrize("factor", [0, 0.5, 1])
def test_releases_act_at_the_faces(factor):
    result = solved(
        restraints=[f"Joint=a {FIXED}", f"Joint=b {FIXED}"],
        offsets=f"Frame=F LengthI=0.4 LengthJ=0.4 RigidFactor={factor}",
        releases="Frame=F M3I=Yes M3J=Yes",
        distributed=line_load("Dir=Gravity", 10),
    )
    assert result.reaction("a").mz == approx(10 * 1.6 * 0.4 + 10 * 0.4**2 / 2)


def test_a_joint_on_a_frame_splits_it_and_its_loads():
    changes = {
        "joints": joints(a=(0, 0), b=(2 * L, 0), c=(L, 0)),
        "restraints": [f"Joint={name} {PINNED}" for name in "abc"],
        "forces": [],
        "distributed": line_load("Dir=Gravity", 10),
    }
    assert model(**changes)._source.parts == {"F": ("F-1", "F-2")}
    assert solved(**changes).reaction("c").fy == approx(1.25 * 10 * L)
    apart = model(**changes, mesh="Frame=F AutoMesh=No AtJoints=Yes")
    assert list(apart.frame.members) == ["F"]
    assert said(apart.notices, "joint 'c'", "left out")


def test_frames_are_joined_where_they_cross_only_if_meshed_there():
    changes = {
        "joints": joints(a=(0, 0), b=(L, 0), c=(2, -1), d=(2, 1)),
        "restraints": [f"Joint={name} {PINNED}" for name in "abcd"],
        **frames(F="ab", H="cd"),
        "forces": [],
        "points": "Frame=F LoadPat=P Dir=Gravity RelDist=0.5 Force=10",
    }
    assert solved(**changes).reaction("a").fy == approx(5)
    joined = solved(**changes, mesh=[f"Frame={name} AutoMesh=Yes AtJoints=Yes AtFrames=Yes" for name in "FH"])
    assert joined.node("FxH").uy == approx(-10 / (48 * EI / L**3 + 2 * EA))


def test_a_skew_roller_and_a_spring():
    skew = solved(restraints=[f"Joint=a {PINNED}", "Joint=b U3=Yes"], joint_axes="Joint=b AngleA=0 AngleB=-30 AngleC=0")
    assert skew.reaction("b")[:2] == approx((-10 * math.tan(math.radians(30)), 10))
    assert solved(springs="Joint=b CoordSys=Local U3=900").node("b").uy == approx(-10 / (900 + 3 * EI / L**3))


def test_a_diaphragm_shares_the_sway():
    result = solved(
        joints=joints(a=(0, 0), b=(0, L), c=(3, 0), d=(3, L)),
        restraints=[f"Joint={name} {FIXED}" for name in "ac"],
        **frames(F="ab", H="cd"),
        diaphragms="Name=D CoordSys=GLOBAL Axis=Z",
        constrained=["Joint=b Constraint=D", "Joint=d Constraint=D"],
        forces="Joint=b LoadPat=P F1=10",
    )
    assert result.node("d").ux == approx(-TIP / 2)


def test_a_switched_off_rotation_is_held_everywhere():
    assert solved(active="UX=Yes UY=No UZ=Yes RX=No RY=No RZ=No").node("b").uy == approx(TIP / 4)


@pytest.mark.parametrize(("X", "Y"), [(0, 1), (0.6, 0.8), (0.6, -0.8)])
def test_other_vertical_planes(X, Y):
    result = solved(
        joints=joints(a=(5, 7, 0), b=(5 + L * X, 7 + L * Y, 0)),
        forces=f"Joint=b LoadPat=P F1={100 * X} F2={100 * Y} M1={7 * Y} M2={-7 * X}",
    )
    assert result.node("b") == approx((100 * L / EA, 7 * L**2 / (2 * EI), 7 * L / EI))


def test_a_column_in_the_yz_plane_bends_about_axis_2():
    result = solved(joints=joints(a=(0, 0), b=(0, L)), active="UX=No UY=Yes", forces="Joint=b LoadPat=P F2=10")
    assert result.node("b").ux == approx(10 * L**3 / (3 * E * 0.5 * 0.2**3 / 12))


def test_an_imported_frame_takes_a_grade_and_is_designed(tmp_path):
    (tmp_path / "portal.s2k").write_text(
        s2k(
            joints=joints(a=(0, 0), b=(0, 3), c=(5, 3), d=(5, 0)),
            restraints=[f"Joint={name} {FIXED}" for name in "ad"],
            sections=[rectangle("R", 0.25, 0.4, "I3Mod=0.8"), TEE.format(TEE_I).replace("=R ", "=T ")],
            frames=frames(P="ab", F="cb", H="dc")["frames"],
            assigned=["Frame=P AnalSect=R", "Frame=F AnalSect=T", "Frame=H AnalSect=R"],
            modifiers=[],
            offsets="Frame=F LengthI=0.2 LengthJ=0.2 RigidFactor=0.5",
            patterns="LoadPat=P DesignType=Dead SelfWtMult=1",
            distributed=line_load("Dir=Gravity", 15),
        )
    )
    design = fk.load(tmp_path / "portal.s2k", code="NBR6118:2023", concrete="C30").run().design
    assert {name: member.verdict.needs_attention for name, member in design.members.items()} == dict.fromkeys(
        "PFH", False
    )
