"""From the tables of a SAP2000 model to a frame."""
