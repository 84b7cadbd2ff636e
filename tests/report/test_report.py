import pytest
from attrs import evolve
from pytest import approx

import framekit as fk
from framekit.report.symbols import typeset, with_units
from tests.report import samples
from tests.report.reading import Page, written
from tests.report.samples import DOLLARS, FORMULA, SCRIPT


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    return written(samples.designed(), tmp_path_factory.mktemp("report"))


def test_the_summary_comes_first_and_each_member_has_its_part(page):
    chapters = [" ".join(heading.split()) for heading in page.headings]
    assert chapters[:2] == ["Summary ok", "Inputs"]
    assert chapters[-5:] == ["Beams", "Beam V1 ok", "Columns", "Column P1 ok", "Column P2 ok"]
    design = samples.designed()
    assert page.row(f"{design.steel_mass:.1f}", f"{design.cost:.2f}")
    assert all(line[1:] in page.text for line in (design.basis, *design.left_out, *design.notices))
    assert f"V1 {design.members['V1'].utilisation:.2f}" in page.pictures[0]


def test_a_checker_can_follow_a_step_by_hand(page):
    clause, _, formula, numbers, value, limit, unit, holds = filter(None, page.row("the shear on the struts"))
    given = {term.split()[0]: term.split()[2:] for term in numbers.split("; ")}
    assert (clause, unit, holds, given["bw"], given["fcd"]) == ("17.4.2.2", "kN", "yes", ["20", "cm"], ["21.43", "MPa"])
    assert formula.endswith("0.27 (1 - fck / 250) fcd bw d")
    assert float(value) == approx(1.4 * 25 * 5 / 2, rel=0.02)
    assert float(limit) == approx(0.27 * 0.88 * 2.143 * 20 * float(given["d"][0]), rel=1e-3)


def test_it_needs_no_script_and_no_other_file(page):
    assert not {tag for tag, _ in page.tags} & {"script", "link", "iframe", "object"}
    links = [value for _, attributes in page.tags for key, value in attributes.items() if key in ("src", "href")]
    assert all(link.startswith(("data:image/svg+xml;", "#")) for link in links)


def test_portuguese_has_decimal_commas_but_for_clauses(tmp_path):
    page = written(samples.designed(), tmp_path, "pt")
    assert page.row("17.4.2.2", "a força cortante nas bielas", "sim")[3].endswith("fcd = 21,43 MPa")
    assert not [word for picture in page.pictures for word in picture if "." in word.replace("kN.m", "")]


@pytest.mark.parametrize("lang", ["en", "pt"])
def test_names_stay_text(tmp_path, lang):
    page = written(samples.oddly_named(), tmp_path, lang)
    assert "script" not in {tag for tag, _ in page.tags}
    assert all(page.row(name) for name in (SCRIPT, DOLLARS, FORMULA))
    assert {SCRIPT, DOLLARS, FORMULA} <= set(page.pictures[1])
    assert next(row for row in page.rows if row[0] in ("Combination", "Combinação"))[1] == "top"


def test_only_ok_looks_safe(tmp_path):
    design = samples.awkward_members()
    page = written(design, tmp_path)
    assert page.headings[0].split() == ["Summary", "fails"]
    for name, member in design.members.items():
        assert f"{member.kind.capitalize()} {name} {member.verdict}" in page.headings
        assert all(line[1:] in page.text for line in (*member.problems, *member.advice, *member.notes))
    assert f"{design.members['V2'].utilisation:.3f}" not in page.row("V2", "not checked", "chosen")
    assert page.row("the web's width", "NO")
    assert {"V0 FAILS", "V2 NOT CHECKED", "V5 sized", "V7 not designed"} <= set(page.pictures[0])


def test_a_problem_of_the_frame_fails_the_report_though_every_member_is_ok():
    page = Page(evolve(samples.designed(), problems=("it drifts too far",))._repr_html_())
    assert page.headings[0].split() == ["Summary", "fails"]
    assert "It drifts too far." in page.text


def test_both_analyses_of_a_frame_that_sways_are_told_apart(tmp_path):
    page = written(samples.swaying(), tmp_path)
    assert "The design is on second-order forces with cracked stiffness" in page.text
    assert {"The model's own analysis", "Stability by the model's own analysis fails"} <= set(page.headings)


def test_checks_and_single_columns_are_reported(tmp_path):
    page = written(samples.example("corner_column"), tmp_path)
    assert {"Section check about-x ok", "Single column by-stiffness ok"} <= set(page.headings)
    assert page.row("total moment about y, by curvature", "120")


def test_moving_loads_are_reported_with_no_verdict(tmp_path):
    page = written(samples.example("bridge_girder"), tmp_path)
    assert {"Summary", "Influence line midspan", "Train vehicle"} <= set(page.headings)
    assert page.row("V2", "-1317.04", "3215.73")
    assert "verdict ok" not in page.classes()


def test_a_study_tells_of_its_mechanism(tmp_path):
    page = written(samples.study(), tmp_path)
    assert page.row("0", "pinned", "mechanism")
    assert page.row("0.5", "semi-rigid", "ok", f"{samples.study().variants[1].beam_span_moment:.2f}")


def test_an_old_report_survives_an_interruption(tmp_path):
    def interrupt(done, total):
        raise KeyboardInterrupt

    (path := tmp_path / "report.html").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        fk.write_report(samples.designed(), path, progress=interrupt)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_bad_input_names_the_cure(tmp_path):
    with pytest.raises(fk.InputError, match="design_frame or compare_joints returns, not a Frame"):
        fk.write_report(samples.portal(), tmp_path / "report.html")
    with pytest.raises(fk.InputError, match=r"must end in \.html"):
        fk.write_report(samples.designed(), tmp_path / "report.pdf")


def test_symbols():
    assert with_units({"d": 0.455, "sigma_s": 250e3, "new": 2.0}) == "d = 45.5 cm; sigma_s = 250 MPa; new = 2 [kN, m]"
    assert typeset("rho_r <= 1 under 'rho_<r>'") == "\u03c1<sub>r</sub> ≤ 1 under &#39;rho_&lt;r&gt;&#39;"
