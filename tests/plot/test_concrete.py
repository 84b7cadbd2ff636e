import numpy as np
import pytest
from pytest import approx

import framekit as fk
from framekit.design.results import BeamDesign, ColumnDesign, SteelAlong
from framekit.section.demands import Demand
from tests.plot.reading import drawn, labels, shapes, vertices, words

CODE = fk.NBR6118(2014)


def rectangle(diameter=0.02):
    shape = fk.rectangle(0.25, 0.5)
    return fk.Section(shape, CODE.concrete("C30"), bars=fk.rectangle_bars(shape, 0.04, ny=3, diameter=diameter))


def checked(Nd=1000, le=4.0, diameter=0.02, method="auto"):
    return CODE.check_column(fk.Column(rectangle(diameter), Nd, le, le, Mx=(60, -30), My=(10, 10)), method)


def test_a_section_is_to_scale_in_centimetres(ax):
    fk.plot.section(rectangle(), ax=ax)
    assert np.ptp(vertices(ax, "outline"), axis=0) == approx([25, 50])
    assert [np.ptp(bar[:, 0]) for bar in shapes(ax, "bars")] == approx([2] * 6)
    assert {"25 cm", "50 cm"} <= set(labels(ax))
    assert "As = 18.85 cm² (1.51 %): 6 Ø20 mm" in words(ax)


def test_a_pattern_has_crosses_and_no_sizes(ax):
    fk.plot.section(rectangle(None), ax=ax)
    assert (len(shapes(ax, "pattern")), len(shapes(ax, "bars"))) == (6, 0)
    assert "without sizes" in words(ax)


def test_an_envelope_says_in_words_which_demands_fail(ax):
    fk.plot.envelope(rectangle(), 800, [(50, 10), Demand("_wind $x^$", 800, 400, 0)], ax=ax)
    ax.figure.draw_without_rendering()
    assert drawn(ax, "resistance")[0].get_xy()[:, 0].max() == approx(rectangle().check(800, 1).M_Rd, rel=1e-4)
    assert [line.get_xydata().tolist() for line in drawn(ax, "demands")] == [[[50, 10]], [[400, 0]]]
    _, safe, unsafe = (text.get_text() for text in ax.get_legend().get_texts())
    assert "FAILS" not in safe
    assert unsafe.startswith("_wind $x^$")
    assert unsafe.endswith("FAILS")


def test_a_demand_at_another_force_is_refused(ax):
    with pytest.raises(fk.InputError, match="at its own Nd"):
        fk.plot.envelope(rectangle(), 800, [Demand("wind", 100, 5, 0)], ax=ax)


def test_an_interaction_diagram_spans_the_axial_limits_and_owns_up_to_the_other_moment(ax):
    fk.plot.interaction(rectangle(), "y", [(900, 20), Demand("skew", 500, 300, 10)], ax=ax)
    Nd = drawn(ax, "resistance")[0].get_xy()[:, 1]
    assert (Nd.min(), Nd.max()) == approx(rectangle().axial_limits())
    assert drawn(ax, "demands")[0].get_xydata().tolist() == [[20, 900]]
    assert "Mx acts too" in words(ax)


def test_a_column_shows_its_sections_and_both_minimum_ellipses(ax):
    check = checked()
    fk.plot.column(check, name="P1", ax=ax)
    second, first = (line.get_xydata().max(axis=0) for line in drawn(ax, "ellipse"))
    assert first == approx([1000 * (0.015 + 0.03 * 0.5), 1000 * (0.015 + 0.03 * 0.25)])
    assert second == approx([axis.M_min_total["curvature"] for axis in (check.x, check.y)])
    assert ax.get_title("left") == f"Column P1: ok, utilisation {check.utilisation:.3f}"
    assert all(place in words(ax) for place in ("base: Mx = 60", "top: Mx = -30", "critical section"))


def test_a_column_pattern_is_drawn_at_the_steel_required(ax):
    check = checked(Nd=1800, diameter=None)
    fk.plot.column(check, ax=ax)
    assert f"As = {check.As_required * 1e4:.4g} cm²" in words(ax)
    assert "utilisation 1.000" in words(ax)


@pytest.mark.parametrize(
    ("make", "verdict", "warning"),
    [
        (lambda: checked(le=9, method="curvature"), "NOT CHECKED", "was not checked"),
        (lambda: checked(Nd=9000), "FAILS", "does not resist Nd = 9000 kN"),
        (lambda: ColumnDesign(verdict=fk.Verdict.NOT_CHECKED, members=("P",)), "NOT CHECKED", "was not checked"),
    ],
)
def test_a_column_without_a_result_never_looks_safe(ax, make, verdict, warning):
    fk.plot.column(make(), ax=ax)
    assert verdict in ax.get_title("left")
    assert warning in words(ax)
    assert not drawn(ax, "resistance")


def test_a_designed_column_has_the_verdict_of_the_design_not_of_one_check(ax):
    design = ColumnDesign(verdict=fk.Verdict.FAILS, members=("P",), check=checked(), problems=("too little cover",))
    fk.plot.column(design, ax=ax)
    assert "FAILS" in ax.get_title("left")
    assert "Too little cover" in words(ax)


def test_beam_steel_marks_where_no_amount_is_enough(ax):
    along = SteelAlong(np.array([0.0, 2, 4]), np.array([np.inf, 0, 3e-4]), np.array([0, 5e-4, 0]), *np.zeros((3, 3)))
    fk.plot.beam_steel(
        BeamDesign(verdict=fk.Verdict.FAILS, members=("V",), along=along), ax=ax
    ).figure.draw_without_rendering()
    assert drawn(ax, "bottom")[0].get_ydata() == approx([0, -5, 0])
    assert drawn(ax, "unsized")
    assert all(part in words(ax) for part in ("FAILS", "at most 5 cm², at 2.00 m", "cannot be sized"))


def test_a_beam_that_was_not_designed_says_so(ax):
    assert "not designed" in words(
        fk.plot.beam_steel(BeamDesign(verdict=fk.Verdict.NOT_CHECKED, members=("V",)), ax=ax)
    )


def test_an_ellipse_is_turned_by_its_tilt(ax):
    fk.plot.envelope(rectangle(), 500, [Demand("skew", 500, ellipse=(40, 10), tilt=0.5)], ax=ax)
    moments = drawn(ax, "ellipse")[0].get_xydata() @ [1, 1j]
    assert moments[0] == approx(40 * np.exp(0.5j))
    assert (np.abs(moments).min(), np.abs(moments).max()) == approx((10, 40))
