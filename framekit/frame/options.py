"""What an analysis takes into account."""

from functools import partial

from attrs import frozen

from framekit.errors import InputError
from framekit.validation import checked, flag, whole_number


@frozen(kw_only=True)
class Analysis:
    """The `analysis` table of a model file. The last four are a design code's rules, applied before solving."""

    order: int = checked(partial(whole_number, most=2), default=1)
    shear_deformation: bool = checked(flag, default=False)
    buckling: bool = checked(flag, default=False)
    modes: int = checked(partial(whole_number, most=20), default=1)
    cracked: bool = checked(flag, default=False)
    rigid_ends: bool = checked(flag, default=False)
    tilt: bool = checked(flag, default=False)
    amplify: bool = checked(flag, default=False)

    def __attrs_post_init__(self) -> None:
        if self.modes > 1 and not self.buckling:
            raise InputError("modes are those of buckling; set buckling = true")
        if self.amplify and self.order == 2:
            raise InputError("amplify stands in for a second-order analysis; choose it or order = 2, not both")
