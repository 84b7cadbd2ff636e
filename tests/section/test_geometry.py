import math

import numpy as np
import pytest
from pytest import approx

import framekit as fk
from tests.support.sections import NBR

C30 = NBR.concrete("C30")
BOX = fk.rectangle(0.2, 0.4)


def test_hole():
    shape = fk.Polygon(fk.rectangle(0.3, 0.5).outline, holes=[fk.rectangle(0.1, 0.2).outline])
    assert (shape.A, shape.Ix) == approx((0.13, 3.058333e-3), rel=1e-6)


@pytest.mark.parametrize(
    ("shape", "A", "Ix", "least_width"),
    [
        (fk.rectangle(0.2, 0.5), 0.1, 0.2 * 0.5**3 / 12, 0.2),
        (fk.trapezoid(0.4, 0.6, 0.3), 0.15, 0.3**3 * (0.16 + 0.96 + 0.36) / 36, 0.3),
        (fk.t_shape(0.6, 0.4, 0.2, 0.1), 0.12, 0.2 * 0.3**3 / 12 + 0.6 * 0.1**3 / 12 + 0.12 * 0.1**2, 0.1),
        (fk.l_shape(0.6, 0.4, 0.2, 0.1), 0.12, 0.2 * 0.3**3 / 12 + 0.6 * 0.1**3 / 12 + 0.12 * 0.1**2, 0.1),
        (fk.i_shape(0.4, 0.6, 0.1, 0.15), 0.15, (0.4 * 0.6**3 - 0.3 * 0.3**3) / 12, 0.1),
        (fk.box(0.4, 0.6, 0.1, 0.15), 0.18, (0.4 * 0.6**3 - 0.2 * 0.3**3) / 12, 0.1),
        (fk.circle(0.5), math.pi * 0.5**2 / 4, math.pi * 0.5**4 / 64, 0.5),
        (fk.ring(0.6, 0.15), math.pi * (0.6**2 - 0.3**2) / 4, math.pi * (0.6**4 - 0.3**4) / 64, 0.15),
    ],
)
def test_named_shapes(shape, A, Ix, least_width):
    assert (shape.A, shape.Ix) == approx((A, Ix), rel=1e-7)
    assert shape.least_width == approx(least_width, rel=2e-4)


@pytest.mark.parametrize(
    ("shape", "factor"),
    [
        (fk.rectangle(0.2, 0.5), 6 / 5),
        (fk.Polygon([(0, 0), (0.4, 0), (0.2, 0.5)]), 6 / 5),
        (fk.Polygon([(0, -1), (1, 0), (0, 1), (-1, 0)]), 31 / 30),
        (fk.circle(0.5), 10 / 9),
    ],
)
def test_shear_factor(shape, factor):
    assert shape.shear_factor == approx(factor, rel=1e-6)


def test_shear_factor_of_a_box_against_thin_slices():
    y = (np.arange(60_000) + 0.5) / 100_000 - 0.3
    b = np.where(np.abs(y) < 0.15, 0.2, 0.4)
    Q = (np.cumsum(b * y) - b * y / 2) * 1e-5
    expected = b.sum() * (Q**2 / b).sum() / (b @ y**2) ** 2
    assert fk.box(0.4, 0.6, 0.1, 0.15).shear_factor == approx(expected, rel=1e-6)


def places(bars):
    return np.array(sorted((bar.x, bar.y) for bar in bars))


def test_layouts():
    corners_and_middles = np.array([(x, y) for x in (-0.06, 0.06) for y in (-0.16, 0, 0.16)])
    assert places(fk.rectangle_bars(BOX, 0.04, nx=2, ny=3)) == approx(corners_and_middles)
    assert places(fk.perimeter_bars(BOX, 0.04, spacing=0.2)) == approx(corners_and_middles)
    assert places(fk.layer_bars(BOX, 0.04, y=-0.16, count=3)) == approx(
        np.array([(x, -0.16) for x in (-0.06, 0, 0.06)])
    )
    assert np.hypot(*places(fk.circle_bars(fk.circle(0.5), 0.05, 8)).T) == approx([0.2] * 8, rel=2e-4)
    assert places(fk.layer_bars(fk.box(0.6, 0.6, 0.1, 0.1), 0.03, y=0, count=1))[:, 0] == approx([-0.25, 0.25])
    ell = fk.l_shape(0.6, 0.5, 0.2, 0.2)
    assert ell._distance_inside(places(fk.perimeter_bars(ell, 0.04))).min() == approx(0.04)


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: fk.Polygon([(0, 0), (1, 1), (1, 0), (0, 1)]), "outline intersects itself"),
        (lambda: fk.Polygon([(0, 0), (1, 1), (2, 2)]), "no area"),
        (lambda: fk.Polygon(BOX.outline, [fk.rectangle(0.3, 0.1).outline]), "hole 1 lies outside"),
        (lambda: fk.t_shape(0.2, 0.5, 0.3, 0.1), "web thinner"),
        (lambda: fk.Section(BOX, C30, bars=[fk.Bar(0.2, 0)]), "bar 1 .* outside the concrete"),
        (lambda: fk.Section(BOX, C30, bars=[fk.Bar(0.095, 0, 0.02)]), "outside the concrete"),
        (lambda: fk.Section(BOX, C30, bars=[fk.Bar(0.1, 0)]), "outside the concrete"),
        (lambda: fk.Section(fk.ring(0.6, 0.1), C30, bars=[fk.Bar(0, 0)]), "outside the concrete"),
        (lambda: fk.Section(BOX, C30, bars=[fk.Bar(0, 0, 0.02), fk.Bar(0.015, 0, 0.02)]), "overlap"),
        (lambda: fk.Section(BOX, C30, bars=[fk.Bar(0, 0), fk.Bar(0, 0)]), "overlap"),
        (lambda: fk.Section(BOX, C30, bars=[fk.Bar(0, 0, 0.02), fk.Bar(0.05, 0)]), "bar 2 .* has no size"),
        (lambda: fk.Section(BOX, fk.Material(3e7), bars=[fk.Bar(0, 0)]), "only elastic"),
        (lambda: fk.Section(fk.rectangle(20, 40), C30), "looks like cm"),
        (lambda: fk.Section(fk.rectangle(14, 14), C30), "looks like cm"),
        (lambda: fk.Section(fk.rectangle(200, 400), C30), "looks like mm"),
        (lambda: fk.Section(BOX, fk.Material(25_000)), "looks like MPa"),
        (lambda: fk.Bar(0, 0, diameter=20), "looks like mm"),
        (lambda: fk.Bar(0, 0, area=3.14), "looks like cm2"),
        (lambda: fk.Section(BOX, C30).check(100), "no bars"),
        (lambda: fk.Section(BOX, C30, bars=[fk.Bar(0, 0)]).envelope(100), "pattern without sizes"),
        (lambda: fk.rectangle_bars(BOX, 0.15), "no room"),
    ],
)
def test_refusals(mistake, message):
    with pytest.raises(fk.InputError, match=message):
        mistake()


def regular(sides, radius, turn=0.3):
    angles = turn + np.linspace(0, 2 * math.pi, sides, endpoint=False)
    return (radius * np.column_stack([np.cos(angles), np.sin(angles)])).tolist()


@pytest.mark.parametrize("sides", [3, 4, 5, 6, 31, 32, 999, 1000])
def test_the_least_width_of_regular_polygons_and_tubes(sides):
    apothem = math.cos(math.pi / sides)
    assert fk.Polygon(regular(sides, 1)).least_width == approx(apothem + (1 if sides % 2 else apothem))
    assert fk.Polygon(regular(sides, 1), [regular(sides, 0.8)]).least_width == approx(0.2 * apothem)


def test_one_thin_wall_among_many_edges():
    # The hole is off centre, so the wall is 0.3 - 0.25 at its thinnest.
    hole = (np.array(regular(700, 0.7)) + np.array([0.15, 0.2])).tolist()
    assert fk.Polygon(regular(900, 1), [hole]).least_width == approx(0.05, rel=1e-3)


def test_one_overlap_among_many_bars():
    bars = [fk.Bar(0.1 * (index % 20) - 0.95, 0.1 * (index // 20) - 0.95, 0.02) for index in range(400)]
    pier, concrete = fk.rectangle(2, 2), fk.NBR6118(2026).concrete("C30")
    assert fk.Section(pier, concrete, bars=bars).As == approx(400 * math.pi * 1e-4)
    # Its centre is further from its neighbour's than the thin pair's are from each other.
    more = [fk.Bar(0.0, 0.0, 0.005), fk.Bar(0.006, 0.0, 0.005), fk.Bar(0.925, 0.95, 0.04)]
    with pytest.raises(fk.InputError, match=r"bar 400 .* and bar 403 .* overlap"):
        fk.Section(pier, concrete, bars=bars + more)


@pytest.mark.parametrize(
    ("outline", "width"),
    [
        ([(0, 0), (0.6, 0), (0.6, 0.2), (0.45, 0.2), (0.4, 0.14), (0.35, 0.2), (0, 0.2)], 0.14),
        ([(0, 0), (0.6, 0), (0.6, 0.13), (0.25, 0.25), (0.13, 0.6), (0, 0.6)], 0.13),
        (
            [
                (0, 0),
                (0.3, 0),
                (0.4, 0.05),
                (0.5, 0),
                (1, 0),
                (1, 0.3),
                (0.55, 0.3),
                (0.45, 0.17),
                (0.35, 0.3),
                (0, 0.3),
            ],
            0.13,
        ),
        ([(0, 0), (0.6, 0), (0.6, 0.29), (0.59, 0.29), (0.59, 0.3), (0, 0.3)], 0.29),
    ],
    ids=["a groove", "tapered legs", "grooves face to face", "a small rebate"],
)
@pytest.mark.parametrize("cuts", [1, 7])
def test_the_thinnest_place_of_a_leg(outline, width, cuts):
    corners = np.array(outline) @ [1, 1j]
    points = np.linspace(corners, np.roll(corners, -1), cuts, endpoint=False).T.ravel() * np.exp(0.4j)
    assert fk.Polygon(np.column_stack([points.real, points.imag]).tolist()).least_width == approx(width, rel=1e-5)
