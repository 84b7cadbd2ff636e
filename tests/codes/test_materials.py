import pytest
from pytest import approx

import framekit as fk
from framekit.codes.nbr6118.materials import mean_tensile_strength
from framekit.units import GPa, MPa


@pytest.mark.parametrize(
    ("grade", "Ecs", "exponent", "eps_c2", "eps_cu", "block_depth"),
    [
        ("C20", 21.287, 2, 2.0, 3.5, 0.8),
        ("C50", 36.628, 2, 2.0, 3.5, 0.8),
        ("C60", 39.531, 1.58954, 2.2880, 2.8835, 0.775),
        ("C90", 46.703, 1.4, 2.6, 2.6, 0.7),
    ],
)
def test_grades(grade, Ecs, exponent, eps_c2, eps_cu, block_depth):
    concrete = fk.NBR6118(2014).concrete(grade)
    found = concrete.E / GPa, concrete.exponent, concrete.eps_c2 * 1e3, concrete.eps_cu * 1e3, concrete.block_depth
    assert found == approx((Ecs, exponent, eps_c2, eps_cu, block_depth), rel=5e-5)


@pytest.mark.parametrize(("edition", "eta_c"), [(2014, 1.0), (2023, 0.5 ** (1 / 3)), (2026, 0.5 ** (1 / 3))])
def test_brittleness_enters_the_diagrams_but_not_fcd(edition, eta_c):
    concrete = fk.NBR6118(edition).concrete("C80")
    fcd = 80 * MPa / 1.4
    assert (concrete.fcd, concrete.peak_stress, concrete.block_stress) == approx(
        (fcd, 0.85 * eta_c * fcd, 0.85**2 * eta_c * fcd)
    )
    assert fk.NBR6118(edition).concrete("C40").peak_stress == approx(0.85 * 40 * MPa / 1.4)


def test_tensile_strength():
    found = [mean_tensile_strength(fck * MPa, edition) / MPa for fck, edition in ((27, 2014), (60, 2014), (60, 2023))]
    assert found == approx([2.7, 4.2997, 4.3547], rel=1e-4)


def test_options():
    nbr = fk.NBR6118(2026, gamma_c=1.2, gamma_s=1.0)
    assert approx(0.8625 * 1.2 * 28 * GPa) == nbr.concrete(fck=25 * MPa, aggregate="basalt").E
    assert nbr.concrete("c30").fcd == approx(25 * MPa)
    assert [nbr.steel(grade).fyd / MPa for grade in ("CA-25", "ca50", "CA 60")] == approx([250, 500, 600])


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda nbr: fk.NBR6118(2003), "2014, 2023 or 2026"),
        (lambda nbr: nbr.concrete("C15"), "'C20' to 'C90'"),
        (lambda nbr: nbr.concrete(30), "looks like MPa"),
        (lambda nbr: nbr.concrete(fck=30), "looks like MPa"),
        (lambda nbr: nbr.concrete("C30", E=27), "looks like GPa"),
        (lambda nbr: nbr.concrete("C30", E=27_000), "looks like MPa"),
        (lambda nbr: nbr.concrete("C30", unit_weight=2500), "looks like kgf/m3"),
        (lambda nbr: nbr.concrete("C30", E=27 * GPa, aggregate="basalt"), "one or the other"),
        (lambda nbr: nbr.steel("CA-70"), "steel cannot be"),
    ],
)
def test_refusals(mistake, message):
    with pytest.raises(fk.InputError, match=message):
        mistake(fk.NBR6118(2023))
