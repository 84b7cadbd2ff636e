"""From a storey's forces to its column's bars and ties, and the checks of those that were given."""
