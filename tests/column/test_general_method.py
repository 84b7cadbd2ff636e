"""The general method and the model column, as mechanics."""

import math
import pickle

import numpy as np
import pytest
from attrs import evolve
from pytest import approx

import framekit as fk
from tests.support.columns import elastic_section, fibre_curve, layered_section, top_moment
from tests.support.sections import NBR, paper_column, random_demand, random_section

ELASTIC, EI, EI_WEAK = elastic_section(), 25e6 * 0.3 * 0.4**3 / 12, 25e6 * 0.4 * 0.3**3 / 12
N, L = 1500.0, 10.0
K = math.sqrt(N / EI)
U = K * L / 2


@pytest.mark.parametrize(
    ("loads", "total"),
    [
        ({"Mx": (20, 20)}, 20 / math.cos(U)),
        ({"Mx": (0, 20)}, 20 / math.sin(2 * U)),
        ({"transverse_x": {"q": 2}}, 2 / K**2 * (1 / math.cos(U) - 1)),
        ({"transverse_x": [{"force": 8, "at": 0.5}]}, 4 / K * math.tan(U)),
        ({"bow_x": 0.02}, N * 0.02 / (1 - N * L**2 / (math.pi**2 * EI))),
        ({"cantilever": True, "Mx": (20, 20)}, 20 / math.cos(U)),
        ({"cantilever": True, "transverse_x": {"force": 4, "at": 1}}, 4 / K * math.tan(U)),
        ({"cantilever": True, "bow_x": -0.02}, N * 0.02 / (1 - N * L**2 / (math.pi**2 * EI))),
    ],
)
def test_elastic_closed_forms(loads, total):
    assert fk.general_method(fk.Column(ELASTIC, N, L, L / 2, **loads)).x.M_total == approx(total, rel=1e-3)


def test_a_cantilever_moves_towards_its_compressed_side():
    bend = fk.general_method(fk.Column(ELASTIC, N, L, L / 2, Mx=(20, 20), cantilever=True)).x
    assert bend.displacement == approx(20 / N * (1 - np.cos(K * bend.z)) / math.cos(U), abs=1e-5)


@pytest.mark.parametrize(("le_x", "le_y", "Ne"), [(L, 1, EI / L**2), (L, L, EI_WEAK / L**2)])
def test_a_straight_column_fails_above_its_buckling_load_in_either_plane(le_x, le_y, Ne):
    response = fk.general_method(fk.Column(ELASTIC, 1.02 * math.pi**2 * Ne, le_x, le_y))
    assert (response.failure, response.x.M, response.utilisation) == ("instability", None, approx(1.02, rel=1e-3))


def test_a_skew_section_buckles_about_its_weak_axis():
    shape = fk.l_shape(0.5, 0.5, 0.15, 0.15)
    section = evolve(ELASTIC, shape=shape, bars=[fk.Bar(*shape.outline[0] + np.array([0.05, 0.05]), area=1e-9)])
    Ne = math.pi**2 * 25e6 * (shape.Ix - abs(shape.Ixy)) / 12**2
    assert fk.general_method(fk.Column(section, Ne, 12, 12)).utilisation == approx(1, rel=3e-3)
    with pytest.raises(fk.InputError, match="skew"):
        fk.general_method(fk.Column(section, Ne, 12, 12), coupled=False)


def test_the_papers_eight_metre_column_is_unstable_under_opposite_end_moments():
    response = fk.general_method(fk.Column(paper_column(), 2590, 8, 8, (-59.5, 59.5), (-49, 49)), coupled=False)
    assert (response.resists, response.failure, response.y.deflection) == (False, "instability", None)


@pytest.mark.parametrize(("Nd", "height", "mode"), [(1500, 0.7, "rupture"), (1500, 5.0, "instability")])
@pytest.mark.parametrize("stepped", [False, True])
def test_capacity_against_shooting(Nd, height, mode, stepped):
    lower, upper = layered_section(rho_bar=0.0125), layered_section(rho_bar=0.0125 + 0.005 * stepped)
    curves = fibre_curve(lower, Nd), fibre_curve(upper, Nd)
    bases = curves[0][1][-1] * np.sin(np.linspace(0.5, np.pi / 2, 25))
    largest = max(top_moment(lambda z: curves[int(z > 0.4 * height)], Nd, height, base) for base in bases)
    profile = [(0, lower), (0.4, lower), (0.4, upper), (1, upper)]
    path = fk.general_method(fk.Column(profile, Nd, 2 * height, 1, Mx=(1, 1), cantilever=True)).path("eccentricity")
    assert path.factor[-1] == approx(largest, rel=0.003)
    assert (np.diff(path.deflection_x) > 0).all()
    assert path.mode == mode


@pytest.mark.parametrize(("le", "mode"), [(2, "rupture"), (12, "instability")])
def test_the_model_column_is_the_top_of_the_curve_less_the_line(le, mode):
    section = layered_section()
    curvature, moment = fibre_curve(section, 1500)
    path = fk.model_column(fk.Column(section, 1500, le, 1, Mx=(1, 1))).path("eccentricity")
    assert (path.factor[-1], path.mode) == (approx((moment - 1500 * le**2 / 10 * curvature).max(), rel=2e-3), mode)


def test_a_taper_by_stations_and_by_a_function():
    def tapered(at):
        shape = fk.rectangle(0.3, 0.6 - 0.3 * at)
        return fk.Section(shape, NBR.concrete("C30"), bars=fk.rectangle_bars(shape, 0.04, diameter=0.02))

    found = [
        fk.general_method(fk.Column(profile, 800, 12, 4, Mx=(100, 20), cantilever=True)).utilisation
        for profile in (tapered(0), [(0, tapered(0)), (1, tapered(1))], tapered, tapered(1))
    ]
    assert found[0] < found[1] == approx(found[2], rel=1e-4)
    assert found[1] < found[3]


@pytest.mark.parametrize("seed", range(25))
def test_random_columns(seed):
    rng = np.random.default_rng(seed)
    section = random_section(rng, "block" if seed % 8 == 0 else "parabola")
    (Nd, Mx, My), shape = random_demand(rng, section), section.polygon
    le = rng.uniform(20, 200) * math.sqrt(min(shape.Ix, shape.Iy) / shape.A)
    ratios = rng.uniform(-1, 1, 2)
    column = fk.Column(section, Nd, le, 0.7 * le, (Mx, ratios[0] * Mx), (ratios[1] * My, My), cantilever=seed % 3 == 0)
    response = pickle.loads(pickle.dumps(fk.general_method(column)))
    assert response.utilisation == approx(fk.general_method(column, segments=128).utilisation, rel=0.01)

    x, y = response.at_limit
    used = max(section.utilisation(Nd / response.utilisation, *M) for M in zip(x.M, y.M, strict=True))
    assert used <= 1 + 1e-6
    assert (used > 0.9999) == (response.mode == "rupture")
    if not column.cantilever:
        upside_down = evolve(column, Mx=(column.Mx.top, column.Mx.base), My=(column.My.top, column.My.base))
        assert fk.general_method(upside_down).utilisation == approx(response.utilisation, rel=1e-4)


def test_an_unloaded_column_and_a_tie():
    section = paper_column()
    assert fk.general_method(fk.Column(section, 0, 5, 5)).utilisation == 0
    tie = fk.general_method(fk.Column(section, -500, 9, 9, Mx=(80, 80)))
    assert (tie.x.M_total, tie.utilisation) == approx((80, section.utilisation(-500, 80)))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda s: fk.Column(s, 1, 3, 3, transverse_x={"force": 5}), "transverse_x: give either q"),
        (lambda s: fk.Column(s, 1, 3, 3, transverse_x=[{"force": 5, "at": 2}]), "at must be from 0 to 1"),
        (lambda s: fk.Column(s, 1, 3, 3, bow_y=20), "looks like cm"),
        (lambda s: fk.general_method(fk.Column(s, 100, 3, 3)).path("eccentricity"), "give it a moment"),
        (lambda s: fk.general_method(fk.Column(s, 4000, 9, 9, (1, 1))).path("eccentricity"), "cannot carry"),
        (lambda s: fk.general_method(fk.Column(evolve(s, bars=[fk.Bar(0, 0)]), 1, 3, 3)), "pattern"),
    ],
)
def test_bad_input(make, message):
    with pytest.raises(fk.InputError, match=message):
        make(paper_column())
