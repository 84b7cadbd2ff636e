"""Seeded random frames that cross every feature."""

import pickle

import numpy as np
import pytest
from pytest import approx

import framekit as fk
from tests.support import random_frames as frames

pytestmark = pytest.mark.parametrize("seed", range(12))
both_orders = pytest.mark.parametrize("order", [1, 2])


def result_of(document, name="U"):
    return fk.analyse(frames.build(document))[name]


def close(expected):
    return approx(expected, abs=2e-7 * np.abs(expected).max())


def member_load(document, case, name):
    """The resultant of a member's loads as a complex force, and their moment about its start node."""
    member = document["members"][name]
    length = frames.length_of(document, name)
    along = (complex(*document["nodes"][member["end"]]) - complex(*document["nodes"][member["start"]])) / length
    nodes, weights = np.polynomial.legendre.leggauss(5)
    forces, couple = [], 0.0
    for load in (load for load in document["cases"][case]["loads"] if load.get("member") == name):
        turn = along if load.get("axes") == "local" else 1
        if "at" in load:
            forces.append((load["at"], complex(load["fx"], load["fy"]) * turn))
            couple += load["mz"]
        elif "from" in load:
            half = (load["to"] - load["from"]) / 2
            x = load["from"] + half * (nodes + 1)
            qx, qy = frames.intensity_at(load, "qx", x), frames.intensity_at(load, "qy", x)
            if load["axes"] == "projected":
                qx, qy = qx * abs(along.imag), qy * abs(along.real)
            forces += zip(x, (qx + 1j * qy) * turn * weights * half, strict=True)
            couple += frames.intensity_at(load, "qm", x) @ weights * half
    if document["cases"][case]["self_weight"]:
        for first, second in zip(member["sections"], member["sections"][1:], strict=False):
            share = (nodes[:, None] + 1) / 2
            sizes = [np.array(document["sections"][station["section"]]["rectangle"]) for station in (first, second)]
            area = (sizes[0] + share * (sizes[1] - sizes[0])).prod(axis=1)
            stretch = (second["at"] - first["at"]) * length
            weight = frames.UNIT_WEIGHT * area * weights * stretch / 2
            forces += zip(first["at"] * length + share[:, 0] * stretch, -1j * weight, strict=True)
    return along, sum(force for _, force in forces), couple + sum((force / along).imag * x for x, force in forces)


@pytest.mark.parametrize("case", ["G", "Q"])
def test_each_member_and_the_whole_frame_are_in_equilibrium(seed, case):
    document = frames.random_document(seed)
    result = result_of(document, case)
    at_nodes = [(name, *result.reaction(name)) for name in document["supports"]]
    at_nodes += [
        (load["node"], load["fx"], load["fy"], load["mz"])
        for load in document["cases"][case]["loads"]
        if "node" in load and "fx" in load
    ]
    for name, member in document["members"].items():
        along, force, moment = member_load(document, case, name)
        start, end, length = result.member(name).start, result.member(name).end, frames.length_of(document, name)
        assert force / along + complex(end.N - start.N, start.V - end.V) == approx(0, abs=1e-8)
        assert moment + end.M - start.M - end.V * length == approx(0, abs=1e-8)
        at_nodes.append((member["start"], force.real, force.imag, moment))
    x, y = np.array([document["nodes"][name] for name, *_ in at_nodes]).T
    fx, fy, mz = np.array([forces for _, *forces in at_nodes]).T
    assert (fx.sum(), fy.sum(), (mz + x * fy - y * fx).sum()) == approx((0, 0, 0), abs=1e-7)


@both_orders
def test_members_end_where_their_nodes_are(seed, order):
    document = frames.random_document(seed, order)
    result = result_of(document)
    for name, member in document["members"].items():
        shape = result.member(name)
        for end, x in (("start", 0), ("end", shape.length)):
            node = result.node(member[end])
            if member[f"{end}_joint"] == "rigid" or member["rigid_ends"][x > 0] > 0:
                assert (shape.ux(x), shape.uy(x), shape.rz(x)) == approx(node, abs=1e-9)


@both_orders
def test_reversing_members(seed, order):
    document = frames.random_document(seed, order)
    before, after = result_of(document), result_of(frames.reversed_members(document))
    assert after.buckling_factor == approx(before.buckling_factor)
    assert after.displacements == close(before.displacements)
    assert after.end_forces[:, ::-1] * [1, 1, -1] == close(before.end_forces)


@both_orders
def test_splitting_members(seed, order):
    document = frames.random_document(seed, order)
    whole, split = result_of(document), result_of(frames.split_members(document, 0.43))
    count = len(document["nodes"])
    assert split.buckling_factor == approx(whole.buckling_factor)
    assert split.displacements[:count] == close(whole.displacements)
    members = [whole.member(name) for name in document["members"]]
    inside = [[getattr(one, key)(0.43 * one.length) for key in ("ux", "uy", "rz", "N", "V", "M")] for one in members]
    assert split.displacements[count:] == close(np.array(inside)[:, :3])
    assert split.end_forces[::2, 1] == close(np.array(inside)[:, 3:])


@both_orders
def test_mirroring_and_moving(seed, order):
    document = frames.random_document(seed, order)
    before, after = result_of(document), result_of(frames.mirrored(document))
    assert after.displacements * [-1, 1, -1] == close(before.displacements)
    assert after.end_forces * [1, -1, -1] == close(before.end_forces)


def test_turning(seed):
    before, after = map(result_of, frames.turned(frames.random_document(seed), 37.0 * seed + 20))
    assert after.end_forces == close(before.end_forces)


def test_point_array_and_extreme_queries_agree(seed):
    document = frames.random_document(seed)
    result = result_of(document)
    for force in ("N", "V", "M"):
        for name, (least, most) in zip(document["members"], result.extremes(force), strict=True):
            diagram = getattr(result.member(name), force)
            x = np.linspace(0, result.member(name).length, 301)
            assert diagram(x)[77] == approx(diagram(x[77]), abs=1e-12)
            assert (diagram.min.value, diagram.max.value) == approx((least, most), abs=1e-9)
            assert least - 1e-9 <= diagram(x).min() <= diagram(x).max() <= most + 1e-9
            assert max(diagram(diagram.max.at), diagram(diagram.max.at, before=True)) == approx(most, abs=1e-8)
            assert diagram.points()[1].min() == approx(least, abs=1e-9)


def test_results_are_values(seed):
    frame = frames.build(frames.random_document(seed))
    results = fk.analyse(frame)
    copy = pickle.loads(pickle.dumps(results))
    frame.cases["G"].add_nodal("A2", fx=1000)
    frame.add_node("later", 50, 50)
    assert results["U"].end_forces == approx(1.4 * copy["G"].end_forces - 0.9 * copy["Q"].end_forces, abs=1e-9)
    assert "later" not in results.frame.nodes
    assert len(results.frame.cases["G"].loads) == len(frame.cases["G"].loads) - 1


def test_second_order_equilibrium_holds_on_the_deformed_shape(seed):
    """Each member's moments balance once N is carried along its displaced axis; and the reactions balance the loads."""
    document = frames.random_document(seed, order=2)
    second, first = result_of(document), fk.analyse(frames.build(document), order=1, buckling=False)["U"]
    nodes, weights = np.polynomial.legendre.leggauss(20)
    for name in document["members"]:
        bent, plain = second.member(name), first.member(name)
        stations = bent.M._stations
        half = np.diff(stations)[:, None] / 2
        x, step = stations[:-1, None] + half * (nodes + 1), 1e-3 * half
        slope = (bent.deflection(x + step) - bent.deflection(x - step)) / (2 * step)
        inside = stations[1:-1]
        slips = bent.deflection(inside) - bent.deflection(inside, before=True)
        carried = (bent.N(x) * slope * half * weights).sum() + bent.N(inside) @ slips
        start_slope = (bent.deflection(1e-6) - bent.deflection(0)) / 1e-6
        extra_shear = bent.start.V - bent.start.N * start_slope - plain.start.V
        gained = (bent.end.M - bent.start.M) - (plain.end.M - plain.start.M)
        assert gained == approx(extra_shear * bent.length + carried, abs=1e-4)
    sums = [np.sum([result.reaction(node)[:2] for node in document["supports"]], axis=0) for result in (second, first)]
    assert sums[0] == approx(sums[1], abs=1e-7)


def test_an_influence_line_is_the_effect_of_a_unit_load(seed):
    document = frames.random_document(seed)
    path = [
        next(name for name in document["members"] if set(name[::2]) == set(bay) and name[1::2] == "11")
        for bay in ("AB", "BC")
    ]
    frame, rng = frames.build(document), np.random.default_rng(seed)
    places = {name: rng.uniform(0.02, 0.98, 3) for name in path}
    for name, shares in places.items():
        for share in shares:
            frame.add_case(f"{name} {share}").add_point(name, share * frame.members[name].length, fy=-1)
    results = fk.analyse(frame)
    asked = [
        (force, {"member": member, "at": 1.7})
        for force in "NVM"
        for member in (path[seed % 2], next(iter(frame.members)))
    ]
    for force, where in [*asked, ("fy", {"node": "C0"}), ("mz", {"node": "A0"})]:
        influence = fk.influence_line(frame, force, path=path, **where)
        for leg in influence.path:
            for share in places[leg.member]:
                result = results[f"{leg.member} {share}"]
                direct = (
                    getattr(result.reaction(where["node"]), force)
                    if "node" in where
                    else getattr(result.member(where["member"]), force)(1.7)
                )
                assert influence.line(leg.start + leg.length * (share if leg.forwards else 1 - share)) == approx(
                    direct, abs=1e-6
                )
