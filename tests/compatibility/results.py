"""What the saved model files give. `python -m tests.compatibility.results FILE...` records it beside each."""

import json
import sys
from pathlib import Path

import framekit as fk

MODELS = sorted(Path(__file__).parent.glob("format_*/*.toml"))
# Of the many results, nodes and members that share their keys, this many stand for the rest.
_ENOUGH = 2
_MANY = ("results", "nodes", "members", "reactions", "combinations")


def flattened(value, path="", most=None):
    """{path: number, flag or text}. With `most`, only so many of each list, and of the `_MANY`, from the end."""
    if isinstance(value, dict | list) and value:
        entries = list(value.items() if isinstance(value, dict) else enumerate(value))
        is_thinned = most and (isinstance(value, list) or path.endswith(_MANY)) and path != "/design/members"
        kept = entries[-most:] if is_thinned else entries
        return {own: leaf for key, one in kept for own, leaf in flattened(one, f"{path}/{key}", most).items()}
    return {path: value}


def results_of(model, most=None):
    return flattened(json.loads(json.dumps(fk.as_dict(model.run()))), most=most)


if __name__ == "__main__":
    for file in map(Path, sys.argv[1:]):
        found = results_of(fk.load(file), _ENOUGH)
        rounded = {path: float(f"{value:.7g}") if type(value) is float else value for path, value in found.items()}
        file.with_suffix(".json").write_text(json.dumps(rounded, indent=0) + "\n", encoding="utf-8")
