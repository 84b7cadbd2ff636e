"""Other programs' files, from the command line."""

import json
from pathlib import Path

from pytest import approx

from tests.io.ftool.test_ftool import NEUTRAL, simple_span

EXAMPLES = Path(__file__).parents[1] / "examples"


def test_from_ftool_through_sap2000_to_a_model_file(run, tmp_path):
    ftl, s2k, toml = (tmp_path / f"viga.{suffix}" for suffix in ("ftl", "s2k", "toml"))
    ftl.write_text(simple_span(), encoding="cp1252")
    assert "own reader" in run("convert", ftl, s2k)[2]
    assert run("convert", s2k, toml, "--code", "NBR6118:2026", "--concrete", "C25")[0] == 0
    found = json.loads(run("run", toml, "--json")[1])
    assert found["frame"]["results"]["Caso 1"]["members"]["M1"]["M_max"] == approx(45)
    assert found["design"]["ok"]
    assert run("convert", toml, toml)[0] == 2


def test_compare_exits_by_what_it_finds(run, tmp_path):
    ftl, pos = tmp_path / "viga.ftl", tmp_path / "viga.pos"
    ftl.write_text(simple_span(), encoding="cp1252")
    for text, status, words in (
        (NEUTRAL, 0, "All 8 numbers"),
        (NEUTRAL.replace("1.728", "1.900"), 1, "2 of 8 numbers differ"),
        (NEUTRAL.replace("1 6 0 0\n2 0 0 0", "1 7 0 0\n2 1 0 0"), 2, "none of its numbers could be matched"),
    ):
        pos.write_text(text, encoding="ascii")
        found, out, error = run("compare", ftl, pos)
        assert (found, words in out + error) == (status, True)


def test_a_table_of_columns(run):
    status, out, _ = run("run", EXAMPLES / "columns.csv")
    assert (status, "Verdicts by NBR6118:2026: 1 sized, 3 ok." in out) == (0, True)
