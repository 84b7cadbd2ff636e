"""The code's rules for a whole frame, on frames whose sway has a closed form."""

import math

import numpy as np
import pytest
from pytest import approx

import framekit as fk
from tests.support.sections import NBR

C30 = NBR.concrete("C30", E=25e6)
COLUMN, BEAM = fk.Section(fk.rectangle(0.3, 0.5), C30), fk.Section(fk.rectangle(0.2, 0.6), C30)
EI = 2 * 25e6 * 0.3 * 0.5**3 / 12


def cantilevers(storeys=4, P=100.0, H=10.0, **analysis):
    """Two columns that pinned beams only keep together, with P and H on each floor."""
    frame = fk.regular_frame([6], [3] * storeys, COLUMN, BEAM, joint="pinned", rigid_floors=True, **analysis)
    floors = [f"A{floor}" for floor in range(1, storeys + 1)]
    frame.add_case("G").add_nodal(floors, fy=-P)
    frame.add_case("W", "wind").add_nodal(floors, fx=H)
    frame.add_combination("U", {"G": 1.4, "W": 1.4})
    return frame


def sways(storeys, stiffness):
    """Of each floor, under a unit force on every floor."""
    z = 3.0 * np.arange(1, storeys + 1)
    low, high = np.minimum.outer(z, z), np.maximum.outer(z, z)
    return (low**2 * (3 * high - low) / 6).sum(axis=1) / stiffness


def gamma_z(P, stiffness):
    return 1 / (1 - 1.4 * P * sways(4, stiffness).sum() / 30)


@pytest.mark.parametrize(("P", "sway"), [(50, False), (200, True)])
def test_the_verdict_uses_cracked_stiffness_and_the_result_the_models(P, sway):
    frame = cantilevers(P=P, H=1)
    stability = NBR.check_stability(frame)
    assert fk.analyse(frame)["U"].gamma_z == approx(gamma_z(P, EI))
    assert fk.analyse(frame, cracked=True)["U"].gamma_z == approx(gamma_z(P, 0.8 * EI))
    assert (stability.gamma_z["U"], stability.basis, stability.sway) == (approx(gamma_z(P, 0.8 * EI)), "gamma_z", sway)
    assert stability.verdict == ("not checked" if sway else "ok")


def test_cracking_keeps_a_members_own_smaller_factor():
    frame = cantilevers(cracked=True)
    for name, factor in (("own", 0.5), ("too stiff", 0.9)):
        frame.add_member(name, "A1", "B1", BEAM, stiffness_factor=factor)
    members = fk.analyse(frame).frame.members
    assert [members[name].stiffness_factor for name in ("PA1", "VA1", "own", "too stiff")] == [0.8, 0.4, 0.5, 0.4]
    assert frame.members["PA1"].stiffness_factor == 1


@pytest.mark.parametrize(("storeys", "limit"), [(1, 0.3), (3, 0.5)])
def test_alpha_decides_below_four_storeys(storeys, limit):
    stability = NBR.check_stability(cantilevers(storeys, P=900))
    alpha = 3 * storeys * math.sqrt(900 * storeys / EI)
    assert (stability.basis, stability.storeys, stability.sway) == ("alpha", storeys, alpha > limit)
    assert (stability.alpha, stability.alpha_limit) == approx((alpha, limit))


def test_a_heavy_combination_without_wind_is_not_overlooked():
    frame = cantilevers(P=50, H=1)
    frame.add_combination("heavy", {"G": 5.6})
    stability = NBR.check_stability(frame)
    assert (stability.gamma_z["heavy"], stability.sway) == (approx(gamma_z(200, 0.8 * EI)), True)


def test_amplification_multiplies_only_the_horizontal_loads():
    frame = cantilevers(P=200, H=1, amplify=True)
    result, factor = fk.analyse(frame)["U"], 0.95 * gamma_z(200, 0.8 * EI)
    assert result.amplification == approx(factor)
    assert np.sum([result.reaction(node)[:2] for node in ("A0", "B0")], axis=0) == approx([-5.6 * factor, 1120])
    assert NBR.check_stability(frame).sway_is_covered


@pytest.mark.parametrize(
    ("options", "message"), [({"P": 400}, "'U' has gamma_z = 1"), ({"storeys": 3}, "four storeys")]
)
def test_amplification_outside_its_range_is_refused(options, message):
    with pytest.raises(fk.InputError, match=message):
        fk.analyse(cantilevers(**options, amplify=True))


def test_drifts():
    stability = NBR.check_stability(cantilevers(P=10, H=5))
    floors = 0.3 * 5 * sways(4, EI)
    assert [drift.drift for drift in stability.drifts] == approx([*np.diff(floors, prepend=0), floors[-1]])
    assert [drift.limit for drift in stability.drifts] == approx([3 / 850] * 4 + [12 / 1700])
    assert (stability.verdict, len(stability.problems)) == ("fails", 1 + (np.diff(floors) > 3 / 850).sum())


THETA_A = math.sqrt(0.75) / (100 * math.sqrt(12))


@pytest.mark.parametrize(
    ("H", "acts", "base_shear"),
    [
        (1.0, "wind", 1.0),
        (0.5, "both", 0.5 + 100 * THETA_A),
        (-0.5, "both", -0.5 - 100 * THETA_A),
        (0.05, "tilt", 100 * math.sqrt(0.75) / 300),
    ],
)
def test_tilt_against_wind(H, acts, base_shear):
    frame = cantilevers(H=H, tilt=True)
    tilt, result = NBR.check_stability(frame).tilt, fk.analyse(frame)["U"]
    assert (tilt.theta_a, tilt.combinations["U"].acts) == (approx(THETA_A), acts)
    assert result.reaction("A0").fx + result.reaction("B0").fx == approx(-1.4 * 4 * base_shear)


def test_without_wind_the_tilt_acts_each_way():
    frame = cantilevers(storeys=1, tilt=True)
    frame.add_combination("dead", {"G": 1.4})
    results = fk.analyse(frame)
    shears = [2 * results[name].reaction("A0").fx for name in ("dead+tilt", "dead-tilt")]
    assert shears == approx(np.array([-140, 140]) * math.sqrt(0.75) / 200)


def test_rigid_ends_stop_short_of_the_joints_face():
    tee = fk.Section(fk.t_shape(0.6, 0.4, 0.2, 0.1), C30)  # its centroid is 0.15 under its top
    frame = fk.regular_frame([6], [3, 3], fk.Section(fk.rectangle(0.3, 0.4), C30), tee, rigid_ends=True)
    frame.add_case("G")
    members = fk.analyse(frame).frame.members
    found = [members[name].rigid_ends for name in ("VA1", "PA1", "PA2")]
    assert np.array(found) == approx(np.array([(0.08, 0.08), (0, 0.13), (0.03, 0.13)]))


def test_code_rules_need_a_codes_concrete():
    elastic = fk.Section(fk.rectangle(0.3, 0.5), fk.Material(3e7))
    with pytest.raises(fk.InputError, match="cracked is a design code's rule"):
        fk.analyse(fk.regular_frame([5], [3], elastic, elastic), cracked=True)


def test_growth_of_one_storey_is_that_of_its_sway_stiffness():
    stability = NBR.check_stability(cantilevers(storeys=1, P=900))
    assert stability.growth["U"] == approx(1 / (1 - 1.4 * 900 * 3**2 / (3 * 0.8 * EI)))


def building(storeys, side, q, w):
    column, beam = (fk.Section(fk.rectangle(*sides), NBR.concrete("C30")) for sides in (side, (0.2, 0.5)))
    frame = fk.regular_frame([6, 6], storeys, column, beam)
    frame.add_case("G").add_distributed("V*", qy=-q)
    frame.add_case("W", "wind").add_distributed("PA*", qx=w)
    frame.add_combination("U", {"G": 1.4, "W": 1.4})
    return frame


def test_a_parapet_is_no_storey():
    frame = building([3.5], (0.2, 0.2), q=42, w=0.5)
    plain = NBR.check_stability(frame)
    frame.add_node("top", 0, 4)
    frame.add_member("parapet", "A1", "top", COLUMN)
    found = NBR.check_stability(frame)
    assert (found.storeys, found.sway, found.alpha) == (1, True, approx(plain.alpha))


@pytest.mark.parametrize("disguise", ["earth pressure", "basement"])
def test_sway_cannot_be_hidden(disguise):
    frame = building([3] * 5, (0.25, 0.3), q=40, w=1)
    assert NBR.check_stability(frame).basis == "gamma_z"
    if disguise == "basement":
        frame = building([3] * 7, (0.25, 0.3), q=40, w=1)
        frame.add_support(["C1", "C2"], ux="fixed")
    else:
        frame.cases["G"].add_distributed("PA1", qx=(300, 0))
    found = NBR.check_stability(frame)
    assert found.gamma_z["U"] < 1.1
    assert (found.basis, found.sway, found.verdict) == ("growth", True, "not checked")
    frame.analysis = fk.Frame(amplify=True).analysis
    assert not NBR.check_stability(frame).sway_is_covered


def test_past_the_critical_load_it_fails_even_in_second_order():
    found = NBR.check_stability(cantilevers(storeys=1, P=30000, order=2, cracked=True))
    assert found.verdict == "fails"
    assert "buckling factor" in found.problems[0]


def test_a_lower_roof_has_its_own_drift():
    frame = cantilevers(P=10, H=0.01)
    for name, y in (("foot", 0), ("roof", 3)):
        frame.add_node(name, 20, y)
    frame.add_member("annex", "foot", "roof", COLUMN)
    frame.add_member("level", "A4", "B4", BEAM, kind="column", truss=True)
    frame.add_support("foot", "fixed")
    frame.cases["W"].add_nodal("roof", fx=60)
    top = NBR.check_stability(frame).drifts[-1]
    assert (top.drift, top.limit) == approx((0.3 * 60 * 3**3 / (3 * EI / 2), 3 / 1700))


def test_a_wind_that_the_tilt_replaces_keeps_its_uplift():
    frame = cantilevers(H=0.05, tilt=True)
    frame.cases["W"].add_nodal("A4", fy=500)
    assert sum(fk.analyse(frame)["U+wind"].reaction(node).fy for node in ("A0", "B0")) == approx(1.4 * (400 - 500))


def test_what_the_check_leaves_out_is_said():
    frame = cantilevers(H=0.05)
    frame.add_member("brace", "A0", "B1", fk.Section(fk.rectangle(0.02, 0.02), fk.Material(2e8)), truss=True)
    elastic, tilt = NBR.check_stability(frame).notes
    assert "'brace'" in elastic
    assert "tilt = true" in tilt
