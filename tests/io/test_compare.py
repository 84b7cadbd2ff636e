"""Typed tables of results, and the search for why they differ."""

import pytest

import framekit as fk

SECTION = fk.Section(fk.rectangle(0.2, 0.5), fk.Material(2.5e7, unit_weight=25))


def cantilever():
    """4 m, with 10 kN at its tip: it drops 4.096 mm, and 0.046 mm more in shear."""
    frame = fk.Frame()
    frame.add_node("A", 0, 0)
    frame.add_node("B", 4, 0)
    frame.add_member("V", "B", "A", SECTION)
    frame.add_support("A", "fixed")
    frame.add_case("P").add_nodal("B", fy=-10)
    return frame


@pytest.fixture
def compared(tmp_path):
    def compare(text, encoding="utf-8", **options):
        (file := tmp_path / "typed.csv").write_text(text, encoding=encoding)
        return fk.compare(cantilever(), file, **options)

    return compare


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("node,uy (mm),fy,mz\nB,-4.096,,\nA,,10.0,40.0\n", {}),
        ("Resultados da tela;;\n\nNó;DY [mm];Obs\nB;-4,10;ponta\n", {"encoding": "cp1252"}),
        ("Job 12\nBlock B\nMonday\nnode;uy (mm)\nB;-4,10\n", {}),
        ("x\ty\tM (kN.cm)\n1\t0\t3000\n", {"encoding": "utf-16"}),
        ("member at M V\nV end -40.0 10.0\nV 1.5 -15.0 10.0\n", {"signs": "ftool"}),
        ("Barra;Posição;M;V\n;m;tf.m;kN\nV;fim;-4,08;10\n", {"signs": "sap2000"}),
    ],
)
def test_tables_as_people_type_them(compared, text, options):
    assert compared(text, **options)


def test_the_tolerance_is_the_printed_precision(compared):
    assert compared("node,uy (mm)\nB,-4.1\n")
    assert not compared("node,uy (mm)\nB,-4.1000\n")
    assert compared("node,uy (mm)\nB,-4.1000\n", tolerance=0.002)


def test_a_bare_zero_is_not_half_a_metre(compared):
    assert compared("node,uy\nA,0\n")
    assert not compared("node,uy\nB,0\n")


@pytest.mark.parametrize("lean", [-1e-3, 0, 1e-3])
def test_sap2000_takes_a_column_that_barely_leans_as_upright(tmp_path, lean):
    frame = fk.Frame()
    frame.add_node("A", 0, 0)
    frame.add_node("B", lean, 4)
    frame.add_member("P", "A", "B", SECTION)
    frame.add_support("A", "fixed")
    frame.add_case("W").add_nodal("B", fx=10)
    (file := tmp_path / "typed.csv").write_text("member,at,V,M\nP,start,10.0,40.0\n", encoding="utf-8")
    assert fk.compare(frame, file, signs="sap2000")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("node,uy (mm)\nB,-4.1421\n", "includes shear deformation: with that, everything agrees"),
        ("node,fy,mz\nA,20.0,60.0\n", "adds self weight in case 'P'"),
        ("member,at,M\nV,end,-40.0\nV,2,-20.0\n", "signs are opposite"),
        ("node,uy\nB,-4.0960\n", "check the units"),
        ("node,fy,mz\nA,14.0,56.0\n", "1.4 times ours"),
    ],
)
def test_the_likely_cause(compared, text, cause):
    found = compared(text)
    assert not found
    assert cause in found.causes[0]


def test_what_is_not_matched_does_not_pass(compared):
    found = compared("node,fy\nA,10\nZ,3\n")
    assert (found.agrees, found.disagreements, found.unmatched) == (False, (), ("row 3: there is no node 'Z'",))
    with pytest.raises(fk.InputError, match="none of its numbers could be matched"):
        compared("node,fy\nZ,3\n")
    with pytest.raises(fk.InputError, match="'fz' is unknown"):
        compared("node,fy,fz\nA,10,0\n")
