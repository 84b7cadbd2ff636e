"""Concrete grades for an imported frame."""

import pytest

import framekit as fk
from tests.io.sap2000.samples import CANTILEVER, frames, joints, rectangle, s2k, said

TWO_SPANS = {"joints": joints(a=(0, 0), b=(4, 0), c=(2, 0)), **frames(F="ac", H="cb")}


@pytest.fixture
def graded(tmp_path):
    def load(concrete, **changes):
        (file := tmp_path / "frame.s2k").write_text(s2k(**changes), encoding="utf-8")
        return fk.load(file, code="NBR6118:2026", concrete=concrete)

    return load


def strengths(model):
    return [getattr(member.profile.material, "fck", None) for member in model.frame.members.values()]


@pytest.mark.parametrize("second", ["AnalSect=S", "AnalSect=R MatProp=D"])
def test_equal_materials_keep_their_own_grades(graded, second):
    tables = TWO_SPANS | {
        "materials": [CANTILEVER["materials"], CANTILEVER["materials"].replace("=C ", "=D ")],
        "sections": [rectangle("R", 0.2, 0.5), rectangle("S", 0.2, 0.5).replace("=C ", "=D ")],
        "assigned": ["Frame=F AnalSect=R", f"Frame=H {second}"],
    }
    assert strengths(graded({"C": "C25", "D": "C50"}, **tables)) == [25_000, 50_000]
    assert strengths(graded({"D": "C50"}, **tables)) == [None, 50_000]


@pytest.mark.parametrize("shear_area", ["0.083", "0.073"])
@pytest.mark.parametrize("concrete", ["C25", {"C": "C25"}])
def test_a_grade_reaches_every_section_of_its_material(graded, shear_area, concrete):
    tables = TWO_SPANS | {
        "sections": [rectangle(name, 0.2, 0.5).replace("AS2=0.083", f"AS2={shear_area}") for name in "RS"],
        "assigned": ["Frame=F AnalSect=R", "Frame=H AnalSect=S"],
        "modifiers": [],
    }
    assert strengths(graded(concrete, **tables)) == [25_000, 25_000]


def test_the_loads_that_the_design_leaves_out_are_named(graded):
    notices = graded(
        "C25",
        patterns=["LoadPat=P DesignType=Dead", "LoadPat=W DesignType=Wind AutoLoad=Some"],
        cases=[*(f"Case={name} Type=LinStatic" for name in "QWS"), "Case=MODAL Type=LinModal"],
        terms=[f"Case={case} LoadName={pattern} LoadSF=1" for case, pattern in ("QP", "WW", "SP")],
        combinations="ComboName=U CaseName=Q ScaleFactor=1",
    ).notices
    assert said(notices, "warning", "verdicts leave out 'W', 'S';")
    assert said(notices, "taken as the ultimate ones")


@pytest.mark.parametrize(("wind", "verdict"), [("", "ok"), (" AutoLoad=Some", "partly checked")])
def test_a_design_that_lacks_a_skipped_load_is_never_ok(graded, wind, verdict):
    design = (
        graded(
            "C25",
            patterns=["LoadPat=P DesignType=Dead", f"LoadPat=W DesignType=Wind{wind}"],
            cases=[*(f"Case={name} Type=LinStatic" for name in "QW"), "Case=MODAL Type=LinModal"],
            terms=[f"Case={case} LoadName={pattern} LoadSF=1" for case, pattern in ("QP", "WW")],
        )
        .run()
        .design
    )
    assert design.verdict == verdict
