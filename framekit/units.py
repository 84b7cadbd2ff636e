"""Multipliers into the base units: kN, m, rad and degrees Celsius.

Multiply to enter a value (`25 * cm`), divide to read one (`As / cm2`).
"""

from math import pi as _pi

m = 1.0
cm = 0.01
mm = 0.001

m2 = 1.0
cm2 = 1e-4
mm2 = 1e-6
cm2_per_m = 1e-4

m4 = 1.0
cm4 = 1e-8
mm4 = 1e-12

N = 0.001
kN = 1.0
MN = 1000.0
kgf = 0.00980665
tf = 9.80665

kNm = 1.0
kNcm = 0.01

Pa = 0.001
kPa = 1.0
MPa = 1e3
GPa = 1e6

rad = 1.0
mrad = 0.001
deg = _pi / 180
