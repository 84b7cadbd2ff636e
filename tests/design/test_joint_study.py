"""One frame at several fixities."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from pytest import approx

import framekit as fk
from tests.support.sections import NBR

C30 = NBR.concrete("C30")
BEAM, PIER = fk.Section(fk.rectangle(0.2, 0.5), C30), fk.Section(fk.rectangle(0.3, 0.4), C30)
EI = C30.E * 0.2 * 0.5**3 / 12


def between_walls():
    """A beam in two members, between columns that do not move."""
    frame = fk.Frame()
    for name, x, y in (("A0", 0, 0), ("A", 0, 3), ("M", 2, 3), ("B", 6, 3), ("B0", 6, 0)):
        frame.add_node(name, x, y)
    for side in "AB":
        frame.add_member(f"P{side}", f"{side}0", side, PIER, rigid=True)
        frame.add_support(f"{side}0", "fixed")
    frame.add_member("V1", "A", "M", BEAM)
    frame.add_member("V2", "B", "M", BEAM)
    frame.add_case("G").add_distributed("V*", qy=-10)
    return frame


def test_the_end_moment_follows_the_fixity_of_the_whole_span():
    study = fk.compare_joints(between_walls(), fixity=[1, 0.85, 0.5, 0.1])
    ends = [30 * 3 * fixity / (2 + fixity) for fixity in (1, 0.85, 0.5, 0.1)]
    assert [one.beam_end_moment for one in study.variants] == approx(ends)
    assert [one.beam_span_moment for one in study.variants] == approx([45 - end for end in ends])
    assert [one.joint_class for one in study.variants] == ["rigid", "rigid", "semi-rigid", "pinned"]


def test_by_stiffness_and_at_chosen_joints():
    (half,) = fk.compare_joints(between_walls(), stiffness=[3 * EI / 6]).variants
    assert (half.beam_end_moment, half.joint_class) == (approx(18), "semi-rigid")
    study = fk.compare_joints(between_walls(), fixity=[0], joints="A")
    assert study.joints == (("V1", "start"),)
    assert approx(45) == study.variants[0].outcome.frame["G"].member("V2").start.M


def test_a_mechanism_is_a_row_and_the_others_are_designed():
    frame = fk.regular_frame([5], [3], PIER, BEAM, base="pinned")
    frame.add_case("G").add_distributed("V*", qy=-15)
    with ThreadPoolExecutor(2) as executor:
        study = fk.compare_joints(frame, NBR, fixity=[1, 0], executor=executor, exposure="I")
    rigid, pinned = fk.as_dict(study)["variants"]
    assert (rigid["design"]["ok"], rigid["steel_mass"] > 0, rigid["buckling_factor"] > 1) == (True, True, True)
    assert ("mechanism" in pinned["error"], pinned["drift"], pinned["fixity"]) == (True, None, 0)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "either fixity"),
        ({"fixity": [50]}, "from 0 to 1"),
        ({"fixity": [1], "joints": "M"}, "no beam-column joint at 'M'"),
        ({"fixity": [1], "cover": 0.03}, "needs a code"),
    ],
)
def test_bad_input(options, message):
    with pytest.raises(fk.InputError, match=message):
        fk.compare_joints(between_walls(), **options)
