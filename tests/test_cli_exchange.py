"""Other programs' files, from the command line."""

import json
import sys
from pathlib import Path

import pytest
from pytest import approx

from framekit import cli
from tests.io.ftool.test_ftool import NEUTRAL, simple_span

EXAMPLES = Path(__file__).parents[1] / "examples"


@pytest.fixture
def framekit(monkeypatch, capsys):
    def call(*arguments):
        monkeypatch.setattr(sys, "argv", ["framekit", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            cli.main()
        return stop.value.code, *capsys.readouterr()

    return call


def test_from_ftool_through_sap2000_to_a_model_file(framekit, tmp_path):
    ftl, s2k, toml = (tmp_path / f"viga.{suffix}" for suffix in ("ftl", "s2k", "toml"))
    ftl.write_text(simple_span(), encoding="cp1252")
    assert "own reader" in framekit("convert", ftl, s2k)[2]
    assert framekit("convert", s2k, toml, "--code", "NBR6118:2026", "--concrete", "C25")[0] == 0
    found = json.loads(framekit("run", toml, "--json")[1])
    assert found["frame"]["results"]["Caso 1"]["members"]["M1"]["M_max"] == approx(45)
    assert found["design"]["ok"]
    assert framekit("convert", toml, toml)[0] == 2


def test_compare_exits_by_what_it_finds(framekit, tmp_path):
    ftl, pos = tmp_path / "viga.ftl", tmp_path / "viga.pos"
    ftl.write_text(simple_span(), encoding="cp1252")
    for text, status, words in (
        (NEUTRAL, 0, "All 8 numbers"),
        (NEUTRAL.replace("1.728", "1.900"), 1, "2 of 8 numbers differ"),
        (NEUTRAL.replace("1 6 0 0\n2 0 0 0", "1 7 0 0\n2 1 0 0"), 2, "none of its numbers could be matched"),
    ):
        pos.write_text(text, encoding="ascii")
        found, out, error = framekit("compare", ftl, pos)
        assert (found, words in out + error) == (status, True)


def test_a_table_of_columns(framekit):
    status, out, _ = framekit("run", EXAMPLES / "columns.csv")
    assert (status, "Verdicts by NBR6118:2026: 1 sized, 3 ok." in out) == (0, True)
