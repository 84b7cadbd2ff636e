"""Single columns: what they are, and what a check of one returns. No design code enters here."""
