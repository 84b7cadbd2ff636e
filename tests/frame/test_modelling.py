"""Settlements, temperature, sliding joints, stiff members and ties, against closed forms."""

import math

import numpy as np
import pytest
from pytest import approx

import framekit as fk
from tests.support.beams import bare, chain, solved, span

SOFT = bare(EA=1e6, h=0.5)
PORTAL = [(0, 0), (0, 3), (5, 3), (5, 0)]


def test_settlement_of_a_prop():
    frame, case = span("fixed", "roller")
    case.add_settlement("B", uy=-0.01)
    assert solved(frame).member("V").M(0) == approx(-3e4 * 0.01 / 36)


def test_settlement_at_the_base_of_a_spring():
    frame, case = span("fixed", {"uy": 500})
    case.add_settlement("B", uy=-0.01)
    force = 0.01 / (1 / 500 + 216 / 3e4)
    result = solved(frame)
    assert (result.reaction("B").fy, result.node("B").uy) == approx((-force, -0.01 + force / 500))


@pytest.mark.parametrize(("axes", "drop"), [("global", 0.01), ("local", 0.01 / math.cos(math.radians(30)))])
def test_settlement_of_an_inclined_roller(axes, drop):
    frame, case = span("pinned", {"uy": "fixed", "angle_deg": 30}, section=SOFT)
    case.add_settlement("B", uy=-0.01, axes=axes)
    assert solved(frame).node("B").uy == approx(-drop)


def test_temperature_in_a_clamped_bar_and_in_a_free_one():
    for right, forces, tip in (
        ("fixed", (-1e6 * 1e-5 * 20, 0, 1e4 * 1e-5 * 40), (0, 0)),
        (None, (0, 0, 0), (12e-4, -72e-4)),
    ):
        frame, case = span("fixed", right, section=SOFT)
        case.add_temperature("V", {"top": 30, "bottom": 10})
        result = solved(frame)
        assert result.member("V").start == approx(forces, abs=1e-9)
        assert result.node("B")[:2] == approx(tip)


def test_a_gradient_stretches_by_the_temperature_at_the_centroid_but_not_in_rigid_ends():
    triangle = fk.Section(fk.Polygon([(0, 0), (0.3, 0), (0.15, 0.6)]), fk.Material(3e7, alpha=1e-5))
    frame, case = span("fixed", None, section=triangle, rigid_ends=(1, 0.5))
    case.add_temperature("V", {"top": 30, "bottom": 0})
    assert solved(frame).node("B").ux == approx(1e-5 * 10 * 4.5)


def test_distributed_couple():
    frame, case = span("fixed", None, section=bare(GAv=10), analysis={"shear_deformation": True})
    case.add_distributed("V", qm=5)
    result = solved(frame)
    assert (*result.member("V").start, result.node("B").uy) == approx((0, 0, 30, 5 * 216 / 3e4), abs=1e-9)


def test_shear_release_is_half_a_symmetric_span():
    frame, case = span("fixed", "fixed", end_joint=fk.Joint(shear="free"))
    case.add_distributed("V", qy=-10)
    member = solved(frame).member("V")
    assert (*member.M([0, 6]), member.uy(6)) == approx((-120, 60, -10 * 12**4 / 384e4))


def test_axial_and_shear_springs_are_in_series():
    frame, case = span("fixed", None, section=SOFT, start_joint=fk.Joint(axial=2000, shear=500))
    case.add_nodal("B", fx=10, fy=-10)
    assert solved(frame).node("B")[:2] == approx((10 / 2000 + 60 / 1e6, -10 / 500 - 2160 / 3e4))


@pytest.mark.parametrize(
    "joints",
    [
        ({"axial": "free"}, {"axial": 0}),
        ({"shear": "free"}, {"shear": "free"}),
        ("pinned", {"shear": "free", "fixity": 0}),
    ],
)
def test_releases_that_free_the_member_itself(joints):
    with pytest.raises(fk.MechanismError, match=r"member 'V'.*slide"):
        span("fixed", "fixed", start_joint=joints[0], end_joint=joints[1])


def test_a_release_that_frees_a_node():
    with pytest.raises(fk.MechanismError, match="node 'B' can move horizontally"):
        fk.analyse(span("fixed", "roller", end_joint={"axial": "free"})[0])


def test_truss_members_need_only_an_area():
    bar = fk.Section(fk.Properties(A=1e-3), fk.Material(2e8))
    truss = {1: {"truss": True}, 2: {"truss": True}}
    frame, case = chain([(0, 0), (4, 3), (8, 0)], {0: "pinned", 2: "pinned"}, bar, truss, shear_deformation=True)
    case.add_nodal("N1", fy=-12)
    assert solved(frame).node("N1").uy == approx(-2 * 10 * (10 / 12) * 5 / 2e5)
    with pytest.raises(fk.InputError, match="no I"):
        fk.analyse(frame, buckling=True)


def test_shear_deformation_member_by_member():
    joints = {1: {"shear_deformation": True}}
    frame, case = chain([(0, 0), (2, 0), (6, 0)], {0: "fixed"}, bare(GAv=1000), joints)
    case.add_nodal("N2", fy=-10)
    assert solved(frame).node("N2").uy == approx(-2160 / 3e4 - 20 / 1000)


def test_a_rigid_beam_on_inextensible_columns_is_a_shear_building():
    joints = {1: {"inextensible": True}, 2: {"rigid": True}, 3: {"inextensible": True}}
    frame, case = chain(PORTAL, {0: "fixed", 3: "fixed"}, bare(EA=1e3), joints)
    case.add_nodal("N1", fx=10)
    assert solved(frame).displacements[1:3] == approx(np.tile([10 * 27 / 24e4, 0, 0], (2, 1)), abs=1e-14)


def test_rigid_members_that_hold_each_other_share_as_stiff_ones_would():
    frame, case = span("fixed", "fixed", section=SOFT, rigid=True)
    case.add_distributed("V", qy=-10).add_point("V", 2, fx=9)
    member = solved(frame).member("V")
    assert (*member.start, member.uy(3)) == approx((6, 30, -30, 0), abs=1e-9)


def test_heating_an_inextensible_bar_between_pins_is_refused():
    frame, case = span("pinned", "pinned", section=SOFT, inextensible=True)
    case.add_temperature("V", 20)
    with pytest.raises(fk.InputError, match="would strain a rigid or inextensible member"):
        fk.analyse(frame)


def two_posts():
    frame = fk.Frame()
    for side, x, EI in (("A", 0, 1e4), ("B", 5, 3e4)):
        frame.add_node(f"{side}0", x, 0)
        frame.add_node(f"{side}1", x, 3)
        frame.add_member(side, f"{side}0", f"{side}1", bare(EI, EA=1e6))
    frame.add_support("?0", "fixed")
    frame.add_tie("floor", "*1")
    return frame, frame.add_case("G")


def test_a_tie_shares_a_load_by_stiffness():
    frame, case = two_posts()
    case.add_nodal("A1", fx=40)
    result = solved(frame)
    assert (result.reaction("A0").fx, result.reaction("B0").fx) == approx((-10, -30), rel=1e-10)
    assert result.node("A1").ux == approx(result.node("B1").ux, rel=1e-12)


def test_a_tie_carries_a_load_to_an_inclined_support():
    frame, case = two_posts()
    frame.add_support("B1", ux="fixed", uy="fixed", angle_deg=40)
    case.add_nodal("A1", fx=40)
    assert solved(frame).reaction("B1") == approx((-40, 0, 0), abs=1e-9)


def test_tilt_turns_every_weight_sideways():
    frame, case = chain(PORTAL, {0: "fixed", 3: "fixed"}, SOFT)
    case.add_distributed("V2", qy=-10).add_point("V3", 1, fx=20, axes="local").add_nodal("N1", fx=99, fy=-30)
    frame.add_case("D").add_tilt(0.005, of={"G": 2})
    reactions = [fk.analyse(frame)["D"].reaction(node) for node in ("N0", "N3")]
    assert sum(one.fx for one in reactions) == approx(-0.01 * 100)
    assert sum(one.mz for one in reactions) + 5 * reactions[1].fy == approx(0.01 * (80 * 3 + 20 * 2))


def test_regular_frame():
    concrete = fk.Material(3e7)
    column, beam, haunch = (fk.Section(fk.rectangle(0.2, h), concrete) for h in (0.4, 0.5, 0.8))
    frame = fk.regular_frame(
        [5, 8],
        [4, 3],
        [column, beam],
        beam,
        joint={"fixity": 0.5},
        base="pinned",
        haunch=haunch,
        haunch_length=1,
        rigid_floors=True,
    )
    assert (len(frame.members), frame.nodes["C2"], list(frame.supports)) == (10, (13, 7), ["A0", "B0", "C0"])
    assert (frame.members["PB2"].section_at(0), frame.ties["floor 1"].nodes) == (beam, ("A1", "B1", "C1"))
    VB1 = frame.members["VB1"]
    assert (VB1.start, VB1.end, VB1.end_joint.fixity) == ("B1", "C1", 0.5)
    assert [VB1.section_at(at).shape.h for at in (0, 1 / 16, 0.5, 1)] == approx([0.8, 0.65, 0.5, 0.8])
    assert "AB0" in fk.regular_frame([3] * 27, [3], column, beam).nodes


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda f, c: c.add_settlement("B", ux=0.01), "settles node 'B' in ux, which no support holds"),
        (lambda f, c: c.add_temperature("V", {"top": 5, "bottom": 0}), "no depth h"),
        (lambda f, c: c.add_temperature("V", {"top": 5}), "both top and bottom"),
        (lambda f, c: c.add_distributed("P*", qy=1), "no member 'P\\*'"),
        (lambda f, c: c.add_tilt(200, of={"G": 1}), "not plausible"),
        (lambda f, c: f.add_tie("t", ["A"]), "at least two nodes"),
        (lambda f, c: f.add_member("T", "A", "B", SOFT, truss=True, end_joint={"fixity": 1}), "give it no joints"),
    ],
)
def test_refusals(mistake, message):
    frame, case = span("pinned", "roller")
    with pytest.raises(fk.InputError, match=message):  # noqa: PT012
        mistake(frame, case)
        fk.analyse(frame)
