"""What the frame page asks of the library."""
