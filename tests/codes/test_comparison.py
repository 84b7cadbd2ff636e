"""The historic codes, against the dimensionless equations of Hernandez Gonzalez (1984), section 6.2."""

import math

import numpy as np
import pytest
from pytest import approx

import framekit as fk
from tests.support.columns import layered_section

SECTION = layered_section(layout=2, rho_bar=0.0125)


def chart(slenderness, *methods):
    found = fk.capacity_chart(SECTION, slenderness, methods=methods, reference="model-column", points=12)
    return found, found.nu[:-1], found.mu[:-1], slenderness**2 / 12


def test_nb1():
    found, nu, mu, length_squared = chart(60, "NB-1/78")
    expected = mu - nu * length_squared * (0.0035 + 500 / 1.15 / 210e3) / (10 * np.maximum(0.85 * nu + 0.5, 1))
    assert found.mu1["NB-1/78"][:-1] == approx(np.maximum(expected, 0), abs=1e-7)


@pytest.mark.parametrize(("edge", "gamma", "concrete"), [("upper", 1.4, 464.55), ("lower", 1.7, 328.49)])
def test_the_aci_band(edge, gamma, concrete):
    found, nu, mu, length_squared = chart(80, f"ACI 318-77, {edge}")
    phi = np.maximum(0.7, 0.9 / (1 + 0.86734 * nu))
    expected = mu * (1 - gamma * nu * length_squared / phi / (concrete + 455163 * 0.1075 * 0.0125))
    assert found.mu1[f"ACI 318-77, {edge}"][:-1] == approx(np.maximum(expected, 0), abs=2e-5)


def test_din():
    found, nu, mu, _ = chart(60, "DIN 1045/78")
    nu, mu, A = nu[1:], mu[1:], nu[1:] * 0.4
    small = (2 * mu + A**2 / nu - np.sqrt((2 * mu + A**2 / nu) ** 2 - 4 * (mu**2 - 0.1 * A**2))) / 2
    expected = np.where(mu - nu / 4 >= 0.3 * nu, mu - nu / 4, small)
    assert found.mu1["DIN 1045/78"][1:-1] == approx(np.maximum(expected, 0), abs=1e-7)


@pytest.mark.parametrize(
    ("method", "ratio", "threshold"),
    [("NB-1/78", 1, 40), ("ACI 318-77", 1, 22), ("DIN 1045/78", 1, 20), ("DIN 1045/78", 0.5, 32.5)],
)
def test_thresholds(method, ratio, threshold):
    def total(slenderness):
        le = slenderness * 0.5 / math.sqrt(12)
        return fk.compare_methods(fk.Column(SECTION, 2000, le, le, Mx=(50, 50 * ratio))).methods[method].M_total

    assert total(threshold - 0.1) == 50 < total(threshold + 0.1)


def test_ranges_errors_and_imperfections():
    le = 75 * 0.5 / math.sqrt(12)
    found = fk.compare_methods(fk.Column(SECTION, 1000, le, le, Mx=(10, 10))).methods
    assert [name for name, one in found.items() if one.obstacle] == ["DIN 1045/78"]
    assert found["NB-1/78"].M_design == approx(found["NB-1/78"].M_total + 1000 * 0.02)
    assert found["ACI 318-77"].M_design == approx(found["ACI 318-77"].M_total * 1000 * 0.03024 / 10)
    assert found["curvature"].M_design == approx(found["curvature"].M_total + 20)
    reference = fk.general_method(fk.Column(SECTION, 1000, le, 0.1, Mx=(1, 1))).path("eccentricity").factor[-1]
    for one in found.values():
        assert (one.error, one.safe) == (approx(one.M1_max / reference - 1, abs=1e-4), one.M1_max < 1.001 * reference)


def test_a_chart_does_not_depend_on_the_concrete():
    first, second = (fk.capacity_chart(layered_section(grade=grade), 100, points=6) for grade in ("C20", "C40"))
    for method, mu1 in first.mu1.items():
        assert mu1 == approx(second.mu1[method], abs=1e-4), method
