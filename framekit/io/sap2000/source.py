"""What a model keeps of the SAP2000 file that it came from."""

from collections.abc import Mapping

from attrs import field, frozen

from framekit.io.sap2000.axes import XZ, Plane, Vector
from framekit.model import Source

PROGRAM = "SAP2000"


@frozen(kw_only=True, eq=False)
class SapSource(Source):
    """`joint_angles` are those of joints with local axes. `switched_off` is which of "ux", "uy" and "rz" the
    analysis holds at every joint, with no reaction.
    """

    plane: Plane = XZ
    joint_angles: Mapping[str, Vector] = field(factory=dict)
    switched_off: tuple[str, ...] = ()
