"""Result tables in each of their forms. Their numbers are worked by hand, in SAP2000's signs."""

from contextlib import suppress

import openpyxl
import pytest
from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import framekit as fk
from framekit.io.compare.comparison import compare
from framekit.io.sap2000.results import readings
from tests.io.sap2000.samples import PINNED, L, joints, model, s2k, said

# A cantilever of EI = 50000 kN.m2, with 10 kN down and 6 kN of tension at its tip.
LOADED = {"forces": "Joint=b LoadPat=P F1=6 F3=-10", "cases": ["Case=Q Type=LinStatic", "Case=MODAL Type=LinModal"]}
TABLES = {
    "Joint Displacements": [
        "Joint OutputCase U1 U2 U3 R2",
        "Text Text mm mm mm Radians",
        "b Q 0.010000 0.000000 -4.266667 0.001600",
    ],
    "Joint Reactions": [
        "Joint OutputCase F1 F3 M1 M2",
        "Text Text KN KN KN-m KN-m",
        "a Q -6.000 10.000 1.2E-15 -40.0000",
    ],
    "Element Forces - Frames": [
        "Frame Station OutputCase P V2 M3",
        "Text m Text KN KN KN-m",
        "F 0.00000 Q 6.000 -10.000 -40.0000",
        "F 1.33333 Q 6.000 -10.000 -26.6667",
        "F 4.00000 Q 6.000 -10.000 3.553E-15",
    ],
    "Element Joint Forces - Frames": [
        "Frame Joint OutputCase F1 F3 M2",
        "Text Text Text KN KN KN-m",
        "F a Q -6.000 10.000 -40.0000",
        "F b Q 6.000 -10.000 0.0000",
    ],
}


def rows_of(tables):
    return [row for name, lines in tables.items() for row in ([f"TABLE:  {name}"], *map(str.split, lines), [])]


def printed(tables):
    cells = ([f"{cell.replace('Text', '').replace('_', ' '):>12}" for cell in row] for row in rows_of(tables))
    return "SAP2000 v16.1.1    1/2/24\n\n" + "\n".join(map("".join, cells))


def as_text(folder, tables=TABLES):
    (folder / "results.txt").write_text(printed(tables))
    return folder / "results.txt"


def as_csv(folder, tables=TABLES):
    (folder / "results.csv").write_text("\n".join(map(",".join, rows_of(tables))))
    return folder / "results.csv"


def as_brazilian_csv(folder):
    text = "\r\n".join(";".join(row + [""] * (6 - len(row))) for row in rows_of(TABLES))
    (folder / "results.csv").write_bytes(text.replace(".", ",").encode("utf-16"))
    return folder / "results.csv"


def as_workbook(folder):
    book = openpyxl.Workbook()
    for name, lines in TABLES.items():
        sheet = book.create_sheet(name)
        for row in rows_of({name: lines}):
            sheet.append([float(cell) if cell[-1].isdigit() and not cell[0].isalpha() else cell for cell in row])
    book.save(folder / "results.xlsx")
    return folder / "results.xlsx"


def as_s2k(folder):
    tables = {}
    for name, (header, _, *rows) in TABLES.items():
        tables[name.upper()] = [" ".join(map("=".join, zip(header.split(), row.split(), strict=True))) for row in rows]
    tables["JOINT DISPLACEMENTS"] = "Joint=b OutputCase=Q U1=1E-05 U2=0 U3=-4.26666666666667E-03 R2=0.0016"
    (folder / "results.s2k").write_text(s2k(**LOADED, **tables))
    return folder / "results.s2k"


@pytest.mark.parametrize("saved", [as_text, as_csv, as_brazilian_csv, as_workbook, as_s2k])
def test_each_form_agrees_and_a_small_change_does_not(saved, tmp_path):
    found = compare(model(**LOADED), saved(tmp_path))
    assert found
    assert len(found.differences) == 3 + 3 + 9 + 6
    assert not compare(model(**LOADED | {"forces": "Joint=b LoadPat=P F1=6.02 F3=-10"}), saved(tmp_path))


def test_the_tolerance_is_half_the_last_digit_of_the_column(tmp_path):
    for saved in (as_text, as_workbook):
        tolerances = {one.label: one.tolerance for one in readings(saved(tmp_path), model(**LOADED)).values}
        assert tolerances["joint b, U1 (mm)"] == approx(5e-7)
        assert tolerances["frame F at 0 m, M3 (KN-m)"] == tolerances["frame F at 4 m, M3 (KN-m)"] == approx(5e-5)


@pytest.mark.parametrize("keeps_source", [True, False])
def test_a_split_frame_is_found_and_each_side_of_its_joint_is_told_apart(keeps_source, tmp_path):
    read = model(
        joints=joints(a=(0, 0), b=(L, 0), c=(1, 0)), forces=["Joint=b LoadPat=P F3=-10", "Joint=c LoadPat=P F3=-5"]
    )
    tables = {
        "Element Forces - Frames": [
            "Frame Station OutputCase V2 M3",
            "F 1.0 Q -15 -30",
            "F 1.0 Q -10 -30",
            "F 3.0 Q -10 -10",
        ],
        "Element Joint Forces - Frames": ["Frame Joint OutputCase F3", "F c Q -15", "F c Q 10"],
    }
    assert compare(read if keeps_source else evolve(read, source=None), as_text(tmp_path, tables))


@pytest.mark.parametrize(
    ("changes", "columns", "values"),
    [
        ({"joints": joints(a=(L, 0), b=(0, 0))}, "V2 M3", "-10 -40"),
        ({"frame_axes": "Frame=F Angle=180"}, "V2 M3", "10 40"),
        ({"frame_axes": "Frame=F Angle=-90"}, "V3 M2", "-10 -40"),
        ({"joints": joints(a=(0, 0), b=(0, L)), "forces": "Joint=b LoadPat=P F1=10"}, "V2 M3", "10 40"),
        ({"joints": joints(a=(0, 0, 0), b=(0, L, 0))}, "V2 M3", "-10 -40"),
    ],
)
def test_signs_follow_the_frames_local_axes(changes, columns, values, tmp_path):
    tables = {"Element Forces - Frames": [f"Frame Station OutputCase {columns}", f"F 0 Q {values}"]}
    assert compare(model(**changes), as_csv(tmp_path, tables))


@pytest.mark.parametrize("keeps_source", [True, False])
def test_reactions_are_in_the_joints_local_axes(keeps_source, tmp_path):
    read = model(restraints=[f"Joint=a {PINNED}", "Joint=b U3=Yes"], joint_axes="Joint=b AngleB=-60")
    tables = {"Joint Reactions": ["Joint OutputCase F1 F3", "Text Text N N", "b Q 0.00 20000.00"]}
    assert compare(read if keeps_source else evolve(read, source=None), as_text(tmp_path, tables))


def test_printed_labels_may_have_blanks(tmp_path):
    read = model(cases='Case="my Q" Type=LinStatic', terms='Case="my Q" LoadName=P LoadSF=1')
    assert compare(read, as_text(tmp_path, {"Joint Reactions": ["Joint OutputCase StepType F3", "a my_Q _ 10.000"]}))


def test_what_has_no_counterpart_is_listed(tmp_path):
    tables = {
        "Joint Reactions": ["Joint OutputCase F2 F3", "a Q 2.0 10.0", "z Q 0 0", "b Q 0 1", "a MODAL 0 0", "a W 0 0"],
        "Base Reactions": ["OutputCase GlobalFZ", "Q 10.0"],
    }
    _, unmatched, notices = readings(as_text(tmp_path, tables), model(**LOADED))
    assert said(notices, "base reactions")
    for words in ["F2", "out of the plane"], ["'z'"], ["'b'", "support"], ["MODAL", "skipped"], ["'W'"]:
        assert said(unmatched, *words)


def test_a_column_or_a_unit_is_never_passed_over(tmp_path):
    found = compare(model(), as_csv(tmp_path, {"Joint Reactions": ["Joint OutputCase F3 FX", "a Q 10.0 99.0"]}))
    assert not found
    assert said(found.unmatched, "'fx'")
    tables = {"Joint Reactions": ["Joint OutputCase F1 F3", "Text Text KN Tonf", "a Q 0.0 10.0"]}
    with pytest.raises(fk.InputError, match="both KN and Tonf"):
        compare(model(), as_csv(tmp_path, tables))


def test_other_files_are_left_to_other_readers(tmp_path):
    for text in ("node,ux\nb,0.1\n", s2k(), ""):
        (tmp_path / "other.csv").write_text(text)
        assert readings(tmp_path / "other.csv", model()) is None


@settings(max_examples=150)
@given(
    st.sampled_from([as_text, as_csv, as_s2k]), st.floats(0, 1), st.integers(0, 2000), st.text(' \n,"-E9', max_size=3)
)
def test_damaged_results_are_read_or_refused(tmp_path_factory, saved, where, length, junk):
    path = saved(tmp_path_factory.getbasetemp())
    text = path.read_text()
    start = int(where * len(text))
    path.write_text(text[:start] + junk + text[start + length :])
    with suppress(fk.InputError):
        readings(path, model(**LOADED))
