import numpy as np
import pytest
import shapely
from matplotlib.figure import Figure
from pytest import approx

import framekit as fk
from tests.plot.reading import drawn, labels, shapes, vertices, words
from tests.plot.samples import CODE, ell, rectangle


def test_each_curve_has_its_own_secant(ax):
    curves = {"_own $x^$": rectangle().moment_curvature(1000), "code": CODE.moment_curvature(rectangle(), 1000)}
    fk.plot.moment_curvature(curves, ax=ax).figure.draw_without_rendering()
    for (label, curve), line, secant in zip(curves.items(), drawn(ax, "curve"), drawn(ax, "secant"), strict=True):
        assert line.get_xydata()[-1] == approx([1000 * curve.curvature[-1], curve.M[-1]])
        per_km, M = secant.get_xydata()[-1]
        assert (M, 1000 * M / per_km) == approx((curve.secant_moment, curve.secant_stiffness))
        assert label in words(ax)
        assert f"kappa = {curve.kappa:.4g}" in words(ax)


@pytest.mark.parametrize("Nd", [-700, 600, 1800, 2300, 2900])
@pytest.mark.parametrize(("grade", "My"), [("C30", 0), ("C30", -0.6), ("C70", 0.3)])
def test_an_ultimate_state_passes_through_a_pivot_and_lies_in_its_domain(ax, Nd, grade, My):
    section = rectangle(grade=grade)
    state = section.check(Nd, 1, My).state
    fk.plot.strain_domains(section, state, ax=ax)
    line = shapely.LineString(drawn(ax, "strains")[0].get_xydata())
    pivots = [shapely.Point(drawn(ax, f"pivot-{letter}")[0].get_xydata()[0]) for letter in "ABC"]
    assert min(map(line.distance, pivots)) < 1e-6
    assert max(line.distance(shapely.Point(bar)) for bar in drawn(ax, "bars")[0].get_xydata()) < 1e-6
    assert (line & shapely.Polygon(drawn(ax, f"domain-{state.domain}")[0].get_xy())).length > 10
    assert ax.get_title("left") == f"Strains: domain {state.domain}"


def test_a_uniform_strain_has_no_domain_and_no_neutral_axis(ax):
    fk.plot.strain_domains(rectangle(), rectangle().state_under(1000), ax=ax)
    assert drawn(ax, "pivot-C")[0].get_xydata()[0] == approx([2, 50 * 3 / 7])
    assert not drawn(ax, "neutral-axis")
    assert "in no domain" in words(ax)


def test_the_compressed_zone_of_an_l_may_be_in_two_parts(ax):
    section = ell()
    state = section.check(600, 100, 100).state
    fk.plot.section(section, state, ax=ax)

    def strains(gid):
        return state.strain + (vertices(ax, gid) / 100 - section.shape.centroid) @ [
            state.curvature_y,
            state.curvature_x,
        ]

    assert len(shapes(ax, "compressed")) == 2
    assert (strains("compressed").min(), strains("compressed").max()) == approx((0, 0.0035), abs=1e-9)
    assert strains("neutral-axis") == approx([0, 0], abs=1e-9)
    assert {f"{bar.force:+.1f}" for bar in state.bars} <= set(labels(ax))


@pytest.mark.parametrize(("Nd", "zones"), [(-300, 0), (1000, 1)])
def test_a_neutral_axis_outside_the_section_is_only_a_note(ax, Nd, zones):
    fk.plot.section(rectangle(), rectangle().state_under(Nd, 5), ax=ax)
    assert (len(shapes(ax, "compressed")), drawn(ax, "neutral-axis")) == (zones, [])
    assert "outside the section" in words(ax)


@pytest.mark.parametrize("diagram", ["parabola", "block"])
def test_the_failure_surface_spans_the_axial_limits(diagram):
    section, ax = rectangle(diagram=diagram), Figure().add_subplot(projection="3d")
    fk.plot.failure_surface(section, [(1000, 100, 30), (500, 250, 60)], ax=ax).figure.draw_without_rendering()
    Nd = np.concatenate([ring.get_data_3d()[2] for ring in drawn(ax, "ring")])
    assert (Nd.min(), Nd.max()) == approx(section.axial_limits())
    assert [np.ravel(one.get_data_3d()).tolist() for one in drawn(ax, "demands")] == [[100, 30, 1000], [250, 60, 500]]
    assert set(drawn(ax, "level")[0].get_data_3d()[2]) == {500}
    assert "FAILS" in ax.get_title("left")


@pytest.mark.parametrize(
    ("draw", "cure"),
    [
        (lambda ax: fk.plot.moment_curvature({}, ax=ax), "dict from labels"),
        (lambda ax: fk.plot.moment_curvature(rectangle(), ax=ax), "section.moment_curvature"),
        (lambda ax: fk.plot.strain_domains(rectangle(), None, ax=ax), "state_under"),
        (lambda ax: fk.plot.section(rectangle(0.3), rectangle().state_under(10), ax=ax), "that it came from"),
        (lambda ax: fk.plot.failure_surface(rectangle(), ax=ax), "projection"),
        (lambda _: fk.plot.failure_surface(rectangle(), [(1, 2)]), "three numbers"),
        (lambda _: fk.plot.failure_surface(rectangle(diameter=None)), "with_steel"),
    ],
)
def test_bad_input_names_the_cure(ax, draw, cure):
    with pytest.raises(fk.InputError, match=cure):
        draw(ax)
