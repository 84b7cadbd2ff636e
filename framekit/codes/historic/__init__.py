"""Slender-column methods of withdrawn codes, as Hernandez Gonzalez (1984) gives them. For comparison, not for design.

Each `total_moment` takes a plane with its first-order moments, and says whether to add the code's own imperfection.
"""
