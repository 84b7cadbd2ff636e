"""Columns for tests, and a general method by shooting that shares no code with the product's."""

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

import framekit as fk
from tests.support.sections import NBR

LAYOUTS = {1: [1, 0, 0, 0, 0, 0, 0, 0, 1], 2: [9, 2, 2, 2, 2, 2, 2, 2, 9], 3: [1] * 9}


def layered_section(steel="CA-50A", layout=1, rho_bar=0.0125, grade="C20"):
    """Hernandez Gonzalez (1984), as 30 x 50 cm: layers at 0.1 h to 0.9 h, and As / Ac = rho_bar fck in kN/cm2."""
    concrete, counts = NBR.concrete(grade), LAYOUTS[layout]
    each = rho_bar * concrete.fck / 1e4 * 0.15 / sum(counts)
    bars = [fk.Bar(0, 0.05 * layer - 0.2, area=each * count) for layer, count in enumerate(counts) if count]
    return fk.Section(fk.rectangle(0.3, 0.5), concrete, bars=bars, steel=NBR.steel(steel))


def elastic_section(b=0.3, h=0.4):
    """Linear with E = 25 GPa for as long as it stays compressed; its steel is next to nothing."""
    concrete = fk.Concrete(
        E=25e6, fck=2e5, fcd=2e5, peak_stress=2e5, block_stress=2e5, eps_c2=0.008, eps_cu=0.008, exponent=1
    )
    return fk.Section(fk.rectangle(b, h), concrete, bars=[fk.Bar(0, 0, area=1e-9)], steel=NBR.steel("CA-50"))


def fibre_curve(section, Nd, peak=0.85):
    """Curvatures and moments about x of a symmetric rectangle up to C50, from 2,000 layers."""
    b, h, steel = section.polygon.b, section.polygon.h, section.steel
    y, (bar_y, areas) = ((np.arange(2000) + 0.5) / 2000 - 0.5) * h, np.transpose([(s.y, s.As) for s in section.bars])

    def forces(strain, curvature):
        ratio = np.clip((strain + curvature * y) / 0.002, 0, 1)
        concrete = peak * section.concrete.fcd * ratio * (2 - ratio) * b * h / 2000
        bars = np.clip(steel.Es * (strain + curvature * bar_y), -steel.fyd, steel.fyd) * areas
        return concrete.sum() + bars.sum(), concrete @ y + bars @ bar_y

    rows = [(0.0, 0.0)]
    for curvature in np.linspace(0, 0.015 / h, 600)[1:]:
        strain = brentq(lambda strain, k=curvature: forces(strain, k)[0] - Nd, -0.02, 0.02)
        if strain + curvature * h / 2 > 0.0035 or strain + curvature * bar_y.min() < -0.01:
            break
        rows.append((curvature, forces(strain, curvature)[1]))
    return np.transpose(rows)


def top_moment(curves, Nd, height, base_moment):
    """The end moment of a cantilever that has this total at its base. `curves` gives the curve at each height."""

    def slopes(z, state):
        curvature, moment = curves(z)
        return state[1], -Nd * np.interp(state[0], moment, curvature)

    return solve_ivp(slopes, (0, height), [base_moment, 0.0], rtol=1e-8, atol=1e-9, max_step=height / 40).y[0, -1]
