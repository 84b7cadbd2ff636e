import numpy as np
import pytest
from attrs import evolve
from pytest import approx

import framekit as fk
from framekit.design.results import Ties
from tests.plot.reading import drawn, labels, shapes, vertices, words
from tests.report import samples


def test_utilisation_gives_a_figure_only_to_a_member_that_is_ok(ax):
    design = samples.awkward_members()
    fk.plot.utilisation(design, ax=ax)
    assert {"V0 FAILS", "V2 NOT CHECKED", f"V6 {design.members['V6'].utilisation:.2f}"} <= set(labels(ax))
    assert len(shapes(ax, "fails")) == sum(one.verdict == "fails" for one in design.members.values())
    assert "Utilisation: FAILS" in words(ax)


def test_beam_steel_shows_what_is_provided(ax):
    beam = samples.designed().members["V1"]
    fk.plot.beam_steel(beam, ax=ax)
    assert drawn(ax, "bottom-provided")[0].get_ydata() == approx(-1e4 * beam.along.bottom_provided)


def test_an_elevation_has_each_group_of_bars_and_each_stretch_of_stirrups(ax):
    beam = samples.designed().members["V1"]
    fk.plot.beam_bars(beam, ax=ax)
    for face in ("top", "bottom"):
        groups = [(one.start, one.end) for one in beam.bars if one.face == face]
        assert [tuple(line.get_xdata()) for line in drawn(ax, face)] == groups
    assert {f"Ø{1000 * one.diameter:g} @ {100 * one.spacing:g}" for one in beam.stirrups} <= set(labels(ax))
    assert "NO anchorage" in words(ax)


def test_a_column_has_its_ties_inside_the_cover(ax):
    column = evolve(samples.designed().members["P1"], ties=Ties(0.01, 0.15, (((-0.065, 0), (0.065, 0)),)))
    fk.plot.member_section(column, 0.03, ax=ax)
    assert np.ptp(vertices(ax, "ties"), axis=0) == approx([20 - 7, 40 - 7])
    assert vertices(ax, "cross-ties").ravel() == approx([-6.5, 0, 6.5, 0])


def test_a_study_shades_the_classes_and_marks_its_mechanism(ax):
    study = samples.study()
    panels = fk.plot.joint_study(study, ax=ax).child_axes
    moments = drawn(panels[0], "beam_end_moment")[0].get_ydata()
    assert moments[1:] == approx([one.beam_end_moment for one in study.variants[1::-1]])
    assert all(drawn(panel, "unsolved") and drawn(panel, "pinned") for panel in panels)
    assert "mechanism" in words(ax)


def test_a_study_by_stiffness_marks_failing_designs(ax):
    frame = samples.portal()
    frame.cases["G"].add_distributed("V1", qy=-400)
    study = fk.compare_joints(frame, samples.CODE, stiffness=[1e6, 100])
    panel = fk.plot.joint_study(study, ax=ax).child_axes[0]
    assert len(drawn(panel, "FAILS, or not checked")) == 2
    assert [tick.get_text() for tick in panel.get_xticklabels()] == ["100", "1000000"]


def test_the_album_leaves_out_generated_combinations(tmp_path):
    outcome = fk.model.Model(code=samples.CODE, frame=samples.portal(), generates_combinations=True).run()
    assert {path.stem for path in fk.plot.save_all(outcome, tmp_path)} == {
        *("model", "loads-G", "result-G-deformed"),
        *(f"{kind}-{force}" for kind in ("result-G", "envelope") for force in "NVM"),
    }


@pytest.mark.parametrize("draw", [fk.plot.utilisation, fk.plot.beam_bars, fk.plot.joint_study])
def test_the_wrong_thing_is_refused(draw):
    with pytest.raises(fk.InputError, match="must be"):
        draw("V1")
