"""From a span's forces to its bars and stirrups, and the checks of those that were given."""
