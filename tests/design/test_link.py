"""A frame's forces reach the right section, with the right sign and the right length."""

import math

import numpy as np
import pytest
from pytest import approx

import framekit as fk
from tests.support.beams import chain, span
from tests.support.sections import NBR

C25 = NBR.concrete("C25")
FYD, BLOCK = 500_000 / 1.15, 0.85 * 25_000 / 1.4


def section(b=0.2, h=0.5, diameter=None, bars=None, **options):
    shape = fk.rectangle(b, h)
    bars = fk.rectangle_bars(shape, 0.05, diameter=diameter) if bars is None else bars
    return fk.Section(shape, C25, bars=bars, **options)


def designed(frame, **options):
    if not frame.combinations:
        frame.add_combination("ULS", {"G": 1.0})
    return fk.design_frame(frame, NBR, **options).members


def beam(q, left="pinned", right="roller", fx=0.0, **member):
    member.setdefault("section", None if "sections" in member else section(diagram="block"))
    frame, case = span(left, right, **member)
    case.add_distributed("V", qy=q).add_nodal("B", fx=fx)
    return designed(frame)["V"]


def single_steel(M, d=0.45):
    return BLOCK * 0.2 * d * (1 - math.sqrt(1 - 2 * M / (BLOCK * 0.2 * d**2))) / FYD


def test_each_face_is_sized_along_the_span():
    design = beam(-30, left="fixed")
    assert (design.As_top, design.As_bottom) == approx((single_steel(135), single_steel(135 * 9 / 16)))
    along = design.along
    assert (along.x[along.top.argmax()], along.x[along.bottom.argmax()]) == approx((0, 3.75))
    assert along.top[along.x > 1.6].max() == along.bottom[along.x < 1.4].max() == 0
    assert (design.kind, design.verdict, design.ok, design.governing) == ("beam", "sized", False, "ULS")


def test_top_is_the_local_plus_y_face():
    design = beam(-20, start=(6, 0), end=(0, 0))
    assert (design.As_top, design.As_bottom) == approx((single_steel(90), 0))


def test_compression_steel_starts_at_the_ductility_limit():
    force = BLOCK * 0.2 * 0.8 * 0.45 * 0.45
    extra = (225 - force * (0.45 - 0.4 * 0.45 * 0.45)) / 0.4 / FYD
    design = beam(-50)
    assert (design.As_top, design.As_bottom) == approx((extra, force / FYD + extra))


@pytest.mark.parametrize("N", [100, -100])
def test_axial_force_enters_through_the_moment_about_the_steel(N):
    assert beam(-20, fx=N).As_bottom == approx(single_steel(90 - N * 0.2) + N / FYD)


def test_a_tie_shares_its_force_between_the_faces():
    design = beam(-4, fx=600)
    assert (design.As_top, design.As_bottom) == approx((300 / FYD, (300 + 18 / 0.4) / FYD))


def test_least_steel():
    assert (beam(-0.1).As_top, beam(-0.1).As_bottom) == approx((0, 0.0015 * 0.1))


def test_a_haunch_is_sized_with_its_own_depth():
    deep, shallow = section(h=0.8, diagram="block"), section(diagram="block")
    design = beam(-12, left="fixed", right=None, sections=[(0, deep), (1, shallow)])
    assert design.along.top[design.along.x == 3] == approx(single_steel(54, d=0.6))
    assert design.As_top == approx(single_steel(216, d=0.75))


@pytest.mark.parametrize(
    ("design", "verdict", "reason"),
    [
        (lambda: beam(-150), "fails", "both faces"),
        (lambda: beam(-20, left="fixed", section=section(bars=[fk.Bar(0, -0.2)])), "fails", "top face needs steel"),
        (lambda: beam(-1, fx=-1500), "not checked", "buckle"),
        (lambda: beam(-30, section=section(diameter=0.016)), "fails", "utilisation"),
        (lambda: beam(-1, section=section(diameter=0.008)), "fails", "bottom steel"),
        (lambda: beam(-20, section=section(bars=[fk.Bar(0, -0.2, area=16e-4)])), "fails", "x / d"),
    ],
)
def test_a_beam_in_trouble_says_why(design, verdict, reason):
    found = design()
    assert (found.verdict, found.ok) == (verdict, False)
    assert reason in " ".join(found.problems)


def test_given_bars_are_verified_and_kept():
    given = section(diameter=0.02)
    design = beam(-12, section=given)
    assert design.utilisation == approx(54 / given.check(Mx=1).M_Rd)
    assert (design.ok, design.chosen, design.section) == (True, False, given)
    assert design.As_bottom == approx(single_steel(54), rel=0.02)


@pytest.mark.parametrize("seed", range(20))
def test_the_sized_faces_resist(seed):
    rng = np.random.default_rng(seed)
    shape = [fk.t_shape(0.7, 0.55, 0.25, 0.12), fk.trapezoid(0.3, 0.45, 0.5), fk.box(0.5, 0.6, 0.12, 0.15)][seed % 3]
    levels = shape.bounds[3] - 0.05, shape.bounds[1] + 0.05
    pattern = fk.Section(shape, NBR.concrete(f"C{rng.choice([20, 40, 70])}"), bars=[fk.Bar(0, y) for y in levels])
    q, N = rng.uniform(-70, 70), rng.uniform(-1500, 800)
    along = beam(q, fx=N, section=pattern).along
    for x, top, bottom in list(zip(along.x, along.top, along.bottom, strict=True))[1:-1]:
        bars = [fk.Bar(0, y, area=area + 1e-9) for y, area in zip(levels, (top, bottom), strict=True)]
        assert fk.Section(shape, pattern.material, bars=bars).utilisation(-N, -q * x * (6 - x) / 2) <= 1 + 1e-6


def column(points, supports, pattern=None, **options):
    return chain(points, supports, pattern or section(0.25, 0.4), **options)


def alone(Nd, le, Mx=(0, 0), pattern=None, **options):
    return NBR.check_column(fk.Column(pattern or section(0.25, 0.4), Nd, le, le, Mx, **options))


def test_a_column_is_checked_out_of_the_plane_too():
    frame, case = column([(0, 0), (0, 5)], {0: "pinned", 1: {"ux": "fixed"}})
    case.add_nodal("N1", fy=-1100)
    design = designed(frame)["V1"]
    assert design.check.y.slenderness == approx(5 * math.sqrt(12) / 0.25)
    assert design.As_required == approx(alone(1100, 5).As_required)
    assert design.As_required > 2 * design.check.As_min


@pytest.mark.parametrize("upper", [("N1", "top"), ("top", "N1")])
def test_a_node_or_a_corbel_does_not_shorten_a_column(upper):
    frame, case = column([(0, 0), (0, 2)], {0: "pinned"})
    frame.add_node("top", 0, 5)
    frame.add_node("tip", 0.6, 2)
    frame.add_member("V2", *upper, section(0.25, 0.4))
    frame.add_member("corbel", "N1", "tip", section())
    frame.add_support("top", ux="fixed")
    case.add_nodal("top", fy=-1100, mz=60)
    members = designed(frame)
    assert members["V1"].members == members["V2"].members == ("V1", "V2")
    assert members["V2"].As_required == approx(alone(1100, 5, Mx=(0, 60)).As_required)


@pytest.mark.parametrize("points", [[(0, 0), (0, 2.5)], [(0, 2.5), (0, 0)]])
def test_a_free_top_doubles_the_length(points):
    base = points.index((0, 0))
    frame, case = column(points, {base: "fixed"})
    case.add_nodal(f"N{1 - base}", fx=30, fy=-900)
    check = designed(frame)["V1"].check
    assert (check.column.le_x, check.x.alpha_b, abs(check.column.Mx.base)) == approx((5, 0.9, 75))


def test_transverse_load_on_a_column_is_not_missed():
    frame, case = column([(0, 0), (0, 4)], {0: "pinned", 1: {"ux": "fixed"}})
    case.add_nodal("N1", fy=-500).add_distributed("V1", qx=60)
    assert designed(frame)["V1"].As_required == approx(alone(500, 4, Mx=(120, 120)).As_required)


def test_the_lighter_combination_can_govern():
    frame, case = column([(0, 0), (0, 1)], {0: "fixed"})
    case.add_nodal("N1", fy=-300)
    frame.add_case("W", "wind").add_nodal("N1", fx=100)
    frame.add_combination("heavy", {"G": 1.4, "W": 1.4})
    frame.add_combination("light", {"G": 1.0, "W": 1.4})
    design = designed(frame)["V1"]
    assert (design.governing, design.As_required) == ("light", approx(section(0.25, 0.4).required_steel(300, 140)))


def test_each_section_resists_its_own_axial_force():
    frame, case = column([(0, 0), (0, 2)], {0: "pinned", 1: {"ux": "fixed"}})
    case.add_nodal("N1", mz=100).add_distributed("V1", qy=-250)
    assert designed(frame)["V1"].As_required == approx(section(0.25, 0.4).required_steel(0, 100))


def test_a_column_out_of_range_is_not_checked_and_the_others_still_are():
    frame, case = column([(0, 0), (0, 8), (5, 8), (5, 5)], {0: "fixed", 3: "fixed"})
    case.add_distributed("V2", qy=-5)
    members = designed(frame, method="curvature")
    assert [members[name].verdict for name in ("V1", "V2", "V3")] == ["not checked", "sized", "ok"]
    assert members["V1"].As_required is None


@pytest.mark.parametrize(
    ("options", "problem"),
    [({"cover": 0.045}, "cover over the stirrups is 37 mm"), ({"exposure": "III"}, "fck is 25 MPa")],
)
def test_cover_and_exposure_are_checked(options, problem):
    frame, _ = span("pinned", "roller", section=section(diameter=0.016))
    assert problem in " ".join(designed(frame, **options)["V"].problems)


def test_design_needs_concrete():
    with pytest.raises(fk.InputError, match="no concrete member"):
        designed(span("pinned", "roller")[0])


def test_a_triangulated_bracket_or_a_kink_does_not_hold_a_cantilever():
    frame, case = column([(0, 0), (0, 1.5), (0.2, 3), (1, 3)], {0: "fixed"})
    frame.add_member("strut", "N1", "N3", section(), kind="beam")
    case.add_nodal("N2", fy=-100)
    design = designed(frame)["V1"]
    assert (design.members, design.check.column.le_y) == (("V1", "V2"), approx(2 * (1.5 + math.hypot(0.2, 1.5))))


def shed(**analysis):
    """Two cantilevers that a pinned beam cannot brace against each other."""
    frame = fk.regular_frame([8], [5], section(0.3, 0.3), section(), joint="pinned", **analysis)
    frame.add_case("G").add_nodal(["A1", "B1"], fx=5, fy=-400)
    return frame


@pytest.mark.parametrize("analysis", [{}, {"order": 2}, {"order": 2, "cracked": True}])
def test_a_sway_frame_is_designed_on_cracked_second_order_end_moments(analysis):
    design = designed(shed(**analysis))["PA1"]
    k = math.sqrt(400 / (0.8 * C25.E * 0.3**4 / 12))
    moments = design.check.column.Mx
    assert (design.verdict, moments.between) == ("ok", ())
    assert abs(moments.base) == approx(5 * math.tan(5 * k) / k)


@pytest.mark.parametrize("count", [1, 6])
def test_cutting_a_compressed_beam_does_not_hide_its_buckling(count):
    frame, case = chain(
        [(14 * i / count, 0) for i in range(count + 1)], {0: "pinned", count: "roller"}, section(0.2, 0.3)
    )
    case.add_nodal(f"N{count}", fx=-60)
    assert {member.verdict for member in designed(frame).values()} == {"not checked"}


def test_a_stocky_strut_and_a_deep_beam_are_not_designed_as_beams():
    assert "like a column" in beam(-1, fx=-900, end=(1.5, 0)).problems[0]
    assert "deep beam" in beam(-100, end=(0.9, 0)).problems[0]
