"""Two recordings as the page steps through them: in time with each other, each with its stack and its tree."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from frontend.grammar._model import END, Grammar
from frontend.report._functions import Functions
from frontend.report._growth import FINISHING, TAKING, grow
from frontend.report._pool import Pool
from frontend.report._recording import Recording, Recordings
from frontend.report._subject import Subject
from frontend.runtime._trace import Step
from frontend.views._text import keeping_layout, shortened
from lexspec._diagnostics import printable
from lexspec._source import Source
from lexspec._token import Token

_LONGEST_TEXT = 2000  # of a token, or of what lies between two
_TOP_DOWN_ONLY = ("call", "return", "try", "backtrack", "predict")
_NO_STACK = -1


def parse_data(subject: Subject, recordings: Recordings) -> dict[str, Any]:
    source, left, right = recordings
    sides = [each and _with_last_step(each) for each in (left, right)]
    return {
        "tokens": _tokens(subject.grammar, source, [each for each in (left, right) if each]),
        "sides": [each and _side(subject, each) for each in sides],
        "moments": list(in_time(*(each.steps if each else [] for each in sides))),
    }


def _with_last_step(recording: Recording) -> Recording:
    """A parse that the scanner stops makes no step of it."""
    steps = recording.steps
    if recording.is_cut or (steps and steps[-1].action in ("accept", "error")):
        return recording
    taken = steps[-1].taken + (steps[-1].action in TAKING) if steps else 0
    return recording._replace(steps=[*steps, Step("stop", "", (), taken, (), None, (), 0)])


def in_time(left: Sequence[Step], right: Sequence[Step]) -> Iterator[tuple[int, int, bool, bool]]:
    """For each moment: how many steps each side has made, and whether it makes the next one now.

    They take a token or finish a rule together. Where they part, the one that is behind in the input goes first.
    """
    one = other = 0
    while one < len(left) or other < len(right):
        ranks = _rank(left, one), _rank(right, other)
        moves = ranks[0] <= ranks[1], ranks[1] <= ranks[0]
        yield one, other, *moves
        one, other = one + moves[0], other + moves[1]


def _rank(steps: Sequence[Step], index: int) -> tuple[bool, int, int]:
    if index == len(steps):
        return True, 0, 0
    action = steps[index].action
    return False, steps[index].taken, 0 if action in _TOP_DOWN_ONLY else 1 if action in FINISHING else 2


def _tokens(grammar: Grammar, source: Source, recordings: Sequence[Recording]) -> list[dict[str, Any]]:
    """With the text that the scanner skipped before each."""
    seen: dict[int, Token] = {}
    for recording in recordings:
        for step in recording.steps:
            seen.update(enumerate(step.remaining, step.taken))
    found, position = [], 0
    for token in seen.values():
        is_in_place = token._source is source and token.start >= position
        found.append(
            {
                "symbol": token._terminal if grammar.is_terminal(token._terminal) else None,
                "text": keeping_layout(shortened(token.text, _LONGEST_TEXT)) if token._terminal != END else "",
                "before": keeping_layout(shortened(source.text[position : token.start], _LONGEST_TEXT)) * is_in_place,
            }
        )
        position = token.end if is_in_place else position
    return found


def _side(subject: Subject, recording: Recording) -> dict[str, Any]:
    grammar, steps = subject.grammar, recording.steps
    growth, stacks = grow(grammar, steps), _Stacks(grammar)
    rows: list[dict[str, Any]] = [
        {
            "action": step.action,
            "detail": printable(step.detail),
            "taken": step.taken,
            "rule": step.rule,
            "stack": stacks.number(step),
            "node": node,
        }
        for step, node in zip(steps, growth.focus, strict=True)
    ]
    functions = {}
    if recording.engine == "rd" and subject.top_down.plan is not None:
        source = Functions(grammar, subject.top_down.plan.source)
        for row, place in zip(rows, source.places(steps), strict=True):
            row["place"] = place
        functions = {name: function.lines for name, function in source.used.items()}
    return {
        "engine": recording.engine,
        "steps": rows,
        "stacks": stacks.entries.values(),
        "nodes": [vars(node) for node in growth.nodes],
        "functions": functions,
    }


class _Stacks:
    """A stack is the number of its top entry: the entry below, a symbol, and for LR a state."""

    def __init__(self, grammar: Grammar) -> None:
        self._symbols = {symbol.name: number for number, symbol in enumerate(grammar.symbols)}
        self.entries = Pool[tuple[int, int | None, int | None]]()

    def number(self, step: Step) -> int:
        top = self.entries.number((_NO_STACK, None, step.states[0])) if step.states else _NO_STACK
        for name, state in zip(step.stack, step.states[1:] or [None] * len(step.stack), strict=True):
            top = self.entries.number((top, self._symbols[name], state))
        return top
