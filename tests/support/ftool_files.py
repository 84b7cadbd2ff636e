"""Small .ftl files, written from the format's description."""

LISTS = ("nodal", "moments", "uniform", "linear", "thermal", "materials", "sections", "trains")
FREE, ROLLER, PIN, CLAMP = "0 0 0 0", "0 1 0 0", "1 1 0 0", "1 1 1 0"


def node(x, y, support=FREE, load=0, springs="0 0 0", moved="0 0 0 0"):
    return {"at": f"{x:+.5e} {y:+.5e}", "support": f"0 {support}", "load": load, "springs": springs, "moved": moved}


def member(start, end, switches="0 0 0 0 1", section=1, moments=0, uniform=0, linear=0, thermal=0):
    return start, end, [f"0 {switches}", 1, section, moments, uniform, linear, thermal]


def ftl(nodes, members, version=400, **lists):
    """Each member must start or end at a node that an earlier one reached, or at the first."""
    is_new = version >= 400
    lists.setdefault("materials", ["'Concreto armado' 2\n 2.5e+007 0.25 25 1e-005"])
    lists.setdefault("sections", ["'Seção 20x50' 1 0\n 0.5 0.2"])

    def record(index):
        order = ("support", "springs", "load", "moved") if is_new else ("support", "load", "moved", "springs")
        return [nodes[index][key] for key in order]

    lines = [f"{version} 0" if is_new else version, 206, 1, "0 1 1 10 1 1 1 0 0 0 0", nodes[0]["at"]]
    lines += ["1 1"] * {212: 10, 301: 12}.get(version, 11) + [1, "'Caso 1' 1", 0] * is_new
    for name in LISTS:
        lines += [len(lists.get(name, [])), *lists.get(name, [])]
    lines += [0, *record(0)]
    drawn, box = {0}, "-1.00000e+030 +1.00000e+030 -1.00000e+030 +1.00000e+030"
    for start, end, details in members:
        old, new = (start, end) if start in drawn else (end, start)
        if new in drawn:
            lines += [1, f"4 1 1 {10 + old} 1 {10 + new} 1 1 {10 + start} 1 1", box, 0, box, *details]
        else:
            lines += [1, f"2 1 1 1 {10 + old} 1 1 {10 + new} {10 + start} 1 1", nodes[new]["at"], 0, box, *details]
            lines += record(new)
        drawn.add(new)
    return "\n".join(map(str, [*lines, 0])) + "\n"
