"""The normal ultimate combinations (11.8.2) and the service ones (11.8.3), from the kinds of the load cases."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product

from framekit.codes.nbr6118 import tilt
from framekit.codes.protocol import Factors, ServiceCombinations
from framekit.errors import InputError
from framekit.frame.cases import LoadCase
from framekit.frame.loads import Settlement, TemperatureLoad
from framekit.frame.model import Frame
from framekit.frame.storeys import storeys
from framekit.limits import LIMITS

MOST_COMBINATIONS = LIMITS["combinations"] // 2  # the tilt may double them
# Unfavourable, and favourable.
_PERMANENT, _IMPOSED = (1.4, 1.0), (1.2, 0.0)
_GAMMA_Q = {"variable": 1.4, "wind": 1.4, "temperature": 1.2}
# psi_0, psi_1 and psi_2 (Table 11.2).
_PSI = {
    "residential": (0.5, 0.4, 0.3),
    "office": (0.7, 0.6, 0.4),
    "storage": (0.8, 0.7, 0.6),
    "wind": (0.6, 0.3, 0.0),
    "temperature": (0.6, 0.5, 0.3),
}
_MOST_CROSSED = 3


def with_combinations(frame: Frame) -> Frame:
    """A copy with the ultimate combinations, and the global tilt in them if the frame has columns."""
    if frame.combinations:
        raise InputError("the frame has its own combinations; remove them to have the code's generated")
    if not frame.cases:
        raise InputError("the frame has no load case; add one")
    cases, combined = list(frame.cases.values()), frame.copy()
    rows = [
        permanent | {case.name: round(_GAMMA_Q[case.kind] * (_psi(case, 0) if rank else 1), 9) for rank, case in acting}
        for permanent in _permanent_factors(cases)
        for acting in map(list, map(enumerate, _variable_sets(cases)))
    ]
    if len(rows) > MOST_COMBINATIONS:
        raise _too_many(len(rows))
    for name, factors in _named("ULS", rows, frame).items():
        combined.add_combination(name, factors)
    combined._is_generated = True
    if frame.analysis.tilt or any(case._has_tilt for case in cases) or not storeys(frame):
        return combined
    return tilt.with_tilt(combined)


def service(frame: Frame) -> ServiceCombinations:
    """The tilt does not act in service."""
    cases = [case for case in frame.cases.values() if not case._has_tilt]
    permanent = {case.name: 1.0 for case in cases if case.kind == "permanent"}

    def rows(among: Sequence[LoadCase], leading: int | None, others: int) -> list[Factors]:
        return [
            permanent
            | {
                case.name: _psi(case, others) if rank else 1.0 if leading is None else _psi(case, leading)
                for rank, case in enumerate(acting)
            }
            for acting in _variable_sets(among)
        ]

    live = [case for case in cases if case.kind == "variable"]
    return ServiceCombinations(
        _named("QP", rows(cases, 2, 2), frame),
        _named("FREQ", rows(cases, 1, 2), frame),
        _named("RARE", rows(live, None, 1), frame),
    )


def _permanent_factors(cases: Sequence[LoadCase]) -> list[dict[str, float]]:
    """Every mix of up to three cases. With more, those in which at most one differs from the rest."""
    both = {case.name: _IMPOSED if _is_imposed(case) else _PERMANENT for case in cases if case.kind == "permanent"}
    if len(both) <= _MOST_CROSSED:
        return [dict(zip(both, mix, strict=True)) for mix in product(*both.values())]
    return [
        {name: factors[usual != (name == odd)] for name, factors in both.items()}
        for usual in (False, True)
        for odd in (None, *both)
    ]


def _is_imposed(case: LoadCase) -> bool:
    """A settlement or a shrinkage, which may never come."""
    return not case.self_weight and {type(load) for load in case.loads} in (
        {Settlement},
        {TemperatureLoad},
        {Settlement, TemperatureLoad},
    )


def _variable_sets(cases: Sequence[LoadCase]) -> Iterator[tuple[LoadCase, ...]]:
    """Each set of variable actions that can act together, the empty one too, with each of them first in turn."""
    rivals: dict[object, list[LoadCase | None]] = defaultdict(lambda: [None])
    for case in (case for case in cases if case.kind != "permanent"):
        rivals[case.exclusive or (case.name,)].append(case)
    if (count := math.prod(map(len, rivals.values()))) > MOST_COMBINATIONS:
        raise _too_many(count)
    yield ()
    sets = ([case for case in chosen if case] for chosen in product(*rivals.values()))
    for acting in sorted(sets, key=len):
        yield from ((leader, *(case for case in acting if case is not leader)) for leader in acting)


def _psi(case: LoadCase, index: int) -> float:
    return _PSI[case.occupancy or case.kind][index]


def _named(prefix: str, rows: Sequence[Factors], frame: Frame) -> dict[str, Factors]:
    """Without zero factors, empty rows or repeats."""
    terms = (tuple((name, row[name]) for name in frame.cases if row.get(name)) for row in rows)
    while any(name.startswith(prefix) and name[len(prefix) :].isdigit() for name in frame.cases):
        prefix += "_"
    return {f"{prefix}{number}": dict(row) for number, row in enumerate(filter(None, dict.fromkeys(terms)), 1)}


def _too_many(count: int) -> InputError:
    return InputError(
        f"these cases would make {count} combinations or more, and the limit is {MOST_COMBINATIONS}; merge cases that "
        "act together, or give those that exclude each other the same `exclusive` label"
    )
