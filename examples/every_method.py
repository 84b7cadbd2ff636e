"""One slender column by every method, side by side: today's, and those of three withdrawn codes."""

from tabulate import tabulate

import framekit as fk
from framekit.units import cm, cm2, mm

nbr = fk.NBR6118(2026)
shape = fk.rectangle(25 * cm, 60 * cm)
section = fk.Section(shape, nbr.concrete("C30"), bars=fk.rectangle_bars(shape, 4 * cm, ny=6, diameter=20 * mm))
column = fk.Column(section, Nd=1800, le_x=5.5, le_y=5.5, My=(60, 40))

comparison = fk.compare_methods(column, "y", curve="code")
print(f"Slenderness {comparison.slenderness:.0f}, M1 = {comparison.M1:.0f} kN.m, M_Rd = {comparison.M_Rd:.1f} kN.m\n")
rows = [
    [name, one.M_total, one.M_design, one.M1_max, 100 * one.error, "safe" if one.safe else "unsafe", one.obstacle]
    for name, one in comparison.methods.items()
]
headings = ["Method", "Total M", "With its\nimperfection", "Largest M1", "Error (%)", "", "Outside its range"]
print(tabulate(rows, headings, floatfmt=".1f"), end="\n\n")

checks = [
    nbr.check_column(column, method) for method in ("curvature", "stiffness", "secant", "model-column", "general")
]
rows = [[check.method, check.utilisation, check.As_required / cm2, check.verdict] for check in checks]
print(tabulate(rows, ["Checked by NBR 6118", "Utilisation", "Steel needed (cm2)", "Verdict"], floatfmt=".2f"))
