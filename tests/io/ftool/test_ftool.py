"""Ftool's models, against closed forms, and its result files."""

import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import framekit as fk
from framekit.io.formats import imported
from tests.support.ftool_files import CLAMP, PIN, ROLLER, ftl, member, node

EI, EA = 2.5e7 * 0.2 * 0.5**3 / 12, 2.5e7 * 0.1
UNIFORM = ["0 'carga, q' 0 -10"]
TRAIN = ["'TB'\n1\n2\n0 -100\n2 -100\n0\n-5\n-5\n2\n0\n1"]


def solved(text):
    outcome = imported(text, ".ftl").run()
    return next(iter(outcome.frame.values())), outcome


def simple_span(**lists):
    return ftl([node(0, 0, PIN), node(6, 0, ROLLER)], [member(0, 1, uniform=1)], uniform=UNIFORM, **lists)


@pytest.mark.parametrize("version", [212, 301, 400, 401])
def test_each_version(version):
    lists = {"nodal": ["'P' 0 -10 0"]}
    if version == 212:
        lists = {"nodal": ["P 0 -10 0"], "materials": ["C 2\n 2.5e+007 25 1e-005"], "sections": ["S 1 0\n 0.5 0.2"]}
    switches = "0 0 0 0" if version == 212 else "0 0 0 0 1"
    result, _ = solved(ftl([node(0, 0, CLAMP), node(4, 0, load=1)], [member(0, 1, switches)], version, **lists))
    assert result.node("N2").uy == approx(-10 * 4**3 / (3 * EI))


def test_a_member_drawn_towards_the_first_node_keeps_its_hinge_and_its_axes():
    text = ftl([node(0, 0, CLAMP), node(6, 0, CLAMP)], [member(1, 0, "1 0 0 0 1", uniform=1)], uniform=["1 'q' 0 10"])
    assert tuple(solved(text)[0].reaction("N1")) == approx((0, 37.5, 45))


def test_a_closed_truss():
    nodes, hinged = [node(0, 0, PIN), node(8, 0, ROLLER), node(4, 3, load=1)], "1 1 0 0 1"
    result, _ = solved(
        ftl(nodes, [member(0, 1, hinged), member(1, 2, hinged), member(2, 0, hinged)], nodal=["'P' 0 -12 0"])
    )
    assert result.end_forces[:, 0, 0] == approx([8, -10, -10])


def test_temperature_and_settlement():
    nodes = [node(0, 0, "1 1 1 -90"), node(6, 0, CLAMP, moved="1 0 -0.01 0")]
    forces = solved(ftl(nodes, [member(0, 1, thermal=1)], thermal=["'T' 30 10"]))[0].member("M1").start
    assert approx((-EA * 1e-5 * 20, EI * 1e-5 * 20 / 0.5 - 6 * EI * 0.01 / 36)) == (forces.N, forces.M)


def test_a_turned_pin_settles_along_its_own_axes():
    nodes = [node(0, 0, CLAMP), node(6, 0, "1 1 0 90", moved="1 -0.01 0 0")]
    result, outcome = solved(ftl(nodes, [member(0, 1)]))
    assert tuple(result.reaction("N1")) == approx((0, 3 * EI * 0.01 / 6**3, 3 * EI * 0.01 / 6**2), abs=1e-6)
    assert any("is a guess" in notice for notice in outcome.notices)


def test_what_is_known_only_second_hand_gets_a_warning():
    nodes = [node(0, 0, PIN), node(6, 0, "0 2 0 0", springs="0 1000 0")]
    result, outcome = solved(
        ftl(nodes, [member(0, 1, linear=1, moments=1)], linear=["0 'q' 0 0 0 -12"], moments=["'m' 6 0"])
    )
    assert result.node("N2").uy == approx(-23 / 1000)
    assert [notice.startswith("warning") for notice in outcome.notices] == [True] * 3


@pytest.mark.parametrize(
    ("entry", "A", "I", "shear_area"),
    [
        ("'g' 0 0\n 0.1 0.05 0.002 0 0 0", 0.1, 0.002, 0.05),
        ("'r' 1 1\n 0.5 0.2", 0.1, 0.5 * 0.2**3 / 12, 0.1 / 1.2),
        ("'i' 2 0\n 0.5 0.2 0.05 0.1", 0.055, (0.2 * 0.5**3 - 0.15 * 0.3**3) / 12, 0.025),
        ("'c' 5 0\n 0.5 0.2 0.05 0.1", 0.055, (0.2 * 0.5**3 - 0.15 * 0.3**3) / 12, 0.025),
        ("'o' 7 0\n 0.4", math.pi * 0.04, math.pi * 0.4**4 / 64, math.pi * 0.02),
        ("'b' 11 0\n 0.5 0.3 0.05 0.1", 0.09, (0.3 * 0.5**3 - 0.2 * 0.3**3) / 12, 0.05),
    ],
)
def test_sections_with_ftools_own_shear_areas(entry, A, I, shear_area):
    nodes = [node(0, 0, CLAMP), node(2, 0, load=1)]
    result, _ = solved(ftl(nodes, [member(0, 1, "0 0 0 1 1")], nodal=["'P' 10 10 0"], sections=[entry]))
    assert result.node("N2")[:2] == approx((20 / (2.5e7 * A), 80 / (7.5e7 * I) + 20 / (1e7 * shear_area)), rel=1e-6)


def test_a_train_runs_along_the_deck_over_the_static_load():
    moving = solved(simple_span(trains=TRAIN))[1].trains["TB"]
    assert moving.member("M1").M(3).max == approx(45 + 5 * 4.5 + 100 * 1.5 + 100 * 0.5)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("<#list users as user>", "not an Ftool model"),
        (simple_span().replace("400 0", "211"), "Ftool 2.11"),
        (simple_span(sections=["'W' 15 0\n 3 4"]), "catalogue"),
        (simple_span().replace("1\n'Caso 1' 1", "2\n'a' 1\n'b' 1"), "several load cases"),
        (ftl([node(0, 0, CLAMP), node(4, 0)], [member(0, 1, section=0)]), r"\(0, 0\) to \(4, 0\): it has no section"),
        (simple_span()[:-12], "cut short"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(fk.InputError, match=message):
        imported(text, ".ftl")


def test_an_imported_frame_is_given_a_grade_and_designed(tmp_path):
    (file := tmp_path / "pórtico.FTL").write_text(simple_span(), encoding="cp1252", newline="\r\n")
    model = fk.load(file, code="NBR6118:2026", concrete="C25")
    assert "Seção 20x50" in model.sections
    assert model.run().design.members["M1"].ok


NEUTRAL = """%HEADER
A made-up neutral file
%NODE.COORD
2
1 6 0 0
2 0 0 0
%ELEMENT.BEAM
1
1 1 1 1 1 1 2
%RESULT
%RESULT.CASE.STEP.NODAL.DISPLACEMENT
 2 'Displacements'
 1 +0.000e+000 +0.000e+000 +0.000e+000 +0.000e+000 +0.000e+000 +1.728e-003
 2 +0.000e+000 +0.000e+000 +0.000e+000 +0.000e+000 +0.000e+000 -1.728e-003
%RESULT.CASE.STEP.ELEMENT.NODAL.SCALAR
 1
 'SIGMA_YY '
%RESULT.CASE.STEP.ELEMENT.NODAL.SCALAR.DATA
 1
 1
 -3.00000e+001
 -3.00000e+001
%END
"""


def compared(folder, results, model=None, **options):
    (file := folder / "results.txt").write_text(results, encoding="utf-8")
    return fk.compare(imported(model or simple_span(), ".ftl"), file, **options)


def test_a_neutral_file_is_matched_by_position(tmp_path):
    assert len(compared(tmp_path, NEUTRAL).differences) == 8
    assert compared(tmp_path, NEUTRAL)
    assert len(compared(tmp_path, NEUTRAL.replace("+1.728", "+1.730")).disagreements) == 1


def test_an_exported_line_is_recognised_by_its_values(tmp_path):
    backwards = ftl([node(0, 0, PIN), node(6, 0, ROLLER)], [member(1, 0, uniform=1)], uniform=UNIFORM)
    assert compared(tmp_path, "3\n0.000\t0.000\n2.000\t40.000\n6.000\t0.000\n", backwards)
    shear = compared(tmp_path, "2\n0.000\t3.058\n6.000\t-3.058\n", backwards)
    assert (shear.agrees, "as V, in tf" in shear.notices[-1]) == (True, True)
    assert compared(tmp_path, "1\n3.000\t267.500\t45.000\n", simple_span(trains=TRAIN), force="M")


def garbled(text):
    lines = text.split("\n")
    words = st.sampled_from(["", "0", "-1", "2", "99", "1e29", "nan", "'", "x", "1 1", "0 0 0 0 0 0 0 0 0 0 0", "%END"])
    changes = st.dictionaries(st.integers(0, len(lines) - 1), words, max_size=3)
    changed = changes.map(lambda new: "\n".join(new.get(index, line) for index, line in enumerate(lines)))
    return changed | st.integers(0, len(text)).map(lambda end: text[:end])


@settings(max_examples=300, derandomize=True, deadline=None)
@given(garbled(simple_span(trains=TRAIN, thermal=["'T' 1 2"])))
def test_a_garbled_model_is_read_or_refused(text):
    try:
        outcome = imported(text, ".ftl").run()
    except fk.FramekitError as error:
        message = str(error)
    else:
        message = next(iter(outcome.frame))
    assert message


@settings(max_examples=150, derandomize=True, deadline=None)
@given(garbled(NEUTRAL) | garbled("3\n0.000\t0.000\n2.000\t40.000\n6.000\t0.000\n"))
def test_garbled_results_are_compared_or_refused(tmp_path_factory, text):
    found = None
    with suppress(fk.InputError):
        found = compared(tmp_path_factory.getbasetemp(), text)
    assert found is None or found.differences
