"""Finds the names that make up a spec, and facts about its functions."""

from __future__ import annotations

import linecache
import re
import sys
from collections.abc import Iterable, Iterator
from functools import lru_cache
from types import FunctionType, MethodType
from typing import Any

Namespace = dict[str, Any]


def get_caller_module_dict(levels: int) -> Namespace:
    """The names that are visible so many frames up. Wrappers of `lex` and `yacc` replace it, to look further."""
    frame = sys._getframe(levels)
    return {**frame.f_globals, **frame.f_locals}


def attributes(owner: object) -> Namespace:
    return {name: getattr(owner, name) for name in dir(owner)}


def is_function(value: object) -> bool:
    return isinstance(value, FunctionType | MethodType)


def place(function: Any) -> str:
    return f"{function.__code__.co_filename}:{function.__code__.co_firstlineno}"


def extra_parameters(function: Any) -> int:
    """How many more it has than the one that a rule gets."""
    return int(function.__code__.co_argcount) - 1 - isinstance(function, MethodType)


def parameter_fault(function: Any) -> str | None:
    extra = extra_parameters(function)
    return None if not extra else "has too many arguments" if extra > 0 else "requires an argument"


def docstring(function: Any) -> str | None:
    """`python -OO` drops docstrings, so there they are read from the source."""
    if function.__doc__ is not None or sys.flags.optimize < 2:
        return function.__doc__  # type: ignore[no-any-return]
    import inspect

    code = inspect.unwrap(function).__code__
    return _docstrings(source_of(function)).get((code.co_name, code.co_firstlineno))


def source_of(function: Any) -> str:
    """The text of the module that defines a function, or nothing."""
    names = getattr(sys.modules.get(function.__module__), "__dict__", {})
    file = names.get("__file__") or ""
    linecache.checkcache(file)
    return "".join(linecache.getlines(file, names))


@lru_cache(maxsize=8)
def _docstrings(source: str) -> dict[tuple[str, int], str | None]:
    import ast

    functions = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.FunctionDef)]
    return {
        (node.name, (node.decorator_list or [node])[0].lineno): ast.get_docstring(node, clean=False)
        for node in functions
    }


def redefinitions(functions: Iterable[Any], definition: str) -> Iterator[tuple[str, str, int]]:
    """Names that the functions' modules define twice, so that one rule hides another: place, name, first line."""
    for module, function in {function.__module__: function for function in functions}.items():
        source = "\n" + source_of(function)
        first_lines: dict[str, int] = {}
        line = offset = 0
        for match in re.finditer(rf"\n[ \t\f]*(?:{definition})", source):
            line += source.count("\n", offset, match.end())
            offset, name = match.end(), match[match.lastindex or 0]
            if first_lines.setdefault(name, line) != line:
                yield f"{sys.modules[module].__file__}:{line}", name, first_lines[name]
