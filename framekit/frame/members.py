"""A straight member between two nodes."""

from typing import Any, NamedTuple

from framekit.errors import InputError, MechanismError
from framekit.frame.joints import RIGID, Joint, as_joint
from framekit.materials import Concrete
from framekit.section.profiles import Profile, as_profile
from framekit.section.section import Section
from framekit.validation import Check, flag, one_of, optional, pair, positive, share

# Positions closer than this share of a member's length are the same position.
SAME_PLACE = 1e-9
# A position this far past an end (in m) was meant to be at the end: lengths get typed to the millimetre.
ROUNDING = 5e-4
NO_RIGID_ENDS, FULL_STIFFNESS = (0.0, 0.0), 1.0

_CHECKS: dict[str, Check[Any]] = {
    "profile": as_profile,
    "start_joint": as_joint,
    "end_joint": as_joint,
    "rigid_ends": pair,
    "stiffness_factor": positive,
    "given_kind": optional(one_of("beam", "column")),
    "shear_deformation": optional(flag),
    **dict.fromkeys(("truss", "rigid", "inextensible"), flag),
}


class Member(NamedTuple):
    """Made by `Frame.add_member`, which explains the fields. Read them by name: more may come.

    A tuple, because a large frame makes these several times sooner than frozen objects.
    """

    start: str
    end: str
    length: float
    steep: bool
    profile: Profile
    start_joint: Joint = RIGID
    end_joint: Joint = RIGID
    rigid_ends: tuple[float, float] = NO_RIGID_ENDS
    stiffness_factor: float = FULL_STIFFNESS
    given_kind: str | None = None
    shear_deformation: bool | None = None
    truss: bool = False
    rigid: bool = False
    inextensible: bool = False

    def _with(self, **given: Any) -> "Member":
        """With these fields as a user gave them, checked."""
        member = self._replace(
            **{name: _CHECKS[name](value, name.removeprefix("given_")) for name, value in given.items()}
        )
        if min(member.rigid_ends) < 0 or sum(member.rigid_ends) > member.length * (1 - 1e-6):
            raise InputError(
                f"rigid_ends = {list(member.rigid_ends)} must be zero or more, and leave some of the "
                f"{member.length:g} m between them; they are lengths in m"
            )
        if member.start_joint is not RIGID and member.end_joint is not RIGID:
            axial, shear, turning = map(sum, zip(member.start_joint._releases, member.end_joint._releases, strict=True))
            if axial == 2 or shear == 2 or shear + turning > 2:
                way = "along" if axial == 2 else "across"
                raise MechanismError(f"its releases let it slide {way} itself, a mechanism; keep one of them fixed")
        return member

    @property
    def kind(self) -> str:
        """As given; else a "column" if steeper than 45 degrees, and a "beam" if not."""
        return self.given_kind or ("column" if self.steep else "beam")

    @property
    def is_concrete(self) -> bool:
        if isinstance(self.profile, Section):
            return isinstance(self.profile.material, Concrete)
        return any(isinstance(self.profile.section_at(at, bars=False).material, Concrete) for at in (0.0, 0.5, 1.0))

    def section_at(self, at: float, *, before: bool = False, bars: bool = True) -> Section:
        """The section at a share `at` of the length. At a step, the one after it, or the one `before` it.

        Without `bars`, it may lack them, and is quicker to find in a taper.
        """
        if isinstance(self.profile, Section):
            return self.profile
        return self.profile.section_at(share(at, "at"), before=before, bars=bars)

    def _place(self, distance: float, name: str) -> float:
        """A distance from the start node, brought onto the member if it only misses by rounding."""
        if not -ROUNDING <= distance <= self.length + ROUNDING:
            raise InputError(
                f"{name} = {distance:g} m is off the member, which is {self.length:.6g} m long; "
                "give a length from its start node"
            )
        return min(max(distance, 0.0), self.length)


NO_OPTIONS = tuple(Member._field_defaults.values())
