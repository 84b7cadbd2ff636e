"""ABNT NBR 6118. Each rule names its clause; docs/nbr6118.md says how they were sourced."""
