"""A spec's Python code, ready to run, and placed so that tracebacks name the spec's own lines."""

from __future__ import annotations

from types import CodeType
from typing import Any, NamedTuple


class Chunk(NamedTuple):
    """Whole Python statements. Line `n` of `text`, counted from 0, stands for line `line + n` of the spec.

    An action is one `def`, whose heading stands for the line above the action's first.
    """

    line: int
    text: str


def run_chunk(chunk: Chunk, filename: str, namespace: dict[str, Any]) -> None:
    code = compile(chunk.text, filename, "exec", dont_inherit=True)
    exec(_moved(code, chunk.line - 1), namespace)


def define(chunk: Chunk, filename: str, namespace: dict[str, Any]) -> Any:
    """The function of a chunk that is one `def`. It sees the namespace, and adds no name to it."""
    defined: dict[str, Any] = {}
    code = compile(chunk.text, filename, "exec", dont_inherit=True)
    exec(_moved(code, chunk.line - 1), namespace, defined)
    return defined.popitem()[1]


def _moved(code: CodeType, lines: int) -> CodeType:
    constants = tuple(_moved(each, lines) if isinstance(each, CodeType) else each for each in code.co_consts)
    return code.replace(co_firstlineno=max(code.co_firstlineno + lines, 0), co_consts=constants)
