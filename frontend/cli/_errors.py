"""Reports what goes wrong while one input is read, scanned, parsed or run."""

from __future__ import annotations

from collections.abc import Iterable
from types import TracebackType

from frontend.cli._console import Console
from frontend.cli._status import FAILED, SUCCESS, UNUSABLE, FileError
from lexspec._code import describe_failure
from lexspec._diagnostics import Diagnostic, ParseError, SpecError
from lexspec._limits import Limits, how_to_raise
from lexspec._source import Source


class InputErrors:
    """`with InputErrors(...) as errors:` around the work, with `errors.report` as its `on_error`; then `status`.

    What is the fault of the input or of an action ends the block, and goes no further.
    """

    def __init__(self, specs: Iterable[Source | None], limits: Limits, console: Console) -> None:
        self._specs = [spec for spec in specs if spec is not None]
        self._most, self._console = limits.errors, console
        self._shown: list[Diagnostic] = []
        self.status = SUCCESS

    def report(self, diagnostic: Diagnostic) -> None:
        if diagnostic.severity == "error":
            self.status = FAILED
            if len(self._shown) >= self._most:
                return
            self._shown.append(diagnostic)
            if len(self._shown) == self._most and how_to_raise("errors") not in diagnostic.notes:
                notes = "too many errors: any further ones are not shown", how_to_raise("errors")
                diagnostic = diagnostic._replace(notes=diagnostic.notes + notes)
        self._console.report(diagnostic)

    def __enter__(self) -> InputErrors:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: TracebackType | None) -> bool:
        if not isinstance(error, Exception) or isinstance(error, BrokenPipeError | SpecError):
            return False
        if isinstance(error, ParseError | FileError):
            self._console.report(*(each for each in error.diagnostics if each not in self._shown))
        elif (failure := describe_failure(error, self._specs)) is not None:
            self._console.report(failure)
        else:
            return False
        self.status = UNUSABLE if isinstance(error, FileError) else FAILED
        return True
