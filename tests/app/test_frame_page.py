"""The frame page, in a real browser."""

import re
import tomllib
from pathlib import Path

import pytest
from pytest import approx

from tests.app.frame_driver import Bench, expect

ROOT = Path(__file__).parents[2]


@pytest.fixture
def bench(page):
    return Bench(page)


def test_a_portal_is_drawn_with_the_mouse_and_gives_the_closed_form(bench):
    bench.start("Blank sheet")
    for place in [(0.05, 0.1), (-0.1, 3.05), (6.1, 2.9), (6, 0)]:  # each snaps to the grid
        bench.click(*place)
    bench.page.keyboard.press("Escape")
    bench.press("Select")
    expect(bench.error).to_contain_text("mechanism")
    expect(bench.root.locator(".fault")).to_have_count(1)

    bench.drag((-0.7, 0.5), (6.7, -0.4))
    bench.inspector.get_by_label("Support").select_option("pinned")
    bench.click(3, 3)
    bench.press("+ Line load")
    bench.inspector.get_by_label("qy").fill("-12,5")
    bench.press("M")

    # A column's and a beam's real axial strain changes this by less than 0.2 %.
    k = (0.2 * 0.5**3) / (0.25 * 0.4**3) * 3 / 6
    corner, free = -12.5 * 6**2 / (4 * (2 * k + 3)), 12.5 * 6**2 / 8
    assert bench.reading(0.2, 3.1, "V1, x = 0.15") == approx(corner + 12.5 * 0.15 * 5.85 / 2, rel=3e-3)
    assert bench.reading(3, 2.9, "V1, x = 3.00") == approx(free + corner, rel=3e-3)
    sagging = bench.root.locator(".label.value", has_text=re.compile(r"^3\d\.\d\d$")).bounding_box()
    assert sagging["y"] > bench.pixel(3, 3)[1]  # on the tension side


def test_the_slider_changes_the_moment_while_it_is_held(bench):
    box = bench.root.get_by_label("Joint fixity").bounding_box()
    rigid, mouse, y = bench.values.all_text_contents(), bench.page.mouse, box["y"] + box["height"] / 2
    mouse.move(box["x"] + box["width"] - 6, y)
    mouse.down()
    mouse.move(box["x"] + box["width"] / 2, y, steps=4)
    expect(bench.root.locator("output")).to_have_text("0.50")
    assert bench.values.all_text_contents() != rigid
    mouse.move(box["x"] - 5, y, steps=4)
    expect(bench.values).to_have_text([re.compile(r"^128\.6[23]$")])  # q L2 / 8, with the self weight
    mouse.up()
    assert tomllib.loads(bench.saved())["members"]["V1"]["end_joint"] == "pinned"
    bench.press("Undo")
    expect(bench.values).to_have_text(rigid)
    expect(bench.root.locator("output")).to_have_text("1.00")


def test_undo_and_redo(bench):
    bench.press("Node")
    bench.click(2, 3.5)  # cuts the beam, and its loads with it
    expect(bench.members).to_have_count(4)
    bench.press("Select")
    assert bench.reading(3.5, 3.4, "V1.1, x = 1.50") == approx(77.60)
    bench.drag((2, 3.5), (3.5, 4))
    expect(bench.field("y, N1")).to_have_value("4")
    bench.click(7, 1)
    bench.page.keyboard.press("Delete")
    expect(bench.members).to_have_count(3)
    for keys, count in [("Control+z", 4), ("Control+z", 4), ("Control+z", 3), ("Control+y", 4)]:
        bench.page.keyboard.press(keys)
        expect(bench.members).to_have_count(count)
    expect(bench.field("y, N1")).to_have_value("3.5")


def test_pan_and_zoom(bench):
    before = bench.pixel(7, 0)
    bench.page.mouse.move(*bench.pixel(0, 0))
    scale = bench.canvas.get_attribute("data-scale")
    bench.page.mouse.wheel(0, 300)
    expect(bench.canvas).not_to_have_attribute("data-scale", scale)
    assert bench.pixel(7, 0)[0] < before[0]
    origin = bench.canvas.get_attribute("data-origin")
    bench.drag((1, 1), (3, 2), button="right")
    expect(bench.canvas).not_to_have_attribute("data-origin", origin)
    bench.press("Fit to the window")
    expect(bench.canvas).to_have_attribute("data-scale", scale)


def test_a_design_marks_what_fails_and_opens_a_column(bench):
    bench.start("Three storeys")
    expect(bench.members).to_have_count(9)
    bench.press("Design")
    expect(bench.root.locator("[data-member=VA3] .failing")).to_have_count(1)
    expect(bench.root.locator(".label.failing").first).to_contain_text("✕")
    bench.click(2.5, 9)
    expect(bench.inspector).to_contain_text(re.compile("deflection.*deepen.*Top bars"))
    bench.page.mouse.move(*bench.pixel(0, 4.5))
    expect(bench.root.locator(".tip")).to_contain_text("Click to open")
    bench.press("M")
    bench.click(0, 4.5)
    expect(bench.inspector).to_contain_text("Design of PA2")
    utilisation = bench.inspector.locator("dt:text-is('Utilisation') + dd").text_content()
    bench.press("Open on the column page")
    expect(bench.page.locator("#column .outcome")).to_contain_text(re.compile(f"ok.*{utilisation[:3]}"))

    bench.page.go_back()
    bench.inspector.get_by_label("h", exact=True).fill("35")
    expect(bench.root.locator(".designed, .verdict")).to_have_count(0)


def test_an_error_stays_beside_its_field_over_a_reload(bench):
    bench.field("x, C").fill("8")
    bench.field("y, C").fill("3,5m")
    for step in (bench.page.reload, lambda: None):
        expect(bench.field("y, C")).to_have_value("3,5m")
        expect(bench.field("y, C")).to_have_accessible_description(re.compile("Type a number"))
        expect(bench.values).to_have_count(0)
        step()
    expect(bench.field("x, C")).to_have_value("8")

    bench.field("y, C").fill("3500")  # which the library refuses
    for step in (bench.page.reload, lambda: None):
        expect(bench.field("y, C")).to_have_accessible_description(re.compile("member 'V1'.*looks like mm"))
        expect(bench.root.locator(".fault")).to_have_count(1)
        step()
    bench.field("y, C").fill("3.5")
    expect(bench.values.first).to_be_visible()
    expect(bench.field("y, C")).to_have_attribute("aria-invalid", "false")

    bench.field("Name, A").fill("foot")
    bench.page.reload()
    expect(bench.field("x, foot")).to_be_visible()


def test_older_results_are_never_shown_as_current(bench):
    held = []
    bench.page.route("**/analyse", lambda route: held.append(route))
    bench.tab("Forces")
    bench.click(3, 3.5)
    with bench.page.expect_request("**/analyse"):
        bench.inspector.get_by_label("qy").first.fill("-50")
    for part in bench.root.locator("[data-result], .diagram-layer, .values-layer").all():
        expect(part).to_have_attribute("aria-busy", "true")
    bench.page.mouse.move(*bench.pixel(2, 3.5))
    expect(bench.root.locator(".tip")).to_have_text("V1")
    held[0].continue_()
    expect(bench.root.locator("[aria-busy=true]")).to_have_count(0)


def test_a_beam_is_made_from_the_keyboard(bench):
    keys = bench.page.keyboard
    bench.reach("New")
    for key in ("Enter", "Tab", "Enter"):  # a blank sheet
        keys.press(key)
    for row in ("N1", "N2"):
        bench.reach("Add a node")
        keys.press("Enter")
        expect(bench.field(f"x, {row}")).to_be_visible()
    for label, typed in [("Support, N1", "p"), ("x, N2", "4"), ("Support, N2", "r")]:
        bench.reach(label)
        keys.type(typed)
    for tab, steps, button in [("Nodes", 1, "Add a member"), ("Members", 2, "Add a line load")]:
        bench.reach(tab, back=True)
        for _ in range(steps):
            keys.press("ArrowRight")
        expect(bench.table).to_contain_text(button)
        bench.reach(button)
        keys.press("Enter")
    bench.reach("M", back=True)
    keys.press("Enter")
    expect(bench.values).to_have_text(["20.00"])


def test_portuguese_has_every_word(bench):
    bench.page.get_by_label("Language").select_option("pt")
    bench.press("Dimensionar")
    for place, words in [((3, 3.5), "Dimensionamento de V1"), ((0, 1), "Estribos"), ((0, 0), "Apoio")]:
        expect(bench.root.locator(".designed")).to_have_count(3)
        bench.click(3, 1.5)  # on nothing, which clears the selection
        bench.page.keyboard.down("Shift")  # or the column would open
        bench.click(*place)
        bench.page.keyboard.up("Shift")
        expect(bench.inspector).to_contain_text(words)
    for tab in bench.root.get_by_role("tab").all():
        tab.click()
        expect(tab).to_have_attribute("aria-selected", "true")
    expect(bench.table).to_contain_text(re.compile(r"Ø[\d,]+ \(0,00.7,00 m\)"))  # bars along the whole span
    bench.press("M")
    expect(bench.values.first).to_have_text("77,60")

    # And every word in the source, whether or not it was reached above.
    source = "".join(file.read_text("utf-8") for file in (ROOT / "framekit/app/static/frame").rglob("*.js"))
    listed = "".join(re.findall(r'\bwords\(("[^)]*)\)', source))
    words = re.findall(r'\bt\(\s*"([^"]*)"', source) + re.findall(r'"([^"]*)"', listed)
    script = """async (words) => {
        const { t, untranslated } = await import("/shell/language.js");
        words.forEach((one) => t(one));
        return [...untranslated];
    }"""
    assert bench.page.evaluate(script, words) == []
