"""Seeded random sections: any shape, grade, steel and bar layout."""

import math
import pickle

import numpy as np
import pytest
from attrs import evolve
from pytest import approx

import framekit as fk
from framekit.section.demands import Demand, checked_demands, steel_for_all
from framekit.section.kernel.body import Plane
from framekit.section.kernel.integral import forces, integrate
from tests.support.sections import random_demand, random_section, sliced_forces

pytestmark = pytest.mark.parametrize("seed", range(30))


def drawn(seed, diagram="parabola"):
    rng = np.random.default_rng(seed)
    section = random_section(rng, diagram)
    return section, [random_demand(rng, section) for _ in range(12)]


def test_a_returned_plane_integrates_to_the_returned_forces(seed):
    section, demands = drawn(seed)
    states = [state for demand in demands if (state := section.check(*demand).state)]
    scale = section.polygon.A * section.concrete.fcd
    for state in states[:2]:
        assert state.domain is not None
        assert sliced_forces(section, state) == approx((state.Nd, state.Mx, state.My), abs=1e-5 * scale)
    assert states


def test_utilisation_and_resisting_moment_describe_one_surface(seed):
    section, demands = drawn(seed)
    for Nd, Mx, My in demands:
        check = section.check(Nd, Mx, My)
        assert section.utilisation(Nd / 2, Mx / 2, My / 2) == approx(check.utilisation / 2)
        if check.state:
            assert section.utilisation(Nd, check.state.Mx, check.state.My) == approx(1, abs=1e-6)
        if check.resists and (Mx or My):
            assert check.M_Rd >= math.hypot(Mx, My)


def test_the_envelope_is_on_that_surface(seed):
    """Or beyond it, where a ray leaves the surface and meets it again in a horn: never inside."""
    section, _ = drawn(seed)
    tension, compression = section.axial_limits()
    for Nd in np.linspace(tension, compression, 7)[1:-1]:
        envelope = section.envelope(Nd, points=48)
        used = [section.utilisation(Nd, *point) for point in zip(envelope.Mx, envelope.My, strict=True)]
        assert min(used) >= 1 - 1e-6
        assert np.median(used) == approx(1)


@pytest.mark.parametrize("diagram", ["parabola", "block"])
def test_a_sized_section_has_utilisation_one(seed, diagram):
    section, demands = drawn(seed, diagram)
    for demand in demands:
        if As := section.required_steel(*demand):
            used = section.with_steel(As).utilisation(*demand)
            # The block's factor can jump right at the answer; then the safe side is taken.
            assert (0.89 if diagram == "block" else 1 - 1e-7) <= used <= 1 + 1e-8
            assert section.with_steel(0.99 * As).utilisation(*demand) > 1


def test_turning_and_mirroring_change_nothing(seed):
    section, demands = drawn(seed)
    cos, sin = math.cos(seed + 1), math.sin(seed + 1)
    change = np.array([[cos, -sin], [sin, cos]]) * [1, (-1) ** seed]
    outline, *holes = (np.array(ring) @ change.T + 5 for ring in (section.polygon.outline, *section.polygon.holes))
    bars = [fk.Bar(*(change @ (bar.x, bar.y) + 5), area=bar.area) for bar in section.bars]
    moved = evolve(section, shape=fk.Polygon(outline, holes), bars=bars)
    for Nd, Mx, My in demands:
        assert moved.utilisation(Nd, *(change @ (My, Mx))[::-1]) == approx(section.utilisation(Nd, Mx, My), rel=1e-6)


def test_the_tangent_is_the_derivative_of_the_forces(seed):
    body = drawn(seed)[0]._resistance.body
    plane = np.random.default_rng(seed).uniform([0, -4e-3, -4e-3], [1.5e-3, 4e-3, 4e-3])
    t = integrate(body, Plane(*plane))[1]
    differences = [
        np.subtract(forces(body, Plane(*plane + step)), forces(body, Plane(*plane - step))) / 2e-8
        for step in 1e-8 * np.eye(3)
    ]
    assert np.array([[t.A, t.y, t.x], [t.y, t.yy, t.xy], [t.x, t.xy, t.xx]]) == approx(
        np.array(differences), abs=1e-5 * t.A
    )


def test_the_whole_ellipse_is_checked_and_sized(seed):
    section, _ = drawn(seed)
    Nd = 0.5 * section.polygon.A * section.concrete.fcd
    ellipse = Demand("ellipse", Nd, ellipse=(0.2 * Nd * section.polygon.h, 0.15 * Nd * section.polygon.b))
    angles = np.linspace(0, 2 * np.pi, 360)
    points = np.column_stack(
        [np.full(360, Nd), ellipse.ellipse[0] * np.sin(angles), ellipse.ellipse[1] * np.cos(angles)]
    )
    sampled = section._sized.utilisations(points).max()
    assert sampled - 1e-7 <= checked_demands(section._sized, [ellipse])[0].utilisation <= sampled * 1.001
    As, _ = steel_for_all(section, [ellipse])
    if 0 < As < math.inf:
        assert section.with_steel(As)._sized.utilisations(points).max() == approx(1 - 5e-4, abs=5.001e-4)


def test_call_order_and_pickling_change_nothing(seed):
    section, demands = drawn(seed)
    forwards = [section.check(*demand) for demand in demands[:4]]
    copy = pickle.loads(pickle.dumps(section))
    assert [copy.check(*demand) for demand in demands[3::-1]] == forwards[::-1]


def test_the_short_cuts_for_a_symmetric_section_change_nothing(seed):
    rng = np.random.default_rng(seed)
    shape = fk.rectangle(*rng.uniform(0.2, 1, 2)) if seed % 3 else fk.circle(0.5)
    counts = rng.integers(2, 5, 2).tolist()
    bars = fk.rectangle_bars(shape, 0.04, *counts, 0.016) if seed % 3 else fk.circle_bars(shape, 0.05, 8, 0.02)
    section = fk.Section(shape, fk.NBR6118(2026).concrete(f"C{rng.choice([20, 50, 90])}"), bars=bars)
    quick = section._sized
    plain = evolve(quick, body=quick.body._replace(is_symmetric=False))
    demands = np.array([random_demand(rng, section) for _ in range(200)])
    assert quick.body.is_symmetric
    assert quick.utilisations(demands) == approx(plain.utilisations(demands), rel=1e-7)
    ellipse = [Demand("ellipse", demands[0, 0], ellipse=tuple(rng.uniform(20, 200, 2)))]
    assert checked_demands(quick, ellipse)[0].utilisation == approx(checked_demands(plain, ellipse)[0].utilisation)
