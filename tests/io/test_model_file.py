import copy
import json
import tomllib
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import framekit as fk
from framekit.io.model_file import model_from
from framekit.io.text_results import as_text

EVERYTHING = (Path(__file__).parent / "everything.toml").read_text(encoding="utf-8")
DOCUMENT = tomllib.loads(EVERYTHING)


def test_a_file_says_what_python_says():
    model, nbr = fk.loads(EVERYTHING), fk.NBR6118(2023)
    shape = fk.rectangle(0.25, 0.4)
    concrete = nbr.concrete("C35", aggregate="basalt")
    assert model.sections["pilar"] == fk.Section(shape, concrete, bars=fk.rectangle_bars(shape, 0.045, 2, 3, 0.016))
    assert approx(0.36 - 0.09) == model.sections["caixão"].shape.A
    assert model.frame.members["V1"].start_joint == fk.Joint(stiffness=50_000)
    column = model.columns["P9"].column
    assert (column.le_x, column.le_y, column.Mx) == (3, approx(2.75), fk.Moments(-20, 30, [(0.5, 35)]))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_as_windows_saves_them(tmp_path, encoding):
    path = tmp_path / "pórtico.TOML"
    path.write_bytes(EVERYTHING.replace("\n", "\r\n").encode(encoding))
    assert fk.load(path).sections == fk.loads(EVERYTHING).sections


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format = 1", "", "'format' is missing"),
        ("format = 1", "format = 2", "upgrade framekit"),
        ('code = "NBR6118:2023"', "", "material 'm': concrete needs a design code"),
        ("NBR6118:2023", "NBR6118:2003", "code cannot be"),
        ("[supports]", "[suports]", "unknown key 'suports'; did you mean 'supports'"),
        ('concrete = "C35"', "fck = 35", "material 'm': fck .* looks like MPa"),
        ('["25 cm", "40 cm"]', "[25, 40]", "section 'pilar': .* looks like cm"),
        ('["25 cm", "40 cm"]', '["25 kN", 0.4]', "wrong dimension"),
        ('["25 cm", "40 cm"]', "[0.25, 0.4]\ncircle = 0.3", "exactly one of"),
        ("A = 0.01", 'A = 0.01\nsteel = "CA-50"', "'steel' needs concrete"),
        (
            'section = "pilar" }',
            'section = "pillar" }',
            "member 'P1': there is no section 'pillar'; did you mean 'pilar'",
        ),
        ("at = 2, fy = -10", "fy = -10", "case 'G', load 2: 'at' is missing"),
        ('node = "B", fx = 10', 'node = "B"', "case 'Q', load 1: it has no size"),
        ("at = 2, fy = -10", "at = 2, fy = -10, qy = 1", "'qy' does not go with"),
        ('node = "B", fx', 'node = "B", axes = "local", fx', "'axes' does not go with"),
        ("My = { base = 5, top = 5 }", "My = 5", "column 'P9': My needs the moment at each end"),
        ("My = { base = 5, top = 5 }", "My = { top = 5 }", "'base' is missing"),
        ('"floor"', '"flor"', "column 'P9': minimum_moment cannot be 'flor'; did you mean 'floor'"),
        ('cover = "3 cm"', "cover = 3", "looks like cm"),
        ('cover = "3 cm"', "cover = 0,03", "not valid TOML.*line"),
    ],
)
def test_the_error_names_the_item_and_the_cure(old, new, message):
    assert old in EVERYTHING
    with pytest.raises(fk.InputError, match=message):
        fk.loads(EVERYTHING.replace(old, new, 1)).run()


GRID = """format = 1
code = "NBR6118:2026"
sections = { a = { material = "C30", rectangle = [0.3, 0.4] }, b = { material = "C30", rectangle = [0.3, 0.6] } }
cases.G.loads = [{ member = "V*", qy = -10 }]

[grid]
bays = [5, "600 cm"]
storeys = [3]
column = ["a"]
beam = "a"
joint = { fixity = 0.5 }
base = { ux = "fixed", uy = "fixed", rz = 9000 }
haunch = "b"
haunch_length = "80 cm"
rigid_floors = true

[trains.T]
path = "V*"
static = "G"
length = 2
axles = [{ at = 1, P = "5 tf" }]
cars = [{ start = 0, end = 2, q = 9, q_empty = 3 }]
impact = 1.3
"""


def test_grid_and_train():
    model = fk.loads(GRID)
    assert (model.frame.nodes["C1"], model.frame.supports["B0"].rz, len(model.frame.cases["G"].loads)) == (
        (11, 3),
        9000,
        2,
    )
    assert model.trains["T"]["train"] == fk.LoadTrain(
        length=2, axles=[(1, 5 * fk.units.tf)], cars=[(0, 2, 9, 3)], impact=1.3
    )
    found = fk.as_dict(model.run())["trains"]["T"]
    assert found["members"]["VB1"]["M_max"]["value"] >= max(found["members"]["VB1"]["M"]["max"]) > 0


def test_a_file_that_asks_for_nothing_is_refused():
    with pytest.raises(fk.InputError, match="nothing to run"):
        fk.loads("format = 1").run()


def paths(value, path=()):
    children = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    for key, child in children:
        yield (*path, key)
        yield from paths(child, (*path, key))


def changed(path, change):
    document = holder = copy.deepcopy(DOCUMENT)
    for key in path[:-1]:
        holder = holder[key]
    change(holder, path[-1])
    return document


@pytest.mark.parametrize("path", [path for path in paths(DOCUMENT) if isinstance(path[-1], str)], ids=str)
def test_no_key_is_silently_ignored(path):
    document = changed(path, lambda holder, key: holder.update({f"{key}_extra": True}))
    with pytest.raises(fk.InputError, match=f"{path[-1]}_extra"):
        model_from(document).run()


ODD_VALUES = [
    None,
    0,
    -1,
    1e-40,
    1e25,
    10**400,
    float("nan"),
    True,
    "",
    "x",
    "5 kN",
    [],
    [1],
    [[0, 0]],
    ["a", "b"],
    {},
    {"x": 1},
]


@settings(max_examples=400)
@given(st.sampled_from(list(paths(DOCUMENT))), st.sampled_from(ODD_VALUES))
def test_any_damage_gives_results_or_a_clear_refusal(path, value):
    document = changed(path, lambda holder, key: holder.pop(key) if value is None else holder.__setitem__(key, value))
    try:
        outcome = model_from(document).run()
        shown = json.dumps(fk.as_dict(outcome), allow_nan=False) + as_text(outcome)
    except fk.FramekitError as error:
        shown = str(error)
    assert len(shown) > 20


ONE_BAY = """format = 1
materials.m.E = 3e7
sections.s = { material = "m", rectangle = [0.2, 0.4] }
grid = { bays = [5], storeys = [3], column = "s", beam = "s" }
"""


@pytest.mark.parametrize(
    ("line", "cure"),
    [
        ('supports.A0 = "pinned"', "'A0'.*grid.*framekit convert"),
        ('members.VA1.end_joint = "pinned"', "'VA1'.*grid.*framekit convert"),
        ('cases.G.loads = [{ member = "V*", fy = -20 }]', "'at' is missing.*qy"),
        ('members.X = { start = "A0", end = "B1", section = "s", end_joint = 0.5 }', "fixity"),
    ],
)
def test_a_newcomers_mistake_gets_its_cure(line, cure):
    with pytest.raises(fk.InputError, match=cure):
        fk.loads(ONE_BAY + line)
