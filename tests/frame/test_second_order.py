"""Second order and buckling inside single members, against closed forms."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_bvp
from scipy.optimize import brentq

import framekit as fk
from tests.support.beams import bare, chain, solved, span

SECOND, BUCKLING = {"order": 2}, {"buckling": True}
SECTION = bare(EA=1e8)
EULER = math.pi**2 * 1e4 / 36


def pressed(left, right, P, analysis=SECOND, section=SECTION, **member):
    frame, case = span(left, right, section=section, analysis=analysis, **member)
    return frame, case.add_nodal("B", fx=-P)


@pytest.mark.parametrize("P", [1000, 0.999 * EULER])
def test_pinned_column_in_single_curvature(P):
    frame, case = pressed("pinned", "roller", P)
    case.add_nodal("A", mz=-20).add_nodal("B", mz=20)
    assert solved(frame).member("V").M.max == approx((20 / math.cos(3 * math.sqrt(P / 1e4)), 3), rel=1e-6)


def test_cantilever():
    frame, case = pressed("fixed", None, 400, end=(5, 0))
    case.add_nodal("B", fy=10)
    result = solved(frame)
    assert (result.member("V").M(0), result.node("B").uy) == approx((50 * math.tan(1), (math.tan(1) - 1) / 8), rel=1e-9)
    assert (result.member("V").M(0), result.node("B").uy) == approx((77.8704, 0.069676), rel=1e-5)
    assert result.member("V").V(5) == approx(-10 / math.cos(1))


def test_past_the_critical_load_it_is_refused_by_name_and_factor():
    frame, _ = pressed("fixed", None, 400, end=(5, 0))
    frame.add_combination("light", {"G": 1})
    frame.add_combination("heavy", {"G": 3.75})
    with pytest.raises(
        fk.InstabilityError, match=r"combination 'heavy' is past the critical load \(buckling factor 0\.658"
    ):
        fk.analyse(frame)


def test_between_the_first_two_critical_loads_it_is_still_refused():
    with pytest.raises(fk.InstabilityError):
        fk.analyse(pressed("pinned", "roller", 3 * EULER)[0])


def test_a_shallow_arch_snaps_before_its_linear_buckling_load():
    """Its thrust H obeys H f = P L / 4 + H^2 L^2 / (4 EA f) for a rise f, which has no root past half that load."""
    truss = {1: {"truss": True}, 2: {"truss": True}}
    frame, case = chain([(0, 0), (5, 0.1), (10, 0)], {0: "pinned", 2: "pinned"}, bare(1e6, EA=1e5), truss)
    case.add_nodal("N1", fy=-1)
    assert fk.analyse(frame, buckling=True)["G"].buckling_factor == approx(1.6, rel=1e-3)
    with pytest.raises(fk.InstabilityError, match="no stable equilibrium"):
        fk.analyse(frame, order=2)


def test_each_combination_is_solved_by_itself():
    frame, _ = pressed("fixed", None, 200, end=(5, 0))
    frame.add_case("W", "wind").add_nodal("B", fy=10)
    for factor in (0.5, 2, -2):
        frame.add_combination(f"U{factor}", {"G": factor, "W": 1})
    results = fk.analyse(frame)
    assert list(results) == ["U0.5", "U2", "U-2"]
    assert [one.member("V").M(0) for one in results.values()] == approx(
        [100 * math.tan(0.5), 50 * math.tan(1), 50 * math.tanh(1)]
    )


@pytest.mark.parametrize("kL", [2, 20, 200])
def test_tension_stiffens_up_to_a_cable(kL):
    k = kL / 6
    frame, case = pressed("fixed", {"uy": "fixed", "rz": "fixed"}, -1e4 * k**2, section=bare(EA=1e12))
    case.add_distributed("V", qy=-10)
    assert solved(frame).member("V").M(0) == approx(-10 / k**2 * (kL / 2 / math.tanh(kL / 2) - 1), rel=1e-5)


def test_end_springs_and_a_span_load():
    joint, u = fk.Joint(stiffness=4000), 3 * math.sqrt(0.3)
    frame, case = pressed("fixed", {"uy": "fixed", "rz": "fixed"}, 3000, start_joint=joint, end_joint=joint)
    case.add_distributed("V", qy=-10)
    by_load, by_moment = 10 * 216 / 24e4 * 3 * (math.tan(u) - u) / u**3, 3e-4 * math.tan(u) / u
    assert solved(frame).member("V").M(0) == approx(-by_load / (by_moment + 1 / 4000))


def test_taper_against_a_boundary_value_solver():
    deep, thin = (fk.Section(fk.rectangle(0.3, h), fk.Material(3e7)) for h in (0.6, 0.25))
    frame, case = span("fixed", None, sections=[(0, deep), (1, thin)], analysis=SECOND)
    case.add_nodal("B", fx=-2500, fy=10)

    def slopes(x, y):  # of rotation and moment
        return [y[1] / (3e7 * 0.3 * (0.6 - 0.35 * x / 6) ** 3 / 12), -10 - 2500 * y[0]]

    x = np.linspace(0, 6, 31)
    exact = solve_bvp(slopes, lambda a, b: [a[0], b[1]], x, np.zeros((2, 31)), tol=1e-9, max_nodes=10_000).sol(x)[1]
    assert solved(frame).member("V").M(x) == approx(exact, abs=1e-6)
    assert exact[0] > 1.5 * 60


GUIDED = {"uy": "fixed", "rz": "fixed"}


def root(function, low, high):
    return brentq(function, low, high, xtol=1e-14)


@pytest.mark.parametrize(
    ("left", "right", "member", "critical"),
    [
        ("pinned", "roller", {}, EULER),
        ("fixed", None, {}, EULER / 4),
        ("fixed", GUIDED, {}, 4 * EULER),
        ("fixed", "roller", {}, root(lambda u: math.tan(u) - u, 4, 4.6) ** 2 * 1e4 / 36),
        ("fixed", GUIDED, {"truss": True}, EULER),
        ("fixed", GUIDED, {"end_joint": {"shear": "free"}}, EULER),
        (
            "fixed",
            None,
            {"start_joint": {"stiffness": 5000}},
            root(lambda u: u * math.tan(u) - 3, 0.1, 1.5) ** 2 * 1e4 / 36,
        ),
        ("fixed", None, {"rigid_ends": (0, 2)}, root(lambda u: u * math.tan(u) - 2, 0.1, 1.5) ** 2 * 1e4 / 16),
        (
            "pinned",
            "roller",
            {"section": bare(EA=1e8, GAv=5000), "shear_deformation": True},
            1 / (1 / EULER + 1 / 5000),
        ),
        ("pinned", {"uy": 100}, {"rigid": True}, 600),
        # A rigid bar on a turning slider: 3000 = 6 P + P^2 / 500.
        ("fixed", None, {"rigid": True, "start_joint": {"stiffness": 3000, "shear": 500}}, math.sqrt(3.75e6) - 1500),
        ("pinned", "roller", {"inextensible": True, "stiffness_factor": 0.4}, 0.4 * EULER),
    ],
)
def test_critical_loads(left, right, member, critical):
    assert solved(pressed(left, right, 100, BUCKLING, **member)[0]).buckling_factor == approx(critical / 100, rel=2e-5)


def test_buckling_under_its_own_weight():
    frame, case = span("fixed", None, section=SECTION, analysis=BUCKLING)
    case.add_distributed("V", qx=-1)
    assert solved(frame).buckling_factor == approx(7.837347 * 1e4 / 216, rel=1e-6)


def test_buckling_of_a_taper():
    """With I growing as the fourth power of the distance from an apex, Pcr = pi^2 E sqrt(I0 I1) / L^2."""
    big, small = (fk.Section(fk.rectangle(side, side), fk.Material(3e7)) for side in (0.5, 0.2))
    frame, case = span("pinned", "roller", sections=[(0, big), (1, small)], analysis=BUCKLING)
    case.add_nodal("B", fx=-1)
    assert solved(frame).buckling_factor == approx(math.pi**2 * 3e7 * 0.01 / 12 / 36, rel=1e-7)


def test_higher_modes_and_their_shapes():
    result = solved(pressed("pinned", "roller", EULER / 2, BUCKLING | {"modes": 5})[0])
    assert [mode.factor for mode in result.buckling_modes] == approx([2, 8, 18, 32, 50], rel=1e-5)
    x = np.linspace(0.5, 5.5, 6)
    for waves in (1, 2):
        shape = result.buckling_modes[waves - 1].shape.member("V").uy
        assert shape(x) / shape(3 / waves) == approx(np.sin(waves * np.pi * x / 6), abs=1e-5)
        assert abs(shape(3 / waves)) == approx(1, abs=0.05)


def test_a_rigid_bar_has_one_mode_only():
    result = solved(pressed("pinned", {"uy": 100}, 100, BUCKLING | {"modes": 3}, rigid=True)[0])
    assert [mode.factor for mode in result.buckling_modes] == approx([6])


def test_equal_columns_give_equal_factors():
    frame = fk.regular_frame([5, 5], [6], SECTION, bare(EA=1e6), joint="pinned", base="pinned", buckling=True, modes=4)
    frame.add_support("?1", ux="fixed")
    frame.add_case("G").add_nodal("?1", fy=-EULER / 2)
    assert [mode.factor for mode in solved(frame).buckling_modes] == approx([2, 2, 2, 8], rel=1e-5)


@pytest.mark.parametrize("step", [1e-4, 0.1, 10])
def test_the_lowest_of_many_nearly_equal_modes(step):
    frame = fk.regular_frame([5] * 60, [6], SECTION, SECTION, joint="pinned", base="pinned", buckling=True)
    frame.add_support("*1", ux="fixed")
    case = frame.add_case("G")
    for count, node in enumerate(name for name in frame.nodes if name.endswith("1")):
        case.add_nodal(node, fy=-1000 + count * step)
    assert solved(frame).buckling_factor == approx(EULER / 1000, rel=1e-4)


def test_tie_rods_in_tension_do_not_hide_a_columns_buckling():
    frame, case = pressed("pinned", "roller", 300, SECOND | BUCKLING)
    for rod in range(6):
        frame.add_node(f"top{rod}", rod, 9)
        frame.add_node(f"end{rod}", rod, 3)
        frame.add_member(f"rod{rod}", f"top{rod}", f"end{rod}", bare(1.6, EA=6e4), truss=True)
        case.add_nodal(f"end{rod}", fy=-30 - 7 * rod)
    frame.add_support("top*", "pinned")
    frame.add_support("end*", ux="fixed")
    assert solved(frame).buckling_factor == approx(EULER / 300, rel=1e-4)


def test_effective_length_of_a_sway_portal():
    frame = fk.regular_frame([6], [4], bare(EA=1e12), bare(2e4, EA=1e12), base="pinned", buckling=True)
    frame.add_case("G").add_nodal("?1", fy=-100)
    u = root(lambda u: u * math.tan(u) - 6 * (2e4 / 6) / (1e4 / 4), 0.1, 1.57)
    result = solved(frame)
    assert (result.effective_length("PA1"), result.effective_length("VA1")) == (approx(4 * math.pi / u, rel=1e-6), None)


@pytest.mark.parametrize("P", [-500, 0])
def test_without_compression_nothing_buckles(P):
    frame, case = pressed("fixed", "roller", P, SECOND | BUCKLING, end=(4, 3))
    case.add_distributed("V", qy=-1e-3 * P, axes="local")
    assert solved(frame).buckling_factor is None


def test_gamma_z_of_a_cantilever_under_line_loads():
    frame, case = span("fixed", None, start=(0, 2), end=(0, 8), section=SECTION)
    case.add_distributed("V", qx=3, qy=-40)
    assert solved(frame).gamma_z == approx(1 / (1 - 40 * 3 * 6**5 / 20e4 / (3 * 18)))
    assert solved(pressed("fixed", None, 10, {})[0]).gamma_z is None
