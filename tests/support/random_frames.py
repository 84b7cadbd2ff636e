"""Seeded frames that cross every feature, as model documents, and changes that must not alter their answers."""

import copy
import math

import numpy as np

from framekit.io.model_file import model_from

UNIT_WEIGHT = 25.0


def build(document):
    return model_from(document).frame


def length_of(document, member):
    ends = document["members"][member]
    return math.dist(document["nodes"][ends["start"]], document["nodes"][ends["end"]])


def random_document(seed, order=1):
    """Two bays and two storeys out of plumb. Column line A is continuous and clamped, so it is always stable."""
    rng = np.random.default_rng(seed)
    document = {
        "format": 1,
        "analysis": {"shear_deformation": bool(rng.random() < 0.5), "order": order, "buckling": order == 2},
        "materials": {"m": {"E": 27e6, "unit_weight": UNIT_WEIGHT, "alpha": 1e-5}},
        "sections": {
            f"s{i}": {"material": "m", "rectangle": rng.uniform([0.2, 0.3], [0.35, 0.6]).tolist()} for i in range(4)
        },
        "nodes": {
            f"{line}{floor}": (np.array([5.0 * bay, 3.0 * floor]) + rng.uniform(-0.5, 0.5, 2)).tolist()
            for bay, line in enumerate("ABC")
            for floor in range(3)
        },
        "members": {},
        "supports": {"A0": "fixed", "B0": _support(rng), "C0": _support(rng)},
        "combinations": {"U": {"G": 1.4, "Q": -0.9}},
        "ties": {"floor": {"nodes": ["A2", "C2"], "directions": ["ux"]}} if seed % 3 == 0 else {},
    }
    document["nodes"]["C2"][1] = document["nodes"]["A2"][1]
    columns = [(f"{line}{floor}", f"{line}{floor + 1}") for line in "ABC" for floor in range(2)]
    beams = [(f"{a}{floor}", f"{b}{floor}") for a, b in ("AB", "BC") for floor in (1, 2)]
    for ends in columns + beams:
        start, end = ends if rng.random() < 0.5 else ends[::-1]
        document["members"][start + end] = {"start": start, "end": end, **_member(rng, can_hinge=ends in beams)}
    document["cases"] = {name: {"self_weight": name == "G", "loads": _loads(rng, document)} for name in ("G", "Q")}
    if document["ties"]:  # or the tie would fight their expansion
        for name in document["members"].keys() & {"A2B2", "B2A2"}:
            document["members"][name].update(rigid=False, inextensible=False)
    if seed % 4 == 1:  # a truss brace
        stations = [{"at": at, "section": "s0"} for at in (0.0, 1.0)]
        joints = {"start_joint": "pinned", "end_joint": "pinned", "rigid_ends": [0.0, 0.0]}
        document["members"]["A0B1"] = {"start": "A0", "end": "B1", "sections": stations, **joints}
    document["cases"]["G"]["loads"] += [{"node": f"{line}2", "fx": 0.0, "fy": -150.0, "mz": 0.0} for line in "ABC"]
    return document


def _support(rng):
    options = [
        "fixed",
        "pinned",
        {"ux": rng.uniform(1e4, 1e5), "uy": rng.uniform(1e5, 1e6), "rz": rng.uniform(1e3, 1e4), "angle_deg": 10.0},
        {"uy": "fixed", "rz": "fixed", "angle_deg": rng.uniform(-30, 30)},
    ]
    return options[rng.integers(len(options))]


def _member(rng, can_hinge):
    a, b, c = (f"s{index}" for index in rng.integers(4, size=3))
    stations = [[(0.0, a), (1.0, a)], [(0.0, a), (1.0, b)], [(0.0, a), (0.3, b), (0.7, b), (0.7, c), (1.0, a)]]
    member = {"sections": [{"at": at, "section": name} for at, name in stations[rng.integers(3)]]}
    for end in ("start_joint", "end_joint"):
        joints = ["rigid", {"stiffness": rng.uniform(5e3, 5e4)}, "pinned" if can_hinge else "rigid"]
        member[end] = joints[rng.integers(len(joints))]
    member["rigid_ends"] = (rng.uniform(0.1, 0.3, 2) * (rng.random(2) < 0.4)).tolist()
    member["stiffness_factor"] = float(rng.choice([1.0, 0.6]))
    if can_hinge and rng.random() < 0.5:
        slider = {key: ["fixed", "free", rng.uniform(1e4, 1e5)][rng.integers(3)] for key in ("axial", "shear")}
        end, other = rng.permutation(["start_joint", "end_joint"])
        member[end] = {"stiffness": rng.uniform(5e3, 5e4), **slider}
        member[other] = "rigid" if slider["axial"] == "free" else member[other]
    member["rigid"], member["inextensible"] = bool(can_hinge and rng.random() < 0.15), bool(rng.random() < 0.2)
    if rng.random() < 0.3:
        member["shear_deformation"] = bool(rng.random() < 0.5)
    return member


def _loads(rng, document):
    def forces():
        return dict(zip(("fx", "fy", "mz"), rng.uniform(-20, 20, 3).tolist(), strict=True))

    def intensity():
        return rng.uniform(-15, 15, rng.integers(1, 4)).tolist()

    loads = [{"node": str(node), **forces()} for node in rng.choice(list(document["nodes"]), 3)]
    loads.append({"node": "B0", "uy": rng.uniform(-0.005, 0), "axes": str(rng.choice(["global", "local"]))})
    loads.append({"node": "A0", "ux": rng.uniform(-0.003, 0.003), "rz": rng.uniform(-0.001, 0.001)})
    for name in document["members"]:
        if rng.random() < 0.3:
            loads.append({"member": name, "temperature": {"top": rng.uniform(-20, 20), "bottom": rng.uniform(-20, 20)}})
        length = length_of(document, name)
        first, last = np.sort(rng.uniform(0, length, 2)) if rng.random() < 0.6 else (0.0, length)
        axes = str(rng.choice(["global", "local", "projected"]))
        loads.append(
            {
                "member": name,
                "qx": intensity(),
                "qy": intensity(),
                "qm": intensity(),
                "from": first,
                "to": last,
                "axes": axes,
            }
        )
        if rng.random() < 0.5:
            axes = str(rng.choice(["global", "local"]))
            loads.append({"member": name, "at": rng.uniform(0, length), **forces(), "axes": axes})
    return loads


def all_loads(document):
    return [load for case in document["cases"].values() for load in case["loads"]]


def intensity_at(load, key, x):
    values = load.get(key, [0.0])
    return np.polyval(np.polyfit(np.linspace(load["from"], load["to"], len(values)), values, len(values) - 1), x)


def reversed_members(document):
    """Every member drawn the other way. Local axes turn by half a circle."""
    changed = copy.deepcopy(document)
    for member in changed["members"].values():
        member["start"], member["end"] = member["end"], member["start"]
        member["start_joint"], member["end_joint"] = member["end_joint"], member["start_joint"]
        member["rigid_ends"].reverse()
        member["sections"] = [{**station, "at": 1 - station["at"]} for station in reversed(member["sections"])]
    for load in all_loads(changed):
        if "member" not in load:
            continue
        length, sign = length_of(document, load["member"]), -1 if load.get("axes") == "local" else 1
        if "temperature" in load:
            load["temperature"] = _upside_down(load["temperature"])
        elif "at" in load:
            load.update(at=length - load["at"], fx=sign * load["fx"], fy=sign * load["fy"])
        else:
            load["from"], load["to"] = length - load["to"], length - load["from"]
            load.update({key: [sign * value for value in load[key][::-1]] for key in ("qx", "qy")})
            load["qm"].reverse()
    return changed


def _upside_down(temperature):
    return {"top": temperature["bottom"], "bottom": temperature["top"]}


def split_members(document, share):
    """Every member NAME as NAME-1 and NAME-2, meeting at a new node NAME."""
    changed = copy.deepcopy(document)
    changed["members"] = {}
    for name, member in document["members"].items():
        start, end = (np.array(document["nodes"][member[key]]) for key in ("start", "end"))
        changed["nodes"][name] = (start + share * (end - start)).tolist()
        places = [station["at"] for station in member["sections"]]
        sizes = np.array([document["sections"][station["section"]]["rectangle"] for station in member["sections"]])
        changed["sections"][name] = {"material": "m", "rectangle": [np.interp(share, places, size) for size in sizes.T]}
        first = [{**one, "at": one["at"] / share} for one in member["sections"] if one["at"] < share]
        second = [{**one, "at": (one["at"] - share) / (1 - share)} for one in member["sections"] if one["at"] > share]
        arms = member["rigid_ends"]
        changed["members"][f"{name}-1"] = member | {
            "end": name,
            "end_joint": "rigid",
            "rigid_ends": [arms[0], 0.0],
            "sections": [*first, {"at": 1.0, "section": name}],
        }
        changed["members"][f"{name}-2"] = member | {
            "start": name,
            "start_joint": "rigid",
            "rigid_ends": [0.0, arms[1]],
            "sections": [{"at": 0.0, "section": name}, *second],
        }
    for case in changed["cases"].values():
        case["loads"] = [part for load in case["loads"] for part in _split_load(document, load, share)]
    return changed


def _split_load(document, load, share):
    if "member" not in load:
        return [load]
    name, length = load["member"], length_of(document, load["member"])
    parts = []
    for part, low, high in ((f"{name}-1", 0.0, share * length), (f"{name}-2", share * length, length)):
        if "temperature" in load:
            parts.append(load | {"member": part})
        elif "at" in load:
            parts += [load | {"member": part, "at": load["at"] - low}] * (low <= load["at"] < high)
        elif (first := max(low, load["from"])) < (last := min(high, load["to"])):
            values = {key: intensity_at(load, key, np.linspace(first, last, 3)).tolist() for key in ("qx", "qy", "qm")}
            parts.append(load | values | {"member": part, "from": first - low, "to": last - low})
    return parts


def mirrored(document):
    """Mirrored in the Y axis and moved. Local x is mirrored with the member, so local y is reversed."""
    changed = copy.deepcopy(document)
    changed["nodes"] = {name: [100 - x, y - 40] for name, (x, y) in document["nodes"].items()}
    for support in changed["supports"].values():
        if isinstance(support, dict):
            support["angle_deg"] *= -1
    for load in all_loads(changed):
        if "temperature" in load:
            load["temperature"] = _upside_down(load["temperature"])
        for key in ("mz", "qm", "ux", "rz", *(("fy", "qy") if load.get("axes") == "local" else ("fx", "qx"))):
            if key in load:
                load[key] = np.negative(load[key]).tolist()
    return changed


def turned(document, degrees):
    """Turned about the origin with its loads; gravity and projections stay with the axes, so those are left out."""
    plain = copy.deepcopy(document)
    plain["ties"] = {}
    for case in plain["cases"].values():
        case["self_weight"] = False
        case["loads"] = [
            load for load in case["loads"] if "fx" in load or (load.get("axes") == "local" and "member" in load)
        ]
    changed = copy.deepcopy(plain)
    turn = np.exp(1j * np.radians(degrees))
    changed["nodes"] = {name: [(z := complex(*at) * turn).real, z.imag] for name, at in plain["nodes"].items()}
    for support in changed["supports"].values():
        if isinstance(support, dict):
            support["angle_deg"] += degrees
    for load in all_loads(changed):
        if load.get("axes") != "local":
            force = complex(load["fx"], load["fy"]) * turn
            load.update(fx=force.real, fy=force.imag)
    return plain, changed
