"""Parsers from `.y` specs. Only the names in `__all__` are public."""

from frontend._comparing import compare
from frontend._engines import ENGINES
from frontend._language import Language, load, loads
from frontend._reading import read
from frontend.runtime._node import Node
from lexspec import Diagnostic, Limits, ParseError, Source, Span, SpecError, SpecWarning, Token
from lexspec._version import VERSION

__version__ = VERSION
__all__ = [
    "ENGINES",
    "Diagnostic",
    "Language",
    "Limits",
    "Node",
    "ParseError",
    "Source",
    "Span",
    "SpecError",
    "SpecWarning",
    "Token",
    "compare",
    "load",
    "loads",
    "read",
]
