"""A step of a parse as a row of the textbook's table: stack, remaining input, action."""

from __future__ import annotations

from frontend.runtime._tables import END, Syntax
from frontend.runtime._trace import Step
from frontend.views._text import quoted, shortened
from lexspec._token import Token

TRACE_HEADER = ("stack", "input", "action")

_STACK_SHOWN = 12  # entries, besides the handle
_INPUT_WIDTH = 48
_TOKEN_WIDTH = 16


def trace_row(step: Step, syntax: Syntax) -> tuple[str, str, str]:
    """The top of the stack is on the right. Brackets mark the handle that an LR engine is about to reduce."""
    return _stack(step, syntax), _remaining(step.remaining), f"{step.action} {step.detail}".rstrip()


def _stack(step: Step, syntax: Syntax) -> str:
    handle = len(syntax.rules[step.rule].body) if step.action == "reduce" and step.rule is not None else None
    hidden = max(len(step.stack) - _STACK_SHOWN - (handle or 0), 0)
    entries = list(step.stack[hidden:])
    if step.states:
        entries = [f"{symbol} {state}" for symbol, state in zip(entries, step.states[hidden + 1 :], strict=True)]
    if handle is not None:
        bottom = len(entries) - handle
        entries[bottom:] = [f"[{' '.join(entries[bottom:])}]"]
    return " ".join([f"({hidden} more)", *entries] if hidden else [*map(str, step.states[:1]), *entries])


def _remaining(tokens: tuple[Token, ...]) -> str:
    words: list[str] = []
    for token in tokens:
        word = _word(token)
        if sum(map(len, words)) + len(words) + len(word) > _INPUT_WIDTH:
            break
        words.append(word)
        if token._terminal == END:
            return " ".join(words)
    return " ".join([*words, "..."])


def _word(token: Token) -> str:
    text = shortened(token.text or token.kind, _TOKEN_WIDTH)
    return text if text.isprintable() and " " not in text else quoted(text)
