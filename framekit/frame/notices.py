"""Things in a solved frame that are worth a look, though they are not errors."""

import math
from collections.abc import Iterator, Mapping
from itertools import islice

import numpy as np

from framekit.arrays import Array, Indices
from framekit.frame.loads import TemperatureLoad
from framekit.frame.model import Frame
from framekit.frame.results import CaseResult

_LARGE_DISPLACEMENT = 0.1


def notices(frame: Frame, results: Mapping[str, CaseResult]) -> Iterator[str]:
    if frame.combinations:
        used = {case for factors in frame.combinations.values() for case in factors if factors[case]}
        yield from (f"case '{name}' is in no combination" for name in frame.cases if name not in used)
    for name, factors in frame.combinations.items():
        heavy = [case for case, factor in factors.items() if factor and frame.cases[case].self_weight]
        if len(heavy) > 1:
            yield f"cases '{heavy[0]}' and '{heavy[1]}' both have self weight, so '{name}' counts it twice"
            break

    for name, tie in frame.ties.items():
        spread = dict(zip(("uy", "ux"), np.ptp([frame.nodes[node] for node in tie.nodes], axis=0), strict=True))
        if any(spread.get(direction, 0.0) > 1e-6 for direction in tie.directions):
            yield f"tie '{name}' joins nodes out of line with its direction, so it takes a couple no reaction shows"
    if frame.ties and any(isinstance(load, TemperatureLoad) for case in frame.cases.values() for load in case.loads):
        yield "ties do not expand with temperature, so a heated member between tied nodes is fully restrained"

    skeleton = next(iter(results.values()))._skeleton
    positions = skeleton.positions
    yield from islice(_doubled_members(frame, skeleton.ends), 1)
    yield from islice(_loose_twins(frame, positions), 1)

    for name, result in results.items():
        if (result.buckling_factor or math.inf) <= 1:
            yield f"'{name}' is past the critical load (buckling factor {result.buckling_factor:.3f}): unstable"

    size = np.ptp(positions.T, axis=1).max()
    for name, result in results.items():
        travel = np.maximum(*np.abs(result.displacements.T[:2]))
        if travel.max() > _LARGE_DISPLACEMENT * size:
            yield (
                f"under '{name}', node '{list(frame.nodes)[travel.argmax()]}' moves {travel.max():.3g} m, too far "
                "for a small-displacement analysis; check the supports, the joints and the units"
            )
            break


def _doubled_members(frame: Frame, ends: Indices) -> Iterator[str]:
    pairs = np.minimum(*ends.T) * len(frame.nodes) + np.maximum(*ends.T)
    order = np.argsort(pairs, kind="stable")
    for index in np.flatnonzero(np.diff(pairs[order]) == 0):
        first, second = (list(frame.members)[member] for member in order[index : index + 2])
        yield f"members '{first}' and '{second}' join the same two nodes, and both count"


def _loose_twins(frame: Frame, positions: Array) -> Iterator[str]:
    places = positions.round(6)
    order = np.lexsort(places.T)
    names, tied = list(frame.nodes), {node for tie in frame.ties.values() for node in tie.nodes}
    for index in np.flatnonzero((np.diff(places[order], axis=0) == 0).all(axis=1)):
        first, second = (names[node] for node in order[index : index + 2])
        if not {first, second} <= tied:
            yield f"nodes '{first}' and '{second}' are at the same place but are not joined; use one node, or tie them"
