"""Design codes. A new one implements `Code` and adds its names here."""

from framekit.codes.nbr6118.code import EDITIONS, NBR6118
from framekit.codes.protocol import Code
from framekit.validation import choice

CODES: dict[str, Code] = {code.name: code for code in map(NBR6118, EDITIONS)}


def code_named(name: object) -> Code:
    return CODES[choice(name.replace(" ", "") if isinstance(name, str) else name, "code", CODES)]
