import math

import pytest

import framekit as fk
from tests.support.beams import bare, solved, span

ELASTIC = fk.Material(E=3e7)
BOX, TEE = fk.Section(fk.rectangle(0.2, 0.4), ELASTIC), fk.Section(fk.t_shape(0.6, 0.4, 0.2, 0.1), ELASTIC)


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda f, c: f.add_node("A", 1, 1), "node 'A': that name is already in use"),
        (lambda f, c: f.add_node("C", math.nan, 1), "node 'C': x must be a finite number"),
        (lambda f, c: f.add_node("C", "1", 1), "x must be a number"),
        (lambda f, c: f.add_member("W", "A", "b", BOX), "member 'W': there is no node 'b'; did you mean 'B'"),
        (lambda f, c: f.add_member("W", "A", "A", BOX), "same place"),
        (lambda f, c: f.add_member("W", "A", "B"), "either `section` or `sections`"),
        (lambda f, c: f.add_member("W", "A", "B", BOX, end_joint="hinge"), "end_joint cannot be 'hinge'"),
        (lambda f, c: f.add_member("W", "A", "B", BOX, end_joint={"fixity": 50}), "fixity must be from 0 to 1"),
        (lambda f, c: f.add_member("W", "A", "B", BOX, end_joint={"fixity": 1, "stiffness": 1}), "only one"),
        (lambda f, c: f.add_member("W", "A", "B", BOX, rigid_ends=(3, 3)), "leave some"),
        (lambda f, c: f.add_member("W", "A", "B", sections=[(0, BOX), (6, BOX)]), "at must be from 0 to 1"),
        (lambda f, c: f.add_member("W", "A", "B", sections=[(0.2, BOX), (1, BOX)]), "must rise from 0"),
        (lambda f, c: f.add_member("W", "A", "B", sections=[(0, BOX), (1, TEE)]), "different numbers of vertices"),
        (lambda f, c: f.add_member("W", "A", "B", sections=[(0, BOX), (1, bare())]), "cannot turn gradually"),
        (lambda f, c: (f.add_node("C", 500, 0), f.add_member("W", "A", "C", BOX)), "looks like cm"),
        (lambda f, c: f.add_support("A", "fixed"), "already in use"),
        (lambda f, c: (f.add_node("C", 9, 0), f.add_support("C", ux="free")), "holds nothing"),
        (lambda f, c: f.add_case("Q", "live"), "kind cannot be 'live'"),
        (lambda f, c: f.add_case("Q", "wind", occupancy="office"), "only a variable case"),
        (lambda f, c: f.add_combination("G", {"G": 1}), "already in use"),
        (lambda f, c: f.add_combination("U", {"Q": 1}), "no case 'Q'"),
        (lambda f, c: c.add_point("V", 6.1, fy=1), "off the member"),
        (lambda f, c: c.add_point("V", 1, fy=1, axes="projected"), "axes cannot be 'projected'"),
        (lambda f, c: c.add_distributed("V", qy=[1, 2, 3, 4]), "not 4"),
        (lambda f, c: c.add_distributed("V", qy=1, from_=4, to=2), "must be less than"),
        (lambda f, c: (f.add_node("C", 9, 0), fk.analyse(f)), "node 'C' belongs to no member"),
        (lambda f, c: (f.add_case("W", self_weight=True), fk.analyse(f)), "member 'V' has no unit_weight"),
        (lambda f, c: fk.analyse(f, shear_deformation=True), "member 'V'.*shear_area"),
        (lambda f, c: fk.analyse(f, shear=True), "unknown key 'shear'"),
        (lambda f, c: (f.add_member("W", "A", "B", lambda at: 0.3), fk.analyse(f)), "member 'W'.*must be a Section"),
        (lambda f, c: fk.analyse(f)["ULS"], "no result for 'ULS'"),
        (lambda f, c: solved(f).member("V").M(7), "off the member"),
    ],
)
def test_the_error_names_the_item_and_the_cure(mistake, message):
    with pytest.raises(fk.InputError, match=message):
        mistake(*span("pinned", "roller"))


def test_a_case_left_out_of_every_combination_gets_a_notice():
    frame, _ = span("pinned", "roller")
    frame.add_case("Q", "variable")
    frame.add_combination("U", {"G": 1.4})
    results = fk.analyse(frame)
    assert results.notices == ("case 'Q' is in no combination",)
    assert "U" in results
    assert "X" not in results


def test_loose_nodes_and_heated_ties_are_noticed():
    section = fk.Section(fk.rectangle(0.2, 0.4), fk.Material(3e7, alpha=1e-5))
    frame = fk.regular_frame([5], [3], section, section, rigid_floors=True)
    frame.add_node("twin", 5, 0)
    frame.add_support("twin", "fixed")
    frame.add_member("brace", "twin", "A1", section, truss=True)
    frame.add_case("T", "temperature").add_temperature("VA1", 20)
    heated, loose = fk.analyse(frame).notices
    assert "ties do not expand" in heated
    assert "'B0' and 'twin'" in loose
