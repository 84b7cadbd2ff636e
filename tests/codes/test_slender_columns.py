"""The general method, the model column and the secant method as checks by the code."""

import json
import math
import pickle

import numpy as np
import pytest
from attrs import evolve
from pytest import approx

import framekit as fk
from tests.support.sections import NBR, paper_column

SECTION = paper_column()
RADIUS = 0.25 / math.sqrt(12)  # about y
PLAIN = {"curve": "design", "creep": False}
SLENDER = ("secant", "model-column", "general")


def column(slenderness, Nd, My=(0, 0), **rest):
    return fk.Column(rest.pop("section", SECTION), Nd, 3, slenderness * RADIUS, My=My, **rest)


@pytest.mark.parametrize(
    ("slenderness", "method", "why"), [(90, "curvature", "within"), (91, "general", "91.0, above")]
)
def test_auto_says_which_and_why(slenderness, method, why):
    check = NBR.check_column(column(slenderness, 500))
    assert (check.method, check.ok, why in check.reason) == (method, True, True)


def test_auto_takes_the_general_method_for_unequal_steel_or_a_varying_section():
    lopsided = evolve(SECTION, bars=[evolve(bar, diameter=0.02 if bar.x > 0 else 0.01) for bar in SECTION.bars])
    assert "equal steel" in NBR.check_column(column(60, 500, section=lopsided)).reason
    stepped = column(30, 500, section=[(0, SECTION), (0.5, SECTION), (0.5, lopsided), (1, lopsided)])
    assert NBR.check_column(stepped).method == "general"
    assert NBR.check_column(stepped, "model-column").verdict == "not checked"


@pytest.mark.parametrize("method", ["secant", "model-column"])
def test_past_140_only_the_general_method_speaks(method):
    check = NBR.check_column(column(141, 100), method)
    assert (check.verdict, check.resists, check.utilisation) == ("not checked", False, None)


def test_past_200_only_a_light_member_may_pass():
    strong = fk.Section(SECTION.shape, NBR.concrete("C20"), bars=[evolve(bar, diameter=0.03) for bar in SECTION.bars])
    light, loaded = (NBR.check_column(column(201, Nd, section=strong), sustained_share=0.1) for Nd in (140, 155))
    assert light.ok
    assert (loaded.utilisation < 1, loaded.resists, loaded.failure) == (True, False, "slenderness")


def test_the_minimum_moment_is_searched_all_round_the_ellipse():
    shape = fk.rectangle(0.3, 0.3)
    square = fk.Section(shape, NBR.concrete("C30"), bars=fk.rectangle_bars(shape, 0.04, diameter=0.02))
    check = NBR.check_column(fk.Column(square, 1200, 5, 5), "general", **PLAIN)
    moments = 1200 * 0.024 * np.exp(1j * np.radians(np.arange(0, 46, 3)))
    each = [fk.general_method(fk.Column(square, 1200, 5, 5, [M.real] * 2, [M.imag] * 2)).utilisation for M in moments]
    assert (check.utilisation, check.governing) == (approx(max(each), rel=1e-4), "minimum moments")


def test_the_accidental_eccentricity_is_a_bow_in_the_worst_sense():
    given = column(80, 1200, My=(-30, -30))
    check = NBR.check_column(given, "general", minimum_moment="accidental", **PLAIN)
    e_a = given.le_y / 2 / (100 * math.sqrt(given.le_y))
    assert check.y.e_a == approx(e_a)
    assert check.y.M_total["general"] == approx(fk.general_method(evolve(given, bow_y=-e_a)).y.M_total, rel=1e-4)
    assert check.y.M_total["curvature"] == approx(30 + 1200 * (e_a + given.le_y**2 / 10 * 0.02))


def test_creep_is_a_bow_and_its_assumptions_are_said():
    given = column(110, 600, My=(25, 25))
    check = NBR.check_column(given, "general", curve="design")
    Nsg, Ne = 600 / 1.4, 10 * 5600e3 * math.sqrt(30) * 0.15 / 110**2
    e_cc = (25 / 600 + check.y.e_a) * math.expm1(2.9 * Nsg / (Ne - Nsg))
    assert (check.x.e_cc, check.y.e_cc) == (None, approx(e_cc))
    assert check.y.M_total["general"] == approx(fk.general_method(evolve(given, bow_y=e_cc)).y.M_total, rel=1e-4)
    assert ["sustained" in note or "coefficient" in note for note in check.notes] == [True, True]
    assert NBR.check_column(given, creep=False).verdict == "partly checked"


def test_a_sustained_load_past_its_euler_load_fails():
    check = NBR.check_column(column(190, 3000), sustained_share=1)
    assert (check.verdict, check.y.e_cc, check.y.M_total["general"]) == ("fails", None, None)


def test_gamma_n1_by_edition():
    def check(code, given):
        section = evolve(SECTION, material=code.concrete("C30"))
        return code.check_column(evolve(given, section=section), minimum_moment="none", **PLAIN)

    given = column(168, 200, My=(20, 20))
    on_forces, on_second_order = check(NBR, given), check(fk.NBR6118(2026), given)
    assert (on_forces.gamma_n1, on_forces.Nd, on_second_order.Nd) == approx((1.2, 240, 200))
    assert on_forces.utilisation == approx(1.2 * fk.general_method(given).utilisation, rel=1e-4)
    longer = evolve(given, le_x=3 * 1.2**0.5, le_y=given.le_y * 1.2**0.5)
    assert on_second_order.utilisation == approx(fk.general_method(longer).utilisation, rel=1e-4)


def test_each_plane_alone_cannot_pass_what_both_together_fail():
    given = fk.Column(SECTION, 1800, 10, 6, (210, 210), (20, 20))
    alone, together = (NBR.check_column(given, "general", coupled=one, **PLAIN) for one in (False, True))
    assert (alone.resists, alone.verdict, together.resists) == (True, "not checked", False)


@pytest.mark.parametrize("method", SLENDER)
@pytest.mark.parametrize("minimum_moment", ["envelope", "floor", "accidental"])
def test_every_method_sizes_the_steel_to_just_resist(method, minimum_moment):
    pattern = evolve(SECTION, bars=[fk.Bar(bar.x, bar.y) for bar in SECTION.bars])
    given = column(105, 900, My=(10, 35), section=pattern)
    sized = NBR.check_column(given, method, minimum_moment=minimum_moment)
    built = evolve(given, section=pattern.with_steel(sized.As_required))
    check = pickle.loads(pickle.dumps(NBR.check_column(built, method, minimum_moment=minimum_moment)))
    assert (sized.verdict, sized.utilisation, check.resists) == ("sized", None, True)
    assert check.utilisation == approx(1, abs=1e-3)


def test_the_secant_method_from_the_codes_diagram():
    given = column(85, 1500, My=(40, 40))
    EI = NBR.moment_curvature(SECTION, 1500, "y").secant_stiffness
    assert NBR.check_column(given, "secant").y.M_total["secant"] == approx(40 / (1 - 1500 * given.le_y**2 / 10 / EI))
    buckled = NBR.check_column(column(135, 2000), "secant")
    assert (buckled.failure, buckled.y.M_total["secant"]) == ("instability", None)


def test_transverse_loads_and_bows_reach_the_standard_column():
    check = NBR.check_column(fk.Column(SECTION, 1000, 4, 4, transverse_y={"q": 10}, bow_y=0.01), "curvature")
    assert check.y.M_total["curvature"] == approx(10 * 16 / 8 + 10 + 1000 * 1.6 * 0.02)


def test_the_approximate_envelope():
    Mx, My = SECTION.check(2000, Mx=1).M_Rd, SECTION.check(2000, My=1).M_Rd
    envelope = NBR.approximate_envelope(SECTION, 2000)
    assert np.abs(envelope.Mx / Mx) ** 1.2 + np.abs(envelope.My / My) ** 1.2 == approx(np.ones(72))
    check = NBR.check_column(fk.Column(SECTION, 2000, 1, 1, (200, 200), (-80, -80)))
    assert check.code_envelope == approx((200 / Mx) ** 1.2 + (80 / My) ** 1.2)


def test_end_support_moments_by_the_codes_weights():
    assert NBR.end_support_moments(30, beam=(6, 6), above=(3, 3), below=(3, 2)) == approx((25, 10, 15))


@pytest.mark.parametrize(("le", "cantilever", "e_a"), [(3, False, 0.0075), (16, False, 16 / 600), (16, True, 0.04)])
def test_accidental_eccentricity(le, cantilever, e_a):
    assert NBR.accidental_eccentricity(le, cantilever) == approx(e_a)


def test_a_file_says_all_that_python_can():
    text = """
    format = 1
    code = "NBR6118:2014"
    [sections]
    low = { material = "C30", rectangle = [0.25, 0.6], bars = [{ layout = "rectangle", inset = 0.04, ny = 6, diameter = 0.02 }] }
    high = { material = "C30", rectangle = [0.25, 0.4], bars = [{ layout = "rectangle", inset = 0.04, ny = 6, diameter = 0.02 }] }
    [columns.P]
    sections = [{ at = 0, section = "low" }, { at = 1, section = "high" }]
    Nd = 300
    le_x = { l = 4 }
    le_y = { l = 4 }
    cantilever = true
    transverse_x = [{ q = "2 kN/m" }, { force = "1 tf", at = 1 }]
    bow_y = "2 cm"
    creep_coefficient = 2
    sustained_share = 0.5
    """  # noqa: E501
    found = json.loads(json.dumps(fk.as_dict(fk.loads(text).run()), allow_nan=False))["columns"]["P"]
    assert (found["method"], found["ok"]) == ("general", True)
    assert found["responses"]["real moments"]["x"]["M1"][0] == approx(16 + 4 * 9.80665)


LOPSIDED = fk.Section(
    fk.rectangle(0.3, 0.4),
    NBR.concrete("C30"),
    bars=[fk.Bar(x, y, size) for x in (-0.11, 0, 0.11) for y, size in ((-0.16, 0.025), (0.16, 0.010))],
)


def test_a_cantilevers_base_has_second_order_in_its_own_sense():
    assert not NBR.check_column(fk.Column(LOPSIDED, 200, 12, 3, Mx=(-65, 66), cantilever=True), "model-column").resists


def test_the_model_column_takes_the_peak_of_each_sign():
    assert not fk.model_column(fk.Column(LOPSIDED, 100, 5, 5, fk.Moments(0, 0, [(0.3, 100), (0.7, -90)]))).resists


@pytest.mark.parametrize("method", SLENDER)
def test_opposite_end_moments_do_not_escape_the_floor(method):
    given = fk.Column(SECTION, 2800, 3, 6.4, My=(64, -64))
    floor, envelope = (NBR.check_column(given, method, minimum_moment=one) for one in ("floor", "envelope"))
    assert floor.utilisation >= envelope.utilisation * (1 - 1e-4) > 1


def test_a_weak_stretch_in_a_function_is_found():
    thin = fk.Section(
        shape := fk.rectangle(0.14, 0.6), SECTION.material, bars=fk.rectangle_bars(shape, 0.04, 2, 2, 0.01)
    )
    listed = [(0, SECTION), (0.39, SECTION), (0.39, thin), (0.49, thin), (0.49, SECTION), (1, SECTION)]
    first, second = (
        NBR.check_column(fk.Column(profile, 400, 5, 5, My=(20, 20))).utilisation
        for profile in (listed, lambda at: thin if 0.39 < at < 0.49 else SECTION)
    )
    assert first == approx(second, rel=1e-3)


def test_a_transverse_load_spans_the_real_length():
    check = NBR.check_column(fk.Column(SECTION, 200, 4, 3.75, transverse_y={"q": 80}, l_y=4.6))
    assert max(check.column._first_order[1].ordinates) == approx(80 * 4.6**2 / 8)
    assert "span 4.6 m" in check.notes[-1]


def test_past_its_buckling_load_a_column_fails_by_instability_even_with_creep():
    check = NBR.check_column(fk.Column(SECTION, 2590, 8, 8, My=(-49, 49)))
    assert (check.failure, any("must grow" in note for note in check.notes)) == ("instability", True)
