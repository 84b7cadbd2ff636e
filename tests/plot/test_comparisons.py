import numpy as np
import pytest
from pytest import approx

import framekit as fk
from tests.plot.reading import drawn, labels, vertices, words
from tests.plot.samples import column, rectangle


def chart(slenderness=60, **options):
    return fk.capacity_chart(rectangle(), slenderness, points=8, **options)


def test_a_chart_has_the_methods_over_their_errors_and_aci_as_a_band(ax):
    given = chart()
    assert fk.plot.capacity_chart(given, ax=ax) is ax.figure
    upper, lower = ax.child_axes
    assert drawn(upper, "section")[0].get_ydata() == approx(given.mu)
    assert drawn(upper, "secant")[0].get_ydata() == approx(given.mu1["secant"])
    assert drawn(lower, "secant")[0].get_ydata() == approx(100 * given.error("secant"), nan_ok=True)
    assert vertices(upper, "band")[:, 1].max() == approx(given.mu1["ACI 318-77, upper"].max())
    assert not drawn(upper, "ACI 318-77, upper")
    assert "UNSAFE side" in labels(lower)
    assert "outside" not in words(ax)


def test_panels_share_scales_and_one_legend_that_marks_what_is_out_of_range(ax):
    charts = {"_a $x^$": chart(), "b": chart(110)}
    fk.plot.capacity_chart(charts, title="$oops^$", ax=ax).draw_without_rendering()
    first, second = ax.child_axes[::2]
    assert first.get_title("left") == "_a $x^$; slenderness 60, about x"
    assert first.get_ylim() == second.get_ylim()
    assert [bool(drawn(panel, "outside")) for panel in (first, second)] == [False, True]
    assert not any(panel.get_legend() for panel in ax.child_axes)
    assert "curvature (partly outside its range)" in words(ax)
    assert ax.get_title("left") == "$oops^$"


def test_half_of_the_band_is_a_line(ax):
    fk.plot.capacity_chart(chart(methods=["ACI 318-77, lower"]), ax=ax)
    assert drawn(ax.child_axes[0], "ACI 318-77, lower")


def test_bars_say_in_words_which_methods_are_unsafe_or_out_of_range(ax):
    comparison = fk.compare_methods(column(le=7), "y")
    fk.plot.method_comparison(comparison, ax=ax)
    results = comparison.methods.values()
    for result, bar, label in zip(results, drawn(ax, "bars"), drawn(ax, "label"), strict=True):
        assert bar.get_width() == result.M1_max
        assert ("UNSAFE" not in label.get_text()) == result.safe
        assert ("outside" in label.get_text()) == bool(bar.get_hatch()) == bool(result.obstacle)
    assert np.ravel(drawn(ax, "reference")[0].get_xdata())[0] == comparison.methods["general"].M1_max
    assert "FAILS" not in words(ax)


@pytest.mark.parametrize("Nd", [2500, 9000])
def test_a_column_that_no_method_accepts_fails(ax, Nd):
    assert "FAILS" in words(fk.plot.method_comparison(fk.compare_methods(column(Nd=Nd, le=9), "y"), ax=ax))


@pytest.mark.parametrize(
    ("draw", "cure"),
    [
        (lambda: fk.plot.capacity_chart([chart()]), "dict from labels"),
        (lambda: fk.plot.capacity_chart({"a": chart(), "b": chart(reference="model-column")}), "the same one"),
        (lambda: fk.plot.method_comparison(column()), "compare_methods"),
    ],
)
def test_bad_input_names_the_cure(draw, cure):
    with pytest.raises(fk.InputError, match=cure):
        draw()
