"""The portal of Figueiredo, Mendes, Ribeiro and Araújo (2018): from loads to steel."""

import framekit as fk
from framekit.units import GPa, cm, cm2

nbr = fk.NBR6118(2014)
shape = fk.trapezoid(bottom=20 * cm, top=40 * cm, h=30 * cm)
pattern = [fk.Bar(side * x * cm, y * cm) for x, y in ((7, -12), (15, 12)) for side in (-1, 1)]
section = fk.Section(shape, nbr.concrete("C30", E=25 * GPa), bars=pattern)

frame = fk.Frame(shear_deformation=True)
for name, x, y in (("A", 0, 0), ("B", 0, 3), ("C", 5, 3), ("D", 5, 0)):
    frame.add_node(name, x, y)
for name, start, end in (("P1", "A", "B"), ("V1", "B", "C"), ("P2", "C", "D")):
    frame.add_member(name, start, end, section)
frame.add_support("A", "fixed")
frame.add_support("D", "pinned")
frame.add_case("G", kind="permanent").add_distributed("V1", qy=-20)
frame.add_combination("ULS", {"G": 1.4})

design = fk.design_frame(frame, nbr, cover=2 * cm)

beam = design.results["G"].member("V1")
print(f"Corner moments: {beam.start.M:.2f} and {beam.end.M:.2f} kN.m (SAP2000: -27.07 and -33.17)")
print(f"Span moment: {beam.M.max.value:.2f} kN.m at {beam.M.max.at:.3f} m")
for name, published in (("P1", 5.20), ("P2", 6.74)):
    print(f"{name}: {design.members[name].As_required / cm2:.2f} cm2 (published: {published:.2f})")

# The paper leaves out the beam's small compression, which saves some steel.
top_bars = fk.Section(shape, section.material, bars=pattern[2:])
without_N = top_bars.required_steel(Mx=design.results["ULS"].member("V1").M_min)
print(f"V1, top: {design.members['V1'].As_top / cm2:.2f} cm2; without N {without_N / cm2:.2f} (published: 4.37)")
