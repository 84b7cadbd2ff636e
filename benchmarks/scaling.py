"""Ten times the input: how much more time, and how much more memory."""

import math
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from itertools import count

import numpy as np

import framekit as fk
from benchmarks.frames import with_framekit
from benchmarks.sections import NBR
from benchmarks.timing import Row, repeated, shown, timed

_TURNS = count(0.001, 1e-6)  # so that no run finds an earlier one's section remembered


def column_check(vertices: int, bars: int) -> None:
    """A round pier, from building it to its verdict."""
    angles = next(_TURNS) + np.linspace(0, 2 * math.pi, vertices, endpoint=False)
    shape = fk.Polygon(np.column_stack([np.cos(angles), np.sin(angles)]).tolist())
    rings = [fk.circle_bars(shape, 0.1 + 0.04 * ring, bars // 10, 0.01) for ring in range(10)]
    section = fk.Section(shape, NBR.concrete("C30"), bars=[bar for ring in rings for bar in ring])
    NBR.check_column(fk.Column(section, 20_000, 8, 8, Mx=(3000, 1000), My=(500, 500)))


def _peak(job: Callable[[], object]) -> int:
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def rows() -> Iterator[Row]:
    jobs: dict[str, tuple[Callable[[int], object], int]] = {
        "members, 4,100 to 41,000": (lambda size: with_framekit(size, 20), 100),
        "combinations, 30 to 300": (lambda size: with_framekit(100, 20, size), 30),
        "vertices, 150 to 1,500": (lambda size: column_check(size, 20), 150),
        "bars, 150 to 1,500": (lambda size: column_check(30, size), 150),
    }
    for name, (job, size) in jobs.items():
        ten_small, large = (one.seconds for one in timed(repeated(partial(job, size), 10), partial(job, 10 * size)))
        small = ten_small / 10
        yield Row(f"Time at ten times the {name}", shown(large), shown(small), large / small, most=13)
        least, most = (_peak(partial(job, one)) / 1e6 for one in (size, 10 * size))
        yield Row("Memory", f"{most:.3g} MB", f"{least:.3g} MB", most / least, most=13)
