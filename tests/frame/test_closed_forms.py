"""Inputs on which other programs go wrong, against statics and closed forms."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

import framekit as fk
from tests.support.beams import bare, chain, solved, span

SHEAR = {"shear_deformation": True}
ELASTIC = fk.Material(E=3e7, unit_weight=25)


def rectangle(h, b=0.3):
    return fk.Section(fk.rectangle(b, h), ELASTIC)


@pytest.mark.parametrize("joint", [fk.Joint(stiffness=4000), {"stiffness": 4000}, fk.Joint(fixity=0.4)])
def test_end_springs(joint):
    frame, case = span("fixed", "fixed", section=bare(12_000), start_joint=joint, end_joint=joint)
    case.add_distributed("V", qy=-10)
    assert solved(frame).member("V").M([0, 3, 6]) == approx([-15, 30, -15])


def test_cantilever_on_a_root_spring():
    frame, case = span("fixed", None, end=(4, 0), start_joint=fk.Joint(stiffness=8000))
    case.add_nodal("B", fy=-10)
    result = solved(frame)
    assert result.node("B").uy == approx(-(10 * 4**3 / 30_000 + 10 * 4**2 / 8000))
    assert result.member("V").rz(0) == approx(-40 / 8000)


@pytest.mark.parametrize("fixity", [0, 0.15, 0.5, 0.85, 1])
def test_fixity_scales_the_end_moment_as_nbr_9062_says(fixity):
    joint = fk.Joint(fixity=fixity)
    frame, case = span("fixed", "fixed", start_joint=joint, end_joint=joint, stiffness_factor=0.4)
    case.add_distributed("V", qy=-10)
    assert solved(frame).member("V").M(0) == approx(-30 * 3 * fixity / (2 + fixity), abs=1e-9)


def test_fixity_of_a_tapered_member_is_its_share_of_the_rotation():
    frame, case = span(
        "pinned", "roller", sections=[(0, rectangle(0.6)), (1, rectangle(0.3))], start_joint={"fixity": 0.3}
    )
    case.add_nodal("A", mz=10)
    result = solved(frame)
    assert result.member("V").rz(0) / result.node("A").rz == approx(0.3)


@pytest.mark.parametrize(("left", "right"), [("pinned", "rigid"), ("rigid", "pinned"), ("pinned", "pinned")])
def test_either_member_may_hold_the_hinge(left, right):
    joints = {1: {"end_joint": left}, 2: {"start_joint": right}}
    frame, case = chain([(0, 0), (4, 0), (8, 0)], {0: "fixed", 2: "fixed"}, joints=joints)
    case.add_distributed("V1", qy=-10).add_distributed("V2", qy=-10)
    result = solved(frame)
    assert (result.member("V1").M(0), result.member("V2").M(4)) == approx((-80, -80))
    assert result.node("N1").uy == approx(-0.032)
    assert (result.member("V1").rz(4), result.member("V2").rz(0)) == approx((-0.032 / 3, 0.032 / 3))


def pinned_triangle():
    pins = {"start_joint": "pinned", "end_joint": "pinned"}
    return chain([(0, 0), (4, 3), (8, 0)], {0: "pinned", 2: "pinned"}, joints={1: pins, 2: pins})


def test_a_node_where_every_member_is_hinged_is_no_mechanism():
    frame, case = pinned_triangle()
    case.add_nodal("N1", fy=-12)
    assert solved(frame).end_forces == approx(np.tile([-10, 0, 0], (2, 2, 1)), abs=1e-9)


def test_a_couple_on_such_a_node_is_refused():
    frame, case = pinned_triangle()
    case.add_nodal("N1", mz=1)
    with pytest.raises(fk.MechanismError, match=r"couple on node 'N1'"):
        fk.analyse(frame)


def test_load_on_a_released_member():
    frame, case = span("fixed", "fixed", start_joint="pinned", end_joint="pinned")
    case.add_point("V", 2, fy=-12)
    result = solved(frame)
    assert (*result.reaction("A"), *result.reaction("B")) == approx((0, 8, 0, 0, 4, 0), abs=1e-9)


def test_hinge_at_a_clamped_support():
    frame, case = span("fixed", "fixed", end_joint="pinned")
    case.add_distributed("V", qy=-10)
    result = solved(frame)
    assert (result.reaction("A").fy, result.reaction("B").fy, result.member("V").M(0)) == approx((37.5, 22.5, -45))


def test_unsymmetric_load_with_shear_strain():
    frame, case = span("fixed", "fixed", section=bare(GAv=10_000 / 3), analysis=SHEAR)
    case.add_point("V", 2, fy=-12)
    assert solved(frame).member("V").M([0, 6]) == approx([-28 / 3, -20 / 3])


def test_rigid_end_with_shear_strain():
    frame, case = span("fixed", None, section=bare(GAv=100_000), analysis=SHEAR, rigid_ends=(1, 0))
    case.add_nodal("B", fy=-10)
    result = solved(frame)
    assert result.node("B").uy == approx(-(10 * 5**3 / 30_000 + 50 / 100_000))
    assert result.reaction("A").mz == approx(60)


def test_inclined_roller():
    frame, case = span("pinned", {"uy": "fixed", "angle_deg": 45})
    case.add_distributed("V", qy=-10)
    result = solved(frame)
    assert (*result.reaction("A"), *result.reaction("B")) == approx((30, 30, 0, -30, 30, 0))


def test_spring_reaction():
    frame, case = span("pinned", {"uy": 1000})
    case.add_distributed("V", qy=-10)
    result = solved(frame)
    assert (result.reaction("A").fy, result.reaction("B").fy, result.node("B").uy) == approx((30, 30, -0.03))


def test_couple_in_a_span():
    frame, case = span("pinned", "roller")
    case.add_point("V", 2, mz=12)
    result = solved(frame)
    M = result.member("V").M
    assert (result.reaction("A").fy, result.reaction("B").fy) == approx((2, -2))
    assert (M(2, before=True), M(2)) == approx((4, -8))
    assert (*M.max, *M.min) == approx((4, 2, -8, 2))


def test_axial_line_load():
    frame, case = span("pinned", "pinned", section=bare(EA=1e5))
    case.add_distributed("V", qx=10)
    member = solved(frame).member("V")
    assert member.N([0, 6]) == approx([30, -30])
    assert member.ux.max == approx((10 * 36 / 8e5, 3))


@pytest.mark.parametrize(("axes", "M_max"), [("global", 25), ("projected", 20), ("local", 31.25)])
def test_sloping_member(axes, M_max):
    frame, case = span("pinned", "roller", end=(4, 3))
    case.add_distributed("V", qy=-10, axes=axes)
    assert solved(frame).member("V").M_max == approx(M_max)


def test_two_loads_on_a_member_add_up():
    frame, case = span("pinned", "roller")
    case.add_distributed("V", qy=-10).add_distributed("V", qy=-5)
    assert solved(frame).reaction("B").fy == approx(45)


def test_member_drawn_right_to_left():
    frame, case = span("roller", "pinned", start=(6, 0), end=(0, 0))
    case.add_distributed("V", qy=(0, -12))
    assert solved(frame).reaction("B").fy == approx(24)


def test_load_at_a_rounded_end():
    frame, case = span("fixed", None, start=(0.1, 0), end=(0.3, 0))
    case.add_point("V", 0.2, fy=-10)
    assert solved(frame).reaction("A").mz == approx(2)


def test_a_couple_at_a_hinged_end_is_on_the_member():
    frame, case = span("fixed", "fixed", start_joint="pinned", end_joint="pinned")
    case.add_point("V", 0, mz=12).add_point("V", 6, mz=6)
    result = solved(frame)
    assert result.member("V").M([0, 6]) == approx([-12, 6])
    assert (result.reaction("A").mz, result.reaction("B").mz) == approx((0, 0), abs=1e-9)


def test_peak_between_samples():
    frame, case = span("pinned", "roller")
    case.add_distributed("V", qy=(0, -12))
    assert solved(frame).member("V").M.max == approx((16 * math.sqrt(3), 2 * math.sqrt(3)), rel=1e-12)


def test_parabolic_load():
    frame, case = span("fixed", "fixed")
    case.add_distributed("V", qy=(0, -10, 0))
    assert solved(frame).member("V").M([0, 3]) == approx([-10 * 36 / 15, 10 * 36 * (5 / 48 - 1 / 15)])


def test_combination_inside_a_span():
    frame, case = span("pinned", "roller")
    case.add_distributed("V", qy=-10)
    frame.add_case("Q", "variable").add_point("V", 3, fy=-20)
    frame.add_combination("U", {"G": 1.35, "Q": 1.5})
    assert fk.analyse(frame)["U"].member("V").M(1.5) == approx(68.0625)


def test_deflection_anywhere_and_its_peak():
    frame, case = span("fixed", "roller")
    case.add_distributed("V", qy=-10)
    uy = solved(frame).member("V").uy
    x = np.linspace(0, 6, 13)
    assert uy(x) == approx(-10 * x**2 * (3 * 36 - 30 * x + 2 * x**2) / 480_000, abs=1e-14)
    assert uy.min.at == approx(6 * (15 - math.sqrt(33)) / 16, rel=1e-9)


@pytest.mark.parametrize(
    "profile",
    [
        {"sections": [(0, rectangle(0.6)), (1, rectangle(0.3))]},
        {"section": lambda at: rectangle(0.6 - 0.3 * at)},
        # The same taper, its second outline clockwise and from another corner.
        {
            "sections": [
                (0, rectangle(0.6)),
                (1, fk.Section(fk.Polygon([(0.3, 0.3), (0.3, 0), (0, 0), (0, 0.3)]), ELASTIC)),
            ]
        },
    ],
)
def test_taper(profile):
    frame, case = span("fixed", None, end=(4, 0), **profile)
    case.add_nodal("B", fy=-10)
    exact = 10 * 4**3 / (3e7 * 0.3 * 0.3**3 / 12) * (math.log(2) - 5 / 8)
    assert exact == approx(0.00215379, rel=1e-5)
    assert solved(frame).node("B").uy == approx(-exact, rel=1e-10)


@pytest.mark.parametrize(
    "depth",
    [
        lambda at: 0.3 + 0.9 * (1 - at) ** 2,
        lambda at: 0.6 if at < 0.3712 else 0.25,
        lambda at: 0.4 + 0.2 * math.sin(9 * at),
    ],
    ids=["parabolic haunch", "hidden step", "wave"],
)
def test_any_law_under_self_weight_with_shear(depth):
    frame, _ = span("fixed", None, end=(4, 0), section=lambda at: rectangle(depth(at)), analysis=SHEAR)
    frame.add_case("W", self_weight=True)

    def integral(function, start):
        return quad(function, start, 4, points=[4 * 0.3712] if start < 4 * 0.3712 else None)[0]

    def work(x):
        V = integral(lambda s: 25 * 0.3 * depth(s / 4), x)
        M = integral(lambda s: 25 * 0.3 * depth(s / 4) * (s - x), x)
        return M * (4 - x) / (3e7 * 0.3 * depth(x / 4) ** 3 / 12) + 1.2 * V / (3e7 / 2.4 * 0.3 * depth(x / 4))

    assert fk.analyse(frame)["W"].node("B").uy == approx(-integral(work, 0), rel=1e-6)


def test_step():
    deep, thin = bare(20_000), bare(10_000)
    frame, case = span("fixed", None, sections=[(0, deep), (0.5, deep), (0.5, thin), (1, thin)])
    case.add_nodal("B", fy=-10)
    assert solved(frame).node("B").uy == approx(-10 * ((216 - 27) / 60_000 + 27 / 30_000))


def test_a_bare_inertia_that_varies_as_a_cube_is_a_taper_in_depth():
    ends = [fk.Section(fk.Properties(0.3 * h, 0.3 * h**3 / 12), fk.Material(3e7)) for h in (0.6, 0.3)]
    stations = [{"at": 0, "section": ends[0], "variation": "cubic"}, {"at": 1, "section": ends[1]}]
    frame, case = span("fixed", None, end=(4, 0), section=None, sections=stations)
    case.add_nodal("B", fy=-10)
    assert fk.analyse(frame)["G"].node("B").uy == approx(-0.00215379, rel=1e-5)
