"""What a newcomer may get wrong without any error is said, and a frame's own failure is counted."""

import pytest

import framekit as fk
from framekit.report.language import translation

MODEL = """
format = 1
code = "NBR6118:2026"
sections.s = { material = "C30", rectangle = [0.25, 0.4] }
grid = { bays = [5], storeys = [3], column = "s", beam = "s" }
cases.G = { self_weight = true, loads = [{ member = "V*", qy = -10 }] }
design.exposure = "II"
"""


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (MODEL + "combinations.C = { G = 1 }", "no combination has a factor above 1"),
        (MODEL.replace("true", "false"), "no case has self_weight"),
        (MODEL + "cases.G2.self_weight = true", "'G' and 'G2' both have self weight"),
        (MODEL + 'members.twin = { start = "B1", end = "A1", section = "s" }', "'VA1' and 'twin' join the same"),
    ],
)
def test_it_gets_a_notice(text, words):
    (notice,) = (one for one in fk.loads(text).run().notices if words in one)
    assert translation(notice, "pt")
    assert notice not in fk.loads(MODEL).run().notices


def test_a_drift_that_fails_the_design_is_among_the_verdicts(run, tmp_path):
    # Two cantilevers alone would move 0.3 x 120 x 27 / (6 EI) = 4.5 mm, and clamped ones 1.1; the limit is 3000 / 1700.
    text = MODEL + 'cases.W = { kind = "wind", loads = [{ node = "A1", fx = 120 }] }'
    outcome = fk.loads(text).run()
    assert all(member.ok for member in outcome.design.members.values())
    assert (outcome.verdict, fk.as_dict(outcome.design)["verdict"]) == ("fails", "fails")
    (tmp_path / "m.toml").write_text(text, encoding="utf-8")
    status, out, _ = run("run", tmp_path / "m.toml")
    assert (status, out.splitlines()[-1]) == (1, "Verdicts by NBR6118:2026: 1 fails, 3 ok.")


def test_a_name_overrides_a_pattern_in_any_order():
    entries = ["design.members.PA1.le_y = 6", 'design.members."P*".le_y = 3.5']
    for lines in (entries, entries[::-1]):
        members = fk.loads(MODEL + "\n".join(lines)).run().design.members
        assert [members[name].check.column.le_y for name in ("PA1", "PB1")] == [6, 3.5]
