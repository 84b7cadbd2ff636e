"""The installed command, as a user runs it."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from framekit import cli

ROOT = Path(__file__).parents[1]
PORTAL, CASES = ROOT / "examples" / "trapezoid_portal.toml", ROOT / "tests" / "validation" / "cases"


def python(*arguments, **environment):
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="cp1252", env=os.environ | environment, check=False)


def test_the_portal_prints_the_published_forces_and_steel(run):
    status, out, _ = run("run", PORTAL)
    rows = [line.split() for line in out.splitlines()]
    assert status == 0
    assert ["B", "-48.78", "-11.05", "-27.07"] in rows
    assert any(row[:1] == ["P1"] and "5.20" in row for row in rows)
    assert "Left out of the design and the quantities: anchorage" in out


def test_json_stands_alone_and_a_failed_check_gives_status_one(run):
    status, out, _ = run("run", CASES / "polygons.toml", "--json")
    assert status == 1
    assert json.loads(out)["checks"]["tee-C25-1"]["verdict"] == "fails"


def test_a_column_that_was_not_checked_gives_status_one(run, tmp_path):
    text = (ROOT / "examples" / "corner_column.toml").read_text(encoding="utf-8")
    (tmp_path / "m.toml").write_text(text.replace("l = 4.60, l0 = 3.98", "l = 7"), encoding="utf-8")
    status, out, _ = run("run", tmp_path / "m.toml")
    assert status == 1
    assert "not checked" in out
    assert ": ok" not in out


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("refuse-hinges-in-line.toml", "mechanism"),
        ("refuse-misspelt-key.toml", "end_joint"),
        ("absent.toml", "cannot be read"),
    ],
)
def test_bad_input_gives_status_two_and_names_the_file(run, name, words):
    status, out, err = run("run", CASES / name, "--json")
    assert (status, out) == (2, "")
    assert name in err
    assert words in err


def test_a_fault_of_our_own_never_reads_as_a_verdict(run, monkeypatch):
    monkeypatch.setattr(cli, "load", lambda *_, **__: 1 / 0)
    status, _, err = run("run", PORTAL)
    assert status == 2
    assert "ZeroDivisionError" in err


def test_plots(run, tmp_path):
    status, out, err = run("run", PORTAL, "--json", "--plots", tmp_path / "new folder")
    assert status == 0
    assert f"wrote {len(list((tmp_path / 'new folder').glob('*.png')))} plots" in err
    assert "design" in json.loads(out)


def test_report_and_tables(run, tmp_path):
    report, tables = tmp_path / "memória.html", tmp_path / "tables"
    status, out, _ = run("run", PORTAL, "--json", "--report", report, "--tables", tables, "--lang", "pt")
    assert (status, "design" in json.loads(out)) == (0, True)
    assert "Memória de cálculo: trapezoid_portal" in report.read_text(encoding="utf-8")
    assert "P1;5," in (tables / "pilares.csv").read_text(encoding="utf-8-sig")


def test_the_joint_study_writes_its_plot_and_its_report(run, tmp_path):
    plot, report = tmp_path / "study.png", tmp_path / "study.html"
    run("joints", PORTAL, "--fixity", "1,0.5", "--plot", plot, "--report", report)
    assert plot.read_bytes().startswith(b"\x89PNG")
    assert "semi-rigid" in report.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("option", "value", "cure"),
    [("--lang", "fr", "pt"), ("--report", "m.toml", ".html"), ("--tables", "t.csv", ".xlsx")],
)
def test_a_bad_output_is_refused_before_the_run(run, option, value, cure):
    status, _, err = run("run", "absent.toml", option, value)
    assert (status, cure in err) == (2, True)


def test_a_windows_console_survives_any_name(tmp_path):
    text = (CASES / "three-storeys-rigid.toml").read_text(encoding="utf-8")
    (tmp_path / "m.toml").write_text(text.replace("cases.G", 'cases."ação λ"'), encoding="utf-8")
    done = python("-m", "framekit", "run", tmp_path / "m.toml", PYTHONIOENCODING="cp1252")
    assert done.returncode == 0
    assert "Case ação \\u03bb" in done.stdout


def test_import_and_frame_analysis_load_neither_numba_nor_matplotlib():
    heavy = {"numba", "matplotlib", "jinja2", "openpyxl"}
    script = f"import sys, framekit; framekit.load(sys.argv[1]).run(); print({heavy} & set(sys.modules))"
    assert python("-c", script, CASES / "three-storeys-rigid.toml").stdout.strip() == "set()"


def test_only_the_first_run_says_that_it_is_compiling(tmp_path):
    script = "from framekit.section.kernel.roots import bracket; bracket(0.0, 1.0, 2.0, 3.0)"
    first, second = (python("-c", script, NUMBA_CACHE_DIR=str(tmp_path)) for _ in range(2))
    assert "compiling" in first.stderr
    assert (second.returncode, second.stderr) == (0, "")


def test_an_install_that_can_keep_no_cache_still_works(tmp_path):
    # A file stands where each folder would go, which stops even an administrator.
    shutil.copytree(Path(cli.__file__).parent, tmp_path / "framekit", ignore=shutil.ignore_patterns("__pycache__"))
    blocked = tmp_path / "framekit" / "section" / "kernel" / "__pycache__"
    blocked.touch()
    script = f"""import sys; sys.path.insert(0, {str(tmp_path)!r})
from framekit.section.kernel.roots import bracket
print(bracket(0.0, 1.0, 2.0, 3.0).far, bracket.stats.cache_path)"""
    folders = dict.fromkeys(("NUMBA_CACHE_DIR", "XDG_CACHE_HOME", "HOME"), str(blocked))
    far, cache = python("-c", script, **folders).stdout.split(maxsplit=1)
    assert far == "2.0"
    assert cache.strip() == "None" or sys.platform == "win32"  # Windows names the user's cache folder itself


def test_a_frame_that_buckles_gives_status_one_in_first_order_too(run, tmp_path):
    text = (CASES / "buckling-cantilever.toml").read_text(encoding="utf-8")
    (tmp_path / "m.toml").write_text(text.replace("G = 1.4", "G = 14"), encoding="utf-8")
    status, out, _ = run("run", tmp_path / "m.toml")
    assert status == 1
    assert "'ULS' is past the critical load (buckling factor 0.381)" in out


def test_stability_and_trains_in_tables_and_json(run):
    for name, words in (("ten_storeys", "On first-order forces"), ("bridge_girder", "3215.73")):
        assert words in run("run", ROOT / "examples" / f"{name}.toml")[1]
    found = json.loads(run("run", ROOT / "examples" / "ten_storeys.toml", "--json")[1])
    peak = found["frame"]["envelope"]["members"]["PA1"]["M_max"]
    assert peak["value"] == found["frame"]["results"][peak["combination"]]["members"]["PA1"]["M_max"]
    assert found["design"]["stability"]["sway"] is False


def test_convert(run, tmp_path):
    assert run("convert", PORTAL, tmp_path / "portal.vtu")[0] == 0
    assert "ULS:M" in (tmp_path / "portal.vtu").read_text(encoding="utf-8")
    status, _, err = run("convert", PORTAL, tmp_path / "portal.dwg")
    assert (status, "'.vtu'" in err) == (2, True)
