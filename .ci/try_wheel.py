"""The README's commands, by an installed framekit. Run it from an empty folder."""

import re
import subprocess
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

import framekit

PROJECT = Path(__file__).resolve().parents[1]
assert PROJECT not in Path(framekit.__file__).resolve().parents, "this is the checkout, not the wheel"

portal = ["framekit", "run", PROJECT / "examples" / "trapezoid_portal.toml", "--report", "report.html", "--lang", "pt"]
printed = subprocess.run(portal, check=True, stdout=subprocess.PIPE, text=True).stdout
assert re.search(r"^P1 .* 5\.20 ", printed, re.MULTILINE), printed
assert "Memória de cálculo" in Path("report.html").read_text(encoding="utf-8")

with subprocess.Popen(["framekit", "serve", "--port", "0", "--no-browser"], stdout=subprocess.PIPE) as server:
    try:
        address, fetch = (
            re.search(r"http://\S+", server.stdout.readline().decode())[0],
            build_opener(ProxyHandler({})).open,
        )
        static = PROJECT / "framekit" / "app" / "static"
        for file in (path for path in static.rglob("*") if path.is_file()):
            assert fetch(address + file.relative_to(static).as_posix()).read() == file.read_bytes(), file
        example = Request(f"{address}api/frame/example", b'{"name": "portal"}', {"Content-Type": "application/json"})
        assert b"members" in fetch(example).read()
    finally:
        server.kill()
print("the wheel runs the portal, writes its report and serves the workbench")
