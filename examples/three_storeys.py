"""The frame of Castro and Lima (2021) with rigid, semi-rigid and pinned beam ends: forces, sway, steel and cost."""

import framekit as fk
from framekit.units import GPa, cm, mm

nbr = fk.NBR6118(2014)
concrete = nbr.concrete("C30", E=27 * GPa)
column = fk.Section(fk.rectangle(14 * cm, 30 * cm), concrete)
prices = {"steel": 9.5, "concrete": 620, "formwork": 110}


def three_storeys(beam_depth):
    beam = fk.Section(fk.rectangle(12 * cm, beam_depth), concrete)
    frame = fk.regular_frame(bays=[5], storeys=[3, 3, 3], column=column, beam=beam)
    frame.add_case("G", kind="permanent").add_distributed("V*", qy=-10.8)
    return frame


end_moment = fk.analyse(three_storeys(25 * cm))["G"].member("VA2").start.M
print(f"Rigid joints: {end_moment:.1f} kN.m at the middle beam's end, where Ftool has -21.9")

# The paper's beams deflect too much at any fixity, so the study is repeated with deeper ones.
for depth in (25 * cm, 40 * cm):
    study = fk.compare_joints(three_storeys(depth), nbr, fixity=[1, 0.85, 0.5, 0.15, 0], exposure="I", prices=prices)
    print(f"\nBeams {depth / cm:g} cm deep\nfixity  class       end  span (kN.m)  drift (mm)  steel (kg)   cost")
    for one in study.variants:
        print(
            f"{one.fixity:6}  {one.joint_class:10} {one.beam_end_moment:4.1f} {one.beam_span_moment:12.1f}"
            f"{one.drift / mm:12.1f}{one.steel_mass:12.0f}{one.cost:7.0f}  {one.design.verdict}"
        )
