"""Sections against hand calculations."""

import math

import numpy as np
import pytest
from pytest import approx

import framekit as fk
from framekit.section import resistance
from framekit.units import MPa
from tests.support.sections import NBR, plain_concrete, section_r


@pytest.mark.parametrize("origin", [(0, 0), (0.15, 0.25), (-700, 1200)])
@pytest.mark.parametrize("clockwise", [False, True])
def test_where_it_is_drawn_and_which_way_round(origin, clockwise):
    check = section_r(origin, clockwise).check(Nd=1000, Mx=100)
    x = 1000 / (17 / 21 * 20_000 * 0.3)
    assert (check.neutral_axis_depth, check.M_Rd) == approx((x, 1000 * (0.25 - 99 / 238 * x) + 160), rel=1e-9)
    assert (check.domain, check.curvature) == ("3", approx(0.0035 / x))
    assert [bar.force for bar in check.state.bars] == approx([-200, 200, -200, 200])
    assert check.state.bars[1].strain == approx(0.0035 * (x - 0.05) / x)
    assert check.state.concrete_force == approx(1000)


@pytest.mark.parametrize("degrees", [10, 45, 100, 200, 333])
def test_the_resisting_moment_is_parallel_to_the_demand(degrees):
    Mx, My = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    check = section_r().check(Nd=1000, Mx=Mx, My=My)
    assert (check.state.Nd, check.state.Mx, check.state.My) == approx((1000, check.M_Rd * Mx, check.M_Rd * My))


def test_fully_compressed():
    section = section_r()
    check = section.check(Nd=3600, Mx=10)
    assert (check.domain, check.M_Rd) == ("5", approx(38.328, abs=5e-4))
    diagram = section.interaction("x", points=400)
    right = diagram.M > 0
    assert np.interp(3600, diagram.Nd[right], diagram.M[right]) == approx(38.328, rel=1e-3)


@pytest.mark.parametrize("fyd", [400 * MPa, 500 * MPa])
def test_the_two_ends(fyd):
    section = section_r(fyd=fyd)
    tension = -0.002 * fyd
    assert section.axial_limits() == approx((tension, 3800))
    diagram = section.interaction("y")
    assert (diagram.Nd.min(), diagram.Nd.max()) == approx((tension, 3800))
    assert section.check(Nd=3800).resists
    for beyond in (3810, tension - 1):
        check = section.check(Nd=beyond, Mx=1)
        assert (check.resists, check.M_Rd, check.verdict) == (False, None, "fails")
    with pytest.raises(fk.InputError, match="no envelope"):
        section.envelope(3810)


def lopsided():
    bars = [fk.Bar(x, y, area=area) for x in (-0.1, 0.1) for y, area in ((0.2, 15e-4), (-0.2, 1e-4))]
    return fk.Section(fk.rectangle(0.3, 0.5), plain_concrete(), bars=bars, steel=NBR.steel("CA-50"))


@pytest.mark.parametrize(("Nd", "sense"), [(4200, 1), (-1200, -1)])
def test_an_envelope_that_does_not_hold_the_origin(Nd, sense):
    section = lopsided()
    assert (sense * section.envelope(Nd).Mx).min() > 50
    assert not section.check(Nd).resists
    small = section.check(Nd, Mx=sense * 10)
    assert not small.resists
    assert small.M_Rd > 10
    assert section.check(Nd, Mx=sense * 0.99 * small.M_Rd).resists
    assert section.check(Nd, Mx=-sense * 10).M_Rd is None
    assert section.check(Nd, My=10).M_Rd is None


def test_a_tilted_plane_can_carry_more_than_the_uniform_one():
    """Tilting takes the heavy top steel from 420 MPa to its yield stress."""
    section = lopsided()
    Nd = section.axial_limits()[1] + 10
    check = section.check(Nd, Mx=240)
    assert check.domain == "5"
    assert section.utilisation(Nd, check.M_Rd) == approx(1)


@pytest.mark.parametrize(
    ("Nd", "domain"), [(-790, "1"), (-300, "2"), (1000, "3"), (2000, "4"), (2750, "4a"), (3500, "5")]
)
def test_domains(Nd, domain):
    assert section_r().check(Nd, Mx=1).domain == domain


def test_block_on_a_rectangle():
    x = 1000 / (0.8 * 20_000 * 0.3)
    assert section_r(diagram="block").check(1000, Mx=1).M_Rd == approx(1000 * (0.25 - 0.4 * x) + 160)


@pytest.mark.parametrize(("sense", "factor"), [(1, 1.0), (-1, 0.9)])
def test_the_block_is_weaker_where_the_width_narrows(sense, factor):
    shape = fk.trapezoid(0.2, 0.4, 0.5)
    bars = [fk.Bar(0, -sense * 0.2, area=8e-4)]
    state = fk.Section(shape, NBR.concrete("C30"), bars=bars, diagram="block").check(0, Mx=sense).state
    depth = 0.8 * state.neutral_axis_depth
    area = (0.3 + sense * 0.1 - sense * 0.2 * depth) * depth
    assert state.concrete_force == approx(factor * 0.85 * 30_000 / 1.4 * area)
    assert state.concrete_force == approx(8e-4 * 500_000 / 1.15)


def test_the_block_is_weaker_in_a_corner():
    state = section_r(diagram="block").check(0, Mx=100, My=60).state
    edge = 0.8 * state.concrete_strain
    assert state.concrete_force == approx(0.9 * 20_000 * (edge / state.curvature_x) * (edge / state.curvature_y) / 2)


def test_bars_displace_concrete_only_when_asked():
    assert section_r(bars_displace_concrete=True).axial_limits()[1] == approx(3800 - 0.002 * 20_000)


def test_high_strength_parabola():
    concrete = NBR.concrete("C70")
    section = fk.Section(fk.rectangle(0.3, 0.5), concrete, bars=[fk.Bar(0, -0.2, area=25e-4)])
    state = section.check(0, Mx=1).state
    filled = 1 - concrete.eps_c2 / concrete.eps_cu / (concrete.exponent + 1)
    assert state.concrete_force == approx(filled * concrete.peak_stress * 0.3 * state.neutral_axis_depth, rel=1e-8)


def test_steel_required():
    pattern = fk.Section(
        fk.rectangle(0.3, 0.5), NBR.concrete("C30"), bars=fk.rectangle_bars(fk.rectangle(0.3, 0.5), 0.05)
    )
    assert pattern.required_steel(Nd=-500) == approx(500 / (500_000 / 1.15))
    assert pattern.required_steel(Nd=4000) == approx((4000 - 0.85 * 30_000 / 1.4 * 0.15) / 420_000)
    assert pattern.required_steel(Nd=500, Mx=10) == 0
    assert pattern.required_steel() == 0
    assert pattern.required_steel(Mx=1e5) is None
    check = pattern.check(Nd=500, Mx=200)
    assert (check.verdict, check.resists, check.utilisation) == ("sized", False, None)


def test_any_strain_plane():
    state = section_r().strain_state(0.001)
    assert (state.Nd, state.domain, state.neutral_axis_depth) == (approx(0.75 * 3000 + 400), None, None)
    with pytest.raises(fk.InputError, match="ultimate"):
        section_r().strain_state(0.003)


def test_a_search_that_stops_short_is_never_a_result(monkeypatch):
    monkeypatch.setattr(resistance.rays, "utilisation", lambda body, demand: math.nan)
    with pytest.raises(fk.ConvergenceError):
        section_r().check(1000, 100)
