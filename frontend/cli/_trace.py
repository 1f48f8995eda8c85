"""Prints the steps of a parse as they come, in columns."""

from __future__ import annotations

from collections.abc import Callable

from frontend.cli._console import Console
from frontend.runtime._tables import Syntax
from frontend.runtime._trace import Step
from frontend.views._grids import aligned, column_widths
from frontend.views._traces import TRACE_HEADER, trace_row
from lexspec._diagnostics import Diagnostic

_ROWS_A_PAGE = 500


class TracePrinter:
    """It holds a page of rows back to see how wide the columns must be, and with them the page's diagnostics."""

    def __init__(self, syntax: Syntax, on_error: Callable[[Diagnostic], object], console: Console) -> None:
        self._syntax, self._on_error, self._console = syntax, on_error, console
        self._held: list[tuple[str, ...] | Diagnostic] = [TRACE_HEADER]
        self._widths = [0] * len(TRACE_HEADER)

    def step(self, step: Step) -> None:
        self._held.append(trace_row(step, self._syntax))
        if len(self._held) >= _ROWS_A_PAGE:
            self.flush()

    def report(self, diagnostic: Diagnostic) -> None:
        self._held.append(diagnostic)

    def flush(self) -> None:
        held, self._held = self._held, []
        if rows := [each for each in held if not isinstance(each, Diagnostic)]:
            self._widths = list(map(max, self._widths, column_widths(rows)))
        for each in held:
            if isinstance(each, Diagnostic):
                self._on_error(each)
            else:
                self._console.lines([aligned(each, self._widths)])
