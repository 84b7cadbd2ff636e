"""Ftool's results: the neutral file (.pos), and the lines that it exports."""

import re
from collections.abc import Iterator, Sequence

from framekit.errors import InputError
from framekit.frame.influence import path_of
from framekit.frame.model import Frame
from framekit.io.compare.places import Places, screen_sign
from framekit.io.compare.readings import Reading, Readings
from framekit.io.tabular import Printed, printed

_FORCES = {"SIGMA_XX": ("N", -1), "SIGMA_YY": ("V", 1), "MOMENT_Z": ("M", -1)}  # from the action on the start
_MOVEMENTS = {0: "ux", 1: "uy", 5: "rz"}
_DAMAGED = "this .pos file is damaged or cut short; save it again from Ftool"


def is_neutral_file(text: str) -> bool:
    return text.lstrip().startswith("%HEADER")


def neutral_file(text: str, frame: Frame, case: str) -> Readings:
    """Items are matched by position, since Ftool numbers them anew for each analysis."""
    blocks = {name: rest.strip().split("\n") for name, rest in re.findall(r"(?ms)^%(\S+)(.*?)(?=^%|\Z)", text)}
    if "RESULT" not in blocks:
        raise InputError("it has no results, as when Ftool finds the model unstable; analyse it and save them again")
    if "END" not in blocks:
        raise InputError(_DAMAGED)
    places, found = Places(frame), Readings([], [], [])
    points = {row[0].value: (row[1].value, row[2].value) for row in _rows(blocks.get("NODE.COORD", [""])[1:], 4)}
    nodes = {key: places.node_at(*point) for key, point in points.items()}
    found.unmatched.extend(f"the node at ({x:g}, {y:g})" for key, (x, y) in points.items() if nodes[key] is None)
    for key, *values in _rows(blocks.get("RESULT.CASE.STEP.NODAL.DISPLACEMENT", [""])[1:], 7):
        if node := nodes.get(key.value):
            found.values.extend(
                Reading(case, node, {name: 1.0}, *_relative(values[index]), f"node {key.value:g} ({node}), {name}")
                for index, name in _MOVEMENTS.items()
                if name != "rz" or not places.is_hinged(node)
            )

    ends = {row[0].value: (row[5].value, row[6].value) for row in _rows(blocks.get("ELEMENT.BEAM", [""])[1:], 7)}
    for element, actions in _end_actions(blocks):
        start, end = (nodes.get(key) for key in ends.get(element, (-1, -1)))
        if (member := places.member_between(start, end)) is None:
            found.unmatched.append(f"element {element:g}")
            continue
        is_reversed, length = frame.members[member].start != start, frame.members[member].length
        for (side, column), value in actions.items():
            force, sign = _FORCES[column]
            sign *= (-1 if side else 1) * (-1 if is_reversed and force == "M" else 1)
            label = f"element {element:g} ({member}), {force} on its {('start', 'end')[side]}"
            at = length * (side != is_reversed)
            found.values.append(Reading(case, member, {force: sign}, *_relative(value), label, at))
    return found


def line_points(text: str) -> list[list[Printed]] | None:
    """The rows of an exported line: x, and a value or an envelope's greatest and least. None if it is not one."""
    first, *lines = text.strip().split("\n")
    rows = [[printed(word) for word in line.split()] for line in lines if line.strip()]
    if not (first.strip().isascii() and first.strip().isdigit()) or not rows or any(None in row for row in rows):
        return None
    if {len(row) for row in rows} not in ({2}, {3}) or len(first) > 9 or len(rows) != int(first):
        raise InputError(f"this exported line should have {first.strip()} rows of the same length; export it again")
    return [[one for one in row if one] for row in rows]


def line_readings(
    rows: Sequence[Sequence[Printed]], frame: Frame, case: str, force: str, path: Sequence[str], unit: float = 1.0
) -> Readings:
    """x runs along the members of the path. `unit` is the size of the file's unit of force or moment."""
    found, legs, reached = Readings([], [], []), [], 0.0
    for name, forwards in _walk(frame, path):
        legs.append((name, forwards, reached, reached := reached + frame.members[name].length))
    leg, previous = 0, None
    for x, *values in rows:
        # The end of one member and the start of the next are both written.
        while leg + 1 < len(legs) and (
            x.value > legs[leg][3] + x.rounding or (x == previous and x.value >= legs[leg][3] - x.rounding)
        ):
            leg, previous = leg + 1, None
        (name, forwards, start, end), previous = legs[leg], x
        if not -x.rounding <= x.value <= reached + x.rounding:
            found.unmatched.append(f"x = {x.value:g} m, which is past the end of the members")
            continue
        at = min(max(x.value - start if forwards else end - x.value, 0.0), end - start)
        sign = screen_sign(frame, name, force)
        bounds = [None] if len(values) == 1 else ["max", "min"]
        for bound, ours, value in zip(bounds, bounds[::sign], values, strict=True):
            label = f"x = {x.value:g} m ({name}), {force} {bound or ''}".strip()
            found.values.append(Reading(case, name, {force: sign / unit}, *value, label, at, ours, x.rounding))
    return found


def _walk(frame: Frame, path: Sequence[str]) -> list[tuple[str, bool]]:
    if len(path) == 1:
        member = frame.members[path[0]]
        return [(path[0], frame.nodes[member.start] < frame.nodes[member.end])]
    return [(leg.member, leg.forwards) for leg in path_of(frame, path, upright=True)]


def _end_actions(blocks: dict[str, list[str]]) -> Iterator[tuple[float, dict[tuple[int, str], Printed]]]:
    """A column that is zero throughout is not written."""
    columns = re.findall(r"'(\w+)\s*'", " ".join(blocks.get("RESULT.CASE.STEP.ELEMENT.NODAL.SCALAR", [])))
    rows = _rows(blocks.get("RESULT.CASE.STEP.ELEMENT.NODAL.SCALAR.DATA", [""])[1:], 1) if columns else []
    if len(rows) % 3 or not set(columns) <= set(_FORCES):
        raise InputError(_DAMAGED)
    for (element, *_), *sides in zip(rows[::3], rows[1::3], rows[2::3], strict=True):
        if any(len(side) != len(columns) for side in sides):
            raise InputError(_DAMAGED)
        yield (
            element.value,
            {(side, name): one for side, row in enumerate(sides) for name, one in zip(columns, row, strict=True)},
        )


def _rows(lines: Sequence[str], least: int) -> list[list[Printed]]:
    rows = [[printed(word) for word in line.split()] for line in lines if line.strip()]
    if any(len(row) < least or None in row for row in rows):
        raise InputError(_DAMAGED)
    return [[one for one in row if one] for row in rows]


def _relative(number: Printed) -> Printed:
    """In scientific notation a zero is exact."""
    return number if number.value else Printed(0.0, 0.0)
