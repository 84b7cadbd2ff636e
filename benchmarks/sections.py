"""A 25 x 60 cm section with twelve 20 mm bars: its envelope, its moment-curvature, and a 6 m column of it."""

import warnings
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

import framekit as fk
from benchmarks.timing import Row, fastest, race

NBR = fk.NBR6118(2014)
PEAK, FYD = 0.85 * 30 / 1.4, 500 / 1.15  # MPa
BARS = [(x, -0.26 + 0.104 * row) for x in (-0.085, 0.085) for row in range(6)]
# Low enough that no ultimate state is wholly compressed, where the codes' pivots differ.
ND = 1000.0


def section() -> fk.Section:
    return fk.Section(fk.rectangle(0.25, 0.6), NBR.concrete("C30"), bars=[fk.Bar(x, y, 0.02) for x, y in BARS])


def envelope() -> list[float]:
    found = section().envelope(ND, points=72)
    return [found.Mx.max(), found.My.max()]


def moment_curvature() -> float:
    return section().moment_curvature(ND, points=100).M[-1]


def general_method() -> list[float]:
    response = fk.general_method(fk.Column(section(), 1800, 6, 6, Mx=(80, 80), My=(40, 40)))
    return [response.x.deflection, response.y.deflection]


def _calculator(integrator: str) -> Any:
    """In N and mm."""
    from structuralcodes import geometry, sections
    from structuralcodes.materials import basic, constitutive_laws

    concrete = basic.GenericMaterial(2500, constitutive_laws.ParabolaRectangle(PEAK))
    steel = basic.GenericMaterial(7850, constitutive_laws.ElasticPlastic(210_000, FYD, eps_su=0.01))
    shape = geometry.RectangularGeometry(250, 600, concrete, concrete=True)
    for x, y in BARS:
        shape = geometry.add_reinforcement(shape, (1000 * x, 1000 * y), 20, steel)
    return sections.BeamSection(shape, integrator=integrator).section_calculator


def their_envelope(integrator: str) -> list[float]:
    found = _calculator(integrator).calculate_mm_interaction_domain(n=-1000 * ND, num_theta=73)
    return [np.max(found.m_y) / 1e6, np.max(found.m_z) / 1e6]


def their_moment_curvature(integrator: str) -> float:
    found = _calculator(integrator).calculate_moment_curvature(n=-1000 * ND, num_pre_yield=50, num_post_yield=50)
    return abs(found.m_y[-1]) / 1e6


def their_general_method() -> list[float]:
    """Ten displacement-based elements of 10 x 10 fibres, in ten load steps."""
    import openseespy.opensees as ops

    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.uniaxialMaterial("Concrete01", 1, -1000 * PEAK, -0.002, -1000 * PEAK, -0.0035)
    ops.uniaxialMaterial("Steel01", 2, 1000 * FYD, 210e6, 1e-9)
    ops.section("Fiber", 1, "-GJ", 1e6)
    ops.patch("rect", 1, 10, 10, -0.3, -0.125, 0.3, 0.125)
    for x, y in BARS:
        ops.fiber(y, x, np.pi * 1e-4, 2)
    ops.geomTransf("Corotational", 1, 0, 0, 1)
    ops.beamIntegration("Legendre", 1, 1, 3)
    for node in range(11):
        ops.node(node + 1, 0.6 * node, 0, 0)
    ops.fix(1, 1, 1, 1, 1, 0, 0)
    ops.fix(11, 0, 1, 1, 0, 0, 0)
    for element in range(1, 11):
        ops.element("dispBeamColumn", element, element, element + 1, 1, 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(1, 0, 0, 0, 0, -40, -80)
    ops.load(11, -1800, 0, 0, 0, 40, 80)
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-8, 30)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.1)
    ops.analysis("Static")
    ops.analyze(10)
    return [abs(ops.nodeDisp(6, 2)), abs(ops.nodeDisp(6, 3))]


def rows() -> Iterator[Row]:
    for job, ours, theirs in (
        ("72-point envelope", envelope, their_envelope),
        ("100-point moment-curvature", moment_curvature, their_moment_curvature),
    ):
        with warnings.catch_warnings(action="ignore"):
            name = fastest({name: partial(theirs, name) for name in ("fiber", "marin")})
            row = race(job, ours, f"structuralcodes ({name})", partial(theirs, name), tolerance=0.02, least=500)
        yield row
    # Ten straight chords are about 1 % stiffer than the curve.
    yield race("General method", general_method, "OpenSeesPy", their_general_method, tolerance=0.02, least=20)
