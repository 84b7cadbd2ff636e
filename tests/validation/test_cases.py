"""Model files with results that others published or that independent programs gave; each names its source."""

import json
import re
from functools import reduce
from operator import getitem
from pathlib import Path

import pytest

import framekit as fk

CASES = sorted((Path(__file__).parent / "cases").glob("*.toml"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.stem)
def test_case(case):
    expected = json.loads(case.with_suffix(".expected.json").read_text(encoding="utf-8"))
    if "refused" in expected:
        with pytest.raises(fk.FramekitError) as refusal:
            fk.loads(case.read_text(encoding="utf-8")).run()
        for words in expected["refused"]:
            assert re.search("|".join(words), str(refusal.value), re.IGNORECASE)
        return
    found = fk.as_dict(fk.load(case).run())
    for path, wanted in expected["values"].items():
        value = reduce(getitem, path.split("."), found)
        assert value == (pytest.approx(wanted[0], abs=wanted[1]) if isinstance(wanted, list) else wanted), path
