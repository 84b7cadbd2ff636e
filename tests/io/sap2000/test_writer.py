"""A frame written as .s2k and read back gives the same results, or says what was approximated."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import framekit as fk
from framekit.io.model_file import model_from
from framekit.io.sap2000.reader import read_model
from framekit.io.sap2000.tables import Tables
from framekit.io.sap2000.writer import model_as_s2k
from framekit.model import Model
from tests.io.sap2000.samples import said
from tests.support.random_frames import all_loads, random_document

SECTION = fk.Section(fk.rectangle(0.2, 0.5), fk.Material(24e6, unit_weight=25, alpha=1e-5))
PORTAL = """
format = 1
code = "NBR6118:2023"
analysis = { cracked = true, rigid_ends = true }
sections.column = { material = "C30", circle = 0.4 }
sections.beam = { material = "C30", t_shape = [0.8, 0.5, 0.2, 0.1] }
grid = { bays = [5], storeys = [3], column = "column", beam = "beam" }
cases.G = { self_weight = true, loads = [{ member = "VA1", qy = -20 }, { member = "VA1", at = 1, fy = -9 }] }
cases.Q = { kind = "variable", loads = [{ node = "A1", fy = -30 }] }
design = {}
"""


def assert_same_results(model, share):
    text, notices = model_as_s2k(model)
    ours, back = model.run().frame, read_model(text).run().frame
    assert list(back) == list(ours)
    for name, result in ours.items():
        for field in ("displacements", "end_forces"):
            expected = getattr(result, field)
            assert getattr(back[name], field) == approx(expected, abs=share * np.abs(expected).max())
    return notices


def propped(*names, section=SECTION, **member):
    start, end, span, case = names or "abFQ"
    frame = fk.Frame()
    frame.add_node(start, 4, 0)
    frame.add_node(end, 0, 0)
    frame.add_member(span, start, end, section, **member)
    frame.add_support(start, "fixed")
    frame.add_support(end, ux="fixed", uy=5000, angle_deg=15)
    frame.add_case(case, self_weight=True).add_point(span, 1, fx=3, fy=-10, mz=2, axes="local")
    return frame


def without_gradients_on_tapers(document):
    for load in all_loads(document):
        if (
            "temperature" in load
            and len({one["section"] for one in document["members"][load["member"]]["sections"]}) > 1
        ):
            load["temperature"] = load["temperature"]["top"]
    return document


@settings(max_examples=10)
@given(st.integers(0, 10**6))
def test_what_sap2000_can_hold_comes_back_exactly(seed):
    document = without_gradients_on_tapers(random_document(seed))
    for section in document["sections"].values():
        section["rectangle"][0] = 0.25
    for member in document["members"].values():
        member.update(rigid=False, inextensible=False)
    for load in all_loads(document):
        load.update({key: load[key][:2] for key in ("qx", "qy", "qm") if key in load})
    document["cases"]["T"] = {"loads": [{"tilt": 0.005, "of": {"G": 1.0, "Q": 0.5}}]}
    assert not said(assert_same_results(model_from(document), 1e-7), "approximated")


@settings(max_examples=5)
@given(st.integers(0, 10**6))
def test_the_rest_comes_back_closely_with_a_notice(seed):
    notices = assert_same_results(model_from(without_gradients_on_tapers(random_document(seed))), 2e-3)
    assert said(notices, "parabolic load", "approximated")
    assert said(notices, "only against", "own reader")


def test_the_codes_rules_and_combinations_are_written_and_design_is_left_out():
    model = fk.loads(PORTAL)
    assert said(model_as_s2k(model)[1], "left out", "design")
    assert_same_results(fk.loads(PORTAL.replace("design = {}", "")), 1e-6)
    assert approx(np.pi * 0.04) == read_model(model_as_s2k(model)[0]).sections["column"].polygon.A


def test_fixity_a_function_of_the_position_and_other_ties():
    def haunch(at):
        return fk.Section(fk.rectangle(0.2, 0.4 + 0.4 * (1 - at) ** 2 + 0.1 * (at > 0.6)), SECTION.material)

    frame = propped(section=haunch, start_joint=fk.Joint(fixity=0.6))
    frame.add_node("c", 2, 2)
    frame.add_member("H", "a", "c", SECTION)
    frame.add_tie("T", ["b", "c"], ["uy", "rz"])
    assert said(assert_same_results(Model(frame=frame), 1e-3), "nonprismatic")


def test_a_gradient_on_a_taper_is_noticed():
    deep = fk.Section(fk.rectangle(0.2, 0.8), SECTION.material)
    frame = propped(section=None, sections=[(0, deep), (1, SECTION)])
    frame.cases["Q"].add_temperature("F", {"top": 10, "bottom": 0})
    assert said(model_as_s2k(Model(frame=frame))[1], "gradient", "approximated")


def test_the_signs_are_sap2000s():
    """The member runs towards -X, so its local y is down, and axis 2 is up. Y points away from the viewer."""
    tables = Tables(model_as_s2k(Model(frame=propped()))[0])
    loads = {row.text("Dir"): row.number(row.text("Type")) for row in tables.rows("FRAME LOADS - POINT")}
    assert loads == {"1": 3, "2": 10, "Y": -2}
    assert tables.first("JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL").number("AngleB") == -15


def test_awkward_names_do_not_corrupt_the_file():
    frame = propped("nó=1 _", "NÓ=1 _", 'V" Dir=X', "a\nEND TABLE DATA")
    text, notices = model_as_s2k(Model(frame=frame))
    back = read_model(text).frame
    assert (*back.nodes, *back.members, *back.cases) == ("nó=1 _", "NÓ=1 _ (2)", "V' Dir=X", "a END TABLE DATA")
    assert said(notices, "renamed")
    [ours], [theirs] = fk.analyse(frame).values(), fk.analyse(back).values()
    assert theirs.end_forces == approx(ours.end_forces, abs=1e-9)


def test_a_model_without_a_frame_is_refused():
    with pytest.raises(fk.InputError, match="has none"):
        model_as_s2k(Model())
