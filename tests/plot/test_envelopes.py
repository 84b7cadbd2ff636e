import pytest
from attrs import evolve
from pytest import approx

import framekit as fk
from tests.plot.reading import labels, shapes, vertices, words
from tests.support.beams import chain, solved, span

AXLE = fk.LoadTrain(axles=[(0, 100)])


def test_an_envelope_names_the_combination_of_each_extreme(ax):
    frame, case = span("pinned", "roller")
    case.add_distributed("V", qy=-10)
    frame.add_combination("down", {"G": 2})
    frame.add_combination("up", {"G": -1})
    y = vertices(fk.plot.diagram(fk.analyse(frame).envelope(), ax=ax), "diagram")[:, 1]
    assert y.min() == approx(-2 * y.max())
    assert labels(ax) == ["-45 (up)", "90 (down)"]


def test_one_axle_gives_a_parabola_of_moments(ax):
    moving = fk.moving_load(span("pinned", "roller")[0], AXLE, path="V")
    x, y = vertices(fk.plot.diagram(moving, ax=ax), "diagram").T
    assert y[y < 0] / y.min() == approx((x * (6 - x) / 9)[y < 0])
    assert y.max() == approx(0)
    assert labels(ax) == ["150"]
    assert "axles 1 x 100 kN" in words(ax)


def test_a_large_frame_shows_a_train_only_on_its_path(ax):
    frame, _ = chain([(x, 0) for x in range(14)], {0: "pinned", 13: "roller"})
    fk.plot.diagram(fk.moving_load(frame, AXLE, path="V2"), "V", ax=ax)
    assert len(shapes(ax, "diagram")) == 1
    assert "off the path are not drawn" in words(ax)


def test_titles_tell_the_kind_of_analysis(ax):
    frame, _ = span("pinned", "roller")
    assert fk.plot.diagram(fk.analyse(frame, order=2)["G"], ax=ax).get_title("left").endswith("G, second order")
    amplified = evolve(solved(frame), amplification=1.08)
    assert fk.plot.diagram(amplified, ax=ax).get_title("left").endswith("G, horizontal loads x 1.08")


@pytest.mark.parametrize(("start", "end"), [((0, 0), (6, 0)), ((6, 0), (0, 0))])
def test_an_influence_line_of_shear_jumps_by_one_at_its_section(ax, start, end):
    line = fk.influence_line(span("pinned", "roller", start, end)[0], "V", member="V", at=1.5, path="V")
    x, y = vertices(fk.plot.influence_line(line, ax=ax), "influence").T
    section = 0.75 * start[0] + 0.25 * end[0]
    assert x[[y.argmin(), y.argmax()]] == approx([section] * 2)
    assert vertices(ax, "target")[:2, 0] == approx([section] * 2)
    assert {text.lstrip("-") for text in labels(ax)} == {"0.25", "0.75", "section"}


def test_an_influence_line_follows_a_path_against_its_members(ax):
    frame, _ = chain([(0, 0), (4, 0), (6, 0)], {0: "pinned", 1: "roller"})
    line = fk.influence_line(frame, "fy", node="N1", path=["V2", "V1"])
    x, y = vertices(fk.plot.influence_line(line, ax=ax), "influence").T
    assert y[y > 0] / y.max() == approx(x[y > 0] / 6)
    assert labels(ax) == ["1.5", "support N1"]
