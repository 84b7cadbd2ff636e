"""Timing a job, and telling how it went."""

import gc
import math
import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

_FEWEST_ROUNDS, _BUDGET, _TURN = 3, 6.0, 0.1  # the last two in seconds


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
            np.format_float_positional(self.ratio, 3, fractional=False, trim="-"),
            target,
            ("met" if is_met else "missed") * bool(target),
        ]


def timed(*jobs: Callable[[], Any], rounds: int = _FEWEST_ROUNDS) -> list[Timed]:
    """Each job's best time. They take turns, so that a machine that slows down for a while slows them all."""
    best, deadline = [Timed(math.inf, None)] * len(jobs), time.perf_counter() + _BUDGET * (rounds > 1)
    while (rounds := rounds - 1) >= 0 or time.perf_counter() < deadline:
        for index, job in enumerate(jobs):
            gc.collect()
            turn = time.perf_counter()
            while (start := time.perf_counter()) - turn < _TURN:
                answer = job()
                best[index] = Timed(min(best[index].seconds, time.perf_counter() - start), answer)
    return best


def repeated(job: Callable[[], Any], count: int) -> Callable[[], None]:
    """A short job finds more quiet moments than a long one, so it is repeated until the two are alike."""

    def run() -> None:
        for _ in range(count):
            job()

    return run


def fastest(jobs: Mapping[str, Callable[[], Any]]) -> str:
    return min(zip(jobs, timed(*jobs.values(), rounds=2), strict=True), key=lambda one: one[1].seconds)[0]


def python(*arguments: object, **variables: str) -> str:
    """What a fresh interpreter prints. It may keep its bytecode, as an installed package has."""
    env = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"} | variables
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, check=True, capture_output=True, text=True, env=env).stdout


def shown(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 1 else f"{1000 * seconds:.3g} ms"


def race(
    job: str, our_job: Callable[[], Any], name: str, their_job: Callable[[], Any], tolerance: float, least: float | None
) -> Row:
    """The answers must agree to this share of the largest."""
    ours, theirs = timed(our_job, their_job, rounds=_FEWEST_ROUNDS if least else 1)
    difference = np.abs(np.subtract(ours.answer, theirs.answer)).max() / np.abs(ours.answer).max()
    if not difference <= tolerance:
        raise SystemExit(f"{job}: the answers of framekit and {name} differ by {difference:.2g}")
    return Row(job, shown(ours.seconds), f"{name}, {shown(theirs.seconds)}", theirs.seconds / ours.seconds, least)
