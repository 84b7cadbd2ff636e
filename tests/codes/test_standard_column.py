import math

import numpy as np
import pytest
from attrs import evolve
from pytest import approx

import framekit as fk
from tests.support.sections import NBR, paper_column

C30 = NBR.concrete("C30")


def reinforced(shape, diameter=0.016, spacing=0.25):
    return fk.Section(shape, C30, bars=fk.perimeter_bars(shape, 0.04, spacing=spacing, diameter=diameter))


def check(section=None, Nd=1500, le_x=3.0, le_y=3.0, Mx=(0, 0), My=(0, 0), code=NBR, cantilever=False, **options):
    column = fk.Column(section or paper_column(), Nd, le_x, le_y, Mx, My, cantilever=cantilever)
    return code.check_column(column, **options)


def test_equivalent_length_is_the_smaller():
    assert NBR.equivalent_length(4.6, l0=3.98, h=0.25) == approx(4.23)
    assert NBR.equivalent_length(4.6, l0=4.08, h=0.6) == 4.6
    assert NBR.equivalent_length(3, cantilever=True) == 6


@pytest.mark.parametrize(
    ("Mx", "alpha_b"),
    [
        ((200, 200), 1.0),
        ((100, 200), 0.8),
        ((-200, 0), 0.6),
        ((200, -50), 0.5),
        ((200, -200), 0.4),
        ((40, -40), 1.0),  # below the minimum, 49.5
        (fk.Moments(200, -200, between=[(0.5, 60)]), 1.0),
    ],
)
def test_alpha_b_and_the_slenderness_limit(Mx, alpha_b):
    x = check(Mx=Mx).x
    e1 = 40 / 1500 if Mx == (40, -40) else 200 / 1500
    assert (x.alpha_b, x.slenderness_limit) == approx((alpha_b, max(35, (25 + 12.5 * e1 / 0.6) / alpha_b)))


@pytest.mark.parametrize(("edition", "alpha_b"), [(2014, 0.9), (2023, 1.0), (2026, 1.0)])
def test_alpha_b_of_a_cantilever(edition, alpha_b):
    code = fk.NBR6118(edition)
    section = evolve(paper_column(), material=code.concrete("C30"))
    assert check(section, Mx=(200, 0), code=code, cantilever=True).x.alpha_b == approx(alpha_b)


def test_the_largest_moment_may_be_between_the_ends():
    result = check(le_y=2, Mx=fk.Moments(0, 0, between=[(0.4, 500)]))
    assert (result.x.M_total["curvature"], result.resists) == (500, False)


@pytest.mark.parametrize(
    ("shape", "factor"),
    [(fk.rectangle(0.19, 0.4), 1), (fk.rectangle(0.4, 0.15), 1.2), (fk.l_shape(0.5, 0.5, 0.2, 0.14), 1.25)],
)
def test_gamma_n_multiplies_force_and_moments(shape, factor):
    result = check(reinforced(shape, 0.0125), Nd=100, le_x=1, le_y=1, Mx=(30, 30))
    assert (result.gamma_n, result.Nd, result.x.M_total["curvature"]) == approx((factor, 100 * factor, 30 * factor))


def test_the_curvature_is_capped_at_low_axial_force():
    assert check(Nd=500, le_y=5, My=(20, 20)).y.M_total["curvature"] == approx(20 + 500 * 2.5 * 0.005 / 0.25)


def test_the_stiffness_method_solves_the_codes_own_equation():
    y = check(le_y=5.5, My=(60, 30)).y
    total, nu = y.M_total["stiffness"], 1500 / (0.15 * 30_000 / 1.4)
    kappa = 32 * (1 + 5 * total / (0.25 * 1500)) * nu
    assert total == approx(0.8 * 60 / (1 - y.slenderness**2 / (120 * kappa / nu)))


def test_second_order_spreads_to_the_stocky_plane_only_under_biaxial_moments():
    assert check(le_y=5, Mx=(100, 100)).x.M_total["curvature"] == 100
    assert check(le_y=5, Mx=(100, 100), My=(1, 1)).x.M_total["curvature"] > 100


def test_the_papers_corner_column_is_governed_by_the_critical_section_or_the_ellipse():
    forces = {"Nd": 2590, "le_x": 4.6, "le_y": 4.23, "Mx": (-59.5, 59.5), "My": (-49, 49)}
    by_curvature, by_stiffness = check(**forces, method="curvature"), check(**forces, method="stiffness")
    assert by_curvature.utilisation == approx(paper_column().utilisation(2590, 94.48, 119.98), rel=1e-4)
    ellipse = [(85.47 * math.sin(angle), 112.02 * math.cos(angle)) for angle in np.linspace(0, math.pi / 2, 100)]
    assert by_stiffness.utilisation == approx(max(paper_column().utilisation(2590, *M) for M in ellipse), rel=1e-4)
    assert by_stiffness.governing == "minimum ellipse"
    assert by_stiffness.ok


def test_the_whole_ellipse_counts_not_its_tips():
    shape = fk.rectangle(0.3, 0.3)
    section = fk.Section(shape, C30, bars=fk.rectangle_bars(shape, 0.04, diameter=0.025))
    result = check(section, Nd=1000, le_x=7, le_y=7)
    tip = result.x.M_min_total["curvature"]
    ellipse = next(demand for demand in result.demands if demand.ellipse)
    assert ellipse.utilisation == approx(section.utilisation(1000, tip / math.sqrt(2), tip / math.sqrt(2)))
    assert ellipse.utilisation > 1.03 * section.utilisation(1000, tip)


def test_the_floor_raises_the_first_order_moments():
    result = check(le_x=2, le_y=2, Mx=(10, -10), minimum_moment="floor")
    assert result.utilisation == approx(paper_column().utilisation(1500, 1500 * 0.033, 1500 * 0.0225))


@pytest.mark.parametrize("method", ["curvature", "stiffness"])
@pytest.mark.parametrize("minimum_moment", ["envelope", "floor"])
def test_the_required_steel_just_resists(method, minimum_moment):
    forces = {
        "Nd": 2400,
        "le_y": 4.5,
        "Mx": (120, -40),
        "My": (30, 50),
        "method": method,
        "minimum_moment": minimum_moment,
    }
    pattern = evolve(paper_column(), bars=[fk.Bar(bar.x, bar.y) for bar in paper_column().bars])
    sized = check(pattern, **forces)
    assert (sized.verdict, sized.ok, sized.resists, sized.utilisation) == ("sized", False, False, None)
    assert check(pattern.with_steel(sized.As_required), **forces).utilisation == approx(1, abs=1e-7)


def test_the_required_steel_is_no_less_than_the_minimum():
    assert check(Nd=100).As_required == approx(0.004 * 0.15)
    assert check(Nd=2000, le_x=2, le_y=2).As_required == approx(0.15 * 2000 / (500_000 / 1.15))


LOPSIDED = evolve(
    paper_column(), bars=[fk.Bar(x, y, 0.025 if x < 0 else 0.01) for x in (-0.085, 0.085) for y in (-0.26, 0, 0.26)]
)


@pytest.mark.parametrize(
    ("column", "reason"),
    [
        ({"le_y": 6.6, "method": "curvature"}, "slenderness about y is 91.5"),
        ({"le_y": 6.6, "method": "stiffness"}, "above the stiffness method's 90"),
        ({"section": reinforced(fk.circle(0.4)), "method": "stiffness"}, "only rectangles"),
        ({"section": LOPSIDED, "le_y": 5, "method": "curvature"}, "equal steel"),
    ],
)
def test_outside_the_range_is_never_ok_however_light_the_load(column, reason):
    result = check(Nd=10, **column)
    assert (result.verdict, result.ok, result.resists) == ("not checked", False, False)
    assert (result.utilisation, result.As_required, result.failure) == (None, None, "not checked")
    assert reason in result.problems[0]


def test_a_stocky_column_needs_no_symmetry():
    assert check(LOPSIDED, le_x=2, le_y=2).ok


def test_a_turned_column_still_buckles_about_its_weak_axis():
    upright = paper_column()
    turn = np.array([[1, -1], [1, 1]]) / math.sqrt(2)
    bars = [fk.Bar(*turn @ (bar.x, bar.y), bar.diameter) for bar in upright.bars]
    turned = evolve(upright, shape=fk.Polygon(np.array(upright.polygon.outline) @ turn.T), bars=bars)
    assert check(turned, le_x=6, le_y=6).utilisation == approx(check(upright, le_x=6, le_y=6).utilisation)
    assert check(turned, le_x=7, le_y=7, method="curvature").verdict == "not checked"


def test_without_the_minimum_moment_it_may_resist_but_is_not_ok():
    result = check(minimum_moment="none")
    assert (result.resists, result.ok, result.failure) == (True, False, None)


def test_tension_is_checked_and_pointed_out():
    result = check(Nd=-800, le_y=12)
    assert result.utilisation == approx(800 / (paper_column().As * 500_000 / 1.15))
    assert "compression is positive" in result.notes[0]


def with_bars(b, h, bars):
    return fk.Section(fk.rectangle(b, h), C30, bars=[fk.Bar(*bar) for bar in bars])


@pytest.mark.parametrize(
    ("section", "rule"),
    [
        (reinforced(fk.rectangle(0.12, 0.4), 0.01), "the least side is 12 cm"),
        (reinforced(fk.rectangle(0.15, 0.2), 0.01), "area is 300 cm2"),
        (reinforced(fk.rectangle(0.2, 0.3), 0.008, 0.1), "thinnest bar is 8 mm"),
        (reinforced(fk.rectangle(0.15, 0.4), 0.02), "thickest bar is 20 mm"),
        (reinforced(fk.rectangle(0.4, 0.4), 0.01, 0.4), "must be at least 6.4 cm2"),
        (reinforced(fk.rectangle(0.3, 0.3), 0.032, 0.08), "must be at most 72 cm2"),
        (reinforced(fk.rectangle(0.3, 0.3), 0.0125, 0.03), "least clear gap"),
        (reinforced(fk.rectangle(0.3, 0.6), 0.02, 0.6), "widest bar spacing is 52 cm"),
        (
            with_bars(0.3, 0.3, [(0.11, 0, 0.02), (-0.11, 0, 0.02), (0, 0.11, 0.02), (0, -0.11, 0.02)]),
            "corners with a bar",
        ),
        (fk.Section(fk.circle(0.3), C30, bars=fk.circle_bars(fk.circle(0.3), 0.04, 5, 0.016)), "number of bars is 5"),
        (reinforced(fk.rectangle(0.2, 1.2)), "wall-column"),
    ],
)
def test_a_column_that_resists_but_breaks_a_detailing_rule_is_not_ok(section, rule):
    result = check(section, Nd=100, le_x=2, le_y=2)
    assert (result.resists, result.ok) == (True, False)
    assert [rule in problem for problem in result.problems] == [True]


def test_editions_do_not_mix():
    with pytest.raises(fk.InputError, match="made by NBR6118:2014"):
        check(code=fk.NBR6118(2023))


def test_partial_factors_do_not_mix():
    with pytest.raises(fk.InputError, match=r"gamma_c = 1\.4, not 1\.54"):
        check(code=fk.NBR6118(2014, gamma_c=1.54))


def test_a_span_moment_against_the_end_moments_meets_the_weak_face():
    section = with_bars(0.3, 0.5, [(x, y, 0.025 if y > 0 else 0.01) for x in (-0.1, 0.1) for y in (0.2, 0, -0.2)])
    result = check(section, Nd=100, le_x=2.8, le_y=2.8, Mx=fk.Moments(-150, -150, between=[(0.5, 140)]))
    assert result.utilisation == approx(section.utilisation(100, 140))
    assert not result.resists


def test_a_turned_wall_is_still_a_wall():
    turned = fk.Polygon(np.array(fk.rectangle(0.2, 1.2).outline) @ [[0.8, 0.6], [-0.6, 0.8]])
    assert "wall-column" in check(reinforced(turned), le_x=2, le_y=2).problems[-1]


def test_bars_at_the_surface_are_not_ok():
    section = with_bars(0.3, 0.3, [(x, y, 0.016) for x in (-0.141, 0.141) for y in (-0.141, 0.141)])
    assert check(section, Nd=100).problems == ("the concrete over the bars is 1 mm; it must be at least 20 mm (7.4.7)",)
