"""A result cannot be taken for safe by a bare `if`."""

from pathlib import Path

import pytest

import framekit as fk

PORTAL = Path(__file__).parents[1] / "examples" / "trapezoid_portal.toml"


def checks(Nd):
    nbr, shape = fk.NBR6118(2026), fk.rectangle(0.3, 0.3)
    section = fk.Section(shape, nbr.concrete("C30"), bars=fk.rectangle_bars(shape, 0.04, diameter=0.016))
    return [section.check(Nd), nbr.check_column(fk.Column(section, Nd=Nd, le_x=2.5, le_y=2.5))]


# The concrete and the steel together carry about 2,000 kN.
@pytest.mark.parametrize(("Nd", "is_safe"), [(500, True), (5000, False)])
def test_a_check_has_no_truth_value(Nd, is_safe):
    for check in checks(Nd):
        assert check.ok is is_safe
        with pytest.raises(TypeError, match=r"test `\.ok`"):
            bool(check)


def test_a_design_and_its_members_have_no_truth_value():
    design = fk.load(PORTAL).run().design
    assert {member.kind for member in design.members.values()} == {"beam", "column"}
    for result in (design, *design.members.values()):
        with pytest.raises(TypeError, match=r"test `\.ok`"):
            bool(result)
