"""Build a regular frame, solve it, and get every end force. The answer is the size of each start moment."""

from collections.abc import Iterator
from functools import partial

import numpy as np

import framekit as fk
from benchmarks.timing import Row, fastest, python, race

E, B, H, BAY, STOREY, GRAVITY, WIND = 27e6, 0.4, 0.8, 5.0, 3.0, -20.0, 10.0
OPENSEES_SOLVERS = ("BandSPD", "ProfileSPD", "SparseSYM", "UmfPack")


def factors(combinations: int) -> list[tuple[float, float]]:
    return [(1.4 - index / 100, 1.0 + index / 20) for index in range(combinations)]


def with_framekit(storeys: int, bays: int, combinations: int = 1) -> np.ndarray:
    """Member by member, as the peers must, though `regular_frame` would do it in one call."""
    frame, section = fk.Frame(), fk.Section(fk.rectangle(B, H), fk.Material(E))
    dead, wind, beams = frame.add_case("G"), frame.add_case("W", "wind"), []
    for floor in range(storeys + 1):
        for line in range(bays + 1):
            node = f"{line}/{floor}"
            frame.add_node(node, BAY * line, STOREY * floor)
            if floor == 0:
                frame.add_support(node, "fixed")
                continue
            frame.add_member(f"P{node}", f"{line}/{floor - 1}", node, section)
            if line == 0:
                wind.add_nodal(node, fx=WIND)
            else:
                beams.append(f"V{node}")
                frame.add_member(beams[-1], f"{line - 1}/{floor}", node, section)
    dead.add_distributed(beams, qy=GRAVITY)
    for index, (on_dead, on_wind) in enumerate(factors(combinations)):
        frame.add_combination(f"U{index}", {"G": on_dead, "W": on_wind})
    results = fk.analyse(frame)
    return np.abs([results[name].end_forces[:, 0, 2] for name in frame.combinations])


def with_opensees(solver: str, storeys: int, bays: int, combinations: int = 1) -> np.ndarray:
    import openseespy.opensees as ops

    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    count, beams, windward = 0, [], []
    for floor in range(storeys + 1):
        for line in range(bays + 1):
            node = floor * (bays + 1) + line + 1
            ops.node(node, BAY * line, STOREY * floor)
            if floor == 0:
                ops.fix(node, 1, 1, 1)
                continue
            ops.element("elasticBeamColumn", count := count + 1, node - bays - 1, node, B * H, E, B * H**3 / 12, 1)
            if line == 0:
                windward.append(node)
            else:
                ops.element("elasticBeamColumn", count := count + 1, node - 1, node, B * H, E, B * H**3 / 12, 1)
                beams.append(count)
    # Each step of a path series is one combination, so the one factorisation serves them all.
    for pattern, values in enumerate(zip(*factors(combinations), strict=True), 1):
        ops.timeSeries("Path", pattern, "-dt", 1.0, "-values", 0.0, *values, 0.0)
        ops.pattern("Plain", pattern, pattern)
        if pattern == 1:
            ops.eleLoad("-ele", *beams, "-type", "-beamUniform", GRAVITY)
        for node in windward if pattern == 2 else ():
            ops.load(node, WIND, 0.0, 0.0)
    ops.constraints("Plain")
    ops.numberer("RCM" if solver in ("BandSPD", "ProfileSPD") else "Plain")
    ops.system(solver)
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    forces = []
    for _ in range(combinations):
        ops.analyze(1)
        forces.append([ops.eleResponse(member, "localForce")[2] for member in range(1, count + 1)])
    return np.abs(forces)


def with_pynite(storeys: int, bays: int) -> np.ndarray:
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("m", E, E / 2.4, 0.2, 0)
    model.add_section("s", B * H, H * B**3 / 12, B * H**3 / 12, 1.0)
    for floor in range(storeys + 1):
        for line in range(bays + 1):
            node = model.add_node(f"{line}/{floor}", BAY * line, STOREY * floor, 0)
            model.def_support(node, floor == 0, floor == 0, True, True, True, floor == 0)
            if floor:
                model.add_member(f"P{node}", f"{line}/{floor - 1}", node, "m", "s")
            if floor and line:
                model.add_member(f"V{node}", f"{line - 1}/{floor}", node, "m", "s")
                model.add_member_dist_load(f"V{node}", "FY", GRAVITY, GRAVITY, case="G")
            elif floor:
                model.add_node_load(node, "FX", WIND, case="W")
    model.add_load_combo("U", dict(zip("GW", factors(1)[0], strict=True)))
    model.analyze_linear(check_stability=False)
    return np.abs([[member.moment("Mz", 0, "U") for member in model.members.values()]])


def rows() -> Iterator[Row]:
    for job, size, least in (
        ("4,100 members", (100, 20), 2),
        ("42,300 members", (300, 70), 1.5),
        ("4,100 members, 30 combinations", (100, 20, 30), 3),
    ):
        ours, theirs = (
            partial(with_framekit, *size),
            {one: partial(with_opensees, one, *size) for one in OPENSEES_SOLVERS},
        )
        solver = fastest(theirs)
        yield race(job, ours, f"OpenSeesPy ({solver})", theirs[solver], tolerance=1e-6, least=least)
        if size == (100, 20):
            yield race(job, ours, "PyNite", partial(with_pynite, *size), tolerance=1e-6, least=None)
    peak = "import resource; print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)"
    kilobytes = int(python("-c", f"from benchmarks.frames import with_framekit; with_framekit(300, 70); {peak}"))
    yield Row("42,300 members, peak memory", f"{kilobytes / 1e3:.0f} MB", "1 GB", kilobytes / 1e6, most=1)
