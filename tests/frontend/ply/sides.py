"""Runs one piece of user code on real PLY and on ours, and records all that it can see."""

import types
from typing import NamedTuple

import ply.lex
import ply.yacc

import frontend.ply


class Side(NamedTuple):
    lex: types.ModuleType
    yacc: types.ModuleType


REAL = Side(ply.lex, ply.yacc)
OURS = Side(frontend.ply.lex, frontend.ply.yacc)


class Log:
    def __init__(self):
        self.lines = []

    def __getattr__(self, level):
        return lambda message, *arguments: self.lines.append(f"{level}: {message % arguments}")


def outcome(function, *arguments, **options):
    """What a call returns, or what it raises."""
    try:
        return function(*arguments, **options)
    except Exception as error:
        return type(error).__name__, str(error), getattr(error, "text", None)


def spec(**names):
    return types.SimpleNamespace(__file__=__file__, __module__=__name__, **names)


def at_line(function, line, doc):
    """A copy of a function that claims another line and docstring."""
    code = function.__code__.replace(co_firstlineno=line)
    copy = types.FunctionType(code, function.__globals__, None, function.__defaults__, function.__closure__)
    copy.__doc__ = doc
    return copy


def build_parser(side, module, **options):
    log = Log()
    options = {"debuglog": side.yacc.NullLogger(), "tabmodule": "absent_table", "write_tables": False, **options}
    return outcome(side.yacc.yacc, module=module, errorlog=log, **options), log.lines
