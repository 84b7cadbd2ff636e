import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import framekit as fk
from framekit.io import quantities as q


@pytest.mark.parametrize(
    ("dimension", "text", "value"),
    [
        (q.LENGTH, "25 cm", 0.25),
        (q.LENGTH, "12,5 mm", 0.0125),
        (q.LENGTH, " -0,125m ", -0.125),
        (q.AREA, "3.14 cm²", 3.14e-4),
        (q.INERTIA, "4.5e4 cm^4", 4.5e-4),
        (q.FORCE_PER_LENGTH, "12.500 kN/m", 12.5),
        (q.FORCE, "2 MN", 2000),
        (q.FORCE, "15 KN", 15),
        (q.FORCE_PER_LENGTH, "2 tf/m", 19.6133),
        (q.MOMENT, "4900 kN.cm", 49),
        (q.MOMENT, "5 kNm", 5),
        (q.MOMENT, "5 kN·m", 5),
        (q.STRESS, "3 kN/cm2", 30_000),
        (q.STRESS, "30 N/mm2", 30_000),
        (q.STRESS, "25 gpa", 25e6),
        (q.UNIT_WEIGHT, "2500 kgf/m3", 24.516625),
        (q.TURNING_STIFFNESS, "1 kN.m/deg", 180 / math.pi),
        (q.ANGLE, "2 mrad", 0.002),
        (q.TEMPERATURE, "15 °C", 15),
        (q.EXPANSION, "1e-5 /C", 1e-5),
    ],
)
def test_spellings(dimension, text, value):
    assert dimension(text, "it") == pytest.approx(value)


@pytest.mark.parametrize(
    ("dimension", "text", "message"),
    [
        (q.LENGTH, "25 kN", "wrong dimension"),
        (q.FORCE, "25 kN/m", "wrong dimension"),
        (q.FORCE, "25 kg", "unknown unit"),
        (q.FORCE, "25 mN", "unknown unit"),
        (q.FORCE, "2,590 kN", "ambiguous"),
        (q.FORCE_PER_LENGTH, "-2.500 kgf/m", "write -2.5 or -2500"),
        (q.FORCE, "1.234,5 kN", "not a force"),
        (q.FORCE, "1 500 kN", "not a force"),
        (q.LENGTH, "25", "not a length"),
        (q.LENGTH, "1e999 m", "finite"),
        (q.LENGTH, True, "must be a number"),
    ],
)
def test_refusals(dimension, text, message):
    with pytest.raises(fk.InputError, match=message):
        dimension(text, "it")


@given(
    st.floats(-1e6, 1e6),
    st.sampled_from([("m", 1), ("cm", 0.01), ("mm", 0.001)]),
    st.sampled_from(".,"),
    st.sampled_from(["", " "]),
)
def test_any_number_reads_back(value, unit, mark, gap):
    assert q.LENGTH(f"{value:.17e}".replace(".", mark) + gap + unit[0], "it") == value * unit[1]


@given(st.text("0123456789.,eE+- kNmcPa/^*²°", max_size=16) | st.text(max_size=8))
def test_any_text_is_a_finite_number_or_a_clear_refusal(text):
    try:
        outcome = math.isfinite(q.FORCE_PER_LENGTH(text, "qy"))
    except fk.InputError as error:
        outcome = str(error).startswith("qy")
    assert outcome
