"""Bars, stirrups and service checks of beams, against hand calculations."""

import math

import pytest
from pytest import approx

import framekit as fk
from tests.support.beams import chain, span
from tests.support.sections import NBR

C25 = NBR.concrete("C25")
FCTM, FYD = 300 * 25 ** (2 / 3), 500e3 / 1.15
VC0 = 0.6 * 0.7 * FCTM / 1.4 * 0.2 * 0.45


def section(b=0.2, h=0.5, bars=()):
    return fk.Section(fk.rectangle(b, h), C25, bars=bars)


def barred(bottom=3, size=0.016):
    shape = fk.rectangle(0.2, 0.5)
    return section(bars=fk.layer_bars(shape, 0.05, -0.2, bottom, size) + fk.layer_bars(shape, 0.05, 0.2, 2, 0.01))


def beam(q, given=None, left="pinned", right="roller", fx=0.0, options=None, **member):
    frame, case = span(left, right, section=given or section(), **member)
    case.add_distributed("V", qy=-q).add_nodal("B", fx=fx)
    frame.add_combination("ULS", {"G": 1.4})
    return fk.design_frame(frame, NBR, **options or {}).members["V"]


def step(design, words):
    return next(one for one in design.steps if words in one.name)


def cracked(As, As2, ratio):
    """The neutral axis's depth and the second moment of the 20 x 50 cm section."""
    steel = ratio * (As + As2)
    x = (math.sqrt(steel**2 + 0.4 * ratio * (As * 0.45 + As2 * 0.05)) - steel) / 0.2
    return x, 0.2 * x**3 / 3 + ratio * (As * (0.45 - x) ** 2 + As2 * (x - 0.05) ** 2)


def test_deflection_and_crack_width():
    design, As, As2, M = beam(15, barred()), 3 * math.pi * 0.008**2, 2 * math.pi * 0.005**2, 15 * 36 / 8
    Ic = 0.2 * 0.5**3 / 12
    uncracked = (1.5 * FCTM * Ic / 0.25 / M) ** 3
    Ieq = uncracked * Ic + (1 - uncracked) * cracked(As, As2, 210e6 / C25.E)[1]
    alpha_f = (2 - 0.68 * 0.996) / (1 + 50 * As2 / 0.09)
    assert design.deflection == approx(5 * 15 * 6**4 / (384 * C25.E * Ieq) * (1 + alpha_f), rel=1e-4)
    x, III = cracked(As, As2, 15)
    stress = 15 * M * (0.45 - x) / III
    k = 0.016 * stress / (12.5 * 2.25 * 210e6)
    assert design.crack_width == approx(k * min(3 * stress / FCTM, 4 * 0.2 * 0.17 / As + 45), rel=1e-4)


def test_a_cantilever_sags_from_its_root_against_twice_its_length():
    found = step(beam(2, left="fixed", right=None, end=(2, 0)), "final deflection")
    assert (found.values["a_gross"], found.most) == approx((2 * 2**4 / (8 * C25.E * 0.2 * 0.5**3 / 12), 4 / 250))


def test_a_column_that_stands_on_a_beam_does_not_shorten_its_span():
    frame, case = chain([(0, 0), (4, 0), (8, 0)], {0: "pinned", 2: "roller"}, section(h=0.6))
    frame.add_node("top", 4, 3)
    frame.add_member("P", "N1", "top", section(0.2, 0.3))
    frame.add_support("top", ux="fixed")
    case.add_nodal("top", fy=-40)
    found = fk.design_frame(frame, NBR).members["V1"]
    assert found.members == ("V1", "V2")
    assert step(found, "final deflection").values["a_gross"] == approx(40 * 8**3 / (48 * C25.E * 0.2 * 0.6**3 / 12))


@pytest.mark.parametrize(
    ("fx", "Vc"), [(0, VC0), (-100, VC0 * (1 + 100 * 0.5 / 6 / (1.4 * 60 * 2))), (100, 0)], ids=["none", "push", "pull"]
)
def test_axial_force_changes_the_concretes_share_of_shear(fx, Vc):
    design = beam(60, barred(), fx=fx, end=(4, 0))
    assert design.Asw == approx((1.4 * 120 - Vc) / (0.9 * 0.45 * FYD))


def test_stirrups_cover_the_span_and_carry_its_shear():
    design = beam(45)
    zones, along = design.stirrups, design.along
    assert [one.start for one in zones] + [6] == approx([0] + [one.end for one in zones])
    assert len(zones) == 3
    for x, needed in zip(along.x, along.Asw, strict=True):
        one = next(one for one in zones if one.start <= x <= one.end)
        assert one.legs * math.pi * one.diameter**2 / 4 / one.spacing >= needed >= 0.2 * FCTM / 500e3 * 0.2 * 0.999999


def test_top_bars_run_past_the_end_of_the_hogging_moment_that_needs_them():
    design = beam(35, left="fixed", right="fixed")
    through, left, right = sorted(
        (one for one in design.bars if one.face == "top"), key=lambda one: (one.start, -one.end)
    )
    assert (through.start, through.end, left.start, right.end) == (0, 6, 0, 6)
    lever_moment = through.count * math.pi * through.diameter**2 / 4 * FYD * 0.46  # more than they can resist
    needed_up_to = 3 - math.sqrt(9 - 2 * (49 * 3 - lever_moment) / 49)
    assert needed_up_to + 0.5 * 0.4 < left.end < 2


def test_bars_cut_off_too_early_fail():
    weak, strong = barred(2), barred(4)
    stations = [(0, weak), (0.2, weak), (0.2, strong), (0.8, strong), (0.8, weak), (1, weak)]
    frame, case = span("pinned", "roller", sections=stations, section=None)
    case.add_distributed("V", qy=-17.5)
    design = fk.design_frame(frame, NBR).members["V"]
    assert design.utilisation < 1
    assert "where bars end" in design.problems[0]


def test_a_deep_beam_gets_skin_bars():
    skin = beam(20, section(h=0.9)).skin
    assert skin.count * math.pi * skin.diameter**2 / 4 >= 0.001 * 0.2 * 0.9
    assert beam(20, section(h=0.6)).skin is None


@pytest.mark.parametrize(
    ("design", "problem", "advice"),
    [
        (lambda: beam(400, section(0.14, 0.7), end=(2, 0)), "struts", "widen the web"),
        (lambda: beam(10, section(0.2, 0.28)), "final deflection", "deepen the section"),
        (lambda: beam(120, section(0.14, 0.5)), "no bars that fit", "enlarge"),
        (lambda: beam(5, section(0.10, 0.5)), "web's width", "enlarge"),
        (lambda: beam(5, barred(5, 0.02)), "clear gap", "change the bars"),
        (lambda: beam(27, barred(2, 0.025), options={"exposure": "IV"}), "crack width", "change the bars"),
    ],
)
def test_what_cannot_work_says_why_and_what_would_help(design, problem, advice):
    found = design()
    assert found.verdict == "fails"
    assert problem in " ".join(found.problems)
    assert advice in " ".join(found.advice)


def test_the_way_members_are_drawn_does_not_change_the_steel():
    def mass(second):
        frame, case = chain([(0, 0), (2.5, 0)], {0: "fixed"}, section())
        frame.add_node("N2", 6, 0)
        frame.add_support("N2", "roller")
        frame.add_member("V2", *second, section())
        case.add_distributed("V*", qy=-25)
        design = fk.design_frame(frame, NBR)
        return design.steel_mass, design.members["V2"].As_top, design.members["V2"].As_bottom

    (steel, top, bottom), backwards = mass(("N1", "N2")), mass(("N2", "N1"))
    assert backwards == approx((steel, bottom, top))


def test_the_thin_part_of_a_stepped_cantilever_cracks():
    stations = [(0, section(h=0.9)), (0.25, section(h=0.9)), (0.25, section(h=0.3)), (1, section(h=0.3))]
    frame, case = span("fixed", None, end=(4, 0), sections=stations, section=None)
    case.add_nodal("B", fy=-10)
    gross = 10 * 3**3 / (3 * C25.E * 0.2 * 0.3**3 / 12)
    assert fk.design_frame(frame, NBR).members["V"].deflection > 1.5 * 2 * gross  # cracked, and with creep


def test_a_stiff_overhang_turns_with_its_cracked_back_span():
    frame, case = chain([(0, 0), (6, 0)], {0: "pinned", 1: "roller"}, section(h=0.4))
    frame.add_node("tip", 8, 0)
    frame.add_member("overhang", "N1", "tip", section(h=0.8))
    case.add_nodal("tip", fy=-23)
    found = fk.design_frame(frame, NBR).members
    back = step(found["V1"], "final deflection")
    turning = 46 * 6 / (3 * C25.E * 0.2 * 0.4**3 / 12) * back.value / back.values["a_gross"]
    assert (found["overhang"].verdict, found["overhang"].deflection) == ("fails", approx(2 * turning, rel=0.05))


def test_a_post_between_two_beams_holds_neither():
    frame = fk.Frame()
    for floor, q in ((0, 10.5), (1, 10)):
        for name, x in zip("ABC", (0, 4, 8), strict=True):
            frame.add_node(f"{name}{floor}", x, 3 * floor)
        frame.add_support([f"A{floor}", f"C{floor}"], "pinned")
        frame.add_member(f"L{floor}", f"A{floor}", f"B{floor}", section(0.25, 0.45))
        frame.add_member(f"R{floor}", f"B{floor}", f"C{floor}", section(0.25, 0.45))
        frame.add_case(f"G{floor}").add_distributed([f"L{floor}", f"R{floor}"], qy=-q)
    frame.add_member("post", "B0", "B1", section(0.2, 0.2))
    found = fk.design_frame(frame, NBR).members["L0"]
    assert (found.verdict, step(found, "what carries it").most) == ("fails", approx(8 / 250))


def test_a_member_that_escapes_the_service_checks_is_not_ok():
    assert beam(5, kind="column").verdict == beam(5, rigid=True).verdict == "partly checked"


def test_each_leg_of_a_stirrup_has_a_bar_to_turn_round():
    design = beam(30, section(1.0, 0.3), end=(4, 0))
    assert min(one.count for one in design.bars if one.end - one.start == 4) >= design.stirrups[0].legs > 2
