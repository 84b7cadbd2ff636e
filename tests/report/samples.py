"""Small results to report: the examples, and members that are awkward on purpose."""

from functools import cache
from pathlib import Path

import framekit as fk

EXAMPLES = Path(__file__).parents[2] / "examples"
CODE = fk.NBR6118(2026)
CONCRETE = CODE.concrete("C30")
SCRIPT, DOLLARS, FORMULA = "<script>alert(1)</script>", "$x$", "=1+1"


def plain(b, h, **bars):
    shape = fk.rectangle(b, h)
    return fk.Section(shape, CONCRETE, bars=fk.rectangle_bars(shape, 0.045, **bars) if bars else ())


@cache
def example(name):
    return fk.load(EXAMPLES / f"{name}.toml").run()


def portal(names=("P1", "V1", "P2"), case="G", base="fixed"):
    frame = fk.Frame()
    for node, place in {"A": (0, 0), "B": (0, 3), "C": (5, 3), "D": (5, 0)}.items():
        frame.add_node(node, *place)
    for name, ends, section in zip(names, ("AB", "BC", "DC"), (plain(0.2, 0.4), plain(0.2, 0.5)) * 2, strict=False):
        frame.add_member(name, *ends, section)
    frame.add_support(["A", "D"], base)
    frame.add_case(case).add_distributed([names[1]], qy=-25)
    return frame


@cache
def designed():
    return fk.design_frame(portal(), CODE, exposure="II", prices={"steel": 9.5, "concrete": 620, "formwork": 110})


@cache
def oddly_named():
    return fk.design_frame(portal((SCRIPT, DOLLARS, FORMULA), case="top"), CODE)


@cache
def study():
    """Its last variant is a mechanism."""
    return fk.compare_joints(portal(base="pinned"), CODE, fixity=[1, 0.5, 0], exposure="II")


@cache
def swaying():
    frame = fk.regular_frame([5], [3] * 4, plain(0.2, 0.22), plain(0.15, 0.45))
    frame.add_case("G").add_distributed("V*", qy=-35)
    frame.add_case("W", "wind").add_distributed("PA*", qx=3)
    return fk.model.Model(code=CODE, frame=frame, generates_combinations=True, design={}, stability={}).run()


@cache
def awkward_members():
    """Each stands by itself, and has its own trouble."""
    frame, steel = fk.Frame(), fk.Section(fk.rectangle(0.1, 0.3), fk.Material(2e8))
    dead, live = frame.add_case("G"), frame.add_case("Q", "variable")
    beams = [
        (plain(0.15, 0.25), 6, 200, 0),
        (plain(0.12, 0.3), 6.5, 6, 0),
        (plain(0.2, 0.8), 1.4, 50, 0),
        (plain(0.2, 0.4), 5, 5, 600),
        (plain(0.1, 0.4, diameter=0.008), 5, 30, 0),
        (plain(0.2, 0.5, ny=2), 5, 20, 0),
        (fk.Section(fk.t_shape(0.9, 0.8, 0.5, 0.15), CONCRETE), 8, 150, 0),
        (steel, 4, 5, 0),
    ]
    for index, (section, span, load, push) in enumerate(beams):
        frame.add_node(f"L{index}", 0, 2 * index)
        frame.add_node(f"R{index}", span, 2 * index)
        frame.add_member(f"V{index}", f"L{index}", f"R{index}", section)
        frame.add_support(f"L{index}", "pinned")
        frame.add_support(f"R{index}", "roller")
        dead.add_distributed(f"V{index}", qy=-load).add_nodal(f"R{index}", fx=-push)
        live.add_point(f"V{index}", 1.0, fy=-2)
    columns = [
        (plain(0.2, 0.2), 3, 2500),
        (plain(0.07, 0.07), 1, 1),
        (plain(0.13, 0.7, diameter=0.008), 3, 1500),
        (plain(0.2, 0.3), 3, -100),
        (plain(0.2, 0.3), 6, 250),
    ]
    for index, (section, height, load) in enumerate(columns):
        frame.add_node(f"B{index}", 10 + 2 * index, 0)
        frame.add_node(f"T{index}", 10 + 2 * index, height)
        frame.add_member(f"P{index}", f"B{index}", f"T{index}", section)
        frame.add_support(f"B{index}", "fixed")
        frame.add_support(f"T{index}", {"ux": "fixed"})
        dead.add_nodal(f"T{index}", fy=-load)
    return fk.design_frame(frame, CODE)


@cache
def awkward_columns():
    columns = [
        (800, 5, 'method = "stiffness"'),
        (800, 5, 'method = "secant"\ncoupled = false'),
        (300, 8, 'method = "model-column"'),
        (300, 8, 'method = "curvature"'),
        (900, 11, ""),
        (300, 7, 'creep = false\nminimum_moment = "none"'),
        (-200, 4, ""),
        (9000, 4, 'cantilever = true\nminimum_moment = "accidental"'),
    ]
    text = """
        format = 1
        code = "NBR6118:2026"
        [sections.S]
        material = "C30"
        rectangle = [0.25, 0.4]
        bars = [{ layout = "rectangle", inset = 0.045, ny = 3, diameter = 0.02 }]
        [checks]
        C1 = { section = "S", Nd = 9000, Mx = 10, My = 5 }
    """
    for index, (Nd, le, options) in enumerate(columns):
        text += f'\n[columns.P{index}]\nsection = "S"\nNd = {Nd}\nle_x = {le}\nle_y = {le}\n'
        text += f"Mx = {{ base = 30, top = 20 }}\n{options}"
    return fk.loads(text).run()


@cache
def every_feature():
    return fk.load(EXAMPLES.parent / "tests" / "io" / "everything.toml").run()
