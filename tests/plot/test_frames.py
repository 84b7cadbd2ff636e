from itertools import combinations

import numpy as np
import pytest
from matplotlib import pyplot
from matplotlib.text import Text
from pytest import approx

import framekit as fk
from tests.plot.reading import drawn, labels, shapes, vertices, words
from tests.support.beams import chain, solved, span


def uniform(left="pinned", right="roller", **ends):
    frame, case = span(left, right, **ends)
    case.add_distributed("V", qy=-10)
    return frame


@pytest.mark.parametrize(("start", "end", "label"), [((0, 0), (6, 0), "45"), ((6, 0), (0, 0), "-45")])
def test_a_sagging_moment_is_below_the_beam_whichever_way_it_runs(ax, start, end, label):
    fk.plot.diagram(solved(uniform(start=start, end=end)), ax=ax)
    x, y = vertices(ax, "diagram").T
    assert y.max() == approx(0)
    assert x[y.argmin()] == approx(3)
    assert labels(ax) == [label]


@pytest.mark.parametrize("upwards", [True, False])
def test_a_column_pushed_right_has_its_moment_on_the_left(ax, upwards):
    frame, case = span("fixed", None, end=(0, 3)) if upwards else span(None, "fixed", start=(0, 3), end=(0, 0))
    case.add_nodal("B" if upwards else "A", fx=5)
    x, y = vertices(fk.plot.diagram(solved(frame), ax=ax), "diagram").T
    assert x.max() == approx(0)
    assert x.min() < 0
    assert y[x.argmin()] == approx(0)


def test_labels_hold_the_true_extreme_of_a_propped_cantilever(ax):
    fk.plot.diagram(solved(uniform("fixed")), ax=ax)
    assert labels(ax) == ["-45", f"{9 * 10 * 6**2 / 128:.4g}"]


def test_both_sides_of_a_jump_are_labelled_and_a_constant_only_once(ax):
    frame, case = span("pinned", "roller")
    case.add_point("V", 2, mz=12)
    assert labels(fk.plot.diagram(solved(frame), "M", ax=ax)) == ["-8", "4"]
    ax.clear()
    assert labels(fk.plot.diagram(solved(frame), "V", ax=ax)) == ["2"]


def test_rounding_noise_is_drawn_as_zero(ax):
    frame, case = span("fixed", None, end=(3.1, 4.7))
    case.add_nodal("B", fx=-310, fy=-470)
    fk.plot.diagram(solved(frame), ax=ax)
    assert not drawn(ax, "diagram")
    assert "M is zero in every member" in words(ax)


def test_labels_do_not_collide(ax):
    frame, case = chain([(0, 0), (0, 3), (4, 3), (4.3, 3), (8, 3), (8, 0)], {0: "fixed", 5: "fixed"})
    for at in (1.0, 1.1, 1.2):
        case.add_point("V2", at, fy=-10, mz=3)
    fk.plot.diagram(solved(frame), ax=ax).figure.draw_without_rendering()
    boxes = [Text.get_window_extent(text) for text in drawn(ax, "label")]
    assert len(boxes) > 12
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))


def test_the_deformed_shape_is_the_elastic_curve(ax):
    fk.plot.deformed(solved(uniform()), scale=20, ax=ax)
    x, y = vertices(ax, "deformed").T
    assert y == approx(-20 * 10 * x * (6**3 - 2 * 6 * x**2 + x**3) / (24 * 10_000), abs=1e-9)
    assert "20 times" in words(ax)
    assert "16.8" in words(ax)
    assert "at 3.00 m" in words(ax)


def test_an_unloaded_frame_does_not_move(ax):
    assert "Nothing moves" in words(fk.plot.deformed(solved(span("fixed", None)[0]), ax=ax))


def test_the_model_shows_steps_rigid_ends_joints_and_springs(ax):
    deep, shallow = (fk.Section(fk.rectangle(0.2, h), fk.Material(E=3e7)) for h in (0.8, 0.4))
    frame, _ = span(
        "fixed",
        {"uy": 5000, "angle_deg": 30},
        sections=[(0, deep), (0.5, deep), (0.5, shallow), (1, shallow)],
        rigid_ends=(0.5, 0),
        start_joint={"fixity": 0.4},
        end_joint="pinned",
    )
    fk.plot.frame(frame, ax=ax)
    x, y = vertices(ax, "depths").T
    assert sorted(y[x == 3]) == approx([-0.4, -0.2, 0.2, 0.4])
    assert vertices(ax, "rigid-ends").tolist() == [[0, 0], [0.5, 0]]
    assert vertices(ax, "hinges")[:, 0].min() > 5.5
    assert labels(ax) == ["A", "B", "V", "fixity 0.4", "ky = 5000 kN/m", "turned 30°"]


@pytest.mark.parametrize(("axes", "direction"), [("global", (0, -1)), ("projected", (0, -1)), ("local", (0.6, -0.8))])
def test_line_loads_point_along_their_axes(ax, axes, direction):
    frame, case = span("pinned", "roller", end=(4, 3))
    case.add_distributed("V", qy=[-2, -9, -4], axes=axes)
    fk.plot.frame(frame, "G", ax=ax)
    arrows = np.array([head - tail for tail, head in shapes(ax, "line-loads")])
    lengths = np.linalg.norm(arrows, axis=1)
    assert arrows / lengths[:, None] == approx(np.tile(direction, (len(arrows), 1)))
    assert 0 < lengths.argmax() < len(lengths) - 1
    assert any(label.startswith("2 to 9 to 4 kN/m") for label in labels(ax))


def test_forces_and_couples_have_their_sense_and_size(ax):
    frame, case = span("fixed", None)
    case.add_nodal("B", fy=-7, mz=-3)
    fk.plot.frame(frame, "G", ax=ax)
    (tail, head), arc = shapes(ax, "forces")
    assert tail[1] > head[1]
    assert (np.diff(np.unwrap(np.arctan2(arc[:, 1], arc[:, 0] - 6))) < 0).all()
    assert {"7 kN", "3 kN.m"} <= set(labels(ax))


def test_a_large_frame_has_few_artists_and_says_that_labels_are_left_out(ax):
    frame, case = chain([(x, 0) for x in range(201)], {0: "pinned", 200: "roller"})
    case.add_nodal("N100", fy=-1)
    fk.plot.diagram(solved(frame), ax=ax)
    assert labels(ax) == ["50"]
    assert "too many to read" in words(ax)
    assert len(ax.get_children()) < 30


def test_without_axes_there_is_a_new_figure():
    figure = fk.plot.frame(uniform()).figure
    assert pyplot.fignum_exists(figure.number)
    pyplot.close(figure)


@pytest.mark.parametrize(
    ("draw", "cure"),
    [
        (lambda frame: fk.plot.frame(frame, "Q"), "use one of 'G'"),
        (lambda frame: fk.plot.frame(fk.Frame()), "add one"),
        (lambda frame: fk.plot.frame(frame, ax="left"), "Matplotlib axes"),
        (lambda frame: fk.plot.diagram(fk.analyse(frame)), "one case or combination"),
        (lambda frame: fk.plot.diagram(solved(frame), "T"), "use one of 'N', 'V', 'M'"),
        (lambda frame: fk.plot.deformed(solved(frame), scale=0), "greater than zero"),
    ],
)
def test_bad_arguments_name_the_cure(draw, cure):
    with pytest.raises(fk.InputError, match=cure):
        draw(uniform())
