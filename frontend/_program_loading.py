"""Makes a `Program` whose specs' code lives in modules of its own. Standalone modules link this too."""

from __future__ import annotations

from frontend.runtime._program import Engine, Program, Specs
from frontend.runtime._tables import Syntax
from lexspec._limits import Limits
from lexspec._modules import LoadedSpec, with_module
from lexspec._tables import ScanTables

Modules = tuple[str, ...]
"""The names of the grammar's and the scanner's module, for a pickled copy that is to share them."""
NEW_MODULES = ("", "")


def load_program(
    specs: Specs, syntax: Syntax, engine: Engine, scan: ScanTables, limits: Limits, modules: Modules = NEW_MODULES
) -> Program:
    grammar = with_module(specs.grammar, syntax.code, specs.lexer, modules[0])
    lexer = specs.lexer and with_module(specs.lexer, scan.code, specs.grammar, modules[1])
    program = Program(Specs(grammar, lexer), syntax, engine, scan, limits)
    if isinstance(grammar, LoadedSpec):
        grammar.run_on_demand(program.lexer.names)
    return program
