"""The calculation report: results as chapters, and those as HTML or as spreadsheets. It computes no engineering."""
