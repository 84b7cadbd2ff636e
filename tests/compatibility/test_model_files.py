"""A file that was saved with a release opens whole in every later one. Never edit these models; add others.

Their records are framekit's own results at the time, so they show a change and not the truth, which is the job of
tests/validation. Record one again only for a result that was wrong, or for a better choice of bars.
"""

import json
import re
from pathlib import Path

import pytest

import framekit as fk
from tests.compatibility.results import MODELS, results_of

# Words may be improved, and rounding decides between equal peaks and between the two signs of a shape.
ONLY_THE_KEY = re.compile(
    r"/(problems|notes|advice|notices|left_out|reason|basis|at|combination|governing|demands|responses)(/|$)"
    r"|/buckling_modes/\d+/nodes/|/envelope/.*/(N|V|M|fx|fy|mz)$"
)


@pytest.mark.parametrize("file", MODELS, ids=lambda file: f"{file.parent.name}/{file.stem}")
def test_it_gives_what_it_gave(file):
    recorded, found = json.loads(file.with_suffix(".json").read_text(encoding="utf-8")), results_of(fk.load(file))
    before, now = ({re.sub(r"/\d+(?=/|$)", "", path) for path in paths} for paths in (recorded, found))
    assert before - now == set()
    wanted = {
        path: pytest.approx(value, rel=1e-4, abs=1e-9) if type(value) is float else value
        for path, value in recorded.items()
        if not ONLY_THE_KEY.search(path)
    }
    assert {path: found.get(path, "missing") for path in wanted} == wanted


def test_the_models_use_every_key_that_the_manual_lists():
    manual = (Path(__file__).parents[2] / "docs" / "model-file.md").read_text(encoding="utf-8")
    first_cells = re.findall(r"^\|([^|]+)\|", manual, re.MULTILINE)
    keys = {key for cell in first_cells for key in re.findall(r"`([a-z_]+)[`.]", cell)}
    models = " ".join(file.read_text(encoding="utf-8") for file in MODELS)
    assert len(keys) > 50
    assert sorted(keys - set(re.findall(r"\w+", models))) == []
