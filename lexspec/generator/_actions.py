"""What the code of a spec comes to, whatever its language."""

from __future__ import annotations

from dataclasses import dataclass

from lexspec._code import Chunk
from lexspec._diagnostics import Diagnostic
from lexspec._source import Span
from lexspec._tables import NONE


@dataclass(frozen=True, slots=True)
class Action:
    """The fields are those of `ScanRule`."""

    effect: int
    kinds: tuple[str, ...] = ()
    """For RETURN its kind; for CALL, those that it can be seen to return."""
    begin: int = NONE
    value: Chunk | None = None
    call: Chunk | None = None
    reason: str = ""
    may_reject: bool = False


@dataclass(frozen=True, slots=True)
class Program:
    actions: dict[Span, Action]
    """By the place of their code."""
    kinds: tuple[str, ...] = ()
    """Those that the code names other than by returning them, as a table of keywords does."""
    constants: tuple[str, ...] = ()
    code: tuple[Chunk, ...] = ()
    warnings: tuple[Diagnostic, ...] = ()
