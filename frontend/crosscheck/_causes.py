"""Finds the conflict behind a disagreement, by asking which moves that lost a conflict would give the other outcome.

With `S : A S | b` and `A : S A | a`, the table rejects `a b a b`. Let it make one move that lost, the reduction of
`S : A S` before the second `a`, and it accepts. The conflict in that cell is the cause.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from frontend._engines import LR_ENGINES
from frontend.crosscheck._result import Outcome
from frontend.crosscheck._subject import Case, Subject
from frontend.grammar._model import END
from frontend.lr._messages import explained_warning
from frontend.lr._table import Move, ParseTable
from lexspec._diagnostics import Diagnostic, warning
from lexspec._source import Span
from lexspec._token import Token

_STEPS = 20_000
_STEPS_A_TOKEN = 100
_SHIFT = 0  # in the place of a rule; rule 0 is never reduced


class Departure(NamedTuple):
    """A cell of an engine's table, and the move that another outcome needs there: a rule, or 0 for the shift."""

    engine: str
    state: int
    token: int
    rule: int


class _Way(NamedTuple):
    departure: Departure | None
    """The first. None if the table goes this way by itself."""


def find_cause(subject: Subject, case: Case, outcomes: dict[str, Outcome]) -> Departure | None:
    """For two engines. One that is not LR is held against the LALR table."""
    tables = [engine for engine in outcomes if engine in LR_ENGINES] or ["lalr"]
    for overrule in False, True:
        for engine in tables:
            for outcome in (outcome for name, outcome in outcomes.items() if name != engine):
                if outcome.tree is not None:
                    steps = [None if isinstance(each, Token) else each for each in outcome.tree._post_order()]
                    # If the table rejects the input, any tree will do, and the nearest tells most.
                    rejected = engine in outcomes and outcomes[engine].tree is None
                    way = _search(
                        subject.table(engine), case, len(case.tokens) + 1, overrule, () if rejected else steps
                    )
                else:
                    way = outcome.place and _search(
                        subject.table(engine), case, case.tokens_before(outcome.place), overrule
                    )
                if way and way.departure:
                    return way.departure
    return None


def precedence_stops(subject: Subject, engine: str, case: Case, place: Span) -> bool:
    """Whether a parse can get as far as a place, and only by overruling precedence any further."""
    before = case.tokens_before(place)
    for name in [engine] if engine in LR_ENGINES else ["lalr"] if engine == "ply" else ["lalr", "ielr"]:
        table = subject.table(name)
        if (
            _search(table, case, before, overrule=False)
            and not _search(table, case, before + 1, overrule=False)
            and _search(table, case, before + 1, overrule=True)
        ):
            return True
    return False


def explain_cause(subject: Subject, departure: Departure) -> Diagnostic:
    engine, state, token, rule = departure
    table, grammar = subject.table(engine), subject.grammar
    if Move("reduce", rule) in table.states[state].moves(token):
        cell = [each for each in subject.explanations(engine) if each.conflict[:2] == (state, token)]
        for explanation in sorted(cell, key=lambda each: each.conflict.rule != rule)[:1]:
            found = explained_warning(table, [explanation])
            return found._replace(message=f"{found.message}, in state {state} of {engine}")
    settled = [each for each in table.states[state].settled if each.token == token]
    chosen = next((each for each in settled if each.rule == rule), settled[-1])
    verdict = {"shift": "shift", "reduce": "reduce", "error": "report an error"}[chosen.verdict]
    message = f"precedence settles a conflict on {grammar.name(token)}, in state {state} of {engine}"
    return warning(
        grammar.rules[chosen.rule].span, message, f"after {grammar.show_rule(chosen.rule)}, it says to {verdict}"
    )


def _search(
    table: ParseTable, case: Case, goal: int, overrule: bool, steps: Sequence[tuple[str, int] | None] = ()
) -> _Way | None:
    """A way to take `goal` tokens, the end among them, with the fewest moves that lost; by `steps`, if there are any.

    Moves that lost to precedence are tried only under `overrule`. None also if the search is too long.
    """
    grammar, automaton = table.grammar, table.automaton
    terminals = (*case.terminals, *[END] * (case.error is None))
    numbers = {state.origin: number for number, state in enumerate(table.states)}
    hidden = {rule.head for rule in grammar.rules if rule.host}
    stacks = _Stacks()
    order, seen = count(), set()
    ready: list[tuple[int, int, int, int, int, int, Departure | None]] = [(0, 0, 0, 0, 0, 0, None)]
    for _ in range(_STEPS + _STEPS_A_TOKEN * goal):
        if not ready:
            break
        cost, behind, _, stack, done, piled, first = heappop(ready)
        at, state = -behind, stacks.state[stack]
        if at == goal:
            return _Way(first)
        if at == len(terminals) or (stack, at, done) in seen or piled > len(grammar.symbols):
            continue
        seen.add((stack, at, done))
        token = terminals[at]
        for rule, loses in _moves(table, state, numbers.get(state), token, overrule):
            head, body = grammar.rules[rule].head, grammar.rules[rule].body
            visible = token != END if rule == _SHIFT else head not in hidden
            step = None if rule == _SHIFT else (grammar.name(head), sum(each not in hidden for each in body))
            if steps and visible and (done == len(steps) or steps[done] != step):
                continue
            below = stack if rule == _SHIFT else stacks.popped(stack, len(body))
            top = stacks.pushed(below, automaton.transitions[stacks.state[below]][token if rule == _SHIFT else head])
            departure = first or (Departure(table.engine, numbers[state], token, rule) if loses else None)
            height = 0 if rule == _SHIFT else max(piled + 1 - len(body), 0)
            progress = done + bool(steps and visible)
            heappush(ready, (cost + loses, behind - (rule == _SHIFT), next(order), top, progress, height, departure))
    return None


def _moves(
    table: ParseTable, origin: int, number: int | None, token: int, overrule: bool
) -> Iterator[tuple[int, bool]]:
    """Each move of a state of the automaton, and whether it lost."""
    moves = [] if number is None else table.states[number].moves(token)
    left = [move.target if move.kind == "reduce" else None if move.kind == "error" else _SHIFT for move in moves]
    possible = [_SHIFT] * (table.automaton.shifts[origin] >> token & 1)
    possible += [rule for rule, tokens in table.automaton.reductions[origin].items() if tokens >> token & 1]
    for rule in possible:
        if overrule or (rule in left and None not in left):
            yield rule, left[:1] != [rule]


class _Stacks:
    """Numbers stacks, so that equal ones are known at once. Stack 0 holds the start state alone."""

    def __init__(self) -> None:
        self.state, self._below = [0], [0]
        self._numbers: dict[tuple[int, int], int] = {}

    def pushed(self, stack: int, state: int) -> int:
        number = self._numbers.setdefault((stack, state), len(self.state))
        if number == len(self.state):
            self.state.append(state)
            self._below.append(stack)
        return number

    def popped(self, stack: int, count: int) -> int:
        for _ in range(count):
            stack = self._below[stack]
        return stack
