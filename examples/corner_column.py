"""The corner column of Arruda (2023): its resisting moments, and both standard-column methods."""

import framekit as fk
from framekit.units import cm, cm2, mm

nbr = fk.NBR6118(2014)
shape = fk.rectangle(25 * cm, 60 * cm)
section = fk.Section(shape, nbr.concrete("C30"), bars=fk.rectangle_bars(shape, 4 * cm, nx=2, ny=6, diameter=20 * mm))

about_x, about_y = section.check(Nd=2590, Mx=1), section.check(Nd=2590, My=1)
print(f"M_Rd: {about_x.M_Rd:.1f} and {about_y.M_Rd:.1f} kN.m (SECTRANS: 314.6 and 145.0)")
for bar in about_x.state.bars[::2]:
    print(f"  bar at y = {bar.y / cm:5.1f} cm: {1000 * bar.strain:5.2f} per mille, {bar.force:6.1f} kN")

le_x = nbr.equivalent_length(4.60, l0=4.08, h=shape.h)
le_y = nbr.equivalent_length(4.60, l0=3.98, h=shape.b)
column = fk.Column(section, Nd=2590, le_x=le_x, le_y=le_y, Mx=(-59.5, 59.5), My=(-49, 49))
for method in ("curvature", "stiffness"):
    check = nbr.check_column(column, method)
    print(
        f"{method}: Mx = {check.x.M_total[method]:.2f}, My = {check.y.M_total[method]:.2f} kN.m; "
        f"needs {check.As_required / cm2:.1f} cm2; utilisation {check.utilisation:.3f}: {check.verdict}"
    )
