"""SAP2000 text models (.s2k, .$2k) and result tables."""
