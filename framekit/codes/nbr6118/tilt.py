"""The global imperfection, and its rule against the wind (11.3.3.4.1)."""

import math
from collections.abc import Mapping

from attrs import frozen

from framekit.codes.stability import GlobalTilt, TiltRule
from framekit.errors import InputError
from framekit.frame import overturning
from framekit.frame.model import Frame
from framekit.frame.solving import Solver
from framekit.frame.storeys import height_of, storeys


@frozen
class _BaseMoments:
    """Characteristic, by case: of the winds, and of the weights tilted by one radian."""

    winds: Mapping[str, float]
    weights: Mapping[str, float]

    @classmethod
    def of(cls, frame: Frame) -> "_BaseMoments":
        solver = Solver.of(frame)
        results, skeleton, pieces = solver.first_order(), solver.structure.skeleton, solver.structure.elements.pieces
        winds, weights = {}, {}
        for name, case in frame.cases.items():
            if case.kind == "wind":
                winds[name] = results[name]._totals.overturning
            elif moment := overturning.totals(skeleton, pieces, solver.sideways(results[name], 0.0, -1.0)).overturning:
                weights[name] = moment
        return cls(winds, weights)

    def wind(self, factors: Mapping[str, float]) -> float:
        return sum(math.copysign(1, factors[name]) * moment for name, moment in self.winds.items() if factors.get(name))

    def rule(self, factors: Mapping[str, float], theta_a: float) -> TiltRule:
        wind = abs(self.wind(factors))
        tilt = theta_a * abs(sum(moment for name, moment in self.weights.items() if factors.get(name)))
        return TiltRule(
            wind, tilt, "wind" if 0.3 * wind > tilt or not tilt else "tilt" if wind < 0.3 * tilt else "both"
        )


def global_tilt(frame: Frame) -> GlobalTilt:
    return _global_tilt(frame, _BaseMoments.of(frame))


def _global_tilt(frame: Frame, moments: _BaseMoments) -> GlobalTilt:
    levels = storeys(frame)
    theta_1 = min(1 / (100 * math.sqrt(height_of(frame, levels))), 1 / 200)
    lines = math.sqrt((1 + 1 / len(levels[0])) / 2)
    is_lone_cantilever = all(len(storey) == 1 for storey in levels)
    theta_a, theta_alone = (1 / 200,) * 2 if is_lone_cantilever else (theta_1 * lines, max(theta_1, 1 / 300) * lines)
    rules = {name: moments.rule(factors, theta_a) for name, factors in frame.combinations.items()}
    return GlobalTilt(theta_a, theta_alone, rules)


def with_tilt(frame: Frame) -> Frame:
    """A case "tilt of G" for each case G with weight, put into the combinations by the rule.

    With wind, the tilt follows it. Without, a combination becomes two: NAME+tilt and NAME-tilt.
    Where the tilt replaces the wind, NAME+wind keeps that too: its uplift or its push on one wall may still govern.
    """
    if not frame.combinations:
        raise InputError("tilt = true adds the tilt to the combinations, but there are none; add one")
    if any(case._has_tilt for case in frame.cases.values()):
        raise InputError("tilt = true would add to the tilt that a case already has; keep one of them")
    moments = _BaseMoments.of(frame)
    tilt = _global_tilt(frame, moments)
    combinations: list[tuple[str, dict[str, float]]] = []
    for name, factors in frame.combinations.items():
        acts, wind = tilt.combinations[name].acts, moments.wind(factors)
        weights = {f"tilt of {case}": factor for case, factor in factors.items() if case in moments.weights and factor}
        if acts == "wind":
            combinations.append((name, dict(factors)))
        elif acts == "both":  # the two together count as a stronger wind
            on_wind = math.copysign(max(abs(factors.get(case, 0.0)) for case in moments.winds), wind)
            combinations.append((name, {**factors, **dict.fromkeys(weights, on_wind)}))
        else:
            kept = {case: factor for case, factor in factors.items() if not moments.winds.get(case)}
            senses = {name: math.copysign(1, wind)} if wind else {f"{name}+tilt": 1.0, f"{name}-tilt": -1.0}
            for new_name, sense in senses.items():
                scale = sense * tilt.theta_alone / tilt.theta_a
                combinations.append((new_name, kept | {case: scale * factor for case, factor in weights.items()}))
            if kept != factors:
                combinations.append((f"{name}+wind", dict(factors)))

    tilted = frame.copy()
    tilted._combinations.clear()
    for case in moments.weights:
        if any(f"tilt of {case}" in factors for _, factors in combinations):
            tilted.add_case(f"tilt of {case}", "variable").add_tilt(tilt.theta_a, {case: 1.0})
    for name, factors in combinations:
        tilted.add_combination(name, factors)
    return tilted
