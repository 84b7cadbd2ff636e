"""Formats: the model file in, and results out as JSON or tables."""
