"""PLY 3.11's interface: write `from frontend.ply import lex, yacc` in place of `from ply import lex, yacc`."""

import sys

from frontend.ply import lex, yacc

__version__ = lex.__version__
__all__ = ["install", "lex", "yacc"]


def install(package: str = "ply") -> None:
    """Makes later imports of `ply`, `ply.lex` and `ply.yacc` give these modules.

    `package` names a copy of PLY that a project carries instead, such as `pycparser.ply`.
    """
    sys.modules.update({package: sys.modules[__name__], f"{package}.lex": lex, f"{package}.yacc": yacc})
