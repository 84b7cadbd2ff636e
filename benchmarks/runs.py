"""`framekit run`, from the start of Python to its end."""

import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from benchmarks.frames import with_pynite
from benchmarks.timing import Row, python, repeated, shown, timed

BUILDING = Path(__file__).parent / "twenty_storeys.toml"
PORTAL = Path(__file__).parents[1] / "examples" / "trapezoid_portal.toml"
IMPORTS = "import numpy, scipy.sparse.linalg, numba, matplotlib.pyplot"


def run(file: Path, **variables: str) -> Callable[[], str]:
    """It fails unless every member holds."""
    return partial(python, "-m", "framekit", "run", file, **variables)


def seconds(*jobs: Callable[[], object], rounds: int = 3) -> list[float]:
    return [one.seconds for one in timed(*jobs, rounds=rounds)]


def rows() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        general = Path(folder, "general.toml")
        general.write_text(BUILDING.read_text(encoding="utf-8") + 'method = "general"\n', encoding="utf-8")
        usual, slender, solves = seconds(run(BUILDING), run(general), repeated(partial(with_pynite, 20, 6), 15))
        solve = solves / 15
        yield Row(
            "20 storeys designed to bars", shown(usual), f"PyNite's one solve, {shown(solve)}", usual / solve, most=15
        )
        yield Row("The same by the general method", shown(slender), "the run above", slender / usual, most=3)

        portal, imports = seconds(run(PORTAL), partial(python, "-c", IMPORTS), rounds=5)
        yield Row("The portal example", shown(portal), f"the imports, {shown(imports)}", portal / imports, most=1.5)
        (first,) = seconds(run(PORTAL, NUMBA_CACHE_DIR=folder), rounds=1)
        yield Row("The same, compiling first", shown(first), "20 s", first / 20, most=1)
