"""The link: a frame's forces into its beams and columns."""
