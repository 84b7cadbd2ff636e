"""The slender-column methods side by side, in one plane of bending."""
