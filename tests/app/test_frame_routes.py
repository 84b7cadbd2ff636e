"""What the frame page asks of the server, without a browser."""

import base64
import copy
import http.client
import json
import tomllib
from contextlib import closing
from importlib import resources
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from pytest import approx

import framekit as fk
from framekit.app.frame.starts import EXAMPLES
from framekit.io.documents import document_of
from framekit.io.model_file import model_from
from framekit.report.language import catalogue

ROOT = Path(__file__).parents[2]
BUILT = {
    "code": "NBR6118:2026",
    "grade": "C30",
    "bays": [6, 5],
    "storeys": [3],
    "column": [0.2, 0.4],
    "beam": [0.2, 0.5],
}


@pytest.fixture(scope="module")
def post(address):
    def answer(route, expected=200, **body):
        if isinstance(body.get("document"), dict):
            body["document"] = json.dumps(body["document"])
        with closing(http.client.HTTPConnection(urlsplit(address).netloc, timeout=120)) as connection:
            connection.request("POST", f"/api/frame/{route}", json.dumps(body), {"Content-Type": "application/json"})
            response = connection.getresponse()
            found = json.loads(response.read())
        assert response.status in (expected if isinstance(expected, tuple) else [expected]), (route, body, found)
        return found

    return answer


@pytest.fixture
def portal(post):
    return json.loads(post("example", name="portal")["document"])


def encoded(text, encoding="utf-8"):
    return base64.b64encode(text.encode(encoding)).decode()


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_example_has_every_diagram(post, name):
    document = post("example", name=name)["document"]
    for diagram in ("N", "V", "M", "deformed"):
        found = post("analyse", document=document, diagram=diagram, shown="")
        assert [line["member"] for line in found["lines"]] == list(json.loads(document)["members"])
        assert found["notices"] == []


def test_the_envelope_is_that_of_the_command_line(post, portal):
    envelope = model_from({key: one for key, one in portal.items() if key != "design"}).run().frame.envelope()
    found, moment = post("analyse", document=portal, diagram="M", shown=""), envelope.member("V1").M
    least, greatest = found["lines"][1]["curves"]
    assert [min(least), max(greatest)] == approx([moment.min.value, moment.max.value])
    assert dict(found["members"])["V1"]["M"] == approx([moment.min.value, moment.max.value])
    assert post("analyse", document=portal, shown="removed")["shown"] == "G"


def test_the_slider_finds_its_place_on_a_span_of_two_members(post, portal):
    portal["nodes"]["E"] = [2, 3.5]
    portal["members"]["V2"] = portal["members"]["V1"] | {"start": "E"}
    portal["members"]["V1"]["end"] = "E"
    for member, key, fixity in post("joints", document=portal, fixity=0.37)["joints"]:
        portal["members"][member][key] = {"fixity": fixity}
    assert post("analyse", document=portal)["fixity"] == 0.37
    portal["members"]["V1"]["start_joint"] = {"stiffness": 5000}
    assert post("analyse", document=portal)["fixity"] == "mixed"


def test_a_mechanism_names_its_node_in_either_language(post, portal):
    portal["supports"] = {"A": "roller", "D": "roller"}
    found = post("analyse", 422, document=portal, lang="pt")
    assert "hipostática" in found["error"]
    assert json.loads(found["field"]) == {"nodes": ["A"], "members": [], "isTyped": False}


def test_the_builder_lays_an_error_at_its_field(post):
    cases = json.loads(post("regular", **BUILT, dead=20, wind=3)["document"])["cases"]
    assert cases["W-"]["loads"] == [{"member": "PC1", "qx": -3}]
    assert post("regular", 422, **BUILT | {"beam": [20, 50]})["field"] == "beam"


def test_a_column_goes_to_its_page_with_the_same_utilisation(post, portal):
    designed = dict(post("design", document=portal)["members"])["P1"]
    columns = model_from(post("column", document=portal, member="P1")["document"]).run().columns
    assert next(iter(columns)) == designed["governing"]
    assert max(one.utilisation for one in columns.values()) == approx(designed["utilisation"])
    post("column", 422, document=portal, member="V1")


def test_a_column_without_a_layout_says_that_its_bars_are_no_design(post, portal):
    small = copy.deepcopy(portal)
    small["sections"]["column"]["rectangle"] = [0.19, 0.19]
    small["cases"]["G"]["loads"][0]["qy"] = -90
    small["combinations"] = {"ULS": {"G": 1.4}}
    found = post("column", document=small, member="P1")
    assert (found["isHeaviest"], found["beyond"]) == (True, None)


def test_a_sap2000_file_opens(post, tmp_path):
    fk.save(fk.load(ROOT / "examples" / "three_storeys.toml"), tmp_path / "frame.s2k")
    found = post("open", name="frame.S2K", content=base64.b64encode((tmp_path / "frame.s2k").read_bytes()).decode())
    assert (found["program"], len(json.loads(found["document"])["members"])) == ("SAP2000", 9)


def test_a_windows_file_opens_and_saves_whole(post):
    text = (ROOT / "examples" / "bridge_girder.toml").read_text(encoding="utf-8")
    document = post("open", name="ponte.toml", content=encoded(text, "utf-16"))["document"]
    assert document_of(fk.loads(post("save", document=document)["toml"])) == document_of(fk.loads(text))


@pytest.mark.parametrize("route", ["analyse", "design", "report", "save", "joints", "open"])
@pytest.mark.parametrize("line", ['column_table = "{}"', 'mesh = {{ file = "{}", section = "S" }}'])
def test_a_model_cannot_name_a_file(post, route, line):
    text = f"""format = 1
        code = "NBR6118:2026"
        sections.S = {{ material = "C30", rectangle = [0.2, 0.4] }}
        {line.format((ROOT / "examples" / "columns.csv").as_posix())}"""
    found = post(route, 422, document=tomllib.loads(text), name="a.toml", content=encoded(text))
    assert "cannot name a file" in found["error"]


WRONG = [None, True, -1, 1e308, "", "?", "\ud800", [], [[]], {}, {"a": None}]


def test_malformed_requests_are_refused(post, portal):
    del portal["design"]
    good = {
        "example": {"name": "portal"},
        "open": {"name": "a.ftl", "content": encoded("400 0")},
        "regular": BUILT | {"base": "fixed", "dead": 1, "live": 1, "wind": 1},
        "grade": {"document": portal, "code": "NBR6118:2026", "grade": "C30", "program": ""},
        "analyse": {"document": portal, "shown": "G", "diagram": "M"},
        "joints": {"document": portal, "fixity": 0.5},
        "column": {"document": portal, "member": "P1"},
        **{route: {"document": "[" * 5000} for route in ("design", "report", "save")},
    }
    for route, body in good.items():
        post(route, 422)
        for key in body:
            for wrong in WRONG:
                post(route, (200, 422), **body | {key: wrong})


def test_malformed_documents_are_refused(post, portal):
    def places(value, path=()):
        keys = value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ()
        for key in list(keys)[: 1 if len(path) == 1 else None]:
            yield (*path, key)
            yield from places(value[key], (*path, key))

    for *path, last in places(portal):
        for wrong in WRONG:
            broken = owner = copy.deepcopy(portal)
            for key in path:
                owner = owner[key]
            owner[last] = wrong
            post("analyse", (200, 422), document=broken)


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (("nodes", "E"), [9, 9]),
        (("nodes", "B"), [0, 0]),
        (("nodes", "C"), [700, 3.5]),
        (("supports",), {}),
        (("cases",), {}),
        (("supports", "A"), {"ux": "free"}),
        (("supports", "A"), {"ux": -5}),
        (("members", "V1", "start_joint"), {"fixity": 5}),
        (("members", "V1", "stiffness_factor"), 0),
        (("sections", "beam", "rectangle"), [0, 0.5]),
        (("sections", "beam", "rectangle"), [0.2, 50]),
        (("cases", "G", "loads"), [{"member": "V1", "at": 9, "fy": 1}]),
        (("cases", "G", "loads"), [{"member": "V1", "from": 4, "to": 2, "qy": 1}]),
        (("combinations",), {"C1": {}}),
        (("analysis",), {"order": 2, "amplify": True}),
    ],
)
def test_common_refusals_have_their_portuguese(post, portal, path, value):
    owner = portal
    for key in path[:-1]:
        owner = owner[key]
    owner[path[-1]] = value
    english, portuguese = (post("analyse", 422, document=portal, lang=lang)["error"] for lang in ("en", "pt"))
    assert english != portuguese


def test_the_catalogue_repeats_no_other():
    files = [file for file in resources.files("framekit.report").joinpath("pt").iterdir() if file.name.endswith("toml")]
    keys = {file.name: set(tomllib.loads(file.read_text(encoding="utf-8"))) for file in files}
    own = keys.pop("workbench_frame.toml")
    assert own <= catalogue("pt").keys()
    assert own & set().union(*keys.values()) == set()
