"""Generated combinations."""

import numpy as np
import pytest
from pytest import approx

import framekit as fk
from tests.support.sections import NBR

SECTION = fk.Section(fk.rectangle(0.3, 0.5), NBR.concrete("C30"))


def beam_with(*cases):
    frame = fk.Frame()
    frame.add_node("A", 0, 0)
    frame.add_node("B", 5, 0)
    frame.add_member("V", "A", "B", SECTION)
    frame.add_support("A", "fixed")
    for name, kind, options in cases:
        frame.add_case(name, kind, **options).add_nodal("B", fy=-1)
    return frame


USUAL = [("G", "permanent", {}), ("Q", "variable", {"occupancy": "office"}), ("W1", "wind", {}), ("W2", "wind", {})]


def test_each_action_leads_or_is_absent_and_winds_never_meet():
    variable = [{}, {"Q": 1.4}]
    for wind in ("W1", "W2"):
        variable += [{wind: 1.4}, {"Q": 1.4, wind: 0.84}, {"Q": 0.98, wind: 1.4}]
    found = [dict(row) for row in NBR.with_combinations(beam_with(*USUAL)).combinations.values()]
    expected = [{"G": factor, **row} for factor in (1.4, 1.0) for row in variable]
    assert sorted(map(sorted, map(dict.items, found))) == sorted(map(sorted, map(dict.items, expected)))


def test_service_combinations():
    found = NBR.service_combinations(beam_with(*USUAL[:3]))
    assert list(found.quasi_permanent.values()) == [{"G": 1}, {"G": 1, "Q": 0.4}]
    assert {"G": 1, "Q": 0.6} in found.frequent.values()
    assert {"G": 1, "Q": 0.4, "W1": 0.3} in found.frequent.values()
    assert list(found.rare.values()) == [{"G": 1}, {"G": 1, "Q": 1}]


@pytest.mark.parametrize("seed", range(10))
def test_random_cases(seed):
    rng = np.random.default_rng(seed)
    kinds = rng.choice(["permanent", "variable", "wind", "temperature"], 6).tolist()
    labels = [{"exclusive": "crane"} if kind == "variable" and rng.random() < 0.5 else {} for kind in kinds]
    frame = beam_with(*zip("abcdef", kinds, labels, strict=True))
    rows = list(NBR.with_combinations(frame).combinations.values())
    for row in rows:
        rivals = [frame.cases[name].exclusive for name in row if frame.cases[name].exclusive]
        assert len(rivals) == len(set(rivals))
    for name, case in frame.cases.items():
        factors = {row.get(name, 0) for row in rows}
        leading = 1.2 if case.kind == "temperature" else 1.4
        assert factors == {1.0, 1.4} if case.kind == "permanent" else {0, leading} <= factors


def test_the_tilt_is_in_them():
    frame = fk.regular_frame([5], [3], SECTION, SECTION)
    frame.add_case("G").add_nodal("A1", fy=-1000)
    results = fk.analyse(NBR.with_combinations(frame))
    shears = [sum(results[name].reaction(node).fx for node in frame.supports) for name in results.frame.combinations]
    assert shears == approx(np.array([-1400, 1400, -1000, 1000]) * 0.75**0.5 / 200)


@pytest.mark.parametrize(("tail", "names"), [("", ["ULS1", "ULS2"]), ("[combinations]", [])])
def test_a_file_with_a_code_gets_them_unless_it_has_the_table(tail, names):
    text = """
    format = 1
    code = "NBR6118:2026"
    sections.s = { material = "C30", rectangle = [0.2, 0.5] }
    nodes = { A = [0, 0], B = [3, 0] }
    members.V = { start = "A", end = "B", section = "s" }
    supports.A = "fixed"
    cases.G = { self_weight = true }
    """
    assert list(fk.as_dict(fk.loads(text + tail).run())["frame"]["combinations"]) == names


def test_too_many_are_refused_with_the_cure():
    with pytest.raises(fk.InputError, match="same `exclusive` label"):
        NBR.with_combinations(beam_with(*((f"Q{index}", "variable", {}) for index in range(30))))


def test_a_settlement_may_never_come():
    frame = beam_with(USUAL[0])
    frame.add_case("S").add_settlement("A", uy=-0.01)
    assert {row.get("S", 0) for row in NBR.with_combinations(frame).combinations.values()} == {0, 1.2}
