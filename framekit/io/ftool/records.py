"""The records of an .ftl file, as they are written. Values are in kN, m and rad, whatever the screen shows."""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from framekit.errors import InputError
from framekit.io.tabular import printed
from framekit.limits import require_within

Entry = TypeVar("Entry")

_HEADER_LINES = {212: 15, 301: 17, 400: 16, 401: 16}
_TO_NEW_VERTEX, _BETWEEN_VERTICES, _LONE_VERTEX, _FACES = 2, 4, 10, (-1, 12)
_DAMAGED = "the file is damaged or cut short; open it in Ftool and save it again"


class Named(NamedTuple):
    """An entry of a list. `before` and `after` are the numbers beside its name, and `values` those on the next line."""

    name: str
    before: list[float]
    after: list[float]
    values: list[float]


class Train(NamedTuple):
    name: str
    impact: float
    axles: list[list[float]]
    cars: list[list[float]]
    q_outside: float
    q_inside: float
    length: float
    has_empty_cars: bool


class Vertex(NamedTuple):
    """`holds` is 0 (free), 1 (fixed) or 2 (a spring) for x, y and rotation. `load` counts from 1, and 0 is none."""

    x: float
    y: float
    holds: list[int]
    angle_deg: float
    springs: list[float]
    load: int
    settlement: list[float]


class Edge(NamedTuple):
    """After its vertices and its switches come places in the lists, counted from 1; 0 is none."""

    start: int
    end: int
    switches: list[int]
    material: int
    section: int
    end_moments: int
    uniform: int
    linear: int
    thermal: int


class Records(NamedTuple):
    version: int
    case: str
    lists: dict[str, list[Named]]
    trains: list[Train]
    vertices: dict[int, Vertex]
    edges: list[Edge]


class _Lines:
    def __init__(self, text: str) -> None:
        self._lines = [(number, line.strip()) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
        self._next = 0

    def text(self) -> str:
        if self._next == len(self._lines):
            raise InputError(f"it ends too soon: {_DAMAGED}")
        self._next += 1
        return self._lines[self._next - 1][1]

    def numbers(self, least: int, text: str | None = None) -> list[float]:
        found = [printed(word) for word in (self.text() if text is None else text).split()]
        if len(found) < least or None in found:
            raise self.fault(f"{least} numbers")
        return [one.value for one in found if one]

    def integers(self, least: int) -> list[int]:
        return [int(value) for value in self.numbers(least)]

    def listed(self, entry: Callable[[], Entry]) -> list[Entry]:
        count = self.integers(1)[0]
        if not 0 <= count <= len(self._lines):
            raise self.fault("the length of a list")
        return [entry() for _ in range(count)]

    def named(self, before: int, after: int, values: int | None = None) -> Named:
        line = self.text()
        if line.count("'") >= 2:
            first, _, rest = line.partition("'")
            name, _, last = rest.rpartition("'")
        else:
            words = line.split()
            split = max(len(words) - after, before)
            first, name, last = (" ".join(part) for part in (words[:before], words[before:split], words[split:]))
        beside = self.numbers(before, first), self.numbers(after, last)
        return Named(name.strip(), *beside, [] if values is None else self.numbers(values))

    def fault(self, expected: str) -> InputError:
        return InputError(f"line {self._lines[self._next - 1][0]} should have {expected}: {_DAMAGED}")


def read_records(text: str) -> Records:
    lines = _Lines(text)
    first = lines.text().split() if text.strip() else []
    if not 1 <= len(first) <= 2 or not (first[0].isascii() and first[0].isdigit() and len(first[0]) == 3):
        raise InputError("this is not an Ftool model: its first line has no version; other programs use .ftl too")
    version = int(first[0])
    if version not in _HEADER_LINES:
        raise InputError(f"files of Ftool {version / 100:.2f} cannot be read; save it with version 2.12, 3.01 or 4.0x")
    _ = lines.text(), lines.text()
    first_vertex, place = lines.integers(11)[3], lines.text()
    if "e+030" in place.casefold() or "e+30" in place.casefold():
        raise InputError("the model is empty: it has no node; draw it in Ftool")
    x, y, *_ = lines.numbers(2, place)
    for _ in range(_HEADER_LINES[version] - 5):
        lines.text()

    cases = lines.listed(lambda: lines.named(0, 1)) if version >= 400 else []
    if version >= 400 and (len(cases) != 1 or lines.integers(1)[0]):
        raise InputError(
            "it has several load cases or combinations, whose format is not known; save one case to a file"
        )
    sizes = {"nodal": (0, 3), "end moments": (0, 2), "uniform": (1, 2), "linear": (1, 4), "thermal": (0, 2)}
    sizes_with_values = {"material": (0, 1, 3 if version < 300 else 4), "section": (0, 2, 1)}
    lists = {
        name: lines.listed(lambda size=size: lines.named(*size))  # type: ignore[misc]
        for name, size in (sizes | sizes_with_values).items()
    }
    trains = lines.listed(lambda: _train(lines))
    lines.listed(lines.text)  # dimension lines
    vertices = {first_vertex: _vertex(lines, version, x, y)}
    return Records(version, cases[0].name if cases else "", lists, trains, vertices, _edges(lines, version, vertices))


def _train(lines: _Lines) -> Train:
    name, impact = lines.text().strip("'"), lines.numbers(1)[0]
    axles, cars = lines.listed(lambda: lines.numbers(2)[:2]), lines.listed(lambda: lines.numbers(4)[:4])
    outside, inside, length, mode, _ = (lines.numbers(1)[0] for _ in range(5))
    return Train(name, impact, axles, cars, outside, inside, length, mode == 1)


def _vertex(lines: _Lines, version: int, x: float, y: float) -> Vertex:
    _, *holds, angle = lines.numbers(5)[:5]
    if not set(holds) <= {0, 1, 2}:
        raise lines.fault("a support's three switches")
    springs = lines.numbers(3) if version >= 400 else []
    load, (is_moved, *moves) = lines.integers(1)[0], lines.numbers(4)[:4]
    springs = springs or lines.numbers(3)
    return Vertex(x, y, [int(one) for one in holds], angle, springs, load, [move * bool(is_moved) for move in moves])


def _edges(lines: _Lines, version: int, vertices: dict[int, Vertex]) -> list[Edge]:
    """The file replays the drawing of the frame, step by step. Adds to `vertices`."""
    edges: list[Edge] = []
    while lines.integers(1)[0]:
        step = lines.integers(11)
        if step[0] == _LONE_VERTEX:
            vertices[step[3]] = _vertex(lines, version, *lines.numbers(2)[:2])
        elif step[0] in (_TO_NEW_VERTEX, _BETWEEN_VERTICES):
            ends = (step[4], step[7]) if step[0] == _TO_NEW_VERTEX else (step[3], step[5])
            place = lines.text()
            x, y = lines.numbers(2, place)[:2] if step[0] == _TO_NEW_VERTEX else (0.0, 0.0)
            _ = lines.text(), lines.text()  # a bounding box, which goes stale when a node is moved
            switches, places = lines.integers(5 if version < 300 else 6)[1:], [lines.integers(1)[0] for _ in range(6)]
            if step[0] == _TO_NEW_VERTEX:
                vertices[ends[1]] = _vertex(lines, version, x, y)
            if step[8] not in ends or not all(end in vertices for end in ends):
                raise lines.fault("a member between known nodes before it")
            start, end = ends if step[8] == ends[0] else ends[::-1]
            edges.append(Edge(start, end, switches, *places))
            require_within(len(edges), "members")
        elif step[0] not in _FACES:
            raise lines.fault(f"a known drawing step, not {step[0]}")
    return edges
