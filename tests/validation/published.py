"""Results that others published, beside ours. `python -m tests.validation.published` prints the docs' tables."""

import csv
import math
from pathlib import Path
from typing import NamedTuple

import framekit as fk
from framekit.codes.nbr6118.service import creep_factor, equivalent_inertia
from framekit.units import cm, cm2, mm
from tests.support.columns import layered_section
from tests.support.sections import paper_column

CASES = Path(__file__).parent / "cases"


class Row(NamedTuple):
    """`published` is text, to keep its printed digits. `tolerance` is a share of it."""

    quantity: str
    published: str
    ours: float
    tolerance: float = 0.002

    @property
    def difference(self):
        return self.ours / float(self.published) - 1

    def __str__(self):
        digits = len(self.published.partition(".")[2])
        return f"| {self.quantity} | {self.published} | {self.ours:.{digits}f} | {100 * self.difference:+z.1f} % |"


def run(name):
    return fk.load(CASES / f"{name}.toml").run()


def portal():
    outcome = run("trapezoid-portal")
    P1, V1 = (outcome.frame["G"].member(name) for name in ("P1", "V1"))
    yield Row("P1, N (kN)", "-48.78", P1.start.N)
    yield Row("P1, V (kN)", "-11.06", P1.start.V)
    yield Row("P1, M at the base (kN.m)", "6.10", P1.start.M)
    yield Row("V1, M at the start (kN.m)", "-27.07", V1.start.M)
    yield Row("V1, M at the end (kN.m)", "-33.17", V1.end.M)
    yield Row("P1, steel (cm2)", "5.20", outcome.design.members["P1"].As_required / cm2)
    yield Row("P2, steel (cm2)", "6.74", outcome.design.members["P2"].As_required / cm2, 0.005)
    yield Row("V1, top steel without N (cm2)", "4.37", run("published-sections").checks["beam"].As_required / cm2)


def three_storeys():
    rigid = run("three-storeys-rigid").frame["G"]
    yield Row("Middle beam, end moment (kN.m)", "-21.9", rigid.member("VA2").start.M, 0.05 / 21.9)
    yield Row("Middle column, base moment (kN.m)", "11.6", rigid.member("PA2").start.M, 0.05 / 11.6)
    yield Row("Middle column, top moment (kN.m)", "-9.0", rigid.member("PA2").end.M, 0.05 / 9)
    thin = run("standard-columns").columns["thin"]
    yield Row("Slenderness out of the plane", "74.23", thin.y.slenderness)
    yield Row("Minimum moment about y (kN.m)", "5.947", thin.y.M_min)
    pillar, beam = (0.3 * 0.14**3 / 12, 3), (0.12 * 0.25**3 / 12, 5)
    estimate = fk.NBR6118(2014).end_support_moments(22.5, beam=beam, above=pillar, below=pillar, weights="textbook")
    yield Row("Hand estimate of the column's moment (kN.m)", "7.729", estimate.above)


def corner_column():
    checks, column = run("published-sections").checks, run("standard-columns").columns["corner"]
    yield Row("M_Rd about x, parabola, SECTRANS (kN.m)", "314.58", checks["x"].M_Rd)
    yield Row("M_Rd about y, parabola, SECTRANS (kN.m)", "145.01", checks["y"].M_Rd)
    yield Row("M_Rd about x, block (kN.m)", "323.8", checks["block-x"].M_Rd, 0.01)
    yield Row("M_Rd about y, block (kN.m)", "148.89", checks["block-y"].M_Rd, 0.01)
    for method, x, y, least in (("curvature", "94.48", "119.98", "129.26"), ("stiffness", "69.99", "99.27", "112.02")):
        yield Row(f"Total Mx by {method} (kN.m)", x, column.x.M_total[method])
        yield Row(f"Total My by {method} (kN.m)", y, column.y.M_total[method])
        yield Row(f"Minimum total My by {method} (kN.m)", least, column.y.M_min_total[method])
    short = fk.general_method(fk.Column(paper_column(), 2590, 4.415, 4.415, (-59.5, 59.5), (-49, 49)), coupled=False)
    yield Row("General method, deflection about x, SECTRANS (mm)", "0.27", short.x.deflection / mm, 0.005 / 0.27)
    yield Row("General method, deflection about y, SECTRANS (mm)", "1.24", short.y.deflection / mm, 0.01 / 1.24)


def textbook_column(b, h, grade, Nd, le, bars):
    nbr = fk.NBR6118(2014)
    section = fk.Section(fk.rectangle(b, h), nbr.concrete(grade), bars=bars(fk.rectangle(b, h)))
    return nbr, fk.Column(section, Nd, le, le)


def textbooks():
    nbr, column = textbook_column(0.5, 0.2, "C30", 1400, 2.8, lambda shape: fk.rectangle_bars(shape, 0.04, 3, 2))
    check = nbr.check_column(column, "curvature", minimum_moment="floor")
    yield Row("Bastos, 50 x 20 cm, by curvature (kN.m)", "53.20", check.x.M_total["curvature"])
    nbr, column = textbook_column(2.1, 0.3, "C35", 8400, 6, lambda shape: fk.rectangle_bars(shape, 0.0393, 8, 2, 0.016))
    check = nbr.check_column(column, "curvature", minimum_moment="floor")
    yield Row("Kimura, 210 x 30 cm, by curvature (kN.m)", "689", check.x.M_total["curvature"])
    yield Row("Kimura, by stiffness (kN.m)", "523", check.x.M_total["stiffness"])
    yield Row("Kimura, M_Rd (kN.m)", "568", column.section.check(8400, Mx=1).M_Rd)
    yield Row("Kimura, by the secant (kN.m); recomputed as 303", "307", check.x.M_total["secant"], 0.015)
    shape = fk.rectangle(0.25, 0.15)
    section = fk.Section(shape, nbr.concrete("C25"), bars=fk.rectangle_bars(shape, 0.04, diameter=0.016))
    column = fk.Column(section, 1.4 * 338.4, 2.55, 2.55, Mx=[1.4 * 338.4 * 1.95 * cm] * 2)
    check = nbr.check_column(column, creep="always", creep_coefficient=2)
    yield Row("Franco, 25 x 15 cm, creep eccentricity (cm)", "0.741", check.x.e_cc / cm)
    beam = run("beam-flexure").design.members["V"]
    yield Row("15 x 40 cm beam under 42 kN.m, steel (cm2)", "2.98", beam.As_bottom / cm2, 0.012)


def beams():
    """Carvalho and Figueiredo Filho."""
    model = fk.load(CASES / "beam-shear.toml")
    for name, VRd2, Asw in (("I", "709.8", "7.20"), ("II", "614.0", "5.30")):
        beam = fk.design_frame(model.frame, model.code, cover=0.02, shear_model=name).members["V"]
        struts = next(step for step in beam.steps if "struts" in step.name)
        yield Row(f"25 cm wide, d = 80 cm, VSd = 357.7 kN, model {name}: VRd2 (kN)", VRd2, struts.most)
        yield Row(f"Model {name}: stirrups (cm2/m)", Asw, beam.Asw / cm2, 0.012)
    at_once = 5 * 2.15 * 5**4 / (384 * 21_287e3 * equivalent_inertia(6507e-8, 4552e-8, 1.57, 2.15 * 5**2 / 8))
    yield Row("Span of 5 m, deflection at once (cm); recomputed as 1.80", "1.81", at_once / cm, 0.01)
    yield Row("With creep (cm); recomputed as 4.43", "4.47", at_once * (1 + creep_factor(0.47, 0)) / cm, 0.01)


def tqs():
    checks = run("tqs").checks
    for name, published in (("P001-top", "0.299"), ("P011-middle", "0.930"), ("P025-middle-preliminary", "1.111")):
        yield Row(f"{name}, utilisation", published, checks[name].utilisation, 0.015)


def load_train():
    M = fk.load(Path(__file__).parents[2] / "examples" / "bridge_girder.toml").run().trains["vehicle"].member("V2").M
    yield Row("Least M at 10 m (kN.m)", "-735.732", M(7).min, 1e-6)
    yield Row("Greatest M at 10 m (kN.m)", "3215.735", M(7).max, 1e-6)
    yield Row("Least M at 3 m (kN.m)", "-1317.042", M(0).min, 1e-6)


def slenderness_losses():
    """Each row of the table of Hernandez Gonzalez (1984), and our (N0 - N) / N in per cent."""
    with (Path(__file__).parent / "slenderness-loss.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            section = layered_section(row["steel"], int(row["layout"]), float(row["rho_bar"]))
            M, le = 0.5 * float(row["e_over_h"]), 0.5 * float(row["slenderness"]) / math.sqrt(12)
            slender = fk.model_column(fk.Column(section, 1, le, 0.01, Mx=(M, M)))
            yield row, 100 * (slender.utilisation / section.utilisation(1, M) - 1)


def model_column():
    for row, ours in list(slenderness_losses())[8::45]:
        name = "{steel}, layout {layout}, e/h {e_over_h}, slenderness {slenderness}, rho_bar {rho_bar}".format(**row)
        yield Row(name, row["published_percent"], ours, 0.5 / float(row["published_percent"]))


TABLES = (portal, three_storeys, load_train, corner_column, model_column, textbooks, beams, tqs)

if __name__ == "__main__":
    for table in TABLES:
        print(table.__name__, *table(), "", sep="\n")
