"""The frame of Castro and Lima (2021) with rigid, semi-rigid and pinned beam ends."""

import framekit as fk
from framekit.units import GPa, cm, mm

concrete = fk.NBR6118(2014).concrete("C30", E=27 * GPa)
column = fk.Section(fk.rectangle(14 * cm, 30 * cm), concrete)
beam = fk.Section(fk.rectangle(12 * cm, 25 * cm), concrete)


def three_storeys(joint: fk.Joint) -> fk.Frame:
    frame = fk.Frame()
    for side, x in (("A", 0), ("B", 5)):
        frame.add_node(f"{side}0", x, 0)
        frame.add_support(f"{side}0", "fixed")
        for floor in (1, 2, 3):
            frame.add_node(f"{side}{floor}", x, 3 * floor)
            frame.add_member(f"P{side}{floor}", f"{side}{floor - 1}", f"{side}{floor}", column)
    dead = frame.add_case("G", kind="permanent")
    for floor in (1, 2, 3):
        frame.add_member(f"V{floor}", f"A{floor}", f"B{floor}", beam, start_joint=joint, end_joint=joint)
        dead.add_distributed(f"V{floor}", qy=-10.8)
    return frame


print("fixity  beam end  midspan (kN.m)  column base  top (kN.m)  sag (mm)")
for fixity in (1, 0.5, 0):
    result = fk.analyse(three_storeys(fk.Joint(fixity=fixity)))["G"]
    V2, P2 = result.member("V2"), result.member("PA2")
    sag = (V2.uy(0) - V2.uy.min.value) / mm
    print(f"{fixity:6}  {V2.start.M:z8.1f}  {V2.M_max:14.1f}  {P2.start.M:z11.1f}  {P2.end.M:z10.1f}  {sag:8.1f}")
print("Ftool, rigid: -21.9 at the beam's end; 11.6 and -9.0 in the column")
