import numpy as np
import pytest
from pytest import approx

import framekit as fk
from framekit.design.results import ColumnDesign
from tests.plot.reading import drawn, words
from tests.plot.samples import CODE, column, ell, rectangle

METHODS = ("curvature", "stiffness", "secant", "model-column", "general")


def line(ax, gid):
    (found,) = drawn(ax, gid)
    return found.get_xydata()


def test_the_shape_has_both_axes_at_their_own_heights(ax):
    response = fk.general_method(fk.Column(rectangle(), 800, 8, 5, Mx=(60, 0), My=(15, 0), cantilever=True))
    panels = fk.plot.column_shape(response, ax=ax).child_axes
    for bend, (left, right) in zip((response.x, response.y), (panels[:2], panels[2:]), strict=True):
        assert approx(np.array([1000 * bend.displacement, bend.z]), abs=1e-6) == line(left, "deflection").T
        assert line(right, "total")[:, 0] == approx(bend.M, abs=1e-6)
        assert line(right, "first-order")[:, 0] == approx(bend.M1, abs=1e-6)
    assert [panel.get_ylim()[1] for panel in panels] == [4, 4, 2.5, 2.5]
    assert not drawn(ax, "warning")


def test_an_unstable_column_shows_its_limit_state_and_says_so(ax):
    response = fk.general_method(column(le=11))
    fk.plot.column_shape(response, ax=ax)
    assert line(ax.child_axes[3], "total")[:, 0] == approx(response.at_limit[1].M)
    assert "FAILS by instability" in ax.get_title("left")
    assert all(part in words(ax) for part in ("UNSTABLE", f"LIMIT STATE, at {1 / response.utilisation:.3f}"))


@pytest.mark.parametrize("loading", [None, "real moments", "minimum moments"])
def test_a_check_shows_the_loading_asked_for_or_the_governing_one(ax, loading):
    check = CODE.check_column(column(le=6.5), "general")
    fk.plot.column_shape(check, loading, ax=ax)
    assert line(ax.child_axes[3], "total")[:, 0] == approx(check.responses[loading or check.governing].y.M, abs=1e-6)


def test_the_shape_of_a_designed_column_has_the_verdict_of_the_design(ax):
    design = ColumnDesign(verdict=fk.Verdict.FAILS, members=("P",), check=CODE.check_column(column(), "general"))
    assert "FAILS" in fk.plot.column_shape(design, ax=ax).get_title("left")


@pytest.mark.parametrize(
    ("le", "growing", "title"), [(11, "load", "path: FAILS by instability"), (3, "eccentricity", "path: rupture")]
)
def test_a_load_path_ends_at_its_limit(ax, le, growing, title):
    path = fk.general_method(column(le=le)).path(growing)
    fk.plot.load_path(path, ax=ax)
    assert approx(np.array([1000 * path.deflection_y, path.factor])) == line(ax, "path-y").T
    assert line(ax, "limit")[:, 1] == approx([path.factor[-1]] * 2)
    assert line(ax, "given")[0, 1] == 1 < ax.get_ylim()[1]
    assert title in ax.get_title("left")


@pytest.mark.parametrize("diameter", [0.02, None])
@pytest.mark.parametrize("method", METHODS)
def test_every_method_has_both_envelopes_both_ellipses_and_a_path(ax, method, diameter):
    section = rectangle(diameter=diameter)
    check = CODE.check_column(column(section), method)
    fk.plot.column(check, ax=ax)
    code = CODE.approximate_envelope(section if diameter else section.with_steel(check.As_required), 1000, 144)
    assert approx(np.array([code.Mx, code.My])) == line(ax, "approximate")[:-1].T
    second, first = (one.get_xydata().max(axis=0) for one in drawn(ax, "ellipse"))
    assert first == approx([check.x.M_min, check.y.M_min])
    assert second == approx([check.x.M_min_total[method], check.y.M_min_total[method]])
    assert line(ax, "path")[[0, -1]] == approx(np.array([[60, 15], [-30, 15]]))
    assert (len(line(ax, "path")) > 3) == (method == "general")
    assert not drawn(ax, "warning")


@pytest.mark.parametrize("My", [0, 15])
@pytest.mark.parametrize("method", METHODS[2:])
def test_an_unstable_column_says_so_over_its_envelope(ax, method, My):
    check = CODE.check_column(column(Nd=1900, le=9, Mx=(0, 0), My=(My, My)), method)
    fk.plot.column(check, ax=ax)
    assert check.failure == "instability"
    assert drawn(ax, "resistance")
    assert drawn(ax, "warning")[0].get_text().startswith("UNSTABLE")
    assert "NO EQUILIBRIUM" in words(ax)


def test_a_section_that_ruptures_is_not_called_unstable(ax):
    check = CODE.check_column(column(le=3, Mx=(400, 400)), "general")
    assert "a section ruptures" in words(fk.plot.column(check, ax=ax))
    assert "UNSTABLE" not in words(ax)


def test_a_varying_column_draws_its_most_used_section(ax):
    wide = rectangle(0.35, 0.6)
    check = CODE.check_column(column([(0, wide), (0.5, wide), (0.5, rectangle()), (1, rectangle())], le=7))
    fk.plot.column(check, ax=ax)
    assert drawn(ax, "resistance")[0].get_xy()[:, 0].max() == approx(rectangle().check(1000, 1).M_Rd, rel=1e-4)
    assert "The section varies" in words(ax)
    assert f"base: Mx = 60, My = 15; utilisation {wide.utilisation(1000, 60, 15):.3f}" in words(ax)


@pytest.mark.parametrize(
    ("given", "options", "ellipses"),
    [(column(Nd=-300), {}, 0), (column(), {"minimum_moment": "none"}, 1), (column(ell()), {"method": "general"}, 2)],
)
def test_only_the_ellipses_that_exist_are_drawn(ax, given, options, ellipses):
    fk.plot.column(CODE.check_column(given, **options), ax=ax)
    assert (len(drawn(ax, "ellipse")), drawn(ax, "warning")) == (ellipses, [])


def test_the_approximate_envelope_follows_other_partial_factors(ax):
    code = fk.NBR6118(2023, gamma_c=1.2)
    assert drawn(fk.plot.column(code.check_column(column(rectangle(code=code))), ax=ax), "approximate")


@pytest.mark.parametrize(
    ("draw", "cure"),
    [
        (lambda: fk.plot.column_shape(column()), "general_method"),
        (lambda: fk.plot.column_shape(CODE.check_column(column(), "curvature")), 'method = "general"'),
        (lambda: fk.plot.column_shape(CODE.check_column(column(), "general"), "wind"), "real moments"),
        (lambda: fk.plot.column_shape(fk.general_method(column()), "real moments"), "leave `loading` out"),
        (lambda: fk.plot.load_path(fk.general_method(column())), r"\.path"),
    ],
)
def test_bad_input_names_the_cure(draw, cure):
    with pytest.raises(fk.InputError, match=cure):
        draw()
