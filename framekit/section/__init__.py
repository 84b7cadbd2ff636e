"""Cross-sections: outline, bars, and resistance under axial force and bending."""
