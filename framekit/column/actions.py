"""The forces on a column that is cut into nodes."""

from collections.abc import Callable

from attrs import frozen

from framekit.arrays import Array


@frozen(eq=False)
class Actions:
    """`moments` is node, (Mx, My). `bow` gives, from the axial force, eccentricities that grow with it (creep)."""

    Nd: float
    moments: Array
    bow: Callable[[float], Array] | None = None

    def first_order(self, on_Nd: float, on_moments: float) -> Array:
        Nd = on_Nd * self.Nd
        return on_moments * self.moments + (0.0 if self.bow is None else Nd * self.bow(Nd))
