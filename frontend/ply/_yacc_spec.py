"""Reads the `p_` names of a parser. The messages are PLY's, since users' tests look for them."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from frontend.ply._logs import Findings
from frontend.ply._reflection import (
    Namespace,
    docstring,
    extra_parameters,
    is_function,
    parameter_fault,
    place,
    redefinitions,
)


class Line(NamedTuple):
    """A line of a docstring: one alternative."""

    head: str
    words: list[str]
    file: str
    line: int
    name: str
    function: Any


class YaccSpec(NamedTuple):
    tokens: list[str]
    precedence: list[tuple[str, str, int]]
    """Each name with its associativity and its level."""
    start: Any
    lines: list[Line]
    on_error: Any


def read_tokens(names: Namespace, findings: Findings) -> list[str]:
    tokens = names.get("tokens")
    if tokens and isinstance(tokens, list | tuple):
        return sorted(tokens)
    findings.error("tokens must be a list or tuple" if tokens else "No token list is defined")
    return []


def read_yacc_spec(names: Namespace, tokens: list[str], findings: Findings) -> YaccSpec:
    start, on_error = names.get("start"), names.get("p_error")
    if start is not None and not isinstance(start, str):
        findings.error("'start' must be a string")
    if on_error and not is_function(on_error):
        findings.error("'p_error' defined, but is not a function or method")
    elif on_error and extra_parameters(on_error):
        findings.error(f"{place(on_error)}: p_error() requires 1 argument")
    _check_tokens(tokens, findings)
    precedence = _precedence(names.get("precedence") or (), findings)
    functions = _rule_functions(names)
    lines = [line for name, function in functions for line in _lines(name, function, findings)]
    if functions:
        _check_other_names(names, findings)
    else:
        findings.error("no rules of the form p_rulename are defined")
    defined = [function for function in (on_error, *(line.function for line in lines)) if is_function(function)]
    for where, name, line in redefinitions(defined, r"def[ \t]+(p_\w*)\("):
        findings.warning(f"{where}: Function {name} redefined. Previously defined on line {line}")
    return YaccSpec(tokens, precedence, start, lines, on_error)


def _check_tokens(tokens: list[str], findings: Findings) -> None:
    if "error" in tokens:
        findings.error("Illegal token name 'error'. Is a reserved word")
        return
    for before, token in pairwise(tokens):
        if token == before:
            findings.warning(f"Token {token!r} multiply defined")


def _precedence(table: Any, findings: Findings) -> list[tuple[str, str, int]]:
    if fault := next(_precedence_faults(table), None):
        findings.error(fault)
        return []
    return [(name, row[0], level) for level, row in enumerate(table, 1) for name in row[1:]]


def _precedence_faults(table: Any) -> Iterator[str]:
    if not isinstance(table, list | tuple):
        yield "precedence must be a list or tuple"
        return
    for row in table:
        if not isinstance(row, list | tuple):
            yield "Bad precedence table"
        elif len(row) < 2:
            yield f"Malformed precedence entry {row}. Must be (assoc, term, ..., term)"
        elif not isinstance(row[0], str):
            yield "precedence associativity must be a string"
        elif not all(isinstance(name, str) for name in row[1:]):
            yield "precedence items must be strings"


def _rule_functions(names: Namespace) -> list[tuple[str, Any]]:
    """By line, even across modules. The order decides the start symbol."""
    found = [(n, value) for n, value in names.items() if n.startswith("p_") and n != "p_error" and is_function(value)]
    modules = {module: str(sys.modules.get(module)) for module in {function.__module__ for _, function in found}}
    return sorted(found, key=lambda each: (_first_line(each[1]), modules[each[1].__module__], each[0]))


def _first_line(function: Any) -> int:
    """A decorator may pass on the line of the function that it wraps."""
    return int(getattr(function, "co_firstlineno", function.__code__.co_firstlineno))


def _lines(name: str, function: Any, findings: Findings) -> list[Line]:
    file = getattr(sys.modules.get(function.__module__), "__file__", None) or function.__code__.co_filename
    first = _first_line(function)
    if fault := parameter_fault(function):
        findings.error(f"{file}:{first}: Rule {function.__name__!r} {fault}")
        return []
    if not (text := docstring(function)):
        findings.warning(
            f"{file}:{first}: No documentation string specified in function {function.__name__!r} (ignored)"
        )
        return []
    lines: list[Line] = []
    for number, row in enumerate(text.splitlines(), first + 1):
        match row.split():
            case []:
                continue
            case ["|", *words] if lines:
                lines.append(Line(lines[-1].head, words, file, number, name, function))
                continue
            case ["|", *_]:
                fault = "Misplaced '|'"
            case [head, ":" | "::=", *words]:
                lines.append(Line(head, words, file, number, name, function))
                continue
            case [word]:
                fault = f"Syntax error in rule {word!r}"
            case _:
                fault = "Syntax error. Expected ':'"
        findings.error(f"{file}:{number}: {fault}")
        return []
    return lines


def _check_other_names(names: Namespace, findings: Findings) -> None:
    for name, value in names.items():
        if name.startswith("p_"):
            if name != "p_error" and not is_function(value):
                findings.warning(f"{name!r} not defined as a function")
        elif not name.startswith("t_") and _looks_like_a_rule(value):
            findings.warning(f"{place(value)}: Possible grammar rule {name!r} defined without p_ prefix")


def _looks_like_a_rule(value: Any) -> bool:
    if not is_function(value) or not hasattr(value, "__code__") or extra_parameters(value):
        return False
    return isinstance(value.__doc__, str) and value.__doc__.split(" ")[1:2] == [":"]
