"""`python -m benchmarks [frames] [sections] [runs] [scaling]` prints the table of docs/performance.md."""

import sys

from tabulate import tabulate

from benchmarks import frames, runs, scaling, sections

PARTS = {"frames": frames, "sections": sections, "runs": runs, "scaling": scaling}

if unknown := set(sys.argv[1:]) - PARTS.keys():
    raise SystemExit(f"there is no part {unknown.pop()!r}; use some of {', '.join(PARTS)}")
rows = [row.cells() for name in sys.argv[1:] or PARTS for row in PARTS[name].rows()]
print(tabulate(rows, ["Job", "framekit", "Against", "Ratio", "Target", ""], "github", disable_numparse=True))
