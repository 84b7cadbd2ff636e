from pathlib import Path

import matplotlib
import pytest
from attrs import evolve
from matplotlib import pyplot

import framekit as fk
from framekit.model import Model
from framekit.plot.file_names import file_names
from tests.plot.reading import labels
from tests.support.beams import bare, chain, span

PORTAL = Path(__file__).parents[2] / "examples" / "trapezoid_portal.toml"
CHECK_AND_COLUMN = """
[checks.light]
section = "trapezoid"
Nd = 10

[columns.P9]
section = "trapezoid"
Nd = 500
le_x = 3
le_y = 3
"""


def awkward_frame():
    frame = fk.Frame()
    frame.add_node(r"$\oops{$", 0, 0)
    frame.add_node("柱", 4, 0)
    frame.add_member("_<V>", r"$\oops{$", "柱", bare())
    frame.add_support("柱", "fixed")
    frame.add_case(r"../$\no$ 梁").add_distributed("_<V>", qy=-1)
    return frame


def test_every_picture_is_written_and_matplotlib_is_left_as_it_was(tmp_path):
    outcome = fk.loads(PORTAL.read_text(encoding="utf-8") + CHECK_AND_COLUMN).run()
    settings, figures = matplotlib.rcParams.copy(), pyplot.get_fignums()
    paths = fk.plot.save_all(outcome, tmp_path / "plots")
    assert {path.stem for path in paths} == {
        *("model", "loads-G", "section-trapezoid", "check-light-envelope", "check-light-interaction", "column-P9"),
        *(f"result-{name}-{view}" for name in ("G", "ULS") for view in ("deformed", "N", "V", "M")),
        *(f"design-{name}{view}" for name in ("P1", "V1", "P2") for view in ("", "-section")),
        "utilisation",
    }
    assert sorted(paths) == sorted((tmp_path / "plots").iterdir())
    assert all(path.read_bytes().startswith(b"\x89PNG") for path in paths)
    assert (matplotlib.rcParams.copy(), pyplot.get_fignums()) == (settings, figures)


def test_a_column_by_the_general_method_also_has_its_shape(tmp_path):
    outcome = fk.loads(PORTAL.read_text(encoding="utf-8") + CHECK_AND_COLUMN + 'method = "general"').run()
    paths = fk.plot.save_all(evolve(outcome, frame=None, design=None, checks={}), tmp_path)
    assert {"column-P9", "column-P9-shape"} <= {path.stem for path in paths}


def test_names_stay_text(ax):
    fk.plot.frame(awkward_frame(), ax=ax).figure.draw_without_rendering()
    assert labels(ax) == [r"$\oops{$", r"\u67f1", "_<V>"]


def test_awkward_names_stay_in_the_folder(tmp_path):
    paths = fk.plot.save_all(Model(frame=awkward_frame()).run(), tmp_path / "plots")
    assert sorted(tmp_path.rglob("*.png")) == sorted(paths)
    assert {path.parent for path in paths} == {tmp_path / "plots"}


def test_file_names_are_safe_and_distinct_on_windows():
    names = ["uls", "ULS", "a/b", "a:b", "CON", "..\\up", "ação", "x" * 300]
    stems = ["uls", "ULS~2", "a_b", "a_b~2", "CON", "__up", "ação", "x" * 50]
    assert list(file_names(("loads", name, "") for name in names)) == [f"loads-{stem}.png" for stem in stems]


def test_a_folder_that_cannot_be_made_is_bad_input(tmp_path):
    (tmp_path / "taken").touch()
    with pytest.raises(fk.InputError, match="choose another place"):
        fk.plot.save_all(Model(frame=awkward_frame()).run(), tmp_path / "taken")


def test_a_model_with_only_moving_loads_has_its_pictures(tmp_path):
    model = Model(
        frame=chain([(0, 0), (6, 0)], {0: "pinned", 1: "roller"})[0],
        influence_lines={"R": {"force": "fy", "node": "N0", "path": "V1"}},
        trains={"T": {"train": fk.LoadTrain(axles=[(0, 100)]), "path": "V1"}},
    )
    paths = fk.plot.save_all(evolve(model.run(), frame=None), tmp_path)
    assert {path.stem for path in paths} == {"model", "loads-G", "influence-R", *(f"train-T-{f}" for f in "NVM")}


def test_buckling_modes_the_envelope_and_drifts_are_written(tmp_path):
    code = fk.NBR6118(2014)
    section = fk.Section(fk.rectangle(0.3, 0.5), code.concrete("C30"))
    frame, case = span("fixed", None, end=(0, 3), section=section, analysis={"buckling": True, "order": 2})
    case.add_nodal("B", fy=-10)
    frame.add_combination("down", {"G": 1})
    frame.add_combination("up", {"G": -1})
    paths = fk.plot.save_all(Model(code=code, frame=frame, stability={}).run(), tmp_path)
    others = {path.stem for path in paths if not path.stem.startswith("result")}
    assert others == {"model", "loads-G", "buckling-down-1", "drifts", *(f"envelope-{force}" for force in "NVM")}
