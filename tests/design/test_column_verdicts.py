"""A designed column is ok only with bars, and only if every combination lets it be."""

import pytest

import framekit as fk
from tests.support.sections import NBR


def pinned(shape, grade, height, loads, **options):
    frame = fk.Frame()
    frame.add_node("A", 0, 0)
    frame.add_node("B", 0, height)
    frame.add_member("P", "A", "B", fk.Section(shape, NBR.concrete(grade)))
    frame.add_support("A", "pinned")
    frame.add_support("B", ux="fixed")
    for name, (Nd, M) in loads.items():
        frame.add_case(name.lower(), "wind").add_nodal("B", fy=-Nd, mz=M)
        frame.add_combination(name, {name.lower(): 1})
    return fk.design_frame(frame, NBR, cover=0.03, **options).members["P"]


@pytest.mark.parametrize(
    ("h", "height", "heavy", "light", "options", "verdict", "clause"),
    [
        # 11.7 sqrt(12) / 0.2 = 202.6, which is allowed only below 0.1 fcd Ac = 171 kN.
        (0.6, 3, 175, (20, 250), {"members": {"P": {"le_y": 11.7}}}, "fails", "15.8.1"),
        (0.4, 6, 200, (-150, 40), {"creep": False}, "partly checked", "15.8.4"),
        (0.4, 3, 600, (-150, 40), {"minimum_moment": "none"}, "partly checked", "11.3.3.4.3"),
    ],
)
def test_a_rule_that_only_the_heavier_combination_breaks(h, height, heavy, light, options, verdict, clause):
    column = pinned(fk.rectangle(0.2, h), "C20", height, {"HEAVY": (heavy, 0), "LIGHT": light}, **options)
    assert (column.governing, column.verdict) == ("LIGHT", verdict)
    assert any("HEAVY" in problem and clause in problem for problem in column.problems)


@pytest.mark.parametrize("method", ["curvature", "secant"])
def test_an_overloaded_column_fails_by_a_method_that_covers_only_some_layouts(method):
    # With 8 % of steel, 0.16 m2 of C30 carries about 8,300 kN.
    assert pinned(fk.trapezoid(0.3, 0.5, 0.4), "C30", 4.5, {"A": (9000, 30)}, method=method).verdict == "fails"


def test_a_column_left_without_bars_by_its_group_is_not_ok():
    frame, section = fk.Frame(), fk.Section(fk.rectangle(0.2, 0.3), NBR.concrete("C25"))
    for floor, node in enumerate("ABC"):
        frame.add_node(node, 0, 3 * floor)
        frame.add_support(node, ux="fixed", uy="free" if floor else "fixed")
    frame.add_member("P1", "A", "B", section)
    frame.add_member("P2", "B", "C", section)
    frame.add_case("G").add_nodal("B", fy=-2500).add_nodal("C", fy=-500)
    lower, upper = fk.design_frame(frame, NBR, cover=0.03, groups={"all": ["P*"]}).members.values()
    assert (lower.verdict, upper.verdict, upper.bars) == ("fails", "not checked", ())
