"""Sums over all the loads on a frame: weight, overturning moment, and what sway adds to it."""

import math
from typing import NamedTuple

import numpy as np

from framekit.arrays import Array
from framekit.frame.deflections import Deflections
from framekit.frame.loading import Loading
from framekit.frame.pieces import Pieces, sample
from framekit.frame.skeleton import Skeleton, cosine_and_sine

_NOISE = 1e-9


class Totals(NamedTuple):
    """Of one load case."""

    weight: float  # of all vertical loads, downwards
    overturning: float  # of the horizontal loads about the lowest support; positive for loads towards +X


def totals(skeleton: Skeleton, pieces: Pieces, loading: Loading) -> Totals:
    fx, fy = _forces(skeleton, pieces, loading)
    _, sin = cosine_and_sine(skeleton.angles)
    member = np.concatenate([pieces.station_member, np.repeat(pieces.member, pieces.at.shape[1])])
    along = np.concatenate([pieces.station_x, (pieces.at * pieces.lengths[pieces.member, None]).ravel()])
    y = skeleton.positions[:, 1]
    heights = np.concatenate([y, y[skeleton.ends[member, 0]] + sin[member] * along])
    heights -= y[skeleton.support_stiffness.any(axis=1)].min()
    moment = fx @ heights
    is_noise = abs(moment) <= _NOISE * np.hypot(fx, fy) @ np.abs(heights)
    return Totals(float(-fy.sum()), 0.0 if is_noise else float(moment))


def added_moment(skeleton: Skeleton, pieces: Pieces, loading: Loading, nodes: Array, members: Deflections) -> float:
    """The downward loads times their horizontal displacements."""
    along, across = members.along, members.across
    is_last = np.isin(np.arange(len(pieces.station_x)), pieces.last_station)
    station_x, station_y = (np.where(is_last, curve.before, curve.after) for curve in (along, across))
    point_x, point_y = sample(along.coefficients), sample(across.coefficients)
    ux, _ = _in_global_axes(skeleton, pieces, nodes, station_x, station_y, point_x, point_y)
    return float(-_forces(skeleton, pieces, loading)[1] @ ux)


def gamma_z(overturning: float, added: float) -> float | None:
    """None without an overturning moment; infinite once sway adds as much again."""
    if overturning == 0:
        return None
    return 1 / (1 - added / overturning) if added / overturning < 1 else math.inf


def _forces(skeleton: Skeleton, pieces: Pieces, loading: Loading) -> tuple[Array, Array]:
    qx, qy = (sample(line) * pieces.weights for line in (loading.qx, loading.qy))
    return _in_global_axes(skeleton, pieces, loading.nodal, loading.fx, loading.fy, qx, qy)


def _in_global_axes(
    skeleton: Skeleton, pieces: Pieces, nodal: Array, station_x: Array, station_y: Array, point_x: Array, point_y: Array
) -> tuple[Array, Array]:
    """One list of vectors: at the nodes, the stations and the Gauss points."""
    member = np.concatenate([pieces.station_member, np.repeat(pieces.member, point_x.shape[-1])])
    cos, sin = cosine_and_sine(skeleton.angles[member])
    x, y = np.append(station_x, point_x), np.append(station_y, point_y)
    return np.append(nodal[..., 0], cos * x - sin * y), np.append(nodal[..., 1], sin * x + cos * y)
