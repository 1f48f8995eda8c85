"""The part of a standalone module that depends on the engine."""

from __future__ import annotations

from frontend._engines import Compiled
from frontend.emit._literal import LiteralWriter
from frontend.emit._parts import Part


def engine_code(compiled: Compiled, writer: LiteralWriter) -> tuple[list[Part], str]:
    """The engine's generated functions, if it has any, and an expression that makes it from `_SYNTAX`."""
    writer.needs["frontend.runtime._lr_driver", "LREngine"] = None
    return [], f"LREngine(\n    {writer.write(compiled.parser, 1)},\n    _SYNTAX,\n)"
