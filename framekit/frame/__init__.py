"""Plane frames: the model, and its analysis by direct stiffness."""
