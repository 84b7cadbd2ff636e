"""What the column page asks of the library."""
