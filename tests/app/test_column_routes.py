"""The column page's routes give the library's own numbers, and refuse what is malformed."""

import base64
import copy
import json
import math
import tomllib
from collections import Counter
from importlib import resources
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import pytest
from pytest import approx

import framekit as fk
from framekit.report.language import catalogue

CORNER = {
    "name": "P1",
    "code": "NBR6118:2014",
    "material": {"concrete": "C30"},
    "steel": "CA-50",
    "shape": {"kind": "rectangle", "b": 0.25, "h": 0.6},
    "bars": {"rule": "rectangle", "inset": 0.04, "nx": 2, "ny": 6, "diameter": 0.02},
    "le_x": 4.6,
    "le_y": 4.23,
    "options": {"method": "auto"},
    "cases": [{"name": "A", "Nd": 2590, "Mx": {"base": -59.5, "top": 59.5}, "My": {"base": -49, "top": 49}}],
}
AWKWARD_FILE = """
format = 1
code = "NBR6118:2023"
materials.own = { fck = "32.5 MPa", aggregate = "basalt" }
sections.wide = { material = "own", rectangle = [0.3, 0.6], bars = [{ layout = "rectangle", inset = 0.05 }] }
sections.slim = { material = "own", rectangle = [0.3, 0.4], bars = [{ layout = "rectangle", inset = 0.05 }] }
sections.ring = { material = "C40", ring = [0.6, 0.2], bars = [{ layout = "circle", inset = 0.05, count = 8 }] }
checks.one = { section = "wide", Nd = 100 }

[columns]
A = { section = "ring", Nd = 900, le_x = 6, le_y = 6, cantilever = true, transverse_x = { q = 4 }, method = "General" }
B = { section = "ring", Nd = 500, le_x = 6, le_y = 6, cantilever = true, bow_y = 0.02, method = "General" }

[columns.C]
sections = [{ at = 0, section = "wide" }, { at = 1, section = "slim" }]
Nd = 1500
le_x = { l = 4, l0 = 3 }
le_y = 4
Mx = { base = 90, top = 20, between = [[0.5, 140]] }
"""


@pytest.fixture(scope="module")
def ask(address):
    def asking(route, status=200, **body):
        headers = {"Content-Type": "application/json"}
        request = Request(f"{address}api/column/{route}", json.dumps(body).encode(), headers)
        try:
            response = build_opener(ProxyHandler({})).open(request, timeout=300)
        except HTTPError as error:
            response = error
        with response:
            answer = json.load(response)
            assert response.status in (status if isinstance(status, tuple) else (status,)), (body, answer)
        return answer

    return asking


def loaded(*forces, **changes):
    cases = [CORNER["cases"][0] | {"name": f"case {Nd}", "Nd": Nd} for Nd in forces]
    return CORNER | {"cases": cases} | changes


def test_every_method_gives_the_librarys_numbers(ask):
    model = fk.loads(ask("save", columns=[CORNER])["text"])
    rows = ask("methods", column=CORNER)["methods"]
    assert (rows[0]["method"], rows[0]["M_total"][1]) == ("curvature", approx(119.98, abs=0.005))
    for row in rows:
        check = model.code.check_column(model.columns["A"].column, row["method"])
        assert (row["verdict"], row["utilisation"]) == (check.verdict, check.utilisation)


def test_the_worst_case_is_drawn_unless_another_is_asked_for(ask):
    column = loaded(1000, 3200, 2590)
    answer = ask("check", column=column)
    assert [one["verdict"] for one in answer["cases"]] == ["ok", "fails", "ok"]
    assert (answer["worst"], answer["Nd"]) == (1, 3200)
    answer = ask("check", column=column, case=0)
    assert (answer["worst"], answer["Nd"]) == (1, 1000)


def test_a_state_is_on_the_envelope_with_its_zone(ask):
    state = ask("state", column=CORNER, angle=0)["state"]
    envelope = ask("check", column=CORNER)["envelopes"]["real"]
    assert state["at"] == approx([max(Mx for Mx, _ in envelope), 0], abs=1e-3)
    assert state["zone_area"] == approx(0.25 * state["x"])
    assert [y for _, y in state["neutral_axis"]] == approx([0.3 - state["x"]] * 2)
    assert state["concrete_force"] + sum(bar["force"] for bar in state["bars"]) == approx(2590)


@pytest.mark.parametrize(
    ("column", "verdict", "has_envelope"),
    [
        (loaded(9000), "fails", False),
        (loaded(-500), "ok", True),
        (loaded(0), "ok", True),
        (loaded(1800, le_y=9), "fails", True),
        (loaded(300, le_y=9, options={"method": "curvature"}), "not checked", True),
        (loaded(2590, bars=CORNER["bars"] | {"diameter": None}), "sized", True),
        (loaded(1e6, bars=CORNER["bars"] | {"diameter": None}), "fails", False),
    ],
)
def test_awkward_columns_are_answered(ask, column, verdict, has_envelope):
    answer = ask("check", column=column)
    assert (answer["chosen"]["verdict"], bool((answer["envelopes"] or {}).get("real"))) == (verdict, has_envelope)
    assert len(ask("methods", column=column)["methods"]) == 5
    assert (ask("state", column=column, angle=1)["state"] is not None) == has_envelope


def test_instability_is_told_where_the_points_look_safe(ask):
    column = loaded(1800, le_y=9)
    chosen = ask("check", column=column)["chosen"]
    assert chosen["lacks_equilibrium"]
    assert max(one["utilisation"] for one in chosen["demands"]) < 1
    assert all(shape["is_limit"] for shape in ask("methods", column=column)["shapes"])


def test_suggested_bars_resist_and_are_what_is_saved(ask):
    column = loaded(1500, 2000, suggested=True, cover=0.03, bars=None)
    answer = ask("check", column=column)
    assert [one["verdict"] for one in answer["cases"]] == ["ok", "ok"]
    saved = fk.loads(ask("save", columns=[column])["text"]).run().columns
    assert [one.utilisation for one in saved.values()] == [one["utilisation"] for one in answer["cases"]]
    assert ask("check", 422, column=loaded(9000, suggested=True))["field"] == "suggested"


def test_opening_and_saving_loses_nothing_unsaid(ask):
    found = ask("open", content=base64.b64encode(AWKWARD_FILE.encode("utf-16")).decode())
    assert found == ask("open", document=tomllib.loads(AWKWARD_FILE))
    assert [[case["name"] for case in one["cases"]] for one in found["columns"]] == [["A", "B"], ["C"]]
    assert found["left_out"] == ["checks"]
    columns = [one | {"code": found["code"]} for one in found["columns"]]
    saved, original = fk.loads(ask("save", columns=columns)["text"]), fk.loads(AWKWARD_FILE)
    assert [one.column for one in saved.columns.values()] == [one.column for one in original.columns.values()]
    assert ask("check", column=columns[1])["envelopes"]["at"] is not None
    assert ask("section", column=columns[1])["bounds"] == [-0.15, -0.3, 0.15, 0.3]


def test_a_file_cannot_name_another(ask):
    document = {"format": 1, "code": "NBR6118:2026", "column_table": "columns.csv"}
    assert "cannot name a file" in ask("open", 422, document=document)["error"]


PLACED = [{"x": 0, "y": 0, "diameter": 0.02}, {"x": 0.2, "y": 0, "diameter": 0.02}]


@pytest.mark.parametrize(
    ("changes", "field", "portuguese"),
    [
        ({"bars": {"rule": "placed", "placed": PLACED}}, "bar.1.x", "a barra 2 está fora"),
        ({"bars": {"rule": "placed", "placed": PLACED[:1] * 2}}, "bar.1.x", "as barras 1 e 2"),
        ({"bars": {"rule": "placed", "placed": []}}, "rule", "não há barras"),
        ({"bars": CORNER["bars"] | {"inset": 0.2}}, "inset", "0,2 m à face"),
        ({"shape": {"kind": "ring", "diameter": 0.4, "wall": 0.3}}, "wall", "uma parede"),
        ({"shape": {"kind": "rectangle", "b": 15, "h": 15}}, "shape", "são em cm"),
        ({"shape": {"kind": "polygon", "outline": [[0, 0], [1, 1], [1, 0], [0, 1]]}}, "polygon", "cruza"),
    ],
)
def test_an_error_names_its_field(ask, changes, field, portuguese):
    answer = ask("check", 422, column=CORNER | changes, lang="pt")
    assert (answer["field"], portuguese in answer["error"]) == (field, True)


def spoiled(value):
    """Each way to put one wrong thing in it."""
    yield from (None, "x", "\ud800", -1, 1e300, math.nan, True, [], [[1]], {}, {"\ud800": 1})
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            for wrong in spoiled(value[key]):
                changed = copy.copy(value)
                changed[key] = wrong
                yield changed


def test_malformed_requests_are_refused_and_never_a_fault(ask):
    others = {"varying": None, "suggested": False, "cantilever": False, "diagram": "parabola"}
    for column in spoiled(CORNER | others):
        for route in ("section", "check"):
            ask(route, (200, 422), column=column)
    for wrong in spoiled(0):
        ask("check", (200, 422), column=CORNER | {"bars": {"rule": "placed", "placed": [wrong]}})
        ask("check", 422, column=CORNER | {"shape": {"kind": "polygon", "outline": wrong}})
        ask("check", 422, column=CORNER | {"varying": {"sections": wrong, "stations": wrong}})
        ask("methods", 422, column=CORNER, case=wrong)
        ask("state", (200, 422), column=CORNER, angle=wrong)
        ask("open", 422, document=wrong)
        ask("open", 422, content=wrong)
        ask("save", 422, columns=wrong)
        ask("save", (200, 422), columns=[CORNER | {"name": wrong}])
        ask("report", 422, column=wrong)


def test_the_pages_catalogue_repeats_no_other():
    files = [one for one in resources.files("framekit.report").joinpath("pt").iterdir() if one.name.endswith(".toml")]
    tables = {file.name: tomllib.loads(file.read_text(encoding="utf-8")) for file in files}
    counts = Counter(key for table in tables.values() for key in table)
    assert [key for key in tables["workbench_column.toml"] if counts[key] > 1 or key not in catalogue("pt")] == []
