"""Whole frames: chosen bars, groups, quantities, and what the design rests on."""

import json
import math
import pickle
from functools import cache

import numpy as np
import pytest
from pytest import approx

import framekit as fk
from framekit.design.suggestion import suggest_bars
from tests.support.random_designs import random_frame
from tests.support.sections import NBR

C30 = NBR.concrete("C30")
SEEDS = [0, 1, 2, 3, 5, 6, 7, 10, 11, 12]


@cache
def designed(seed):
    frame, code, options = random_frame(seed)
    return fk.design_frame(frame, code, **options)


@pytest.mark.parametrize("seed", SEEDS)
def test_chosen_bars_pass_when_given_back(seed):
    _, code, options = random_frame(seed)
    first = pickle.loads(pickle.dumps(designed(seed)))
    again = fk.design_frame(first.frame_with_bars(), code, **options)
    assert {(one.verdict, one.chosen) for one in first.members.values()} == {("ok", True)}
    assert {(one.verdict, one.chosen) for one in again.members.values()} == {("ok", False)}
    assert again.steel_mass == approx(first.steel_mass, rel=0.01)


def test_chosen_column_steel_is_close_to_the_required():
    columns = [one for seed in SEEDS for one in designed(seed).members.values() if one.kind == "column"]
    ratios = [one.As_provided / max(one.As_required, math.pi * 1e-4) for one in columns]  # four 10 mm bars
    assert min(ratios) >= 1
    assert np.mean(ratios) <= 1.2


def portal(column=(0.25, 0.4), load=300, storeys=(3,), **analysis):
    frame = fk.regular_frame(
        [5], storeys, fk.Section(fk.rectangle(*column), C30), fk.Section(fk.rectangle(0.2, 0.5), C30), **analysis
    )
    frame.add_case("G").add_distributed("V*", qy=-20).add_nodal("B1", fy=-load)
    return frame


def test_quantities_and_cost():
    design = fk.design_frame(portal(), NBR, cover=0.03, prices={"steel": 10, "concrete": 500, "formwork": 80})
    assert (design.concrete_volume, design.quantities.formwork_area) == approx((0.6 + 0.5, 6 * 1.3 + 5 * 1.2))
    assert design.cost == approx(10 * design.steel_mass + 500 * 1.1 + 80 * 13.8)
    column, beam = design.members["PA1"], design.members["VA1"]
    ties, size = column.ties, column.ties.diameter
    length = 2 * (0.65 - 4 * 0.03 - 2 * size) + 0.1 + sum(math.dist(*ends) + 0.1 for ends in ties.cross_ties)
    volume = 3 * column.As_provided + math.ceil(3 / ties.spacing - 1e-9) * length * math.pi * size**2 / 4
    assert column.quantities.steel_mass == approx(7850 * volume)
    bars = sum(one.count * (one.end - one.start) * math.pi * one.diameter**2 / 4 for one in beam.bars)
    assert sum(mass for size, mass in beam.quantities.steel.items() if size > 0.007) == approx(7850 * bars, rel=1e-3)


def test_a_group_shares_the_heavier_layout():
    alone = fk.design_frame(portal(load=1700), NBR).members
    grouped = fk.design_frame(portal(load=1700), NBR, groups={"all": "P*"}).members
    assert alone["PA1"].As_provided < alone["PB1"].As_provided
    assert grouped["PA1"].bars == grouped["PB1"].bars
    assert (grouped["PA1"].group, grouped["PA1"].ok, grouped["PB1"].ok) == ("all", True, True)


def test_grouped_beams_each_hold():
    frame = portal(storeys=(3, 3))
    frame.cases["G"].add_point("VA2", 1, fy=-60)
    found = fk.design_frame(frame, NBR, groups={"beams": "V*"}).members
    assert (found["VA1"].bars, found["VA1"].stirrups) == (found["VA2"].bars, found["VA2"].stirrups)
    assert found["VA1"].ok
    assert found["VA2"].ok


def test_lengths_and_moments_out_of_the_plane():
    frame = portal()
    frame.add_combination("ULS", {"G": 1.4})
    members = {"P*": {"le_y": 4}, "PB1": {"le_x": 2.5, "My": {"G": {"base": -20, "top": 30}}}}
    design = fk.design_frame(frame, NBR, members=members).members["PB1"]
    column = design.check.column
    assert (column.le_x, column.le_y, column.My.base, column.My.top) == approx((2.5, 4, -28, 42))
    assert next(one.value for one in design.steps if "struts, out of" in one.name) == approx(70 / 3)


def test_bars_far_from_a_corner_get_cross_ties():
    shape = fk.rectangle(0.25, 0.8)
    frame = fk.regular_frame(
        [5],
        [3],
        fk.Section(shape, C30, bars=fk.rectangle_bars(shape, 0.045, 2, 4, 0.016)),
        fk.Section(fk.rectangle(0.2, 0.5), C30),
    )
    frame.add_case("G").add_nodal(["A1", "B1"], fy=-500)
    ties = fk.design_frame(frame, NBR).members["PA1"].ties
    assert (ties.diameter, ties.spacing) == approx((0.005, 0.19))
    assert sorted(start[1] for start, _ in ties.cross_ties) == approx([-0.71 / 6, 0.71 / 6], abs=1e-5)


def test_shear_closes_up_a_columns_ties():
    frame = portal(storeys=(1.5,), load=0)
    frame.add_case("W", "wind").add_nodal("A1", fx=250)
    column = fk.design_frame(frame, NBR).members["PA1"]
    assert column.ties.spacing < 0.1
    assert (2 + len(column.ties.cross_ties)) * math.pi * column.ties.diameter**2 / 4 / column.ties.spacing >= column.Asw


def test_a_hopeless_column_does_not_stop_the_others():
    frame = portal(load=5000)
    frame.add_support("A1", ux="fixed")
    design = fk.design_frame(frame, NBR)
    failed = design.members["PB1"]
    assert (failed.verdict, failed.bars, failed.As_provided, bool(failed.advice)) == ("fails", (), None, True)
    assert (design.members["PA1"].ok, design.members["VA1"].ok, design.ok) == (True, True, False)
    assert "lack the steel of 'PB1'" in design.notices[-1]


def test_an_unstable_frame_fails_and_no_member_is_ok():
    design = fk.design_frame(portal((0.2, 0.2), load=900, storeys=(6,), base="pinned"), NBR)
    assert design.verdict == "fails"
    assert "critical load" in design.problems[0]
    assert not any(one.ok for one in design.members.values())


def test_a_sway_frame_says_what_it_was_designed_on():
    design = fk.design_frame(portal((0.25, 0.25), load=900, storeys=(4.5,)), NBR)
    assert design.basis == "second-order forces with cracked stiffness, as the frame sways"
    assert design.results.frame.analysis.order == 2


def test_drift_past_its_limit_fails_the_design():
    frame = portal()
    frame.add_case("W", "wind").add_nodal("A1", fx=160)
    design = fk.design_frame(frame, NBR)
    assert (design.verdict, "drift" in design.problems[0]) == ("fails", True)


def test_a_tapered_column_gets_bars_by_the_general_method():
    frame = fk.Frame()
    frame.add_node("A", 0, 0)
    frame.add_node("B", 0, 4)
    frame.add_member(
        "P", "A", "B", sections=[(at, fk.Section(fk.rectangle(0.35, h), C30)) for at, h in ((0, 0.6), (1, 0.35))]
    )
    frame.add_support("A", "fixed")
    frame.add_case("G").add_nodal("B", fx=30, fy=-300)
    design = fk.design_frame(frame, NBR)
    assert (design.members["P"].check.method, design.ok) == ("general", True)
    assert fk.design_frame(design.frame_with_bars(), NBR).ok


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"groups": {"g": ["PA1", "VA1"]}}, "group 'g'.*cannot share"),
        ({"groups": {"a": "PA1", "b": "P*"}}, "already in group 'a'"),
        ({"members": {"VA1": {"le_y": 3}}}, "is a beam"),
        ({"members": {"PA1": {"My": {"Q": (1, 1)}}}}, "no case 'Q'"),
        ({"prices": {"steel": 9}}, "'concrete' is missing"),
        ({"exposure": "III", "cover": 0.03}, "needs a cover of 40 mm"),
        ({"strut_angle_deg": 35}, 'shear_model = "II"'),
        ({"method": "guess"}, "method cannot be"),
    ],
)
def test_bad_options(options, message):
    with pytest.raises(fk.InputError, match=message):
        fk.design_frame(portal(), NBR, **options)


def test_a_file_has_every_option():
    text = """
    format = 1
    code = "NBR6118:2026"
    sections.s = { material = "C30", rectangle = [0.25, 0.45] }
    grid = { bays = [5], storeys = [3], column = "s", beam = "s" }
    cases.G = { loads = [{ member = "V*", qy = -20 }] }
    cases.Q = { kind = "variable", exclusive = "roof", loads = [{ member = "V*", qy = -5 }] }
    [design]
    cover = "3 cm"
    aggregate_size = "12,5 mm"
    shear_model = "II"
    groups = { columns = "P*" }
    members = { PA1 = { le_y = "400 cm", My = { base = "1 tf.m", top = 0 } } }
    """
    found = json.loads(json.dumps(fk.as_dict(fk.loads(text).run()), allow_nan=False))["design"]
    assert (found["ok"], found["members"]["PA1"]["bars"]) == (True, found["members"]["PB1"]["bars"])
    assert sum(row["mass"] for row in found["steel"]) == approx(found["steel_mass"])


def test_a_lone_cantilevers_drift_is_checked_and_a_forgotten_case_is_noticed():
    frame = fk.Frame()
    frame.add_node("A", 0, 0)
    frame.add_node("B", 0, 6)
    frame.add_member("P", "A", "B", fk.Section(fk.rectangle(0.3, 0.3), C30))
    frame.add_support("A", "fixed")
    frame.add_case("W", "wind").add_nodal("B", fx=8)
    frame.add_case("G", self_weight=True)
    frame.add_combination("ULS", {"W": 1.4})
    design = fk.design_frame(frame, NBR)
    assert (design.verdict, design.basis) == ("fails", "first-order forces")
    assert "case 'G' is in no combination" in design.notices


def test_grouped_beams_share_their_physical_faces():
    frame = portal()
    frame.add_node("C1", 10, 3)
    frame.add_support("C1", "roller")
    frame.add_member("back", "C1", "B1", frame.members["VA1"].profile)
    frame.cases["G"].add_distributed("back", qy=-20)
    found = fk.design_frame(frame, NBR, groups={"beams": ["VA1", "back"]}).members
    assert found["VA1"].along.top_provided.max() == found["back"].along.bottom_provided.max()
    assert found["VA1"].along.bottom_provided.max() == found["back"].along.top_provided.max()


def test_a_single_column_gets_the_bars_that_it_would_in_a_frame():
    column = fk.design_frame(portal(load=1700), NBR, cover=0.03).members["PB1"]
    assert next(iter(column.loadings)) == column.governing
    assert suggest_bars(list(column.loadings.values()), NBR, cover=0.03) == column.section
    assert suggest_bars([fk.Column(column.section, 9000, 3, 3)], NBR) is None
