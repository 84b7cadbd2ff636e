"""A table of columns, as people save it."""

import csv
import io
from contextlib import suppress
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import framekit as fk
from framekit.limits import LIMITS

CLEAN = (Path(__file__).parents[2] / "examples" / "columns.csv").read_text(encoding="utf-8")
ROWS = list(csv.reader(io.StringIO(CLEAN)))
BRAZILIAN = "\n".join(
    ";".join(row if index == 0 else [cell.replace(".", ",") for cell in row]) for index, row in enumerate(ROWS)
)
SHORT = "column,code,concrete,b(cm),h(cm),inset(cm),nx,ny,le_x,le_y,Nd,Mx_base,Mx_top"
ROW = "P1,NBR6118:2026,C30,25,60,4,2,6,3,3"


def read(folder, text, encoding="utf-8", **options):
    (file := folder / "pilares do térreo.csv").write_bytes(text.encode(encoding))
    return dict(fk.load(file, **options).columns)


def test_each_row_is_a_check_and_all_but_forces_carry_down(tmp_path):
    columns = read(tmp_path, CLEAN)
    wind = columns["P1 / wind"].column
    assert list(columns) == ["P1 / gravity", "P1 / wind", "P2 / gravity", "P3 / gravity"]
    assert (wind.section, wind.le_y, wind.Nd, wind.Mx.top) == (columns["P1 / gravity"].column.section, 4.23, 1850, 140)
    checked = fk.load(next(tmp_path.iterdir())).run().columns
    assert checked["P1 / gravity"].y.M_total["curvature"] == approx(119.98, abs=0.01)  # Arruda (2023)
    assert checked["P3 / gravity"].verdict == "sized"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (CLEAN, "utf-8-sig"),
        (CLEAN.replace("\n", "\r\n").replace(",", "\t"), "utf-16"),
        (CLEAN, "utf-16-le"),
        ("Pilares do térreo;;\n;;\n" + BRAZILIAN.replace("\n", "\n;;;\n"), "cp1252"),
        ("sep=;\n" + BRAZILIAN, "utf-8"),
        (
            CLEAN.replace("column,case", "PILAR, Combinação ").replace("C30", "c30").replace("-59.5", "\u221259.5"),
            "utf-8",
        ),
        (BRAZILIAN.replace("2590", "2.590,0"), "utf-8"),
        (CLEAN.replace("Nd (kN)", '"Nd\n(kN)"').replace(",0,0\n", "\n"), "utf-8"),
        (CLEAN.replace("\n", ",\n").replace(",\n", "\n", 1), "utf-8"),
        (CLEAN.replace("b (cm)", "b").replace("\nP1", "\n,,,,cm,cm,,-\nP1", 1), "utf-8"),
        ("Forces from a model in tf\n" + CLEAN, "utf-8"),
    ],
)
def test_every_dialect_gives_the_clean_files_columns(tmp_path, text, encoding):
    assert read(tmp_path, text, encoding) == read(tmp_path, CLEAN)


def test_a_share_may_be_in_percent(tmp_path):
    columns = read(tmp_path, f"{SHORT},sustained_share (%)\n{ROW},900,0,0,50\n")
    assert columns == read(tmp_path, f"{SHORT},sustained_share\n{ROW},900,0,0,0.5\n")


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Ground floor"])
    for row in ROWS:
        book.active.append(
            [float(cell) if cell.lstrip("-").replace(".", "").isdigit() else cell or None for cell in row]
        )
    book.save(file := tmp_path / "columns.xlsx")
    assert fk.load(file).columns == read(tmp_path, CLEAN)
    book.active["M3"] = "=1.4*1850"
    book.save(file)
    with pytest.raises(fk.InputError, match="row 3 has a formula with no result"):
        fk.load(file)


def test_a_model_file_lends_its_sections_to_a_table(tmp_path):
    (tmp_path / "rows.csv").write_text("column;section;Nd;le_x;le_y\nP1;round;800;3;3\n", encoding="utf-8")
    (file := tmp_path / "model.toml").write_text(
        'format = 1\ncode = "NBR6118:2026"\ncolumn_table = "rows.csv"\n'
        '[sections.round]\nmaterial = "C30"\ncircle = 0.3\n'
        'bars = [{ layout = "circle", inset = 0.045, count = 6, diameter = 0.0125 }]\n',
        encoding="utf-8",
    )
    assert fk.load(file).run().columns["P1"].ok


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BRAZILIAN.replace("2590", "2.590"), r"row 2: Nd \(kN\) = 2.590 is ambiguous; write 2.59, or 2590"),
        (CLEAN.replace("4.23", "4,23"), "row 2 has '49' under no heading"),
        (CLEAN.replace("b (cm)", "b"), "row 2.*looks like"),
        (CLEAN.replace("Mx_top", "Mx_tip"), "'Mx_tip' is unknown; did you mean 'Mx_top'"),
        (CLEAN.replace("Nd (kN)", "Nd (m)"), "wrong dimension"),
        (CLEAN.replace("P1,wind", "P1,gravity"), "already in the table"),
        (CLEAN.replace("NBR6118:2026", ""), "names no design code"),
        (CLEAN.replace("1850", ""), "row 3: it has no Nd"),
        ("", "no rows"),
        (CLEAN.replace("2590", "2.590"), "2.590 is ambiguous"),
        (BRAZILIAN.replace("2590", "2,595"), "write 2.5950, or 2595"),
        (f"{SHORT}\n{ROW},900,1.200,0\n", "Mx_base = 1.200 is ambiguous"),
        (f"{SHORT}\n{ROW},900,12,5,\n", "row 2 has more cells"),
        (f"{SHORT},notes\n{ROW},900,12,5,80\n", "row 2 has the bare number 80"),
        (f'{SHORT},notes\n{ROW},900,0,0,"\n{ROW},9000,0,0,"\n', "row 2 has a quote"),
        (f"{SHORT}\n{ROW},900,,80\n".replace(",", " "), "row 2 has fewer cells"),
        (f"Forces in tf\n{SHORT}\n{ROW},90,0,0\n", "row 1 speaks of tf, but 'Nd' has no unit"),
        (f"{SHORT.removesuffix(',Mx_top')}\n{ROW},9000,0\n{CLEAN}", "rows 1 and 3 are different headings"),
        (CLEAN.replace("\nP1", "\n,,,,mm\nP1", 1), "is in cm, but the row below it says mm"),
        (CLEAN[: CLEAN.index("1100") + 3], "stops in the middle of row 5"),
    ],
)
def test_what_is_wrong_or_ambiguous_is_named(tmp_path, text, message):
    with pytest.raises(fk.InputError, match=message):
        read(tmp_path, text)


def test_a_file_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setitem(LIMITS, "bytes in a file", 100)
    with pytest.raises(fk.InputError, match="over 100 bytes in a file"):
        read(tmp_path, CLEAN)


@pytest.mark.parametrize(
    "make",
    [
        lambda: fk.Polygon([(index, index**2) for index in range(2001)]),
        lambda: fk.Section(fk.rectangle(1, 1), fk.Material(3e7), bars=[fk.Bar(0, 0)] * 2001),
        lambda: fk.regular_frame([5] * 1000, [3] * 1000, None, None),
    ],
)
def test_other_limits(make):
    with pytest.raises(fk.InputError, match="which is the limit"):
        make()


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.integers(0, len(CLEAN)), st.integers(0, 12), st.text('",;\t\n\r.0e-x(\x00', max_size=4))
def test_a_garbled_table_is_read_or_refused(tmp_path_factory, start, length, junk):
    columns = None
    with suppress(fk.InputError):
        columns = read(tmp_path_factory.getbasetemp(), CLEAN[:start] + junk + CLEAN[start + length :])
    assert columns is None or 1 <= len(columns) <= 4
