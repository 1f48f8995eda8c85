"""Traces an LR parse. It runs the twin, on the full table, without default reductions."""

from __future__ import annotations

from frontend.runtime._control import Control
from frontend.runtime._lr_twin import Machine, Parser
from frontend.runtime._tables import ACCEPT, LRTables, Syntax
from frontend.runtime._trace import Tracer


def traced_parser(tables: LRTables, syntax: Syntax, control: Control, tracer: Tracer) -> Parser:
    machine = Machine(tables, syntax)
    parser = Parser(machine, control.scanner, control.tree, [], None)
    names = control.program.names

    def symbol_between(below: int, state: int) -> str:
        if state in machine.gotos[below]:
            return names[len(syntax.terminals) + machine.gotos[below].index(state)]
        return names[machine.rows[below].index(state)]

    def observe(action: int) -> None:
        states = tuple(parser.states())[::-1]
        stack = tuple(map(symbol_between, states, states[1:]))
        if action > 0:
            tracer.record("shift", str(action), stack, None, states)
        elif action < ACCEPT:
            tracer.record("reduce", control.program.show_rule(~action), stack, ~action, states)
        else:
            tracer.record("accept" if action else "error", "", stack, None, states)

    parser.observer = observe
    return parser
