import numpy as np
import pytest
from pytest import approx

import framekit as fk
from tests.plot.reading import labels, shapes, vertices, words
from tests.support.beams import span


@pytest.mark.parametrize(("axes", "degrees"), [("global", -90), ("local", -60)])
def test_a_settlement_points_the_way_that_the_support_moves(ax, axes, degrees):
    frame, case = span("pinned", {"uy": "fixed", "angle_deg": 30})
    case.add_settlement("B", uy=-0.012, axes=axes)
    ((tail, tip),) = shapes(fk.plot.frame(frame, "G", ax=ax), "settlements")
    assert np.angle(complex(*(tip - tail)), deg=True) == approx(degrees)
    assert "moves 12 mm" in labels(ax)


@pytest.mark.parametrize(("start", "end", "side"), [((0, 0), (6, 0), 1), ((6, 0), (0, 0), -1)])
def test_the_top_temperature_is_on_the_local_y_face(ax, start, end, side):
    frame, case = span("fixed", None, start, end)
    case.add_temperature("V", {"top": 20, "bottom": -5})
    heights = {text.get_text(): text.xy[1] for text in fk.plot.frame(frame, "G", ax=ax).texts}
    assert side * heights["+20 °C"] > 0 > side * heights["-5 °C"]


def test_distributed_couples_turn_with_their_sign(ax):
    frame, case = span("fixed", None)
    case.add_distributed("V", qm=[4, -4])
    first, *_, last = shapes(fk.plot.frame(frame, "G", ax=ax), "line-couples")
    turns = [np.diff(np.unwrap(np.angle((arc - arc.mean(axis=0)) @ [1, 1j]))).sum() for arc in (first, last)]
    assert turns[0] > 0 > turns[1]
    assert "4 to 4 kN.m/m" in labels(ax)


def test_a_tilt_is_a_note(ax):
    frame, _ = span("fixed", None, end=(0, 3))
    frame.add_case("T").add_tilt(-0.005, {"G": 1.4})
    assert "1/200 towards -X acts on the downward loads of 1.4 G" in words(fk.plot.frame(frame, "T", ax=ax))


def test_releases_lie_the_way_that_they_slide(ax):
    frame, _ = span("fixed", "fixed", start_joint={"axial": "free", "shear": 500}, end_joint={"shear": "free"})
    fk.plot.frame(frame, ax=ax)
    assert all(np.ptp(bar[:, 1]) == approx(0) and bar[0, 0] < 1 for bar in shapes(ax, "axial-releases"))
    assert [np.ptp(bar[:, 0]) for bar in shapes(ax, "shear-releases")] == approx([0, 0])
    assert "shear 500 kN/m" in labels(ax)
    assert all(key in words(ax) for key in ("axial release", "shear release", "shear spring"))
    assert "axial spring" not in words(ax)


@pytest.mark.parametrize(
    ("kind", "gid"), [("truss", "trusses"), ("rigid", "rigid-ends"), ("inextensible", "inextensible")]
)
def test_a_special_member_is_marked_from_end_to_end(ax, kind, gid):
    frame, _ = span("pinned", "roller", **{kind: True})
    assert np.ptp(vertices(fk.plot.frame(frame, ax=ax), gid)[:, 0]) == approx(6)
    assert f": {kind}" in words(ax)


def test_a_tie_joins_its_nodes(ax):
    frame, _ = span("pinned", "roller")
    frame.add_tie("floor", ["A", "B"])
    assert vertices(fk.plot.frame(frame, ax=ax), "ties")[[0, -1]].ravel() == approx([0, 0, 6, 0])
    assert "tie floor: ux" in labels(ax)
