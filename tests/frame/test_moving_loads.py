"""Envelopes, influence lines and load trains."""

import numpy as np
import pytest
from pytest import approx

import framekit as fk
from tests.support.beams import bare, chain, span

VEHICLE = fk.LoadTrain(
    length=6, axles=[(at, 251.726361) for at in (1.5, 3, 4.5)], q_inside=40.949591, q_outside=34.316187
)


def two_spans():
    frame, _ = chain([(0, 0), (6, 0), (12, 0)], {0: "pinned", 1: "roller", 2: "roller"}, bare(EA=1e6))
    return frame


def test_an_envelope_names_the_combination_and_the_forces_with_it():
    frame = two_spans()
    frame.cases["G"].add_distributed("V1", qy=-16).add_nodal("N2", fx=5)
    frame.add_case("Q", "variable").add_distributed("V2", qy=-16)
    frame.add_combination("one", {"G": 1})
    frame.add_combination("both", {"G": 1, "Q": 1})
    envelope = fk.analyse(frame).envelope()
    M = envelope.member("V1").M
    assert (M.max.combination, M.max.at, *M.max.forces) == (
        "one",
        approx(42 / 16),
        approx(5),
        approx(0, abs=1e-9),
        approx(42**2 / 32),
    )
    assert (M.min.combination, M.min.value, M.min.at, M.min.forces.V) == ("both", approx(-72), approx(6), approx(-60))
    assert [(one.value, one.combination) for one in M(3)] == [(approx(36), "both"), (approx(54), "one")]
    assert M.points()[2].max() == approx(M.max.value)
    least, greatest = envelope.reaction("N2")["fy"]
    assert (least.value, least.combination, greatest.value) == (approx(-6), "one", approx(36))
    assert fk.analyse(frame).envelope(["Q"]).member("V1").M.min.value == approx(-36)


def test_influence_lines_of_two_spans():
    frame, s = two_spans(), np.linspace(0, 6, 7)
    support_moment = -s * (36 - s**2) / 144
    assert fk.influence_line(frame, "M", member="V1", at=6, path="V*").line(s) == approx(support_moment, abs=1e-12)
    assert fk.influence_line(frame, "fy", node="N1", path="V*").line(s) == approx(s / 6 - support_moment / 3, abs=1e-12)
    shear = fk.influence_line(frame, "V", member="V1", at=2, path=["V2", "V1"]).line
    assert (shear(10, before=True) - shear(10), shear.max.at) == approx((1, 10))


def test_ftools_own_envelope():
    frame, _ = chain([(0, 0), (3, 0), (17, 0), (20, 0)], {1: "pinned", 2: "roller"}, bare(EA=1e6))
    M = fk.moving_load(frame, VEHICLE, path="V*").member("V2").M
    assert (*M(7), M(0).min) == approx((-735.732, 3215.735, -1317.042), abs=6e-4)


def test_the_greatest_moment_under_two_axles_is_off_midspan():
    moving = fk.moving_load(
        span("pinned", "roller")[0], fk.LoadTrain(length=2, axles=[(0, 100), (2, 60)], impact=1.25), path="V"
    )
    peak = moving.member("V").M.max
    assert (peak.value, abs(peak.at - 3)) == (approx(1.25 * 160 * (3 - 0.375) ** 2 / 6), approx(0.375, abs=1e-3))
    assert [moving.reaction(node)["fy"] for node in "AB"] == [approx((0, 1.25 * 140), abs=1e-9)] * 2


def test_a_static_result_is_added():
    frame, case = span("pinned", "roller")
    case.add_distributed("V", qy=-10)
    assert fk.moving_load(frame, fk.LoadTrain(q_outside=4), path="V", static="G").member("V").M(3) == approx((45, 63))


@pytest.mark.parametrize("seed", range(8))
def test_against_marching_the_train_across(seed):
    rng = np.random.default_rng(seed)
    frame, _ = chain([(0, 0), (2, 0.5), (9, 1), (14, 0)], {1: "pinned", 2: "roller", 3: "fixed"}, bare(EA=1e6))
    axles = [(round(rng.uniform(0, 5), 2), rng.uniform(20, 100)) for _ in range(3)]
    cars = [(0.5, 2, 12, 5), (2.5, 5, 8)]
    train = fk.LoadTrain(length=5, axles=axles, cars=cars, q_inside=rng.uniform(0, 9), q_outside=rng.uniform(0, 9))
    force, at, step = "NVM"[seed % 3], rng.uniform(0, 7), 0.005
    s = np.arange(-5 + step / 2, 19, step)
    line = fk.influence_line(frame, force, member="V2", at=at, path="V*").line
    eta = np.where((s > 0) & (s < 14), line(np.clip(s, 0, 14)), 0)

    behind = np.arange(1000) * step + step / 2
    point, always, adverse = np.zeros(1001), np.zeros(1000), np.full(1000, train.q_inside - train.q_outside)
    for place, P in axles:
        point[round(place / step)] += P
    for car in train.cars:
        on = (behind > car.start) & (behind < car.end)
        always += on * (car.q_empty or car.q)
        adverse += on * (car.q - (car.q_empty or car.q))

    def marched(sign):
        effects = [
            np.convolve(way, point)
            + step * np.convolve(way, np.append(always, 0))
            + step * np.convolve(np.maximum(way, 0), np.append(adverse, 0))
            for way in (sign * eta, sign * eta[::-1])
        ]
        return sign * (np.max(effects) + train.q_outside * step * np.maximum(sign * eta, 0).sum())

    found = getattr(fk.moving_load(frame, train, path="V*").member("V2"), force)(at)
    assert found == approx((marched(-1), marched(1)), abs=3e-3 * np.abs(found).max())


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda f: fk.influence_line(f, "M", member="V1", at=1, path=["V1", "V3"]), "path breaks before member 'V3'"),
        (lambda f: fk.influence_line(f, "M", member="V1", at=1, path="V4"), "vertical"),
        (lambda f: fk.influence_line(f, "M", node="N0", path="V1"), "needs a member"),
        (lambda f: fk.influence_line(f, "mz", node="N0", path="V1"), "gives no mz"),
        (lambda f: fk.LoadTrain(length=2, axles=[(1, -100)]), "act downwards"),
        (lambda f: fk.LoadTrain(length=2, axles=[(3, 100)]), "do not fit"),
        (lambda f: fk.LoadTrain(length=2), "no loads"),
    ],
)
def test_refusals(mistake, message):
    frame, _ = chain([(0, 0), (2, 0), (4, 0), (6, 0), (6, -3)], {0: "pinned", 4: "fixed"}, bare(EA=1e6))
    with pytest.raises(fk.InputError, match=message):
        mistake(frame)


@pytest.mark.parametrize(("ends", "at", "sign"), [({1: "fixed"}, 0, -1), ({0: "fixed"}, 4, 1)])
def test_an_axle_on_a_free_tip_shears_it(ends, at, sign):
    frame, _ = chain([(0, 0), (4, 0)], ends, bare(EA=1e6))
    V = fk.moving_load(frame, fk.LoadTrain(length=1, axles=[(0.5, 100)]), path="V1").member("V1").V
    assert tuple(V(at)) == approx(sorted([0, sign * 100]), abs=1e-6)
