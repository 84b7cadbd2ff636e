"""A model's results, held against those that another program wrote or that a person typed."""
