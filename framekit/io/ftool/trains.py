"""Ftool's load trains. The file does not say which way they travel, so the likeliest path is taken."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from framekit.errors import InputError
from framekit.frame.model import Frame
from framekit.frame.trains import Axle, Car, LoadTrain
from framekit.io.ftool.records import Train


def requests(trains: Sequence[Train], frame: Frame) -> tuple[dict[str, dict[str, Any]], list[str]]:
    """The keywords of `moving_load` by name, and notices."""
    path, found, notices = deck(frame) if trains else [], {}, []
    static = next((name for name, case in frame.cases.items() if case.loads), None)
    for count, train in enumerate(trains, 1):
        name = train.name if train.name.strip() and train.name not in found else f"train {count}"
        try:
            if not path:
                raise InputError("no member is level enough to carry it")
            found[name] = {"train": _train(train), "path": path} | ({"static": static} if static else {})
        except InputError as error:
            notices.append(f"load train '{name}' was skipped: {error}")
            continue
        route = path[0] if len(path) == 1 else f"{path[0]} to {path[-1]}"
        notices.append(
            f"the file has no path for load train '{name}', so it runs along {route}; to change that, convert it"
        )
        notices += [f"warning: the reading of the cars of '{name}' is unconfirmed; check them against Ftool"] * bool(
            train.cars
        )
    return found, notices


def deck(frame: Frame) -> list[str]:
    """The widest run of beams from left to right, turning as little as it can; the highest, where they tie."""
    rightwards = defaultdict(list)
    for name, member in frame.members.items():
        left, right = sorted((member.start, member.end), key=frame.nodes.__getitem__)
        if not member.steep:
            slope = abs(frame.nodes[right][1] - frame.nodes[left][1]) / member.length
            rightwards[left].append((slope, name, right))
    onward = {node: min(options)[1:] for node, options in rightwards.items()}
    furthest: dict[str, float] = {}
    for node in sorted(onward, key=frame.nodes.__getitem__, reverse=True):
        furthest[node] = furthest.get(onward[node][1], frame.nodes[onward[node][1]][0])
    start = max(
        onward, key=lambda node: (round(furthest[node] - frame.nodes[node][0], 6), frame.nodes[node][1]), default=""
    )
    path = []
    while start in onward:
        name, start = onward[start]
        path.append(name)
    return path


def _train(train: Train) -> LoadTrain:
    """Ftool writes downward loads as negative."""
    axles = [Axle(at, -P) for at, P in train.axles if P]
    cars = [Car(start, end, -full, -empty if train.has_empty_cars else None) for start, end, empty, full in train.cars]
    length = max([train.length, *(axle.at for axle in axles), *(car.end for car in cars)])
    inside = -train.q_inside if length else 0.0
    return LoadTrain(
        length=length, axles=axles, cars=cars, q_inside=inside, q_outside=-train.q_outside, impact=train.impact
    )
