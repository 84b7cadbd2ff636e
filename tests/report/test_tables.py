import codecs
import csv

import openpyxl
import pytest
from pytest import approx

import framekit as fk
from tests.report import samples
from tests.report.samples import FORMULA


def records(rows):
    headings, *others = rows
    return [dict(zip(headings, row, strict=True)) for row in others]


def test_a_workbook_has_numbers_in_the_units_of_its_headings(tmp_path):
    design = samples.designed()
    book = openpyxl.load_workbook(*fk.write_tables(design, tmp_path / "tables.xlsx"))
    (beam,) = records(book["Beams"].values)
    assert (beam["Member"], beam["Verdict"]) == ("V1", "ok")
    assert beam["As bottom (cm²)"] == approx(1e4 * design.members["V1"].As_bottom, rel=1e-10)
    assert {row["Column"] for row in records(book["Column - Steps"].values)} == {"P1", "P2"}
    assert sum(row["fy (kN)"] for row in records(book["Reactions"].values) if row["Loading"] == "G") == approx(125)


def test_a_name_never_becomes_a_formula(tmp_path):
    book = openpyxl.load_workbook(*fk.write_tables(samples.oddly_named(), tmp_path / "tables.xlsx"))
    assert FORMULA in [row["Member"] for row in records(book["Columns"].values)]
    assert {cell.data_type for sheet in book for row in sheet.iter_rows() for cell in row} == {"s", "n"}
    fk.write_tables(samples.oddly_named(), tmp_path)
    assert f"\n'{FORMULA}," in (tmp_path / "columns.csv").read_text(encoding="utf-8-sig")


@pytest.mark.parametrize(
    ("lang", "name", "delimiter", "mark"),
    [("en", "envelope-of-forces", ",", "."), ("pt", "envoltoria-de-esforcos", ";", ",")],
)
def test_csv_files_open_in_the_excel_of_their_language(tmp_path, lang, name, delimiter, mark):
    paths = fk.write_tables(samples.designed(), tmp_path / "new", lang)
    assert sorted(paths) == sorted((tmp_path / "new").iterdir())
    data = (tmp_path / "new" / f"{name}.csv").read_bytes()
    assert data.startswith(codecs.BOM_UTF8)
    least = records(csv.reader(data.decode("utf-8-sig").splitlines(), delimiter=delimiter))[1]["M_min (kN.m)"]
    assert mark in least
    assert float(least.replace(mark, ".")) == approx(samples.designed().results.envelope().member("V1").M.min.value)


def test_a_study_has_a_row_for_each_variant(tmp_path):
    book = openpyxl.load_workbook(*fk.write_tables(samples.study(), tmp_path / "study.xlsx"))
    assert [row["Verdict"] for row in records(book["Variants"].values)] == ["ok", "ok", "mechanism"]
    assert [row["Fixity"] for row in records(book["Fixity - Beams"].values)] == [1, 0.5]


def test_one_csv_file_cannot_hold_them(tmp_path):
    with pytest.raises(fk.InputError, match="a folder for CSV files"):
        fk.write_tables(samples.designed(), tmp_path / "tables.csv")
