"""What `parse(debug=...)` logs, in PLY's layout."""

from __future__ import annotations

from typing import Any

from frontend.ply._logs import Log
from frontend.ply._run import Run

_LONGEST_RESULT = 40
_LONGEST_ENTRY = 15


class Trace:
    def __init__(self, run: Run, log: Log) -> None:
        self._run, self._log = run, log
        log.info("PLY: PARSE DEBUG START")

    def step(self, state: int, lookahead: Any, move: int | None) -> None:
        run, log = self._run, self._log
        log.debug("")
        log.debug("State  : %s", state)
        if move and state in run.parser.defaulted_states:
            log.debug("Defaulted state %s: Reduce using %d", state, -move)
        stack = f"{' '.join(symbol.type for symbol in run.symbols[1:])} . {lookahead}".lstrip()
        log.debug("Stack  : %s", stack)
        if move is None:
            log.error("Error  : %s", stack)
        elif move > 0:
            log.debug("Action : Shift and goto state %s", move)
        elif move < 0:
            self._reduction(run.parser.productions[-move])
        else:
            log.info("Done   : Returning %s", _result(getattr(run.symbols[-1], "value", None)))
            log.info("PLY: PARSE DEBUG END")

    def _reduction(self, rule: Any) -> None:
        run = self._run
        values = ",".join(_entry(symbol.value) for symbol in run.symbols[len(run.symbols) - rule.len :])
        target = run.parser.goto[run.states[-1 - rule.len]][rule.name]
        self._log.info("Action : Reduce rule [%s] with %s and goto state %d", rule.str, f"[{values}]", target)

    def result(self, value: object) -> None:
        self._log.info("Result : %s", _result(value))


def _one_line(value: object) -> str:
    text = repr(value)
    return repr(text) if "\n" in text else text


def _identity(value: object) -> str:
    return f"<{type(value).__name__} @ {id(value):#x}>"


def _entry(value: object) -> str:
    text = _one_line(value)
    return text if len(text) <= _LONGEST_ENTRY else _identity(value)


def _result(value: object) -> str:
    text = _one_line(value)
    return f"{_identity(value)} ({text[:_LONGEST_RESULT]}{' ...' * (len(text) > _LONGEST_RESULT)})"
