"""Seeded random frames that cross every feature."""

import pickle

import numpy as np
import pytest
from pytest import approx

import framekit as fk
from tests.support import random_frames as frames

pytestmark = pytest.mark.parametrize("seed", range(12))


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


def test_members_end_where_their_nodes_are(seed):
    document = frames.random_document(seed)
    result = result_of(document)
    for name, member in document["members"].items():
        shape = result.member(name)
        for end, x in (("start", 0), ("end", shape.length)):
            node = result.node(member[end])
            if member[f"{end}_joint"] == "rigid" or member["rigid_ends"][x > 0] > 0:
                assert (shape.ux(x), shape.uy(x), shape.rz(x)) == approx(node, abs=1e-9)


def test_reversing_members(seed):
    document = frames.random_document(seed)
    before, after = result_of(document), result_of(frames.reversed_members(document))
    assert after.displacements == close(before.displacements)
    assert after.end_forces[:, ::-1] * [1, 1, -1] == close(before.end_forces)


def test_splitting_members(seed):
    document = frames.random_document(seed)
    whole, split = result_of(document), result_of(frames.split_members(document, 0.43))
    count = len(document["nodes"])
    assert split.displacements[:count] == close(whole.displacements)
    members = [whole.member(name) for name in document["members"]]
    inside = [[getattr(one, key)(0.43 * one.length) for key in ("ux", "uy", "rz", "N", "V", "M")] for one in members]
    assert split.displacements[count:] == close(np.array(inside)[:, :3])
    assert split.end_forces[::2, 1] == close(np.array(inside)[:, 3:])


def test_mirroring_and_moving(seed):
    document = frames.random_document(seed)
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
