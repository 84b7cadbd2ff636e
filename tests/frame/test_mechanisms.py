import numpy as np
import pytest
from pytest import approx

import framekit as fk
from tests.support.beams import bare, chain, solved, span

PINS = {"start_joint": "pinned", "end_joint": "pinned"}


@pytest.mark.parametrize("EI", [1e-3, 1e4, 1e12])
@pytest.mark.parametrize("far_support", ["roller", "pinned"])
def test_hinges_in_line(EI, far_support):
    frame, _ = chain([(0, 0), (3, 0), (6, 0)], {0: "pinned", 2: far_support}, bare(EI), {1: {"end_joint": "pinned"}})
    with pytest.raises(fk.MechanismError, match=r"node 'N1' can move vertically"):
        fk.analyse(frame)


def test_hinges_in_a_sloping_line_typed_to_six_digits():
    points = [(0, 0), (2.59808, 1.5), (6.06218, 3.5)]
    frame, _ = chain(points, {0: "pinned", 2: "pinned"}, joints={1: {"end_joint": "pinned"}})
    with pytest.raises(fk.MechanismError, match=r"node 'N1' can move at 120 degrees"):
        fk.analyse(frame)


def test_two_rollers_even_under_vertical_load():
    frame, case = span("roller", "roller")
    case.add_distributed("V", qy=-10)
    with pytest.raises(fk.MechanismError, match=r"node 'A' can move horizontally"):
        fk.analyse(frame)


def test_no_supports():
    with pytest.raises(fk.MechanismError):
        fk.analyse(span(None, None)[0])


def test_sway_of_a_pinned_portal():
    frame, _ = chain([(0, 0), (0, 3), (5, 3), (5, 0)], {0: "pinned", 3: "pinned"}, joints={2: PINS})
    with pytest.raises(fk.MechanismError, match=r"node 'N1' can move horizontally"):
        fk.analyse(frame)


def test_a_hinge_behind_a_rigid_end_is_a_third_hinge():
    frame, _ = span("pinned", "roller", rigid_ends=(0.5, 0), start_joint="pinned")
    with pytest.raises(fk.MechanismError, match=r"node 'A' can rotate"):
        fk.analyse(frame)


@pytest.mark.parametrize("count", [100, 1000])
def test_a_finely_cut_cantilever_is_no_mechanism(count):
    frame, case = chain([(10 * i / count, 0) for i in range(count + 1)], {0: "fixed"}, bare(5000, EA=1e6))
    case.add_nodal(f"N{count}", fy=-10)
    assert solved(frame).node(f"N{count}").uy == approx(-2 / 3, rel=1e-8)


def test_stiffness_ratios_of_ten_million_are_solved():
    stiff, soft = bare(1e11, EA=1e13), bare(1e4, EA=1e13)
    frame, case = chain([(0, 0), (0, 3), (5, 3), (5, 0)], {0: "fixed", 3: "fixed"}, soft, {2: {"section": stiff}})
    case.add_nodal("N1", fx=10)
    result = solved(frame)
    assert result.node("N1").ux == approx(10 * 27 / 24e4, rel=1e-6)
    assert result.member("V2").N(0) == approx(-5, rel=1e-6)


def warren_truss(panels, missing=None):
    frame = fk.Frame()
    for index in range(2 * panels + 1):
        frame.add_node(f"N{index}", index, index % 2)
        for back in (1, 2):
            if index >= back and (index - back, index) != missing:
                frame.add_member(f"{index - back}-{index}", f"N{index - back}", f"N{index}", bare(EA=1e9), **PINS)
    frame.add_support("N0", "pinned")
    frame.add_support(f"N{2 * panels}", "roller")
    frame.add_case("G").add_nodal(f"N{panels}", fy=-10)
    return frame


def test_a_long_truss_is_stable_until_one_bar_goes():
    assert solved(warren_truss(200)).member("199-201").N(0) == approx(-10 * 400 / 4)
    with pytest.raises(fk.MechanismError):
        fk.analyse(warren_truss(200, missing=(151, 152)))


def test_a_hub_of_many_members():
    frame = fk.Frame()
    frame.add_node("hub", 0, 0)
    for index, angle in enumerate(np.linspace(0, 2 * np.pi, 1500, endpoint=False)):
        frame.add_node(f"N{index}", 5 * np.cos(angle), 5 * np.sin(angle))
        frame.add_member(f"V{index}", "hub", f"N{index}", bare(EA=1e6))
        frame.add_support(f"N{index}", "pinned")
    frame.add_case("G").add_nodal("hub", mz=90)
    assert solved(frame).node("hub").rz == approx(90 / (1500 * 3e4 / 5))


def test_a_near_mechanism_gets_a_notice():
    frame, case = chain([(0, 0), (3, 0.001), (6, 0)], {0: "pinned", 2: "pinned"}, bare(EA=1e6), {1: PINS})
    case.add_nodal("N1", fy=-10)
    assert "too far" in fk.analyse(frame).notices[0]
