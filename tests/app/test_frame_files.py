"""The frame page's ways in and out, in a real browser."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

import framekit as fk
from framekit.io.documents import document_of
from tests.app.frame_driver import Bench, expect
from tests.support.ftool_files import PIN, ROLLER, ftl, member, node

ROOT = Path(__file__).parents[2]


@pytest.fixture
def bench(page):
    return Bench(page)


def test_a_saved_file_runs_to_the_results_on_the_screen(bench, tmp_path):
    bench.open(ROOT / "examples" / "trapezoid_portal.toml")
    bench.field("x, C").fill("5.5")
    bench.root.get_by_label("Under").select_option("ULS")
    bench.tab("Forces")
    expect(bench.table.get_by_role("columnheader").first).to_have_text("ULS")
    shown = bench.table.get_by_role("row").nth(2).get_by_role("cell").all_text_contents()
    (file := tmp_path / "saved.toml").write_text(bench.saved(), encoding="utf-8")
    run = subprocess.run([sys.executable, "-m", "framekit", "run", file, "--json"], capture_output=True, check=False)
    beam = json.loads(run.stdout)["frame"]["results"]["ULS"]["members"]["V1"]
    assert [shown[0], *map(float, shown[-2:])] == [
        "V1",
        approx(beam["M_min"], abs=0.006),
        approx(beam["M_max"], abs=0.006),
    ]
    assert fk.load(file).frame.nodes["C"] == (5.5, 3)


def test_an_ftool_file_opens_and_takes_a_concrete(bench, tmp_path):
    nodes = [node(0, 0, PIN), node(4, 0, ROLLER)]
    text = ftl(nodes, [member(0, 1, uniform=1)], uniform=["0 'q' 0 -10"])
    (file := tmp_path / "viga.ftl").write_bytes(text.encode("cp1252"))
    bench.open(file)
    expect(bench.values).to_have_text(["20.00"])
    bench.root.locator("[data-field=material]").select_option(index=1)
    bench.press("Give it")
    expect(bench.inspector).to_contain_text("is now C30")
    bench.press("Design")
    expect(bench.inspector.locator(".verdict")).to_have_attribute("data-verdict", "ok")

    file.write_text("not a model")
    bench.root.locator("[type=file]").set_input_files(file)
    expect(bench.error).to_contain_text(re.compile("viga.ftl, so the frame shown is still the earlier one.*Ftool"))
    expect(bench.members).to_have_count(1)


def test_what_the_page_cannot_edit_is_shown_and_kept(bench, tmp_path):
    text = "\n".join(re.findall(r"```toml\n(.*?)```", (ROOT / "docs" / "model-file.md").read_text("utf-8"), re.S))
    text += """
        [ties]
        floor = { nodes = ["B", "C"] }
        [trains]
        cart = { length = 2, axles = [{ at = 1, P = 10 }], path = "V*" }
        [cases.S]
        loads = [{ node = "A", uy = -0.01 }, { member = "V1", temperature = 15 }, { tilt = 0.003, of = { G = 1 } }]"""
    (file := tmp_path / "whole.toml").write_text(text, encoding="utf-8")
    bench.open(file)
    for tab, words in [
        ("Members", "haunch"),
        ("Loads", "uy = -0.01"),
        ("Kept", "trains.cart"),
        ("Kept", "checks.base"),
    ]:
        bench.tab(tab)
        expect(bench.table).to_contain_text(words)
    for tab, old, new in [("Nodes", "B", "knee"), ("Members", "V1", "rafter"), ("Cases", "G", "dead")]:
        bench.tab(tab)
        bench.rename(old, new)
    bench.tab("Sections")
    bench.rename("column", "post")

    expected = json.dumps(document_of(fk.loads(text))).replace('"V*"', '["V1"]')
    for old, new in {"B": "knee", "V1": "rafter", "G": "dead", "column": "post"}.items():
        expected = expected.replace(f'"{old}"', f'"{new}"')
    assert document_of(fk.loads(bench.saved())) == json.loads(expected)


def test_names_stay_text_and_keep_their_order(bench):
    names = {"A": "10", "B": "2", "C": "__proto__", "D": '<img src=x onerror="alert(1)">'}
    for old, new in names.items():
        bench.rename(old, new)
    bench.page.reload()
    bench.press("Loads")
    expect(bench.root.locator(".label.name", has_text="<img")).to_have_text(names["D"])
    bench.tab("Reactions")
    expect(bench.table).to_contain_text(names["D"])
    expect(bench.root.locator("img")).to_have_count(0)
    assert list(fk.loads(bench.saved()).frame.nodes) == list(names.values())


def test_the_report_downloads(bench):
    bench.start("Truss")
    expect(bench.members).to_have_count(11)
    name, text = bench.downloaded("Download the report")
    assert (name, text.lower().startswith("<!doctype html"), "truss" in text) == ("truss.html", True, True)


def test_the_builder(bench):
    bench.start("Regular frame…")
    dialog = bench.root.get_by_role("dialog")
    dialog.get_by_label("Bays").fill("2x5,5; 0")
    bench.press("Build")
    expect(dialog.get_by_label("Bays")).to_have_accessible_description(re.compile("greater than zero"))
    dialog.get_by_label("Bays").fill("2x5,5; 4")
    bench.page.keyboard.press("Enter")
    expect(bench.members).to_have_count(4 * 7)
    expect(bench.field("x, D0")).to_have_value("15")


def test_the_file_that_the_server_started_with(bench, serving):
    with serving(ROOT / "examples" / "three_storeys.toml") as address:
        bench.page.goto(address)
        expect(bench.members).to_have_count(9)
        assert bench.reading(0.05, 6.01, "V2, x = 0.00") == approx(-21.9, abs=0.05)  # as Ftool gives
