"""Any model to its file, and back."""

import tomllib
from pathlib import Path

import attrs
import pytest

import framekit as fk
from tests.support import random_frames
from tests.support.random_designs import random_frame
from tests.support.sections import NBR, section_r

ROOT = Path(__file__).parents[2]
FILES = [*sorted((ROOT / "examples").glob("*.toml")), ROOT / "examples" / "columns.csv"]
FILES += [path for path in sorted((ROOT / "tests/validation/cases").glob("*.toml")) if "refuse" not in path.name]


def again(model, folder):
    assert fk.save(model, folder / "saved.toml") == []
    return fk.load(folder / "saved.toml")


def contents(frame):
    """In order, since the arrays of results follow it."""
    cases = [
        (case.name, case.kind, case.occupancy, case.exclusive, case.self_weight, case.loads)
        for case in frame.cases.values()
    ]
    parts = frame.nodes, frame.members, frame.supports, frame.ties, frame.combinations
    return frame.analysis, cases, [list(part.items()) for part in parts]


@pytest.mark.parametrize("file", FILES, ids=lambda path: path.name)
def test_files(file, tmp_path):
    model = fk.load(file)
    saved = again(model, tmp_path)
    assert (saved.frame and contents(saved.frame)) == (model.frame and contents(model.frame))
    for name in ("code", "materials", "checks", "columns", "trains", "influence_lines", "design", "stability"):
        assert getattr(saved, name) == getattr(model, name), name


@pytest.mark.parametrize("seed", range(12))
def test_random_frames(seed, tmp_path):
    for frame in (random_frames.build(random_frames.random_document(seed)), random_frame(seed)[0]):
        saved = again(frame, tmp_path)
        assert contents(saved.frame) == contents(frame)
        assert list(saved.run().frame) == list(fk.analyse(frame))


def test_chosen_bars_and_awkward_names(tmp_path):
    section = fk.Section(fk.rectangle(0.25, 0.45), NBR.concrete("C30", E=2.9e7))
    frame = fk.regular_frame([5], [3], section, section)
    frame.add_case('peso "próprio" \\ 1.4\n[x]', self_weight=True).add_distributed("V*", qy=-30)
    barred = fk.design_frame(frame, NBR).frame_with_bars()
    assert contents(again(barred, tmp_path).frame) == contents(barred)


@pytest.mark.parametrize(
    ("section", "message"),
    [
        (lambda at: section_r(), "member 'V': its section is a function"),
        (section_r(), "only the concretes of one code"),
        (attrs.evolve(section_r(), material=NBR.concrete("C30")), "steel of your own"),
    ],
)
def test_what_a_file_cannot_hold_is_refused_and_nothing_is_written(section, message, tmp_path):
    frame = fk.Frame()
    frame.add_node("A", 0, 0)
    frame.add_node("B", 3, 0)
    frame.add_member("V", "A", "B", section)
    with pytest.raises(fk.InputError, match=message):
        fk.save(frame, tmp_path / "saved.toml")
    assert not list(tmp_path.iterdir())


def test_equal_sections_keep_their_own_names(tmp_path):
    model = fk.loads("""
        format = 1
        materials = { first = { E = 3e7 }, second = { E = 3e7 } }
        sections.column = { material = "first", rectangle = [0.2, 0.4] }
        sections.beam = { material = "second", rectangle = [0.2, 0.4] }
        grid = { bays = [5], storeys = [3], column = "column", beam = "beam" }
    """)
    fk.save(model, tmp_path / "saved.toml")
    saved = tomllib.loads((tmp_path / "saved.toml").read_text(encoding="utf-8"))
    assert sorted(member["section"] for member in saved["members"].values()) == ["beam", "column", "column"]
    assert saved["sections"]["beam"]["material"] == "second"
