"""Small frames with closed-form answers."""

import framekit as fk


def bare(EI=10_000.0, EA=1e14, GAv=None, h=None):
    """With E = 2.4 and nu = 0.2, G is 1."""
    shape = fk.Properties(A=EA / 2.4, I=EI / 2.4, shear_area=GAv, h=h)
    return fk.Section(shape, fk.Material(E=2.4, alpha=1e-5))


def span(left, right, start=(0, 0), end=(6, 0), section=None, analysis=None, **member):
    """The member "V" from "A" to "B", and its empty case "G"."""
    frame = fk.Frame(**(analysis or {}))
    frame.add_node("A", *start)
    frame.add_node("B", *end)
    if "sections" not in member:
        member["section"] = section or bare()
    frame.add_member("V", "A", "B", **member)
    for node, support in (("A", left), ("B", right)):
        if support:
            frame.add_support(node, support)
    return frame, frame.add_case("G")


def chain(points, supports, section=None, joints=None, **analysis):
    """Nodes "N0", "N1"... joined by members "V1", "V2"..., and the empty case "G"."""
    frame = fk.Frame(**analysis)
    for index, point in enumerate(points):
        frame.add_node(f"N{index}", *point)
        if index:
            options = {"section": section or bare(), **(joints or {}).get(index, {})}
            frame.add_member(f"V{index}", f"N{index - 1}", f"N{index}", **options)
    for index, support in supports.items():
        frame.add_support(f"N{index}", support)
    return frame, frame.add_case("G")


def solved(frame):
    return fk.analyse(frame)["G"]
