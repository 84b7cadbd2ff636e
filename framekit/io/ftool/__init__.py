"""Ftool's model files and result files. The format has no official description; docs/ftool.md says what is known."""
