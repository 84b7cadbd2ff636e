"""Moment-curvature, and the strain plane under given forces."""

import math

import numpy as np
import pytest
from attrs import evolve
from pytest import approx

import framekit as fk
from tests.support.columns import fibre_curve
from tests.support.sections import NBR, paper_column, random_demand, random_section, sliced_forces


@pytest.mark.parametrize("Nd", [-300, 0, 1500, 2590])
def test_the_curve_against_fibres(Nd):
    section = paper_column()
    curve, (curvature, moment) = section.moment_curvature(Nd), fibre_curve(section, Nd)
    assert [curve.moment_at(one) for one in curvature[1::25]] == approx(moment[1::25], rel=1e-4)
    assert (curve.M[-1], curve.curvature[-1]) == approx(((c := section.check(Nd, Mx=1)).M_Rd, c.curvature))


def test_the_codes_curve_and_its_secant():
    section = paper_column()
    curve, (curvature, moment) = NBR.moment_curvature(section, 2000), fibre_curve(section, 2000 / 1.1, peak=1.1)
    M = section.check(2000, Mx=1).M_Rd / 1.1
    EI = M / np.interp(M, moment, curvature)
    assert (curve.secant_stiffness, curve.kappa) == approx((EI, EI / (0.15 * 0.6**2 * 30e3 / 1.4)), rel=1e-3)


@pytest.mark.parametrize("seed", range(20))
def test_the_plane_under_forces_integrates_to_them(seed):
    rng = np.random.default_rng(seed)
    section = random_section(rng)
    demand = np.array(random_demand(rng, section))
    demand *= rng.uniform(0.05, 0.99) / section.utilisation(*demand)
    scale = section.polygon.A * section.concrete.fcd
    assert sliced_forces(section, section.state_under(*demand)) == approx(demand, abs=2e-5 * scale)


def test_about_any_axis_the_moment_keeps_its_direction():
    section = paper_column()
    curve = section.moment_curvature(1000, axis=0.5)
    state = section.state_under(1000, curve.M[50] * math.cos(0.5), curve.M[50] * math.sin(0.5))
    assert state.curvature_x * math.cos(0.5) + state.curvature_y * math.sin(0.5) == approx(curve.curvature[50])


@pytest.mark.parametrize(("share", "plastic"), [(0.7, 0), (0.85, 0.0005), (1, 0.002)])
def test_cold_worked_steel(share, plastic):
    section = evolve(paper_column(), steel=NBR.steel("CA-50B"))
    stress = share * 500e3 / 1.15
    assert section.strain_state(-stress / 210e6 - plastic).bars[0].stress == approx(-stress)


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda s: s.moment_curvature(9000), "cannot carry"),
        (lambda s: s.moment_curvature(0, axis=45), "degrees"),
        (lambda s: s.state_under(0, Mx=900), "no strain plane"),
        (lambda s: s.moment_curvature(0).curvature_at(900), "off the curve"),
    ],
)
def test_refusals(ask, message):
    with pytest.raises(fk.InputError, match=message):
        ask(paper_column())
