"""Scanners from `.l` specs. Only the names in `__all__` are public."""

from lexspec._diagnostics import Diagnostic, ParseError, SpecError, SpecWarning
from lexspec._lexer import Lexer, load, loads
from lexspec._limits import Limits
from lexspec._source import Source, Span
from lexspec._token import Token

__all__ = [
    "Diagnostic",
    "Lexer",
    "Limits",
    "ParseError",
    "Source",
    "Span",
    "SpecError",
    "SpecWarning",
    "Token",
    "load",
    "loads",
]
