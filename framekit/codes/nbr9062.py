"""The classes of joint in NBR 9062:2017 (5.1.2.3)."""

PINNED_BELOW, RIGID_FROM = 0.15, 0.85


def joint_class(fixity: float) -> str:
    return "pinned" if fixity < PINNED_BELOW else "rigid" if fixity >= RIGID_FROM else "semi-rigid"
