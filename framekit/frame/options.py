"""What an analysis takes into account."""

from functools import partial

from attrs import frozen

from framekit.validation import checked, flag, whole_number


@frozen(kw_only=True)
class Analysis:
    """The `analysis` table of a model file."""

    order: int = checked(partial(whole_number, most=1), default=1)
    shear_deformation: bool = checked(flag, default=False)
