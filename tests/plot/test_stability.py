import math

import numpy as np
import pytest
from pytest import approx

import framekit as fk
from tests.plot.reading import drawn, labels, vertices, words
from tests.support.beams import solved, span

CODE = fk.NBR6118(2014)
EULER = math.pi**2 * 10_000 / 8**2


def cantilever(load, **analysis):
    frame, case = span("fixed", None, end=(0, 4), analysis=analysis)
    case.add_nodal("B", fy=-load)
    return solved(frame)


def stability(*winds):
    """Of a cantilever of 3.4 m. Each wind is given by the drift that it causes in service."""
    section = fk.Section(fk.rectangle(0.3, 0.5), CODE.concrete("C30"))
    frame, case = span("fixed", None, end=(0, 3.4), section=section)
    case.add_nodal("B", fy=-10)
    frame.add_combination("ULS", {"G": 1.4})
    EI = section.material.E * 0.3 * 0.5**3 / 12
    for number, drift in enumerate(winds):
        frame.add_case(f"W{number}", "wind").add_nodal("B", fx=drift / 0.3 * 3 * EI / 3.4**3)
    return CODE.check_stability(frame)


def test_a_cantilever_buckles_in_a_quarter_wave(ax):
    x, y = vertices(fk.plot.buckling_mode(cantilever(EULER / 4, buckling=True), ax=ax), "deformed").T
    assert x / x[-1] == approx(1 - np.cos(np.pi * y / 8), abs=1e-4)
    assert ax.get_title("left") == "Buckling mode 1, G: factor 4"
    assert labels(ax) == ["le = 8.00 m"]
    assert "mm" not in words(ax)


@pytest.mark.parametrize(("mode", "factor"), [(1, 0.5), (2, 4.5)])
def test_every_mode_of_an_unstable_frame_says_so(ax, mode, factor):
    fk.plot.buckling_mode(cantilever(2 * EULER, buckling=True, modes=2), mode, ax=ax)
    assert ax.get_title("left").endswith(f"factor {factor}, UNSTABLE")


@pytest.mark.parametrize(
    ("load", "buckling", "mode", "message"),
    [(1, False, 1, "buckling = true"), (-1, True, 1, "nothing in it can buckle"), (1, True, 2, "modes = 2")],
)
def test_a_mode_that_is_not_there_is_bad_input(ax, load, buckling, mode, message):
    with pytest.raises(fk.InputError, match=message):
        fk.plot.buckling_mode(cantilever(load, buckling=buckling), mode, ax=ax)


def test_drifts_are_in_millimetres_and_a_failure_is_in_words(ax):
    fk.plot.drifts(stability(0.001, 0.005), ax=ax)
    assert [line.get_xdata()[0] for line in drawn(ax, "drifts")] == approx([1, 5])
    assert vertices(ax, "limits")[:, 0] == approx(3400 / 850)
    assert labels(ax) == ["FAILS"]
    assert "W0: total drift 1 mm, limit 2 mm W1: total drift 5 mm, limit 2 mm, FAILS" in words(ax)
    assert all(part in words(ax) for part in ("Stability: FAILS", "Non-sway, by alpha", "gamma_z = 1.00"))


def test_without_wind_there_are_no_drifts(ax):
    assert "no wind case" in words(fk.plot.drifts(stability(), ax=ax))
    assert not drawn(ax, "drifts")
