"""Timing a job, and telling how it went."""

import gc
import subprocess
import sys
import time
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

_FEWEST_RUNS, _MOST_RUNS, _BUDGET = 3, 200, 1.5


class Timed(NamedTuple):
    seconds: float
    answer: Any


class Row(NamedTuple):
    """`ratio` is the other's time over ours, unless `most` makes it a limit on ours over the other's."""

    job: str
    ours: str
    other: str
    ratio: float
    least: float | None = None
    most: float | None = None

    def cells(self) -> list[str]:
        is_met = self.ratio >= self.least if self.least else self.ratio <= (self.most or np.inf)
        target = f"at least {self.least:g}" if self.least else f"at most {self.most:g}" if self.most else ""
        return [
            self.job,
            self.ours,
            self.other,
            f"{self.ratio:.3g}",
            target,
            ("met" if is_met else "missed") * bool(target),
        ]


def timed(job: Callable[[], Any], runs: int = _FEWEST_RUNS) -> Timed:
    """The best of several runs, which is the one that the rest of the machine disturbed least."""
    times: list[float] = []
    while len(times) < runs or (sum(times) < _BUDGET and len(times) < _MOST_RUNS):
        answer = None
        if not times or times[-1] > 0.02:
            gc.collect()
        start = time.perf_counter()
        answer = job()
        times.append(time.perf_counter() - start)
    return Timed(min(times), answer)


def python(*arguments: object, env: dict[str, str] | None = None) -> str:
    """What a fresh interpreter prints."""
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, check=True, capture_output=True, text=True, env=env).stdout


def shown(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 1 else f"{1000 * seconds:.3g} ms"


def race(job: str, ours: Timed, name: str, theirs: Timed, tolerance: float, least: float | None) -> Row:
    """The answers must agree to this share of the largest."""
    difference = np.abs(np.subtract(ours.answer, theirs.answer)).max() / np.abs(ours.answer).max()
    if not difference <= tolerance:
        raise SystemExit(f"{job}: the answers of framekit and {name} differ by {difference:.2g}")
    return Row(job, shown(ours.seconds), f"{name}, {shown(theirs.seconds)}", theirs.seconds / ours.seconds, least)
