"""The frame page as its tests work it: by what a user sees and does."""

import re
from pathlib import Path

_FOCUSED = """() => {
    const one = document.activeElement;
    return one.labels?.[0]?.textContent ?? one.textContent.replace(" ▾", "");
}"""


def expect(actual):
    """Imported late, so that without Playwright the tests are skipped by their fixture, which says why."""
    from playwright.sync_api import expect

    expect.set_options(timeout=60_000)
    return expect(actual)


class Bench:
    """It starts on the first example, a portal, with its moments drawn."""

    def __init__(self, page):
        self.page, self.root = page, page.locator("#frame")
        self.canvas, self.inspector, self.table, self.error, self.values, self.members = map(
            self.root.locator,
            (".canvas", ".inspector", ".table-body", ".message.error", ".label.value", "[data-member]"),
        )
        page.goto("/#frame")
        expect(self.values.first).to_be_visible()

    def press(self, name):
        self.root.get_by_role("button", name=name, exact=True).click()

    def start(self, name):
        self.press("New")
        self.press(name)

    def open(self, file):
        with self.page.expect_file_chooser() as chooser:
            self.press("Open…")
        chooser.value.set_files(file)
        expect(self.inspector.get_by_label("Name")).to_have_value(file.stem)

    def tab(self, name):
        self.root.get_by_role("tab", name=name).click()

    def field(self, label):
        return self.table.get_by_label(label, exact=True)

    def rename(self, old, new):
        self.field(f"Name, {old}").fill(new)
        self.page.keyboard.press("Enter")
        expect(self.field(f"Name, {new}")).to_be_visible()

    def reach(self, name, back=False):
        """With Tab alone."""
        for _ in range(120):
            if self.page.evaluate(_FOCUSED) == name:
                return
            self.page.keyboard.press("Shift+Tab" if back else "Tab")
        raise AssertionError(f"Tab never reaches {name}")

    def pixel(self, x, y):
        self.page.evaluate("new Promise(requestAnimationFrame)")  # the drawing follows at the next frame
        box, scale = self.canvas.bounding_box(), float(self.canvas.get_attribute("data-scale"))
        left, top = map(float, self.canvas.get_attribute("data-origin").split(","))
        return box["x"] + left + x * scale, box["y"] + top - y * scale

    def click(self, x, y):
        self.page.mouse.click(*self.pixel(x, y))

    def drag(self, start, end, button="left"):
        mouse, start, end = self.page.mouse, self.pixel(*start), self.pixel(*end)
        mouse.move(*start)
        mouse.down(button=button)
        mouse.move(*end, steps=3)
        mouse.up(button=button)

    def reading(self, x, y, place):
        """The value under the pointer."""
        self.page.mouse.move(*self.pixel(x, y))
        expect(self.root.locator(".tip")).to_contain_text(place)
        return float(re.search(r"= (\S+)", self.root.locator(".tip b").text_content())[1])

    def downloaded(self, button):
        with self.page.expect_download() as download:
            self.press(button)
        return download.value.suggested_filename, Path(download.value.path()).read_text(encoding="utf-8")

    def saved(self):
        return self.downloaded("Save TOML")[1]
