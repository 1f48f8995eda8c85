"""Tries tokens on an LR stack without touching it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from frontend.runtime._tables import ACCEPT, FORBIDDEN, NO_ACTION, LRTables, Syntax

LRConfiguration = tuple[int, tuple[int, ...]]
"""How many states of the real stack are popped, and the states that are pushed in their place."""

UNTOUCHED: LRConfiguration = (0, ())
_ACCEPTED: LRConfiguration = (-1, ())
_LONGEST_IDLING = 200_000  # reductions in a row that leave the real stack alone


class LRRecognizer:
    """`states` gives the real stack from the top down, and is read only as far as needed."""

    def __init__(self, tables: LRTables, syntax: Syntax, states: Iterator[int]) -> None:
        self._tables, self._rules, self._terminal_count = tables, syntax.rules, len(syntax.terminals)
        self._unread, self._states = states, [next(states)]
        self._candidates: dict[int, list[int]] = {}
        self.endless: dict[int, int] = {}
        """Terminals on which `step` met an endless run of reductions, each with a rule of that run."""

    def real_state(self, depth: int) -> int | None:
        while depth >= len(self._states):
            state = next(self._unread, None)
            if state is None:
                return None
            self._states.append(state)
        return self._states[depth]

    def has_accepted(self, configuration: LRConfiguration) -> bool:
        return configuration == _ACCEPTED

    def candidates(self, configuration: LRConfiguration) -> Sequence[int]:
        popped, pushed = configuration
        state = pushed[-1] if pushed else self._states[popped]
        if state not in self._candidates:
            start = self._tables.action_rows[state]
            row = self._tables.actions[start : start + self._terminal_count]
            self._candidates[state] = [index for index, cell in enumerate(row) if cell not in (NO_ACTION, FORBIDDEN)]
        return self._candidates[state]

    def step(self, configuration: LRConfiguration, terminal: int) -> LRConfiguration | None:
        terminal_count, real, rules = self._terminal_count, self._states, self._rules
        if terminal >= terminal_count:
            return None
        action_rows, actions, goto_rows, gotos = self._tables[:4]
        popped, pushed = configuration
        state = pushed[-1] if pushed else real[popped]
        action = actions[action_rows[state] + terminal]
        stack, idling = list(pushed), 0
        while FORBIDDEN < action < ACCEPT:
            rule = rules[~action]
            height = len(stack) - len(rule.body)
            if height < 0:
                popped, height, idling = popped - height, 0, 0
                if popped >= len(real) and self.real_state(popped) is None:
                    return None
            del stack[height:]
            state = gotos[goto_rows[stack[-1] if height else real[popped]] + rule.head - terminal_count]
            stack.append(state)
            idling += 1
            if idling > _LONGEST_IDLING or height > len(pushed) + len(action_rows):
                self.endless[terminal] = ~action
                return None
            action = actions[action_rows[state] + terminal]
        if action <= 0:
            return _ACCEPTED if action == ACCEPT else None
        stack.append(action)
        while stack and popped and stack[0] == real[popped - 1]:  # equal stacks must be equal configurations
            popped -= 1
            del stack[0]
        return popped, tuple(stack)
