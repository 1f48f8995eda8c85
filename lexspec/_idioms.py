"""The value expressions that most scanners have, which the kernels work out without a call into Python."""

from collections.abc import Container
from typing import NamedTuple

from lexspec._code import Chunk, returned_expression

# `_kernel.pxd` has the same numbers.
TEXT, CONSTANT, INTEGER, REAL, OTHER = range(5)

_CONSTANTS = {"True": True, "False": False, "None": None}
_CONVERSIONS = {"int": INTEGER, "float": REAL}


class Idiom(NamedTuple):
    shape: int
    dropped_first: int = 0
    """With `dropped_last`, the characters of `yytext` that TEXT leaves out, as `yytext[1:-1]` does."""
    dropped_last: int = 0
    constant: object = None


_SLICES = {"yytext": Idiom(TEXT)} | {
    f"yytext[{first or ''}:{-last or ''}]": Idiom(TEXT, first, last) for first in range(4) for last in range(4)
}


def idiom_of(value: Chunk | None, defined: Container[str]) -> Idiom:
    """`defined` has the names of the spec's code, which may hide Python's own."""
    expression = "yytext" if value is None else returned_expression(value)
    if expression in _CONSTANTS:
        return Idiom(CONSTANT, constant=_CONSTANTS[expression])
    name = expression.removesuffix("(yytext)")
    if name != expression and name in _CONVERSIONS and name not in defined:
        return Idiom(_CONVERSIONS[name])
    return _SLICES.get(expression, Idiom(OTHER))
