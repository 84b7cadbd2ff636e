"""Frames from line meshes, and results to meshes for ParaView, through meshio."""

import contextlib
import io
import os
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from framekit.arrays import Array
from framekit.errors import InputError, concerning
from framekit.files import replacing
from framekit.frame.frame_results import FrameResults
from framekit.frame.model import Frame
from framekit.frame.results import CaseResult
from framekit.section.section import Section
from framekit.validation import choice, instance_of, look_up, positive, whole_number

# Formats that keep line cells and their data in one file.
FORMATS = {".vtu": "vtu", ".vtk": "vtk42", ".msh": "gmsh22"}


def read_mesh(
    path: str | os.PathLike[str], section: Section | Mapping[str, Section], *, unit: float = 1.0, **analysis: Any
) -> Frame:
    """A frame with a member for each line of a mesh in the XY plane, such as Gmsh writes.

    `section` is one for all, or one for each physical group of lines. `unit` is the mesh's length unit, in m.
    Members and nodes are named after their physical group, as "beams-1", or else as "M1" and "N1".
    A node that is alone in its group takes the group's name.
    """
    with concerning(str(path)):
        mesh = _read(Path(path))
        groups = {(int(dimension), int(tag)): name for name, (tag, dimension) in _physical_groups(mesh).items()}
        lines, vertices = list(_cells(mesh, "line", groups)), list(_cells(mesh, "vertex", groups))
        for block in mesh.cells:
            if block.type not in ("line", "vertex"):
                raise InputError(f"it has {block.type} cells; a frame needs a mesh of two-node lines only")
        if not lines:
            raise InputError("it has no lines; mesh its curves in one dimension")
        used = sorted({point for points, _ in lines + vertices for point in points})
        positions = np.asarray(mesh.points, dtype=float) * positive(unit, "unit")
        if positions.shape[1] > 2 and np.ptp(positions[used, 2]) > 1e-9 * np.ptp(positions[used]):
            raise InputError("it is not in the XY plane; draw the frame with Y up and one value of Z")

        frame, nodes = Frame(**analysis), {point: f"N{point + 1}" for point in used}
        named = [(point, group) for [point], group in vertices if group]
        for (point, group), name in zip(named, _numbered([group for _, group in named], keep_single=True), strict=True):
            if nodes[point] != f"N{point + 1}":
                raise InputError(f"one point is both '{nodes[point]}' and in '{group}'; keep it in one physical group")
            nodes[point] = name
        for point in used:
            frame.add_node(nodes[point], *positions[point, :2].tolist())
        if len({frozenset(points) for points, _ in lines}) < len(lines):
            raise InputError("a line is there twice, which would double its stiffness; keep each in one physical group")
        for group in section if isinstance(section, Mapping) else ():
            look_up(dict.fromkeys(group for _, group in lines if group), group, "physical group of lines")
        for ((start, end), group), name in zip(lines, _numbered([group for _, group in lines]), strict=True):
            own = look_up(section, group, "section for the group") if isinstance(section, Mapping) else section
            frame.add_member(name, nodes[start], nodes[end], own)
    return frame


def write_mesh(results: FrameResults, path: str | os.PathLike[str], *, segments: int = 12) -> None:
    """Write the frame as lines, with "NAME:displacement", "NAME:rz", "NAME:N", "NAME:V" and "NAME:M" at their points.

    Each member has its own points, so that forces can jump at nodes and at loads. The cell data "member" is the
    member's place in the frame. The format follows the name: .vtu, .vtk or .msh.
    """
    import meshio

    path, frame = Path(path), instance_of(FrameResults, "what analyse returns")(results, "results").frame
    file_format = FORMATS[choice(path.suffix, f"the ending of {path.name}", FORMATS)]
    shown = dict(results)
    for name, result in results.items():
        shown |= {f"{name}:mode{count}": mode.shape for count, mode in enumerate(result.buckling_modes, 1)}
    first, count = next(iter(shown.values())), whole_number(segments, "segments", most=1000) + 1
    stations = {name: first.member(name).M._sampling(count) for name in frame.members}

    points: list[Array] = []
    lines, owners, count = [], [], 0
    for index, (name, (x, _)) in enumerate(stations.items()):
        start, end = (
            np.array([*frame.nodes[node], 0.0]) for node in (frame.members[name].start, frame.members[name].end)
        )
        starts = count + np.flatnonzero(np.diff(x) > 0)
        points.append(start + np.outer(x / x[-1], end - start))
        lines.append(np.column_stack([starts, starts + 1]))
        owners.append(np.full(len(starts), index))
        count += len(x)

    data: dict[str, Array] = {}
    for name, result in shown.items():
        ux, uy, *others = _along_members(result, stations)
        label = _plain(name, taken=data)
        data[f"{label}:displacement"] = np.column_stack([ux, uy, np.zeros_like(ux)])
        if name in results:
            data |= {f"{label}:{key}": values for key, values in zip(("rz", "N", "V", "M"), others, strict=True)}
    mesh = meshio.Mesh(np.vstack(points), [("line", np.vstack(lines))], data, {"member": [np.concatenate(owners)]})
    with replacing(path) as draft, _quietly():
        meshio.write(draft, mesh, file_format)


def _along_members(result: CaseResult, stations: Mapping[str, tuple[Array, Any]]) -> Array:
    keys = ("ux", "uy", "rz", "N", "V", "M")
    return np.hstack(
        [[getattr(result.member(name), key)._on_sides(*at) for key in keys] for name, at in stations.items()]
    )


def _plain(name: str, taken: Mapping[str, Array]) -> str:
    """A name that every format can hold: ASCII, with no spaces, quotes or markup."""
    plain = "".join(letter if letter.isascii() and (letter.isalnum() or letter in "+-.:") else "_" for letter in name)
    while f"{plain}:displacement" in taken:
        plain += "_"
    return plain


@contextlib.contextmanager
def _quietly() -> Iterator[None]:
    """meshio prints as it works, and standard output may have to be JSON alone."""
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        yield


def _read(path: Path) -> Any:
    import meshio

    if not path.is_file():
        raise InputError("there is no such mesh file; check the path")
    try:
        with _quietly():
            return meshio.read(path, "gmsh" if path.suffix.casefold() == ".msh" else None)
    except (Exception, SystemExit):  # on a damaged file meshio raises anything, or exits
        raise InputError("it cannot be read as a mesh; export it again, as Gmsh .msh or VTK .vtu") from None


def _physical_groups(mesh: Any) -> dict[str, Any]:
    return {name: value for name, value in mesh.field_data.items() if np.shape(value) == (2,)}


def _cells(mesh: Any, kind: str, groups: Mapping[tuple[int, int], str]) -> Iterator[tuple[list[int], str]]:
    """The points of each cell of one kind, and its group's name or number; empty if it has none."""
    for index, block in enumerate(mesh.cells):
        if block.type == kind:
            if len(block.data) and not 0 <= block.data.min() <= block.data.max() < len(mesh.points):
                raise InputError("a cell refers to a point that does not exist; export the mesh again")
            tags = (
                mesh.cell_data["gmsh:physical"][index] if "gmsh:physical" in mesh.cell_data else [0] * len(block.data)
            )
            for points, tag in zip(block.data.tolist(), tags, strict=True):
                yield points, groups.get((block.dim, int(tag)), str(tag) if tag else "")


def _numbered(groups: list[str], *, keep_single: bool = False) -> Iterator[str]:
    totals, counts = Counter(groups), Counter[str]()
    for group in groups:
        counts[group] += 1
        yield (
            group
            if keep_single and totals[group] == 1
            else f"{group}-{counts[group]}"
            if group
            else f"M{counts[group]}"
        )
