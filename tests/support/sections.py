"""Sections for tests, and a slow integration that shares no code with the product's."""

import numpy as np
import shapely
from shapely import affinity

import framekit as fk
from framekit.units import GPa, MPa, mm2

NBR = fk.NBR6118(2014)


def plain_concrete():
    return fk.Concrete(E=30 * GPa, fck=30 * MPa, fcd=23.5 * MPa, peak_stress=20 * MPa, block_stress=20 * MPa)


def section_r(origin=(0.0, 0.0), clockwise=False, fyd=400 * MPa, **options):
    """300 x 500 mm, four bars of 500 mm2, peak stress 20 MPa, Es 200 GPa."""
    x0, y0 = origin
    outline = [(x0 + x, y0 + y) for x, y in [(-0.15, -0.25), (0.15, -0.25), (0.15, 0.25), (-0.15, 0.25)]]
    bars = [fk.Bar(x0 + x, y0 + y, area=500 * mm2) for x in (-0.1, 0.1) for y in (-0.2, 0.2)]
    steel = fk.Steel(fyk=fyd, fyd=fyd, Es=200 * GPa)
    return fk.Section(
        fk.Polygon(outline[::-1] if clockwise else outline), plain_concrete(), bars=bars, steel=steel, **options
    )


def paper_column(**options):
    """Arruda (2023): 25 x 60 cm, C30, twelve 20 mm bars."""
    shape = fk.rectangle(0.25, 0.6)
    return fk.Section(shape, NBR.concrete("C30"), bars=fk.rectangle_bars(shape, 0.04, 2, 6, 0.02), **options)


def random_section(rng, diagram="parabola"):
    b, h = rng.uniform(0.4, 0.9, 2)
    angles = np.linspace(0, 2 * np.pi, 7, endpoint=False) + rng.uniform(0, 0.5, 7)
    star = np.column_stack([np.cos(angles), np.sin(angles)]) * rng.uniform(0.15, 0.5, (7, 1)) + rng.uniform(-3, 3, 2)
    shapes = [
        fk.rectangle(b / 2, h),
        fk.t_shape(b, h, 0.2, 0.12),
        fk.l_shape(b, h, 0.2, 0.15),
        fk.i_shape(b, h, 0.14, 0.12),
        fk.box(b, h, 0.12, 0.14),
        fk.trapezoid(b / 2, b, h),
        fk.Polygon(star),
    ]
    shape = shapes[rng.integers(len(shapes))]
    low, high = np.reshape(shape.bounds, (2, 2))
    places = rng.uniform(low, high, (400, 2))
    places = places[shape._distance_inside(places) > 0.025][: rng.integers(1, 9)]
    code = fk.NBR6118(rng.choice([2014, 2023]))
    return fk.Section(
        shape,
        code.concrete(f"C{rng.choice([20, 30, 50, 55, 70, 90])}"),
        bars=[fk.Bar(x, y, area=rng.uniform(0.5e-4, 12e-4)) for x, y in places],
        steel=code.steel(str(rng.choice(["CA-25", "CA-50", "CA-60"]))),
        diagram=diagram,
        bars_displace_concrete=bool(rng.random() < 0.3),
    )


def random_demand(rng, section):
    """In every direction, with many near the axis and the two poles."""
    scale = section.polygon.A * section.concrete.fcd
    moments = rng.normal(size=2) * [section.polygon.h, section.polygon.b] * rng.choice([0.1, 0.1, 0.01, 0.0], 2)
    return (scale * rng.uniform(-0.2, 0.8), *(scale * moments))


def sliced_forces(section, state, slices=600):
    """(Nd, Mx, My) of a strain plane with the parabola-rectangle, from thin slices cut by Shapely."""
    concrete, steel, shape = section.concrete, section.steel, section.polygon
    region = shapely.Polygon(shape.outline, shape.holes)
    centre = np.array(region.centroid.coords[0])
    angle = np.arctan2(state.curvature_y, state.curvature_x)
    upright = affinity.rotate(affinity.translate(region, *-centre), angle, (0, 0), use_radians=True)
    _, bottom, _, top = upright.bounds
    if state.curvature > 0:
        bottom = min(max(bottom, -state.strain / state.curvature), top - 1e-9)
    levels = np.linspace(bottom, top, slices + 1)
    strips = shapely.intersection(upright, shapely.box(-99, levels[:-1], 99, levels[1:]))
    u, v = shapely.get_coordinates(shapely.centroid(strips)).T
    bars = np.array([(bar.x, bar.y) for bar in section.bars]) - centre
    x = np.append(u * np.cos(angle) + v * np.sin(angle), bars[:, 0])
    y = np.append(v * np.cos(angle) - u * np.sin(angle), bars[:, 1])

    strain = state.strain + state.curvature_x * y + state.curvature_y * x
    stress = concrete.peak_stress * (1 - (1 - np.clip(strain / concrete.eps_c2, 0, 1)) ** concrete.exponent)
    stress[slices:] = (
        np.clip(steel.Es * strain[slices:], -steel.fyd, steel.fyd) - stress[slices:] * section.bars_displace_concrete
    )
    force = stress * np.append(shapely.area(strips), [bar.As for bar in section.bars])
    return force.sum(), force @ y, force @ x
