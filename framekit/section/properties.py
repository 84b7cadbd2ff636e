"""A section known by its numbers alone."""

from attrs import frozen

from framekit.validation import checked, optional, positive


@frozen
class Properties:
    """Area and second moment, for analysis only.

    Only a truss member does without `I`. `shear_area` is needed for shear deformation, and the depth `h`
    for a temperature gradient.
    """

    A: float = checked(positive)
    I: float | None = checked(optional(positive), default=None)
    shear_area: float | None = checked(optional(positive), default=None)
    h: float | None = checked(optional(positive), default=None)
