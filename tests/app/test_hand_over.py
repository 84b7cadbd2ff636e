"""From a designed frame's column to the column page, in a real browser."""

import re

import framekit as fk
from tests.app.frame_driver import Bench, expect

# Its bars resist the 180 kN.m at the base, but VRd2 = 0.27 (1 - 30/250) fcd b d is 439 kN for d = 34.5 cm.
STUB = """
format = 1
code = "NBR6118:2026"
nodes = { A = [0, 0], B = [0, 0.36] }
members.P1 = { start = "A", end = "B", section = "stub" }
supports.A = "fixed"
cases.W = { kind = "wind", loads = [{ node = "B", fx = 500, fy = -200.123456 }] }
combinations.ULS = { W = 1 }
[sections.stub]
material = "C30"
rectangle = [0.25, 0.4]
bars = [{ layout = "rectangle", inset = 0.055, nx = 3, diameter = 0.025 }]
"""


def test_a_column_that_fails_in_shear_is_not_ok_on_its_page(page, tmp_path):
    (file := tmp_path / "stub.toml").write_text(STUB, encoding="utf-8")
    bench, outcome, held = Bench(page), page.locator("#column .outcome"), []
    bench.open(file)
    bench.press("Design")
    expect(bench.inspector).to_contain_text("or a column to open it")
    page.route("**/column/open", lambda route: held.append(route), times=1)
    with page.expect_request("**/column/open"):
        page.mouse.click(*bench.pixel(0, 0.18))
    expect(outcome).to_be_hidden()  # it is still the earlier column's
    expect(page.get_by_role("link", name="Column")).to_be_focused()
    held[0].continue_()

    expect(outcome).to_contain_text(re.compile("fails.*P1.*shear on the struts is 500 kN"))
    expect(page.locator("#column .methods [aria-current] .verdict")).to_have_attribute("data-verdict", "ok")
    page.reload()
    expect(outcome).to_have_attribute("data-outcome", "fails")

    # The field is short, and the force is whole.
    Nd = page.locator('[data-field="case.0.Nd"]')
    expect(Nd).to_have_value("200.1")
    with page.expect_download() as saved:
        page.locator('[data-key="save"]').click()
    assert round(fk.loads(saved.value.path().read_text("utf-8")).columns["ULS"].column.Nd, 6) == 200.123456

    Nd.fill("250")
    expect(outcome).to_have_attribute("data-outcome", "partly checked")
    page.get_by_role("button", name="Ignore the frame").click()
    expect(outcome).to_have_attribute("data-outcome", "ok")
