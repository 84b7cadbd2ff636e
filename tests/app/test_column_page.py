"""The column page, in a real browser."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

import framekit as fk

TALL = """
format = 1
code = "NBR6118:2026"
checks.one = { section = "wide", Nd = 100 }
[sections.wide]
material = "C30"
rectangle = [0.3, 0.6]
bars = [{ layout = "rectangle", inset = 0.05, ny = 3, diameter = 0.02 }]
[sections.slim]
material = "C30"
rectangle = [0.3, 0.4]
bars = [{ layout = "rectangle", inset = 0.05, ny = 3, diameter = 0.02 }]
[columns.tapered]
sections = [{ at = 0, section = "wide" }, { at = 1, section = "slim" }]
Nd = 1000
le_x = 6
le_y = 5
cantilever = true
Mx = { base = 90, top = 20, between = [[0.5, 110]] }
transverse_y = { force = 3, at = 1 }
"""


class Sheet:
    """The page, read only once its results are current."""

    def __init__(self, page, address="/"):
        self.page = page
        page.goto(f"{address}#column")

    def find(self, selector):
        return self.page.locator(f"#column {selector}")

    def field(self, key):
        return self.find(f'[data-field="{key}"]')

    def press(self, key):
        self.find(f'[data-key="{key}"]').click()

    def settle(self):
        self.find(".inputs").wait_for()
        self.find("[aria-busy=true]").first.wait_for(state="detached")

    def read(self, result):
        self.settle()
        return self.find(f'[data-result="{result}"]').inner_text()

    def total_My(self):
        self.settle()
        return self.find('[data-method="curvature"] [data-result="My"]').inner_text()

    def error(self, key):
        self.find(f'[data-field="{key}"][aria-invalid=true]').wait_for()
        return self.page.locator(f"#{self.field(key).get_attribute('aria-describedby')}").inner_text()

    def download(self, key):
        with self.page.expect_download() as started:
            self.press(key)
        return started.value.path().read_text(encoding="utf-8")

    def open(self, name, text):
        self.find("[type=file]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": text.encode()})

    def bars(self):
        values = [one.input_value() for one in self.find(".placed input").all()]
        return list(zip(map(float, values[::3]), map(float, values[1::3]), strict=True))


@pytest.fixture
def sheet(page):
    return Sheet(page)


def test_the_papers_corner_column_typed_in(sheet):
    sheet.field("example").select_option("L-shaped column")
    for key, option in {"shape": "rectangle", "code": "NBR6118:2014", "concrete": "C30"}.items():
        sheet.field(key).select_option(option)
    forces = {"Nd": "2590", "Mx_base": "-59,5", "Mx_top": "59.5", "My_base": "-49", "My_top": "49"}
    typed = {"b": "25", "h": "60", "bar_diameter": "20", "inset": "4", "nx": "2", "ny": "6"}
    for key, text in (typed | {"le_x": "4,60", "le_y": "4,23"} | {f"case.0.{k}": v for k, v in forces.items()}).items():
        sheet.field(key).fill(text)
    assert sheet.total_My() == "119.98"
    assert sheet.read("steel").startswith("12 Ø 20")
    assert sheet.find(".methods [data-verdict=ok]").count() == 5


def test_a_click_on_the_envelope_shows_that_state(sheet):
    sheet.settle()
    box = sheet.find('polygon[data-layer="real"]').bounding_box()
    sheet.page.mouse.click(box["x"] + 1, box["y"] + box["height"] / 2)
    model = fk.loads(sheet.download("save"))
    state = model.sections["P1"].check(2590, -1, 0).state
    facts = " ".join(sheet.read("state").split())
    assert f"Domain {state.domain} Direction 180° MRd,x {state.Mx:.1f} kN.m" in facts
    assert f"Neutral axis {100 * state.neutral_axis_depth:.1f} cm" in facts
    assert f"{state.bars[0].force:.1f}" in sheet.read("bars")
    assert (sheet.find(".state .neutral").count(), sheet.find(".state .zone").count()) == (1, 1)


def test_the_chart_by_keyboard(sheet):
    sheet.settle()
    for key in ("Home", "PageUp", "ArrowRight", "Shift+ArrowLeft"):
        sheet.find("[role=slider]").press(key)
    assert "94°" in sheet.read("state")
    for layer, count in (("code", 0), ("general", 1)):
        sheet.field(f"layer.{layer}").press("Space")
        assert sheet.find(f'[data-layer="{layer}"]').count() == count
    sheet.find("[role=tab]").first.press("ArrowRight")
    sheet.find(".domain.own").wait_for()


def test_bars_by_keyboard_and_mouse(sheet):
    sheet.settle()
    sheet.find('[data-key="place"]').press("Enter")
    keys = sheet.page.keyboard
    for key in ("ArrowUp", "ArrowUp", "Enter", "Shift+ArrowRight"):
        keys.press(key)
    assert (sheet.bars()[-1], sheet.read("steel")[:7]) == ((0.5, 1), "13 Ø 20")
    keys.press("n")
    keys.press("Delete")
    assert (-8.5, -26) not in sheet.bars()

    box, mouse = sheet.find(".editor .concrete").bounding_box(), sheet.page.mouse
    x, y, per_cm = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2, box["height"] / 60
    mouse.click(x, y - 15 * per_cm)
    assert sheet.bars()[-1] == approx((0, 15), abs=0.6)
    mouse.down()
    mouse.move(x + 20 * per_cm, y)
    mouse.up()
    assert sheet.error("bar.12.x") == "bar 13 is outside the concrete; move it inside"
    mouse.click(x + 20 * per_cm, y, button="right")
    assert sheet.read("steel").startswith("12 Ø 20")


def test_an_error_is_beside_its_field_and_no_verdict_stays(sheet):
    sheet.settle()
    for key, text, words in (("case.0.Nd", "25x", "Type a number"), ("inset", "20", "leaves no room")):
        before = sheet.field(key).input_value()
        sheet.field(key).fill(text)
        assert (words in sheet.error(key), sheet.field(key).input_value()) == (True, text)
        assert sheet.find(".outcome [data-verdict]").count() == 0
        assert sheet.find(".methods").get_attribute("aria-busy") == "true"
        sheet.field(key).fill(before)
        assert sheet.total_My() == "119.98"


def test_a_late_answer_is_not_shown_as_current(sheet):
    sheet.settle()
    held = []
    sheet.page.route("**/column/check", lambda route: held.append(route), times=1)
    with sheet.page.expect_request("**/column/check"):
        sheet.field("case.0.Nd").fill("1000")
    sheet.field("case.0.Nd").fill("3500")
    assert sheet.find(".outcome").get_attribute("aria-busy") == "true"
    held[0].continue_()
    assert "fails" in sheet.read("verdict")


def test_a_reload_keeps_the_work_and_so_does_an_example(sheet):
    sheet.press("add-case")
    sheet.field("case.1.Nd").fill("3500")
    sheet.field("le_x").fill("4,6?")
    sheet.page.reload()
    assert (sheet.field("le_x").input_value(), bool(sheet.error("le_x"))) == ("4,6?", True)
    for title in ("Slender column", "Round cantilever"):
        sheet.field("example").select_option(title)
    sheet.press("restore")
    sheet.field("le_x").fill("4,6")
    sheet.settle()
    sheet.press("case-0")
    assert re.search(r"fails\s+P1 · worst of 2 cases: ULS 2", sheet.read("verdict"))
    assert sheet.total_My() == "119.98"


def test_markup_stays_text(sheet):
    name = '<img src="x"><b>P</b>'
    sheet.press("add-case")
    for key in ("name", "case.0.name"):
        sheet.field(key).fill(name)
    assert sheet.read("verdict").count(name) == 3
    assert sheet.find(":is(img, b)").count() == 0
    report = sheet.download("report")
    assert (name in report, "&lt;b&gt;P" in report, "119.98" in report or "120" in report) == (False, True, True)


def test_suggested_bars_leave_the_users_own(sheet):
    sheet.field("case.0.Nd").fill("1500")
    sheet.press("suggested")
    assert "SUGGESTED" in sheet.read("verdict")
    suggested = sheet.read("steel")
    sheet.press("mine")
    assert suggested != sheet.read("steel") == "12 Ø 20 · As 37.70 cm² · 2.51 %"
    sheet.press("suggested")
    sheet.settle()
    sheet.press("adopt")
    assert (sheet.read("steel"), "SUGGESTED" in sheet.read("verdict")) == (suggested, False)


def test_a_typed_polygon_is_saved_for_the_command_line(sheet, tmp_path):
    sheet.field("shape").select_option("polygon")
    sheet.field("polygon").fill("0 0\n40 0\n40")
    assert sheet.error("polygon").startswith("Line 3")
    sheet.field("polygon").fill("0 0\n40,5 0\n40,5; 60\n0, 60")
    file = tmp_path / "saved.toml"
    file.write_text(sheet.download("save"), encoding="utf-8")
    run = subprocess.run([sys.executable, "-m", "framekit", "run", file, "--json"], capture_output=True, check=True)
    assert f"{json.loads(run.stdout)['columns']['ULS 1']['utilisation']:.3f}" in sheet.read("verdict")


def test_what_has_no_field_is_kept_and_said(sheet):
    sheet.open("broken.toml", "format = ")
    sheet.find(".inputs .error").get_by_text("not valid TOML").wait_for()
    sheet.open("tall.toml", TALL)
    sheet.find(".notices").get_by_text("checks").wait_for()
    said = sheet.find(".inputs").inner_text()
    assert all(words in said for words in ("section varies", "Mx between the ends", "3.00 kN at 1.00"))
    original = fk.loads(TALL)
    assert fk.loads(sheet.download("save")).columns["tapered"].column == original.columns["tapered"].column
    assert f"{original.run().columns['tapered'].utilisation:.3f}" in sheet.read("verdict")


def test_the_file_that_is_served_opens(page, serving, tmp_path):
    (tmp_path / "tall.toml").write_text(TALL)
    with serving(tmp_path / "tall.toml") as address:
        sheet = Sheet(page, address)
        sheet.find(".outcome").get_by_text("tall").wait_for()
        assert sheet.field("cantilever").is_checked()


def test_portuguese_has_every_word(sheet):
    sheet.settle()
    with sheet.page.expect_navigation():
        sheet.page.locator('[data-field="lang"]').select_option("pt")
    assert sheet.total_My() == "119,98"
    for index in range(1, sheet.field("example").locator("option").count()):
        sheet.field("example").select_option(index=index)
        sheet.settle()
    sheet.press("place")
    for shape in ("ring", "trapezoid", "polygon"):
        sheet.field("shape").select_option(shape)
    sheet.press("suggested")
    sheet.open("tall.toml", TALL)
    sheet.find(".notices p").wait_for()
    for Nd in ("9000", "2600"):
        sheet.field("case.0.Nd").fill(Nd)
        assert "não atende" in sheet.read("verdict")
    for tab in sheet.find("[role=tab]").all():
        tab.click()
    assert not re.search(r"\b(the|is|about|must)\b", sheet.page.locator("#column").text_content())

    # And the words of states that were not visited.
    scripts = Path(fk.__file__).parent.glob("app/static/column/*.js")
    words = [one for file in scripts for one in re.findall(r'\bt\(\s*"([^"]+)"', file.read_text(encoding="utf-8"))]
    missing = """async (words) => {
        const { t, untranslated } = await import("./shell/language.js");
        words.forEach((one) => t(one));
        return [...untranslated];
    }"""
    assert sheet.page.evaluate(missing, words) == []
