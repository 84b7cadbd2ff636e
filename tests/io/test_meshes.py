from pathlib import Path

import meshio
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import framekit as fk
from tests.support.beams import bare, span

PORTAL = """$MeshFormat
2.2 0 8
$EndMeshFormat
$PhysicalNames
4
0 1 "base"
0 2 "corner"
1 1 "columns"
1 2 "beam"
$EndPhysicalNames
$Nodes
5
1 0 0 0
2 0 300 0
3 600 300 0
4 600 0 0
5 300 300 0
$EndNodes
$Elements
7
1 15 2 1 1 1
2 15 2 1 4 4
3 15 2 2 2 2
4 1 2 1 1 1 2
5 1 2 2 2 2 5
6 1 2 2 2 5 3
7 1 2 1 3 4 3
$EndElements
"""
MODEL = """format = 1
materials.m = { E = "25 GPa" }
sections = { a = { material = "m", rectangle = [0.2, 0.3] }, b = { material = "m", rectangle = [0.2, 0.5] } }
mesh = { file = "portal.msh", unit = "1 cm", section = { columns = "a", beam = "b" } }
supports = { "base-*" = "pinned" }
cases.G.loads = [{ member = "beam-*", qy = -10 }, { node = "corner", fx = 4 }]
"""


def test_a_gmsh_file_in_a_model(tmp_path):
    (tmp_path / "portal.msh").write_text(PORTAL, encoding="utf-8")
    (tmp_path / "model.toml").write_text(MODEL, encoding="utf-8")
    results = fk.load(tmp_path / "model.toml").run().frame
    assert results.frame.members["beam-2"].section_at(0).shape.h == 0.5
    assert [results["G"].reaction(node).fy for node in ("base-1", "base-2")] == approx([28, 32])
    with pytest.raises(fk.InputError, match="cannot name a file"):
        fk.loads(MODEL)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("5 300 300 0", "5 300 300 50", "XY plane"),
        ("7 1 2 1 3 4 3", "7 2 2 1 3 4 3 1", "triangle cells"),
        ("7 1 2 1 3 4 3", "7 1 2 2 3 2 1", "there twice"),
        ("$Nodes\n5", "$Nodes\nfive", "cannot be read"),
    ],
)
def test_refusals(tmp_path, old, new, message):
    (tmp_path / "a.msh").write_text(PORTAL.replace(old, new), encoding="utf-8")
    with pytest.raises(fk.InputError, match=message):
        fk.read_mesh(tmp_path / "a.msh", bare(), unit=0.01)


@pytest.fixture(scope="module")
def scratch(tmp_path_factory):
    return Path(tmp_path_factory.mktemp("meshes"), "a.msh")


@given(st.integers(0, len(PORTAL)), st.integers(0, 12), st.text(" \n019-x$", max_size=2))
def test_a_damaged_mesh_is_read_or_refused(scratch, place, cut, noise):
    scratch.write_text(PORTAL[:place] + noise + PORTAL[place + cut :], encoding="utf-8")
    try:
        outcome = len(fk.read_mesh(scratch, bare(), unit=0.01).members) > 0
    except fk.InputError as error:
        outcome = "a.msh" in str(error)
    assert outcome


@pytest.mark.parametrize("ending", [".vtu", ".vtk", ".msh"])
def test_results_for_paraview(tmp_path, ending):
    frame, case = span("pinned", "roller", start=(1, 2), end=(7, 2), section=bare(EA=1e6), analysis={"buckling": True})
    case.add_point("V", 2, fy=-12).add_nodal("B", fx=-1)
    frame.add_combination('<U "1">', {"G": 2})
    fk.write_mesh(fk.analyse(frame), tmp_path / f"out{ending}")
    mesh = meshio.read(tmp_path / f"out{ending}", "gmsh" if ending == ".msh" else None)
    under_load = np.flatnonzero(np.isclose(mesh.points[:, 0], 3))
    assert mesh.point_data["G:V"][under_load] == approx([8, -4])
    assert mesh.point_data["_U__1__:M"].max() == approx(32)
    assert mesh.point_data["G:displacement"][under_load[0], 1] == approx(-12 * 4 * 16 / 18e4)
    assert np.abs(mesh.point_data["G:mode1:displacement"]).max() == approx(1, abs=0.05)
    assert np.ptp(mesh.points[mesh.cells_dict["line"], 0], axis=1).sum() == approx(6)
    assert [path.name for path in tmp_path.iterdir()] == [f"out{ending}"]
