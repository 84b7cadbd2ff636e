"""From a frame to the tables of a SAP2000 model."""
