"""What the user tells the design."""

from typing import Any

from attrs import frozen

from framekit.errors import InputError
from framekit.units import cm, mm
from framekit.validation import checked, label, optional, plausible, positive


def _cover(value: Any, name: str) -> float:
    return plausible(positive(value, name), name, "m", 5 * mm, 12 * cm, {"cm": cm, "mm": mm})


@frozen(kw_only=True)
class DesignOptions:
    """The `design` table of a model file."""

    cover: float | None = checked(optional(_cover), default=None)
    exposure: str | None = checked(optional(label), default=None)
    method: str = checked(label, default="auto")

    def __attrs_post_init__(self) -> None:
        if self.cover is not None and self.exposure is not None:
            raise InputError("the exposure class sets the cover; give one or the other")

    @property
    def unchecked(self) -> tuple[str, ...]:
        return ("cover",) if self.cover is None and self.exposure is None else ()
