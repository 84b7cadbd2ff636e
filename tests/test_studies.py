"""Work that is shared out gives what it gives here."""

import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from operator import mul
from pathlib import Path

import pytest

import framekit as fk
from framekit.parallel import Crew
from tests.design.test_joint_study import between_walls

ROOT = Path(__file__).parents[1]


def test_a_value_that_fails_does_not_lose_the_others():
    seen = []
    trials = fk.parameter_study(
        lambda h: fk.rectangle(1, 1 / h).A, [2, 0, -1, 4], progress=lambda *done: seen.append(done)
    )
    assert [trial.result for trial in trials] == [0.5, None, None, 0.25]
    assert ("ZeroDivisionError" in trials[1].error, "greater than zero" in trials[2].error) == (True, True)
    assert seen[-1] == (4, 4)


def test_the_joint_study_on_processes():
    with ProcessPoolExecutor(1, get_context("spawn")) as executor:
        study = fk.compare_joints(between_walls(), fixity=[1, 0.5], executor=executor)
    assert [variant.beam_end_moment for variant in study.variants] == pytest.approx([30, 18])


def test_the_example_on_a_local_dask_cluster(tmp_path):
    pytest.importorskip("distributed", reason='the Dask example needs pip install "dask[distributed]"')
    script = ROOT / "examples" / "study_on_dask.py"
    lines = subprocess.run([sys.executable, script], capture_output=True, text=True, check=True, cwd=tmp_path).stdout
    first, *others = lines.splitlines()
    assert "greater than zero" in first
    assert ["costing" in line for line in others] == [True] * 4


@pytest.mark.parametrize("function", [mul, lambda a, b: a * b], ids=["can be sent", "cannot"])
def test_a_crew_does_every_piece_once(function):
    with Crew(2, int) as crew:
        crew._arrivals[0].result()
        assert sorted(crew.map(function, 2, range(100))) == list(range(0, 200, 2))


def test_a_frame_designed_on_two_cores(monkeypatch):
    nbr = fk.NBR6118(2026)
    section = fk.Section(fk.rectangle(0.25, 0.45), nbr.concrete("C30"))
    frame = fk.regular_frame([5] * 4, [3] * 3, section, section)
    frame.add_case("G").add_distributed("V*", qy=-20)
    monkeypatch.setattr("framekit.design.frames._MEMBERS_FOR_A_CORE", 1)
    start = Crew.__init__
    monkeypatch.setattr(
        Crew,
        "__init__",
        lambda crew, *rest: start(crew, *rest) or (crew.size > 1 and crew._arrivals[0].result()) or None,
    )
    alone, shared = (fk.design_frame(frame, nbr, cores=cores).members for cores in (1, 2))
    assert [(name, one.bars, one.utilisation) for name, one in shared.items()] == [
        (name, one.bars, one.utilisation) for name, one in alone.items()
    ]
