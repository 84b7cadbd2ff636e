"""A moving load train, and its worst effect on an influence line, by Ftool's rule."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from attrs import frozen
from numpy.polynomial import polynomial

from framekit.arrays import Array
from framekit.errors import InputError, concerning
from framekit.frame.diagrams import Diagram, turning_points
from framekit.frame.pieces import evaluate
from framekit.validation import checked, from_keys, items, not_negative, optional, positive


def _weight(value: Any, name: str) -> float:
    if isinstance(value, int | float) and value < 0:
        raise InputError(f"{name} = {value:g} is negative; a train's loads act downwards, so give their sizes")
    return not_negative(value, name)


@frozen
class Axle:
    at: float = checked(not_negative)
    P: float = checked(_weight)


@frozen
class Car:
    """A line load on the vehicle. With `q_empty`, the car is full where that is worse, and empty elsewhere."""

    start: float = checked(not_negative)
    end: float = checked(positive)
    q: float = checked(_weight)
    q_empty: float | None = checked(optional(_weight), default=None)

    def __attrs_post_init__(self) -> None:
        if self.end <= self.start or (self.q_empty or 0.0) > self.q:
            raise InputError("a car must end after it starts, and weigh no more empty than full")


def _each(kind: Any) -> Any:
    def convert(value: Any, name: str) -> tuple[Any, ...]:
        fields = [one.name for one in kind.__attrs_attrs__]
        with concerning(name):
            given = [one if isinstance(one, kind | Mapping) else items(one, "each") for one in items(value, "it")]
            if any(isinstance(one, tuple) and len(one) > len(fields) for one in given):
                raise InputError(f"each must be ({', '.join(fields)})")
            keyed = [dict(zip(fields, one, strict=False)) if isinstance(one, tuple) else one for one in given]
            return tuple(from_keys(kind, one) if isinstance(one, Mapping) else one for one in keyed)

    return convert


@frozen(kw_only=True)
class LoadTrain:
    """A vehicle of some `length`, with live load under it and outside it. All loads are sizes, acting downwards.

    `axles` are (at, P) and `cars` (start, end, q), measured from the vehicle's front. `impact` multiplies all.
    """

    length: float = checked(not_negative, default=0.0)
    axles: Sequence[Axle] = checked(_each(Axle), default=())
    cars: Sequence[Car] = checked(_each(Car), default=())
    q_inside: float = checked(_weight, default=0.0)
    q_outside: float = checked(_weight, default=0.0)
    impact: float = checked(positive, default=1.0)

    def __attrs_post_init__(self) -> None:
        reach = max([0.0, *(axle.at for axle in self.axles), *(car.end for car in self.cars)])
        if reach > self.length or (self.q_inside and not self.length):
            raise InputError(f"its loads do not fit in its length of {self.length:g} m; give the vehicle's length")
        if not (self.axles or self.cars or self.q_inside or self.q_outside):
            raise InputError("it has no loads; give axles, cars or a live load")


def effect_range(train: LoadTrain, line: Diagram) -> tuple[float, float]:
    """The least and the greatest effect, over every position in both directions, on and off the path."""
    stations, coefficients = line._stations, line._coefficients
    t = turning_points(_integral(coefficients))
    signed = line._cut((stations[:-1, None] + np.diff(stations)[:, None] * (t + 1) / 2).ravel())
    least, greatest = (_greatest(train, Diagram(signed._stations, sign * signed._coefficients)) for sign in (-1, 1))
    return -least * train.impact + 0.0, greatest * train.impact


def _integral(coefficients: Array) -> Array:
    return polynomial.polyint(coefficients, lbnd=-1, axis=1)


def _area(line: Diagram, keep: Array | float) -> Diagram:
    """The running integral of the line, over the pieces to keep."""
    coefficients = _integral(line._coefficients * np.reshape(keep * np.diff(line._stations) / 2, (-1, 1)))
    coefficients[1:, 0] += np.cumsum(coefficients.sum(axis=1))[:-1]
    return Diagram(line._stations, coefficients)


def _greatest(train: LoadTrain, line: Diagram) -> float:
    """For a line that keeps one sign on each piece."""
    end = line._stations[-1]
    adverse, whole = _area(line, 1.0 * (_integral(line._coefficients).sum(axis=1) > 0)), _area(line, 1.0)
    # The effect is a sum of terms, each a weight times a function of the place of one point of the vehicle.
    stretches = [(adverse, 0.0, train.length, train.q_inside - train.q_outside)]
    for car in train.cars:
        always = car.q if car.q_empty is None else car.q_empty
        stretches += [(whole, car.start, car.end, always), (adverse, car.start, car.end, car.q - always)]
    terms = [(line, axle.at, axle.P) for axle in train.axles]
    terms += [
        (area, at, sign * q) for area, *places, q in stretches if q for at, sign in zip(places, (-1, 1), strict=True)
    ]

    def effect(front: Array, heading: int) -> Array:
        total = np.zeros_like(front)
        for function, at, weight in terms:
            place = front - heading * at
            # An axle off the path does nothing; an area is taken from the rear of its stretch to the front.
            counts = (place >= 0) & (place <= end) if function is line else -heading
            total += counts * weight * function(np.clip(place, 0, end))
        return total

    best, size = 0.0, adverse._coefficients.shape[1]
    nodes = np.cos(np.pi * (np.arange(size) + 0.5) / size)
    to_powers = np.linalg.inv(polynomial.polyvander(nodes, size - 1)).T
    for heading in (1, -1) if terms else ():
        # Between two positions at which some point of the vehicle meets a station, the effect is a polynomial.
        breaks = np.unique(np.add.outer(line._stations, [heading * at for _, at, _ in terms]))
        is_wide = np.diff(breaks) > 1e-6 * end
        middle, half = (breaks[1:] + breaks[:-1])[is_wide, None] / 2, np.diff(breaks)[is_wide, None] / 2
        values = effect(middle + half * nodes, heading)
        could_win = values.max(axis=1) + 0.05 * np.ptp(values, axis=1) >= max(values.max(), best)
        if could_win.any():
            coefficients = values[could_win] @ to_powers
            best = max(best, evaluate(coefficients, turning_points(coefficients)).max())
    return float(best + train.q_outside * adverse(end))
