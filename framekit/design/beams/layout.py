"""The lightest bars for one face: some right through the span, and more wherever it needs them."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from attrs import evolve, frozen

from framekit.arrays import Array
from framekit.design.beams.layers import Grid, layers_of, placed
from framekit.design.beams.span import stretches
from framekit.design.beams.stirrups import STEP
from framekit.design.job import Job
from framekit.design.quantities import bar_area
from framekit.section.polygon import Polygon
from framekit.section.section import Section
from framekit.section.web import TOP
from framekit.units import cm, cm2

# Each bar costs some labour, counted as this much more steel.
_LABOUR = 0.25 * cm2
_WIDEST_GAP, _SHORTEST_BREAK = 35 * cm, 60 * cm


class Extra(NamedTuple):
    number: int
    start: float
    end: float


class FaceBars(NamedTuple):
    """One face of one section."""

    grid: Grid
    counts: tuple[int, ...]
    sizes: tuple[float, ...]


@frozen
class FaceLayout:
    through: int
    through_size: float
    size: float
    extras: tuple[Extra, ...]
    grid: Grid
    room: tuple[int, ...]  # by layer

    def at(self, x: float) -> FaceBars:
        more = sum(extra.number for extra in self.extras if extra.start <= x <= extra.end)
        reached = [min(total, self.through + more) for total in accumulate(self.room, initial=0)]
        return FaceBars(
            self.grid,
            tuple(high - low for low, high in pairwise(reached)),
            (self.through_size,) * self.through + (self.size,) * more,
        )

    def weight(self, length: float) -> float:
        extra = sum(one.number * (one.end - one.start) for one in self.extras)
        return self.through * length * (bar_area(self.through_size) + _LABOUR) + extra * (bar_area(self.size) + _LABOUR)


class Wish(NamedTuple):
    """The area that a face needs at each of `x`, for bars whose centres are `inset` from it."""

    x: Array
    area: Array
    inset: float
    shift: float
    through_share: float
    legs: int  # of the stirrups, each of which turns round a bar


@lru_cache(maxsize=4096)
def with_bars(outline: Section, top: FaceBars, bottom: FaceBars) -> Section:
    faces = enumerate((top, bottom))
    return evolve(
        outline,
        bars=[
            bar for face, one in faces for bar in placed(outline.polygon, face, one.grid, one.counts, list(one.sizes))
        ],
    )


def lightest(job: Job, shapes: Sequence[Polygon], face: int, stirrup: float, wish: Wish) -> FaceLayout | None:
    """None if no bars fit."""
    options = (option for size in job.bars.beam_bars for option in _options(job, shapes, face, stirrup, wish, size))
    return min(options, key=lambda option: option.weight(float(wish.x[-1])), default=None)


def _options(
    job: Job, shapes: Sequence[Polygon], face: int, stirrup: float, wish: Wish, size: float
) -> Iterator[FaceLayout]:
    inset = max(job.durability.cover + stirrup, size) + size / 2
    grid = Grid(inset, size + job.bars.side_gap(size), size + job.bars.layer_gap(size))
    room, worth = _room(tuple(shapes), face, grid, wish.inset)
    peak, length = float(wish.area.max()), float(wish.x[-1])
    if sum(worth) * bar_area(size) < peak or not room:
        return
    fewest = min(max(wish.legs, math.ceil(min(map(_web_width, shapes)) / _WIDEST_GAP) + 1), room[0])
    for through_size in (thinner for thinner in job.bars.beam_bars if size / 2 <= thinner <= size):
        through = max(fewest, math.ceil(wish.through_share * peak / bar_area(through_size)))
        if through > (len(worth) if through_size == size else room[0]):
            continue
        own, area = sum(worth[:through]) * bar_area(through_size), bar_area(size)
        held = list(accumulate((area * share for share in worth[through:]), initial=own))
        if held[-1] < peak or (own >= peak and through_size != size):
            continue
        extras = _extras(wish, held)
        if extras and all(one.end - one.start >= length for one in extras) and through_size == size:
            through, extras = through + extras[0].number, ()
        yield FaceLayout(through, through_size, size, extras, grid, room)


@lru_cache(maxsize=4096)
def _room(shapes: tuple[Polygon, ...], face: int, grid: Grid, inset: float) -> tuple[tuple[int, ...], list[float]]:
    """The bars that fit in each layer, and each one's worth beside a bar at `inset`, for its shorter lever."""
    every = [layers_of(shape, face, grid) for shape in shapes]
    room = tuple(min(sum(layer.room) for layer in level) for level in zip(*every, strict=False))
    shape, layers = min(zip(shapes, every, strict=True), key=lambda one: one[0].h)
    depths = [abs(shape.bounds[3 if face == TOP else 1] - layer.y) for layer in layers]
    worth = [1 - 1.15 * (depth - inset) / (shape.h - inset) for depth in depths]
    return room, [share for share, count in zip(worth, room, strict=False) for _ in range(count)]


def _extras(wish: Wish, held: Sequence[float]) -> tuple[Extra, ...]:
    """`held` is the area with no extra bar, with one, and so on."""
    x, area, extras = wish.x.tolist(), wish.area.tolist(), list[Extra]()
    for first, last in stretches(wish.area > held[0]):
        count = bisect_left(held, max(area[first : last + 1]))
        start = math.floor((x[max(first - 1, 0)] - wish.shift) / STEP) * STEP
        end = math.ceil((x[min(last + 1, len(x) - 1)] + wish.shift) / STEP) * STEP
        extra = Extra(count, start if start > 2 * STEP else 0.0, end if end < x[-1] - 2 * STEP else x[-1])
        if extras and extra.start - extras[-1].end < _SHORTEST_BREAK:
            before = extras.pop()
            extra = Extra(max(before.number, count), before.start, extra.end)
        extras.append(extra)
    return tuple(extras)


def _web_width(shape: Polygon) -> float:
    return min(shape.b, shape.A / shape.h) - 8 * cm
