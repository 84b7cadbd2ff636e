"""The public interface as data. `python -m tests.compatibility.interface` adds what is new to its record."""

import importlib
import inspect
import json
import pkgutil
import re
from functools import cached_property
from itertools import takewhile
from pathlib import Path

import attrs
import typer

import framekit as fk
from framekit import cli
from framekit.codes.nbr6118.column_options import Options

RECORD = Path(__file__).with_name("interface.json")
_MARKS = {inspect.Parameter.VAR_POSITIONAL: "*", inspect.Parameter.VAR_KEYWORD: "**"}
_OPAQUE = ("Law", "Stations")  # a profile that varies
_READ_BY_NAME = ("Member", "DistributedLoad")  # any other tuple may be unpacked, and so cannot grow
_SPECIAL = ("__call__", "__getitem__", "__iter__", "__len__", "__bool__")


def recorded():
    return json.loads(RECORD.read_text(encoding="utf-8"))


def interface():
    """Each name with its parameters, or with None if it is not called."""
    found, waiting = {}, []
    for module in (fk, fk.plot):
        for name in module.__all__:
            value = getattr(module, name)
            is_called = callable(value) and not (inspect.isclass(value) and issubclass(value, Exception | fk.Verdict))
            found[f"{module.__name__}.{name}"] = _parameters(value) if is_called else None
            waiting += [value] if inspect.isclass(value) else _returned(value) if is_called else []
    found |= {f"framekit.units.{name}": None for name in vars(fk.units) if not name.startswith("_")}

    found |= {f"check_column(**options).{one.name}": None for one in attrs.fields(Options)}

    seen = set()
    while waiting:
        if (kind := waiting.pop()) not in seen and kind.__name__ not in _OPAQUE:
            seen.add(kind)
            for name, parameters, reached in _members(kind):
                found[f"{kind.__name__}.{name}"] = parameters
                waiting += reached

    commands = typer.main.get_command(cli.app)
    found |= {f"$ {flag}": None for one in commands.params for flag in one.opts}
    for name, command in commands.commands.items():
        arguments = [one for one in command.params if one.param_type_name == "argument"]
        found[f"$ {name}"] = [f"argument{count}" + "=None" * (not one.required) for count, one in enumerate(arguments)]
        found |= {f"$ {name} {flag}": None for one in command.params if one not in arguments for flag in one.opts}
    return dict(sorted(found.items()))


def breaks(before, now):
    """The names whose old uses would no longer work, or would mean something else."""
    return [name for name, old in before.items() if name not in now or not _still_takes(now[name], old)]


def _still_takes(new, old):
    if new is None or old is None:
        return new == old
    in_order = [
        [one.partition("=")[0] for one in takewhile(lambda one: one[0] != "*", parameters)] for parameters in (old, new)
    ]
    is_kept = all(one in new or any(other.startswith(f"{one}=") for other in new) for one in old if one != "*")
    are_optional = all(one in old or "=" in one or one[0] == "*" for one in new)
    return is_kept and are_optional and in_order[1][: len(in_order[0])] == in_order[0]


def _parameters(function):
    """As they are typed, with "*" before those that go by keyword."""
    found = []
    for one in inspect.signature(function).parameters.values():
        if one.kind is one.KEYWORD_ONLY and not any(text.startswith("*") for text in found):
            found.append("*")
        if one.name != "self":
            default = "" if one.default is one.empty else f"={one.default!r}"
            found.append(_MARKS.get(one.kind, "") + one.name + (default if "(" not in default[2:] else "=..."))
    return found


def _members(kind):
    own = [base for base in kind.__mro__ if base.__module__.startswith("framekit")]
    # attrs turns a cached property into a slot, and keeps its type among the annotations.
    for name, annotation in (item for base in own for item in vars(base).get("__annotations__", {}).items()):
        if not name.startswith("_"):
            yield name, None, _named_in(annotation)
    for name in {name for base in own for name in vars(base)}:
        value = inspect.getattr_static(kind, name)
        if name.startswith("_") and name not in _SPECIAL:
            continue
        if isinstance(value, property | cached_property):
            yield name, None, _returned(value.fget if isinstance(value, property) else value.func)
        elif inspect.isfunction(value):
            yield name, _parameters(value), _returned(value)
        elif not isinstance(value, classmethod):  # those build a result, which no user does
            yield name, None, []
    if hasattr(kind, "_fields") and kind.__name__ not in _READ_BY_NAME:
        yield "__iter__", list(kind._fields), []
    for field in attrs.fields(kind) if attrs.has(kind) else ():
        if not field.name.startswith("_"):
            yield field.name, None, _named_in(field.type)


def _returned(function):
    return _named_in(function.__annotations__.get("return"))


def _named_in(annotation):
    """By name, since an annotation may be text."""
    found = []
    for dotted in re.findall(r"[\w.]+", str(annotation)):
        found += [kind for kind in _CLASSES if dotted in (kind.__name__, f"{kind.__module__}.{kind.__name__}")]
    return found


_CLASSES = {
    kind
    for module in pkgutil.walk_packages(fk.__path__, "framekit.")
    if not module.name.startswith(("framekit.app", "framekit.report", "framekit.io.sap2000", "framekit.__main__"))
    for kind in vars(importlib.import_module(module.name)).values()
    if inspect.isclass(kind) and kind.__module__ == module.name
}

if __name__ == "__main__":
    before, now = recorded() if RECORD.exists() else {}, interface()
    if broken := breaks(before, now):
        raise SystemExit("these would break released programs:\n" + "\n".join(broken))
    lines = (f" {json.dumps(name)}: {json.dumps(parameters)}" for name, parameters in now.items())
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
