"""Column 2 of Silva and Santos (2016): where second order matters, curvature asks for more than stiffness."""

import framekit as fk
from framekit.units import cm, cm2

nbr = fk.NBR6118(2014)
shape = fk.rectangle(25 * cm, 36 * cm)
pattern = fk.Section(shape, nbr.concrete("C30"), bars=fk.rectangle_bars(shape, inset=4 * cm))

print("Nk (kN)  method     Mx (kN.m)  My (kN.m)  As (cm2)")
for Nk in (680, 990):
    column = fk.Column(pattern, 1.4 * Nk, le_x=2.76, le_y=2.65, Mx=(-36.735, 36.735), My=(-27.5325, 27.5325))
    for method in ("curvature", "stiffness"):
        check = nbr.check_column(column, method, minimum_moment="floor")
        Mx, My = check.x.M_total[method], check.y.M_total[method]
        print(f"{Nk:7}  {method:9}  {Mx:9.2f}  {My:9.2f}  {check.As_required / cm2:8.2f}")
