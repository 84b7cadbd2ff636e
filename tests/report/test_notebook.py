import pytest

import framekit as fk
from tests.report import samples
from tests.report.reading import Page


def column():
    return samples.example("corner_column").columns["by-curvature"]


SHOWN = {
    "outcome": (lambda: samples.example("bridge_girder"), "3215.73"),
    "design": (samples.designed, "first-order forces"),
    "beam": (lambda: samples.designed().members["V1"], "the crack width"),
    "column": (lambda: samples.designed().members["P1"], "the spacing of the ties"),
    "member with no bars": (lambda: samples.awkward_members().members["P1"], "No bars fit"),
    "column check": (column, "total moment about y, by curvature"),
    "section check": (lambda: samples.example("corner_column").checks["about-x"], "94.48"),
    "results": (lambda: samples.designed().results, "Envelope of reactions"),
    "case": (lambda: samples.designed().results["G"], "62.50"),
    "stability": (lambda: samples.swaying().stability, "so these forces are too small"),
    "study": (samples.study, "mechanism"),
    "comparison": (lambda: fk.compare_methods(column().column, "y"), "DIN 1045/78"),
}


@pytest.mark.parametrize("kind", SHOWN)
def test_results_show_themselves(kind):
    result, words = SHOWN[kind]
    page = Page(result()._repr_html_())
    assert words in page.text
    assert not {tag for tag, _ in page.tags} & {"html", "body", "script"}
